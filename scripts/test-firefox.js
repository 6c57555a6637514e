// `npm run test:firefox`: the tests in tests/browser/firefox, which need a display and so are not in CI.

import { installMissingPackages } from './lib/dependencies.js';
import { runTalliedScript } from './lib/tally.js';
import { runFirefoxTests } from './lib/test-suites.js';

await runTalliedScript(() => {
  installMissingPackages();
  return runFirefoxTests(process.argv.slice(2));
});
