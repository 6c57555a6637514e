// `npm test`: unit tests, then browser tests on the production build, with all their set-up.

import { installMissingPackages } from './lib/dependencies.js';
import { runTalliedScript } from './lib/tally.js';
import { runAllTests } from './lib/test-suites.js';

await runTalliedScript(() => {
  installMissingPackages();
  return runAllTests();
});
