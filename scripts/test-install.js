// `npm run test:install`: installs the package outside the checkout, from a tarball and from a git
// URL, and plays what `npx shard-gambit serve` serves there. The git URL installs the last commit.

/* global window -- in the function that runs in the page */

import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { setUpBrowserScript } from './lib/browser-script.js';
import { ROOT } from './lib/paths.js';
import { runNpm } from './lib/processes.js';
import { startServeProcess } from './lib/serve-process.js';
import { addTallies, ONE_PASS, runTalliedScript, tallyStep } from './lib/tally.js';

/** Each returns what to hand to `npm install`. */
const SOURCES = {
  'npm pack': (folder) => {
    if (!runNpm(['pack', '--silent', '--pack-destination', folder])) {
      throw new Error('npm pack failed');
    }
    const tarball = readdirSync(folder).find((file) => file.endsWith('.tgz'));
    return path.join(folder, tarball);
  },
  'a git URL': () => `git+${pathToFileURL(ROOT)}`,
};

function installInNewProject(source, projectDir) {
  mkdirSync(projectDir);
  writeFileSync(path.join(projectDir, 'package.json'), '{ "private": true }\n');
  if (!runNpm(['install', '--no-audit', '--no-fund', source], { cwd: projectDir })) {
    throw new Error(`npm could not install ${source}`);
  }
}

async function checkGameRuns(url) {
  const { openGamePage } = await import('../tests/browser/support/game-page.js');
  const { launchChrome } = await import('../tests/browser/support/site-browser.js');
  const browser = await launchChrome();
  try {
    const { page, problems } = await openGamePage(browser, `${url}?seed=1&play&manual`, {});
    const tick = await page.evaluate(async () => {
      await window.game.step(10);
      return window.game.state().tick;
    });
    if (problems.length > 0) throw new Error(`the page had problems: ${problems.join('; ')}`);
    if (!(tick >= 10)) throw new Error(`the game is at tick ${tick} after 10 steps`);
  } finally {
    await browser.close();
  }
}

async function checkInstall(name, prepareSource) {
  console.log(`Installing from ${name}...`);
  const folder = mkdtempSync(path.join(tmpdir(), 'shard-gambit-install-'));
  const projectDir = path.join(folder, 'project');
  let server;
  try {
    installInNewProject(prepareSource(folder), projectDir);
    // `--no` keeps npx from fetching a package of that name when the install gave no bin.
    const args = ['--no', '--', 'shard-gambit', 'serve', '--port', '0'];
    server = await startServeProcess('npx', args, projectDir);
    await checkGameRuns(server.url);
    console.log(`PASS ${name}`);
    return ONE_PASS;
  } finally {
    await server?.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

await runTalliedScript(async () => {
  await setUpBrowserScript();
  const tallies = [];
  for (const [name, prepareSource] of Object.entries(SOURCES)) {
    tallies.push(await tallyStep(() => checkInstall(name, prepareSource)));
  }
  return addTallies(tallies);
});
