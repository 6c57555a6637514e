// `npm run test:screenshots`: compares the scenes named, or all, with their baselines.

import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { installMissingPackages } from './lib/dependencies.js';
import { SCREENSHOT_REPORT } from './lib/paths.js';
import { checkSceneNames } from './lib/scene-names.js';
import { runTalliedScript } from './lib/tally.js';
import { runBrowserTests } from './lib/test-suites.js';

await runTalliedScript(async () => {
  installMissingPackages();
  const names = process.argv.slice(2);
  await checkSceneNames(names);

  // Verbose, Jest would list every scene that it skips.
  const filter =
    names.length > 0 ? [`--testNamePattern=^scene (${names.join('|')}) `, '--verbose=false'] : [];
  const tally = await runBrowserTests(['tests/browser/screenshots.test.js', ...filter]);
  if (existsSync(SCREENSHOT_REPORT)) {
    console.log(`The pictures, and how to accept them: ${pathToFileURL(SCREENSHOT_REPORT)}`);
  }
  return tally;
});
