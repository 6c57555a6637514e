// Saves a picture of the built game, and prints what went wrong on the page.

import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { setUpBrowserScript } from './lib/browser-script.js';
import { runScript } from './lib/processes.js';

const USAGE = 'usage: node scripts/shot.js "<query>" <out.png> [--size 1280x720]';

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { size: { type: 'string', default: '1280x720' } },
  });
  const size = /^([1-9]\d*)x([1-9]\d*)$/.exec(values.size);
  if (positionals.length !== 2 || !size) throw new Error(USAGE);
  const [query, file] = positionals;
  return { query, file, width: Number(size[1]), height: Number(size[2]) };
}

await runScript(async () => {
  const { query, file, width, height } = readArguments();
  await setUpBrowserScript();
  const { startSiteBrowser } = await import('../tests/browser/support/site-browser.js');
  const { waitUntilReady } = await import('../tests/browser/support/game-page.js');

  const siteBrowser = await startSiteBrowser();
  try {
    const game = await siteBrowser.open(query, { width, height, waitForReady: false });
    // A game that fails to start is worth a picture too.
    await waitUntilReady(game).catch((error) => game.problems.push(error.message.split('\n')[0]));

    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, await game.page.screenshot());
    console.log(`Saved ${file}`);
    game.problems.forEach((problem) => console.error(problem));
    return game.problems.length === 0;
  } finally {
    await siteBrowser.close();
  }
});
