import { ratioRow } from '../speed/turns.js';
import { openFight, playFight } from './fight.js';

export const FULL_PAGE = { width: 1280, height: 720 };
const ROUNDS = 5;
const TARGET = 0.25;

/** Runs in the page. Two ticks pass for the effects, so that every feedback pass steps once. */
function timeFrame() {
  const { fight, gameInternals } = globalThis;
  const { renderer } = gameInternals;
  const { state } = gameInternals.game();
  for (let tick = 0; tick < 2; tick++) {
    state.tick++;
    renderer.observe(state, []);
  }
  fight.waitForGpu();
  const start = performance.now();
  renderer.draw(fight.viewOf(state));
  fight.waitForGpu();
  return performance.now() - start;
}

/** Gives rounds, each with a time by the page's name. The first frame of each is not counted. */
export async function timeInTurns(pages) {
  const rounds = [];
  while (rounds.length <= ROUNDS) {
    const round = {};
    for (const [name, page] of Object.entries(pages)) round[name] = await page.evaluate(timeFrame);
    rounds.push(round);
  }
  return rounds.slice(1);
}

export async function measureFrameTime(open) {
  const pages = {};
  for (const quality of ['low', 'high']) {
    pages[quality] = await openFight(open, quality, FULL_PAGE);
    await playFight(pages[quality], 60);
  }
  const measure = 'Frame time on low against high, software rendering';
  return [ratioRow(measure, await timeInTurns(pages), ['low', 'high'], TARGET)];
}
