// Names in the page the scripts and styles that play waits for, so that their download need not
// wait for the entry to arrive and run.

import HtmlPlugin from 'html-webpack-plugin';
import { awaitedChunks } from './download-budget.js';

function preloadTag(file) {
  const as = file.endsWith('.css') ? 'style' : 'script';
  return HtmlPlugin.createHtmlTagObject('link', { rel: 'preload', href: file, as });
}

export function preloadChunks(compiler) {
  compiler.hooks.thisCompilation.tap('preloadChunks', (compilation) => {
    HtmlPlugin.getCompilationHooks(compilation).alterAssetTagGroups.tap('preloadChunks', (page) => {
      const chunks = awaitedChunks(compilation.entrypoints.get('boot'));
      const files = new Set(chunks.flatMap((chunk) => [...chunk.files]));
      return { ...page, headTags: [...page.headTags, ...[...files].map(preloadTag)] };
    });
  });
}
