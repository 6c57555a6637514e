// Measures how the time to load an arena grows with its size: the game, and the renderer's build.

import { generateArena } from '../src/arena/generator/generate';
import { COURT } from '../src/arena/court';
import { createGame, freeGame } from '../src/game/game';
import { loadPhysics } from '../src/physics/engine';
import { setUpBrowserScript } from '../scripts/lib/browser-script.js';
import { spyOnGl } from '../tests/browser/support/renderer-probe.js';
import { startSiteBrowser } from '../tests/browser/support/site-browser.js';
import { median } from './averages.js';

const SIZES = [40, 64, 96, 128];
const SEEDS = [1, 2, 3, 4, 5];
const BUDGET_MS = 1000;
/** The largest may take this many times as long a cell as the smallest. */
const LINEAR_SLACK = 1.5;

function timeGame(arena) {
  const start = performance.now();
  const game = createGame({ seed: 1, arena });
  const time = performance.now() - start;
  freeGame(game);
  return time;
}

/** Runs in the page. Each time takes in the first frame, since painters build then. */
async function timeRenderer(other, arena) {
  const { renderer, game } = globalThis.gameInternals;
  const show = async (shown) => {
    const start = performance.now();
    await renderer.setArena(shown);
    renderer.draw({ state: game().state, blend: 1, viewpoint: { kind: 'showcase' } });
    return performance.now() - start;
  };
  const middle = (arena.rows >> 1) * arena.columns + (arena.columns >> 1);
  await show(other);
  const build = await show(arena);
  const stroke = await show({ ...arena, tiles: arena.tiles.with(middle, 'grass') });
  const hole = await show({ ...arena, tiles: arena.tiles.with(middle, 'void') });
  return { build, stroke, hole };
}

async function measure(page, size) {
  const runs = [];
  for (const seed of SEEDS) {
    const arena = generateArena(seed, size);
    runs.push({ game: timeGame(arena), ...(await page.evaluate(timeRenderer, COURT, arena)) });
  }
  const [game, build, stroke, hole] = ['game', 'build', 'stroke', 'hole'].map((name) =>
    Math.round(median(runs.map((run) => run[name]))),
  );
  console.log(
    `${size} x ${size}: game ${game} ms, renderer ${build} ms; a stroke ${stroke} ms, a hole ${hole} ms`,
  );
  return game + build;
}

await setUpBrowserScript();
await loadPhysics();
const browser = await startSiteBrowser();
try {
  const options = { width: 64, height: 64, beforeLoad: spyOnGl({ carriesOut: 'none' }) };
  const { page } = await browser.open('play&manual&quality=medium', options);
  const times = [];
  for (const size of SIZES) times.push(await measure(page, size));
  const growth = times.at(-1) / times[0] / (SIZES.at(-1) / SIZES[0]) ** 2;
  console.log(`A cell of the largest takes ${growth.toFixed(2)} times as long as of the smallest.`);
  if (times.at(-1) > BUDGET_MS || growth > LINEAR_SLACK) {
    console.error('Loading is over its budget.');
    process.exitCode = 1;
  }
} finally {
  await browser.close();
}
