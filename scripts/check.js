// `node scripts/check.js NAME` does all set-up, runs one set of checks, and ends with its tally.
// Further arguments of `browser` and `firefox`, such as part of a file name, go to jest.

import { runChecks } from './lib/checks.js';
import { installMissingPackages } from './lib/dependencies.js';
import { addTallies, runTalliedScript } from './lib/tally.js';
import { runAllTests, runBrowserTests, runFirefoxTests } from './lib/test-suites.js';

const SETS = {
  lint: runChecks,
  tests: runAllTests,
  browser: runBrowserTests,
  firefox: runFirefoxTests,
  ci: async () => addTallies([await runChecks(), await runAllTests()]),
};

await runTalliedScript(() => {
  const [name, ...args] = process.argv.slice(2);
  if (!Object.hasOwn(SETS, name)) throw new Error(`name one of ${Object.keys(SETS).join(', ')}`);
  installMissingPackages();
  return SETS[name](args);
});
