// Knip finds files, exports and packages that nothing uses. It learns the other entry points from
// package.json and webpack.config.js.

export default {
  entry: [
    'scripts/*.js',
    'scripts/webpack/*-loader.js',
    'bench/balance/worker.js',
    'src/debug/compare/worker.ts',
    'bench/simd/workload.js',
    'tests/**/*.{test,firefox,webkit,arm}.js',
    'tests/browser/jest.config.js',
    'tests/browser/support/faulty-site/cases.js',
  ],
  project: ['{src,scripts,bench,tests}/**/*.{js,ts,tsx}', '!tests/arena/fixtures/**'],
  ignoreBinaries: ['apt-get', 'dpkg-query', 'xdotool'],
  ignoreDependencies: [
    // The SIMD benchmark swaps it in by name.
    '@dimforge/rapier3d-simd-compat',
    // Tweakpane's types import it, but its package does not ask for it.
    '@tweakpane/core',
    // scripts/lib/checks.js runs it by name.
    'dependency-cruiser',
  ],
};
