// Puts the list of a build's files in front of its service worker, as `self.BUILD`.

import { createHash } from 'node:crypto';
import webpack from 'webpack';

export const WORKER_FILE = 'service-worker.js';

/** Chunks that few players need. They, and all that only they import, are kept once used. */
const ON_USE_CHUNKS = ['debug', 'co-op', 'embedded'];

/** The files without a hash in their name that the game itself shows. */
const PLAIN_FILES = /^(index\.html|favicon\.svg|manifest\.json|icons\/.*|arenas\/.*)$/;

function filesOf(group) {
  return group.chunks.flatMap((chunk) => [...chunk.files, ...chunk.auxiliaryFiles]);
}

function filesForEveryone(entrypoints) {
  const groups = new Set(entrypoints);
  for (const group of groups) {
    const children = group.getChildren().filter(({ name }) => !ON_USE_CHUNKS.includes(name));
    children.forEach((child) => groups.add(child));
  }
  return new Set([...groups].flatMap(filesOf));
}

/** `Build` in src/app/offline/build.ts. */
function describeBuild(compilation) {
  const entrypoint = compilation.entrypoints.get('boot');
  // A worker is fetched only when it starts, which may first happen offline.
  const forEveryone = filesForEveryone([entrypoint, ...compilation.asyncEntrypoints]);
  const names = Object.keys(compilation.assets).sort();
  const hashed = names.filter((name) => compilation.getAsset(name).info.contenthash);
  const revisionOf = (name) =>
    createHash('sha256').update(compilation.assets[name].buffer()).digest('hex').slice(0, 10);

  return {
    boot: entrypoint.getFiles().find((name) => name.endsWith('.js')),
    hashed: hashed.filter((name) => forEveryone.has(name)),
    onUse: hashed.filter((name) => !forEveryone.has(name)),
    plain: names
      .filter((name) => PLAIN_FILES.test(name))
      .map((url) => ({ url, revision: revisionOf(url) })),
  };
}

export function listBuildFiles(compiler) {
  // The last stage, when every name is final.
  const tap = { name: 'listBuildFiles', stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT };
  compiler.hooks.thisCompilation.tap(tap.name, (compilation) => {
    compilation.hooks.processAssets.tap(tap, () => {
      if (compilation.errors.length > 0) return;
      const list = `self.BUILD = ${JSON.stringify(describeBuild(compilation))};\n`;
      compilation.updateAsset(WORKER_FILE, (code) => new webpack.sources.ConcatSource(list, code));
    });
  });
}
