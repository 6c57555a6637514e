// `npm run lint`: format, ESLint, layers and types.

import { runChecks } from './lib/checks.js';
import { installMissingPackages } from './lib/dependencies.js';
import { runTalliedScript } from './lib/tally.js';

await runTalliedScript(() => {
  installMissingPackages();
  return runChecks();
});
