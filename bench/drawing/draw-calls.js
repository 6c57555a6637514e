import { openFight, playFight } from './fight.js';

const FRAMES = 600;
const TARGETS = { medium: 100, low: 50 };

/** Runs in the page. */
function countDrawCalls() {
  const { fight, gameInternals } = globalThis;
  fight.counts = [];
  fight.muteDraws();
  fight.onTick = (state) => {
    fight.drawCalls = 0;
    gameInternals.renderer.draw(fight.viewOf(state));
    fight.counts.push(fight.drawCalls);
  };
}

export async function measureDrawCalls(open) {
  const rows = [];
  for (const [quality, target] of Object.entries(TARGETS)) {
    const page = await openFight(open, quality);
    await page.evaluate(countDrawCalls);
    await playFight(page, FRAMES);
    // The first frame also catches up on the effects of the build-up.
    const most = Math.max(...(await page.evaluate(() => globalThis.fight.counts.slice(1))));
    rows.push({
      measure: `Draw calls in the worst frame of a full fight, ${quality}`,
      result: String(most),
      target: `at most ${target}`,
      isMet: most <= target,
    });
  }
  return rows;
}
