import { SAMPLING, bytesUnder } from '../heap-profile.js';
import { openFight, playFight } from './fight.js';

/** Code that is not yet optimised allocates for its arithmetic, so the warm-up is a minute's frames. */
const WARM_UP = { ticks: 600, framesPerTick: 6 };
const FRAMES = 600;
const TARGET_KILOBYTES = 46;

/** Runs in the page. */
function drawFrames(framesPerTick) {
  const { fight, gameInternals } = globalThis;
  let view;
  // As a listener it is never inlined, so the profile always has its name.
  const frames = new EventTarget();
  frames.addEventListener('frame', function measuredFrame() {
    gameInternals.renderer.draw(view);
  });
  fight.muteDraws();
  fight.onTick = (state, tick) => {
    view = fight.viewOf(state);
    // The first frame also catches up on the effects of the build-up.
    if (tick === 0) return gameInternals.renderer.draw(view);
    for (let frame = 0; frame < framesPerTick; frame++) frames.dispatchEvent(new Event('frame'));
  };
}

export async function measureAllocation(open) {
  const page = await openFight(open, 'medium');
  await page.evaluate(drawFrames, WARM_UP.framesPerTick);
  await playFight(page, WARM_UP.ticks);

  const devTools = await page.createCDPSession();
  await page.evaluate(drawFrames, 1);
  await devTools.send('HeapProfiler.startSampling', SAMPLING);
  await playFight(page, FRAMES + 1);
  const { profile } = await devTools.send('HeapProfiler.stopSampling');
  const bytes = bytesUnder('measuredFrame', profile.head) / FRAMES;
  return [
    {
      measure: 'Allocated by drawing a frame of a full fight',
      result: `${(bytes / 1000).toFixed(1)} kB`,
      target: `at most ${TARGET_KILOBYTES} kB`,
      isMet: bytes <= TARGET_KILOBYTES * 1000,
    },
  ];
}
