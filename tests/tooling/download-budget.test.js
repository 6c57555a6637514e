import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { enforceDownloadBudget } from '../../scripts/webpack/download-budget.js';
import { makeTempFolder } from './support/temp-folder.js';

/** A module that gzip cannot bring under `bytes`. */
function moduleOf(bytes) {
  return `console.log('${randomBytes(bytes).toString('base64')}');`;
}

async function errorsOfBuild(files) {
  const context = makeTempFolder(files);
  const stats = await promisify(webpack)({
    mode: 'none',
    context,
    entry: { boot: './boot.js' },
    output: { path: path.join(context, 'site') },
    module: { rules: [{ test: /\.wasm$/, type: 'asset/resource' }] },
    plugins: [enforceDownloadBudget],
  });
  return stats.compilation.errors.map(({ message }) => message);
}

test('an entry of over 30 kB fails the build', async () => {
  expect(await errorsOfBuild({ 'boot.js': moduleOf(31_000) })).toEqual([
    expect.stringMatching(/before the loading screen shows .* budget is 30000.* boot\.js/),
  ]);
});

test('code and binaries of over 1.9 MB before play fail the build', async () => {
  const errors = await errorsOfBuild({
    'boot.js': "import('./app.js');",
    'app.js': `import url from './physics.wasm'; fetch(url); ${moduleOf(1_000_000)}`,
    'physics.wasm': randomBytes(950_000),
  });
  expect(errors).toEqual([
    expect.stringMatching(/before play starts .* budget is 1900000.*\.wasm/),
  ]);
});

test('neither what gzip removes nor what is fetched later counts', async () => {
  const errors = await errorsOfBuild({
    'boot.js': `import('./app.js'); console.log('${'x'.repeat(100_000)}');`,
    'app.js': "window.edit = () => import('./editor.js');",
    'editor.js': moduleOf(2_300_000),
  });
  expect(errors).toEqual([]);
});
