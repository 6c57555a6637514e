// `npm run baselines`: redraws the screenshot baselines of the scenes named, or of all.

import path from 'node:path';
import { setUpBrowserScript } from './lib/browser-script.js';
import { installMissingPackages } from './lib/dependencies.js';
import { ROOT } from './lib/paths.js';
import { runScript } from './lib/processes.js';
import { checkSceneNames } from './lib/scene-names.js';

await runScript(async () => {
  installMissingPackages();
  const names = process.argv.slice(2);
  await checkSceneNames(names);

  await setUpBrowserScript();
  const { SCENES } = await import('../src/scenes/scenes.ts');
  const { BASELINES_PATH } = await import('../tests/browser/support/screenshots/baselines.js');
  const { renewBaselines } = await import('../tests/browser/support/screenshots/renew.js');
  const { startSiteBrowser } = await import('../tests/browser/support/site-browser.js');

  const folder = path.join(ROOT, BASELINES_PATH);
  const siteBrowser = await startSiteBrowser();
  try {
    await renewBaselines(siteBrowser, folder, SCENES, names);
  } finally {
    await siteBrowser.close();
  }
  console.log(`Look at ${BASELINES_PATH}, then commit it with the source that drew it.`);
});
