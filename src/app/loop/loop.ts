import { TICKS_PER_SECOND } from '../../game/core/command';
import type { Clock } from './clock';

export interface LoopSteps {
  /** Game seconds for each of the clock's; 1 if not given. */
  speed?(): number;
  tick: () => void;
  /** `blend` is how far the frame lies from the previous tick (0) to the present one (1). */
  draw(blend: number, frameSeconds: number): void;
  /** A step threw, and the loop has stopped. */
  onCrash(error: unknown): void;
}

/** Frame times that add up to a whole tick must not start another by a rounding error. */
const ROUNDING_TICKS = 1e-6;

/** Gives a function that plays the ticks due in so many game seconds, and returns the blend. */
export function createTicker(): (seconds: number, tick: () => unknown) => number {
  // The simulation runs up to one tick ahead of the clock, so this rests between -1 and 0.
  let ticksOwed = 0;
  return (seconds, tick) => {
    ticksOwed += seconds * TICKS_PER_SECOND;
    for (; ticksOwed > ROUNDING_TICKS; ticksOwed--) tick();
    return Math.min(1, 1 + ticksOwed);
  };
}

/** Ticks at a fixed rate whatever the frame rate is, and draws once a frame. */
export function startLoop(clock: Clock, steps: LoopSteps): void {
  const playDueTicks = createTicker();
  clock.start((seconds) => {
    try {
      steps.draw(playDueTicks(seconds * (steps.speed?.() ?? 1), steps.tick), seconds);
    } catch (error) {
      clock.stop();
      steps.onCrash(error);
    }
  });
}
