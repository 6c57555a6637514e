// Two builds draw the same views in turns, on both software drivers.

import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { setUpBrowserScript } from '../../scripts/lib/browser-script.js';
import { ROOT, SITE_DIR } from '../../scripts/lib/paths.js';
import { islandArena } from '../../src/arena/catalog';
import { startSiteBrowser } from '../../tests/browser/support/site-browser.js';
import { openFight, playFight, showScene } from '../drawing/fight.js';
import { FULL_PAGE, timeInTurns } from '../drawing/frame-time.js';
import { ratioRow } from '../speed/turns.js';
import { buildSiteOf } from './checkout.js';

const TARGETS = { release: 0.5, island: 1.5 };
const PICTURES = path.join(ROOT, 'reports/frames');
/** The figures have formed. */
const START = { ticks: 150, camera: 'follow' };

/** Runs in the page. Two builds' rules knock the golem to different places, so it is put back. */
function standAtSpawn() {
  const { motion } = globalThis.gameInternals.game().state.players[0];
  for (const point of [motion.position, motion.previousPosition]) {
    Object.assign(point, { x: 0, y: 1, z: 11 });
  }
  return globalThis.game.step(0);
}

const VIEWS = {
  start: (page) => showScene(page, START),
  async fight(page) {
    await playFight(page, 60, { pilot: undefined });
    await page.evaluate(standAtSpawn);
  },
};

async function compareOn(browsers, label, quality, isWanted) {
  const games = [];
  const pages = {};
  for (const [name, browser] of Object.entries(browsers)) {
    const open = async (...args) => games[games.push(await browser.open(...args)) - 1].page;
    pages[name] = await openFight(open, quality, FULL_PAGE);
  }
  const rows = [];
  for (const [view, stage] of Object.entries(VIEWS).filter(([name]) => isWanted(name))) {
    for (const [name, page] of Object.entries(pages)) {
      await stage(page);
      await page.screenshot({ path: path.join(PICTURES, `${label} ${view} ${name}.png`) });
    }
    const rounds = await timeInTurns(pages);
    rows.push(ratioRow(`Frame, ${label}, ${view}`, rounds, ['now', 'then'], TARGETS.release));
  }
  for (const { close } of games) await close();
  return rows;
}

async function compareIsland({ now }, label, quality) {
  const games = [];
  const open = async (...args) => games[games.push(await now.open(...args)) - 1].page;
  const pages = {};
  for (const [name, arena] of [['island', islandArena(1, 128).arena], ['court']]) {
    pages[name] = await openFight(open, quality, FULL_PAGE);
    await showScene(pages[name], { ...START, arena });
  }
  const rounds = await timeInTurns(pages);
  for (const { close } of games) await close();
  const measure = `Frame, ${label}, a 128 x 128 island against the Court`;
  return ratioRow(measure, rounds, ['island', 'court'], TARGETS.island);
}

/** Saves what each build drew in reports/frames. */
export async function compareFrames({ against, only = '' }) {
  await setUpBrowserScript();
  const theirSite = buildSiteOf(against);
  mkdirSync(PICTURES, { recursive: true });
  const rows = [];
  for (const driver of ['mesa', 'swiftshader']) {
    const browsers = {
      now: await startSiteBrowser(SITE_DIR, { driver }),
      then: await startSiteBrowser(theirSite, { driver }),
    };
    try {
      for (const quality of ['low', 'medium']) {
        const label = `${quality} on ${driver}`;
        const isWanted = (name) => new RegExp(only).test(`${label} ${name}`);
        if (Object.keys(VIEWS).some(isWanted))
          rows.push(...(await compareOn(browsers, label, quality, isWanted)));
        if (isWanted('island')) rows.push(await compareIsland(browsers, label, quality));
      }
    } finally {
      for (const browser of Object.values(browsers)) await browser.close();
    }
  }
  return rows;
}
