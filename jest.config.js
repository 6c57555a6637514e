// Most files share their worker's modules, which saves loading and optimising the game anew for each.

/** These mock a module, set a global or use a shared hook, so each gets a context of its own. */
const ISOLATED = [
  'tests/(cli|tooling)/',
  'tests/input/(keyboard-mouse|pointer-lock).test',
  'tests/app/(lazy-screen|tuning-link).test',
  'tests/net/connection.test',
  'tests/render/backlog.test',
  'tests/replay/tables.test',
  'tests/saves/progress.test',
];

const swcOptions = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', tsx: true },
    transform: { react: { runtime: 'automatic', importSource: 'preact' } },
  },
  module: { type: 'commonjs' },
};

const roots = ['<rootDir>/src', '<rootDir>/tests'];

export const IN_OWN_CONTEXT = {
  roots,
  sandboxInjectedGlobals: ['Math'],
  transform: { '\\.(m?js|tsx?)$': ['@swc/jest', swcOptions] },
  transformIgnorePatterns: ['/node_modules/(?!(pixelmatch|preact)/)'],
};

export default {
  maxWorkers: '100%',
  testTimeout: 120_000,
  projects: [
    {
      roots,
      runner: 'jest-light-runner/child-process',
      setupFiles: ['tsx/esm', '<rootDir>/tests/load-physics.js'],
      testRegex: '\\.test\\.js$',
      testPathIgnorePatterns: ['tests/browser/', ...ISOLATED],
    },
    { ...IN_OWN_CONTEXT, testRegex: `(?=${ISOLATED.join('|')}).*\\.test\\.js$` },
  ],
};
