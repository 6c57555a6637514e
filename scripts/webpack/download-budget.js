// Fails a build that makes a player wait for too many bytes, counted as a host sends them: gzipped.

import { gzipSync } from 'node:zlib';
import webpack from 'webpack';

export const DOWNLOAD_BUDGET = {
  loadingScreen: { when: 'before the loading screen shows', bytes: 30_000 },
  play: { when: 'before play starts', bytes: 1_900_000 },
};

const PAGE = 'index.html';
/** The one chunk of the entry's that play does not wait for: it stands in for other files. */
const FALLBACK_CHUNK = 'embedded';
const NAMED_IN_ERROR = 3;

export function gzippedSize(contents) {
  return contents.reduce((sum, content) => sum + gzipSync(content).length, 0);
}

/** Play waits for the chunks that the entry itself imports, and for their fonts and binaries. */
export function awaitedChunks(entrypoint) {
  const groups = entrypoint.getChildren().filter(({ name }) => name !== FALLBACK_CHUNK);
  return groups.flatMap((group) => group.chunks);
}

function filesByStage(entrypoint) {
  const chunks = [...entrypoint.chunks, ...awaitedChunks(entrypoint)];
  return {
    loadingScreen: [PAGE, ...entrypoint.getFiles()],
    play: [PAGE, ...chunks.flatMap((chunk) => [...chunk.files, ...chunk.auxiliaryFiles])],
  };
}

function describeExcess(compilation, names, { when, bytes }) {
  const files = [...new Set(names)]
    .filter((name) => compilation.getAsset(name))
    .map((name) => ({ name, size: gzippedSize([compilation.getAsset(name).source.buffer()]) }))
    .sort((a, b) => b.size - a.size);
  const total = files.reduce((sum, { size }) => sum + size, 0);
  if (total <= bytes) return undefined;
  const largest = files.slice(0, NAMED_IN_ERROR).map(({ name, size }) => `${name} (${size})`);
  return (
    `The download ${when} is ${total} bytes gzipped, and its budget is ${bytes}. ` +
    `The largest files: ${largest.join(', ')}.`
  );
}

export function enforceDownloadBudget(compiler) {
  // The last stage, when every file is minified.
  const tap = { name: 'downloadBudget', stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT };
  compiler.hooks.thisCompilation.tap(tap.name, (compilation) => {
    compilation.hooks.processAssets.tap(tap, () => {
      const files = filesByStage(compilation.entrypoints.get('boot'));
      for (const [stage, budget] of Object.entries(DOWNLOAD_BUDGET)) {
        const excess = describeExcess(compilation, files[stage], budget);
        if (excess) compilation.errors.push(new webpack.WebpackError(excess));
      }
    });
  });
}
