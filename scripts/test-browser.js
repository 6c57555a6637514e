// `npm run test:browser`: arguments, such as part of a file name, go to jest.

import { installMissingPackages } from './lib/dependencies.js';
import { runTalliedScript } from './lib/tally.js';
import { runBrowserTests } from './lib/test-suites.js';

await runTalliedScript(() => {
  installMissingPackages();
  return runBrowserTests(process.argv.slice(2));
});
