import { MAX_FRAME_SECONDS } from '../../settings/graphics/choices';

export interface Clock {
  /** Calls `onFrame` for every frame, with the game time that has passed since the last one. */
  start(onFrame: (seconds: number) => void): void;
  stop(): void;
}

export interface ManualClock extends Clock {
  /** Makes one frame that is this long. */
  advance(seconds: number): void;
}

/** A display's frames come a little early or late, which must not cost one under the cap. */
const JITTER_MS = 2;

/** The display's frames, at most `frameCap()` a second. Browsers send none to a hidden page. */
export function createRealClock(frameCap: () => number | null = () => null): Clock {
  let request = 0;
  return {
    start(onFrame) {
      let previousMs: number | undefined;
      let dueMs = 0;
      request = requestAnimationFrame(function frame(nowMs) {
        request = requestAnimationFrame(frame);
        if (nowMs < dueMs - JITTER_MS) return;
        const intervalMs = 1000 / (frameCap() ?? Infinity);
        // Keeping to the beat holds the rate on any display; after a gap the beat starts anew.
        dueMs = (nowMs - dueMs < intervalMs ? dueMs : nowMs) + intervalMs;

        const seconds = (nowMs - (previousMs ?? nowMs)) / 1000;
        previousMs = nowMs;
        onFrame(Math.min(seconds, MAX_FRAME_SECONDS));
      });
    },
    stop() {
      cancelAnimationFrame(request);
    },
  };
}

export function createManualClock(): ManualClock {
  let listener: ((seconds: number) => void) | undefined;
  return {
    start(onFrame) {
      listener = onFrame;
    },
    stop() {
      listener = undefined;
    },
    advance(seconds) {
      listener?.(seconds);
    },
  };
}
