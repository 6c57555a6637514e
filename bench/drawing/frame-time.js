import { median } from '../averages.js';
import { openFight, playFight } from './fight.js';

const SIZE = { width: 1280, height: 720 };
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

export async function measureFrameTime(open) {
  const pages = [];
  for (const quality of ['low', 'high']) {
    const page = await openFight(open, quality, SIZE);
    await playFight(page, 60);
    await page.evaluate(timeFrame);
    pages.push(page);
  }
  const rounds = [];
  while (rounds.length < ROUNDS) {
    rounds.push({
      low: await pages[0].evaluate(timeFrame),
      high: await pages[1].evaluate(timeFrame),
    });
  }

  const ratio = median(rounds.map(({ low, high }) => low / high));
  const [low, high] = ['low', 'high'].map((name) => median(rounds.map((round) => round[name])));
  return [
    {
      measure: 'Frame time on low against high, software rendering',
      result: `${ratio.toFixed(2)}x (${low.toFixed(0)} against ${high.toFixed(0)} ms)`,
      target: `at most ${TARGET}x`,
      isMet: ratio <= TARGET,
    },
  ];
}
