import { readFileSync } from 'node:fs';

const { jest: unitConfig } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);

export default {
  ...unitConfig,
  rootDir: '../..',
  testMatch: ['<rootDir>/tests/browser/**/*.test.js'],
  testPathIgnorePatterns: [],
  // Software rendering spreads over the cores, but loading a page keeps only one busy.
  maxWorkers: 2,
  testTimeout: 300_000,
  verbose: true,
};
