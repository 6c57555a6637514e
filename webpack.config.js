import { chmodSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import CopyPlugin from 'copy-webpack-plugin';
import HtmlPlugin from 'html-webpack-plugin';
import CssExtractPlugin from 'mini-css-extract-plugin';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import webpack from 'webpack';
import { enforceDownloadBudget } from './scripts/webpack/download-budget.js';
import { linkPreviewTags } from './scripts/webpack/link-preview.js';
import { WORKER_FILE, listBuildFiles } from './scripts/webpack/list-build-files.js';
import { preloadChunks } from './scripts/webpack/preload-chunks.js';
import { hashSimulation } from './scripts/webpack/simulation-hash.js';

const root = import.meta.dirname;
const { dependencies } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));

const CLI_FILE = 'shard-gambit.js';

const RAPIER_DIR = path.dirname(
  createRequire(import.meta.url).resolve('@dimforge/rapier3d-compat'),
);
const RAPIER_BINARY = path.join(RAPIER_DIR, 'rapier_wasm3d_bg.wasm');

const resolve = { extensions: ['.ts', '.tsx', '.js'] };

// swc only strips the types; `tsc` checks them in `npm run lint`.
const typescriptRule = {
  test: /\.tsx?$/,
  loader: 'swc-loader',
  options: {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript' },
      transform: { react: { runtime: 'automatic', importSource: 'preact' } },
    },
  },
};

const rapierRule = {
  test: path.join(RAPIER_DIR, 'rapier.mjs'),
  loader: path.join(root, 'scripts/webpack/rapier-loader.js'),
  options: { downloader: path.join(root, 'src/app/page/physics-binary.ts') },
};

const trysteroRule = {
  test: /@trystero-p2p[\\/]nostr[\\/]dist[\\/]index\.mjs$/,
  loader: path.join(root, 'scripts/webpack/trystero-loader.js'),
  options: { clock: path.join(root, 'src/net/trystero/clock.ts') },
};

const shaderRule = {
  test: /\.glsl$/,
  loader: path.join(root, 'scripts/webpack/shader-loader.js'),
  type: 'asset/source',
};

/** Worked out anew for each compilation, so that neither the cache nor the dev server keeps an old one. */
const simulationHash = webpack.DefinePlugin.runtimeValue(
  () => JSON.stringify(hashSimulation(root)),
  true,
);

function diskCache(name) {
  return {
    type: 'filesystem',
    name,
    cacheDirectory: path.join(root, '.cache/webpack'),
    buildDependencies: { config: [import.meta.filename] },
  };
}

/** Stops GitHub Pages from running the site through Jekyll, which drops some files. */
function emitNoJekyll(compiler) {
  compiler.hooks.thisCompilation.tap('emitNoJekyll', (compilation) => {
    compilation.hooks.additionalAssets.tap('emitNoJekyll', () => {
      compilation.emitAsset('.nojekyll', new webpack.sources.RawSource(''));
    });
  });
}

function makeCliExecutable(compiler) {
  compiler.hooks.afterEmit.tap('makeCliExecutable', () => {
    chmodSync(path.join(compiler.outputPath, CLI_FILE), 0o755);
  });
}

function site(mode) {
  const worksOffline = mode === 'production';
  const worker = { import: './src/app/offline/service-worker.ts', filename: WORKER_FILE };
  return {
    name: 'site',
    mode,
    context: root,
    target: ['web', 'es2022'],
    entry: { boot: './src/app/boot.ts', ...(worksOffline && { worker }) },
    output: {
      path: path.join(root, 'dist/site'),
      // Relative URLs, so that the site works under any sub-path.
      publicPath: '',
      filename: '[name].[contenthash:10].js',
      assetModuleFilename: '[name].[contenthash:10][ext]',
      clean: true,
    },
    resolve: { ...resolve, alias: { 'rapier.wasm': RAPIER_BINARY } },
    module: {
      rules: [
        typescriptRule,
        rapierRule,
        trysteroRule,
        { test: /\.css$/, use: [CssExtractPlugin.loader, 'css-loader'] },
        { test: /\.(woff2|wasm)$/, type: 'asset/resource' },
        // @fontsource lists a .woff fallback, which no browser with WebGL2 asks for.
        { test: /\.woff$/, type: 'asset/resource', generator: { emit: false } },
        shaderRule,
        { resourceQuery: '?embedded', type: 'asset/inline' },
      ],
    },
    plugins: [
      new HtmlPlugin({
        template: 'public/index.html',
        chunks: ['boot'],
        meta: linkPreviewTags(process.env.SITE_URL),
      }),
      preloadChunks,
      new webpack.DefinePlugin({
        PHYSICS_BINARY_BYTES: statSync(RAPIER_BINARY).size,
        SIMULATION_HASH: simulationHash,
      }),
      new CssExtractPlugin({ filename: '[name].[contenthash:10].css' }),
      new CopyPlugin({
        patterns: [
          { from: 'public', globOptions: { ignore: ['**/index.html'] }, noErrorOnMissing: true },
        ],
      }),
      emitNoJekyll,
      worksOffline && listBuildFiles,
      mode === 'production' && enforceDownloadBudget,
    ],
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify })] },
    devtool: mode === 'development' ? 'eval-cheap-module-source-map' : false,
    devServer: { host: '127.0.0.1', hot: false, static: false, watchFiles: ['public'] },
    cache: diskCache(`site-${mode}`),
    // The cache warns of Rapier's size on every build. The dev server logs its address this way.
    infrastructureLogging: { level: mode === 'production' ? 'error' : 'info' },
    // Webpack's own limits count bytes before gzip; `enforceDownloadBudget` takes their place.
    performance: false,
    stats: 'minimal',
  };
}

function cli(mode) {
  return {
    name: 'cli',
    mode,
    context: root,
    target: 'node20',
    entry: './src/cli/main.ts',
    experiments: { outputModule: true },
    output: {
      path: path.join(root, 'dist/cli'),
      filename: CLI_FILE,
      chunkFilename: '[name].js',
      module: true,
      clean: true,
    },
    externals: Object.keys(dependencies),
    externalsType: 'module',
    resolve,
    module: {
      rules: [typescriptRule],
      // The bin finds the site from its own location at run time, not at build time.
      parser: { javascript: { importMeta: false, url: false } },
    },
    plugins: [
      new webpack.BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, entryOnly: true }),
      makeCliExecutable,
    ],
    optimization: { minimize: false },
    devtool: false,
    cache: diskCache(`cli-${mode}`),
    stats: 'minimal',
  };
}

export default (_env, { mode = 'production' }) => [site(mode), cli(mode)];
