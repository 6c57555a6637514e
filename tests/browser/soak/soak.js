// A visit is a fresh profile, a start, and steps until the first fault.

import { SITE_DIR } from '../../../scripts/lib/paths.js';
import { startSiteServer } from '../../../src/cli/site-server';
import { GAMBIT_IDS } from '../../../src/game/gambits/table';
import { MODES } from '../../../src/game/view/names';
import { chance, pick } from '../../../src/math/random';
import { startLoopbackRelay } from '../support/loopback-relay.js';
import { launchChrome, quickestDriver } from '../support/site-browser.js';
import { findFaults } from './faults.js';
import { shrink } from './shrink.js';
import { STEPS } from './steps.js';
import { isCutShortByReload, openTabs } from './tabs.js';

const ARENAS = ['court', 'garden', 'isles', 'rink', 'island-5'];

export function randomStart(random) {
  const draws = chance(random, 0.1);
  const query = [
    chance(random, 0.85) && 'manual',
    chance(random, 0.3) && 'sound',
    chance(random, 0.3) && 'pilot=expert',
    chance(random, 0.3) && `arena=${pick(random, ARENAS)}`,
    chance(random, 0.4) && `mode=${pick(random, MODES)}`,
    chance(random, 0.15) && `gambits=${GAMBIT_IDS.filter(() => chance(random, 0.3))}`,
    chance(random, 0.15) && 'debug',
    (draws || chance(random, 0.7)) && 'quality=low',
  ];
  return { query: query.filter(Boolean).join('&'), draws, isReturning: chance(random, 0.5) };
}

/** Faults are alike if they differ only in numbers, such as ticks and ports. */
const kindOf = (fault) => fault?.split('\n')[0].replace(/\d+/g, '');

async function unlessFrozen(work, seconds = 90) {
  let timer;
  const limit = new Promise((_resolve, reject) => {
    timer = setTimeout(reject, seconds * 1000, new Error(`the page froze for ${seconds} s`));
  });
  return Promise.race([work, limit]).finally(() => clearTimeout(timer));
}

async function takeStep(tabs, step) {
  await STEPS[step.do](tabs, step).catch((error) => {
    if (!isCutShortByReload(error)) throw error;
  });
  return tabs.look();
}

export function describeVisit({ fault, start, steps }) {
  const lines = steps.map((step) => `  ${JSON.stringify(step)}`);
  return [fault, `Start: ${JSON.stringify(start)}`, 'Steps:', ...lines].join('\n');
}

export async function startSoak(siteDir = SITE_DIR) {
  const site = await startSiteServer(siteDir, 0);
  const relay = await startLoopbackRelay();
  const browser = await launchChrome({ driver: quickestDriver() });

  /** `stepsOf(look)` gives the steps, one at a time. `onFault(page)` may take a picture. */
  async function visit(start, stepsOf, onFault) {
    const result = { start, steps: [], places: new Set(), fightTicks: 0, fault: null };
    const tabs = await openTabs({ browser, siteUrl: site.url, relay }, start);
    try {
      let view = await tabs.look();
      for (const step of stepsOf(() => view)) {
        const before = view;
        result.steps.push(step);
        view = await unlessFrozen(takeStep(tabs, step));
        [result.fault = null] = [...tabs.takeProblems(), ...findFaults(before, view, step)];
        if (result.fault) break;
        view.places.forEach((place) => result.places.add(place));
        const isFight = view.gameId === before.gameId && view.phase !== 'title';
        if (isFight) result.fightTicks += view.tick - before.tick;
      }
    } catch (error) {
      result.fault = tabs.takeProblems()[0] ?? error.stack;
    }
    if (result.fault) await unlessFrozen(onFault?.(tabs.page), 10).catch(() => undefined);
    await tabs.close();
    return result;
  }

  return {
    visit,
    /** The same failed visit, with as few steps as are found in that time. */
    async shorten(failed, seconds) {
      const end = Date.now() + seconds * 1000;
      const stillFails = async (steps) =>
        kindOf((await visit(failed.start, () => steps)).fault) === kindOf(failed.fault);
      return { ...failed, steps: await shrink(failed.steps, stillFails, () => Date.now() >= end) };
    },
    async close() {
      await browser.close();
      await relay.close();
      await site.close();
    },
  };
}
