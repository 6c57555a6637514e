import { MAX_FRAME_SECONDS } from '../../settings/graphics/choices';

export interface Clock {
  /** Calls `onFrame` for every frame, with the game time that has passed since the last one. */
  start(onFrame: (seconds: number) => void): void;
  stop(): void;
  /** Where frames do not come by themselves, asks for one in which no time passes. */
  requestFrame: () => void;
  /** Makes one frame that is this long. Only a manual clock can. */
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
    requestFrame() {},
    advance() {
      throw new Error('step(n) needs "manual" in the address.');
    },
  };
}

export function createManualClock(): Clock {
  let listener: ((seconds: number) => void) | undefined;
  let isFrameDue = false;
  return {
    start(onFrame) {
      listener = onFrame;
    },
    stop() {
      listener = undefined;
    },
    requestFrame() {
      if (isFrameDue) return;
      isFrameDue = true;
      requestAnimationFrame(() => {
        isFrameDue = false;
        listener?.(0);
      });
    },
    advance(seconds) {
      listener?.(seconds);
    },
  };
}
