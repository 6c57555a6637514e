import { IN_OWN_CONTEXT } from '../../jest.config.js';

export default {
  ...IN_OWN_CONTEXT,
  rootDir: '../..',
  testMatch: ['<rootDir>/tests/browser/**/*.test.js'],
  // Software rendering spreads over the cores, but loading a page keeps only one busy.
  maxWorkers: 2,
  testTimeout: 300_000,
  verbose: true,
};
