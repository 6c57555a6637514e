// `npm run lint` and `npm test` in one, with one tally.

import { runChecks } from './lib/checks.js';
import { installMissingPackages } from './lib/dependencies.js';
import { addTallies, runTalliedScript } from './lib/tally.js';
import { runAllTests } from './lib/test-suites.js';

await runTalliedScript(async () => {
  installMissingPackages();
  return addTallies([runChecks(), await runAllTests()]);
});
