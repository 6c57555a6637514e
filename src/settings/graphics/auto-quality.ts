// Lowers the resolution and the effects to hold the frame rate. A display hides how much time a
// fast frame had to spare, so the only way up is to try; each try that fails doubles the wait for
// the next.

import { AUTO_LEVELS, type AutoLevel, STARTING_LEVEL, bestLevelFor } from './auto-levels';
import { MAX_FRAME_SECONDS } from './choices';

export interface AutoQuality {
  level(): AutoLevel;
  noteFrame(seconds: number): void;
}

const LOWEST = AUTO_LEVELS.length - 1;
/** Frames are judged in spells of this length. */
const SPELL_SECONDS = 1;
/** Frame times, as multiples of the aim. Between `SMOOTH` and `SLOW` nothing changes. */
const SMOOTH = 1.05;
const SLOW = 1.15;
const VERY_SLOW = 2.2;
/** Smooth spells before a step up is tried. */
const PATIENCE = { least: 4, most: 128 };

/** Without the slowest frame, so that one hitch changes nothing. */
function usualSeconds(frames: readonly number[]): number {
  const total = frames.reduce((sum, seconds) => sum + seconds, 0);
  return (total - Math.max(...frames)) / (frames.length - 1);
}

export function createAutoQuality(
  framesPerSecond: number,
  nativePixels: () => number,
): AutoQuality {
  const wantedSeconds = 1 / framesPerSecond;
  let aimSeconds = wantedSeconds;
  let level = AUTO_LEVELS.indexOf(STARTING_LEVEL);
  let frames: number[] = [];
  let spellSeconds = 0;
  let smoothSpells = 0;
  let patience = PATIENCE.least;
  let isTrying = false;
  /** Where the present run of steps down began. */
  let descent: { level: number; seconds: number } | null = null;

  function stepDown(seconds: number): void {
    if (isTrying) patience = Math.min(patience * 2, PATIENCE.most);
    const steps = !isTrying && seconds > aimSeconds * VERY_SLOW ? 2 : 1;
    isTrying = false;
    descent ??= { level, seconds };

    // The clock cuts long frames short, which would hide a gain.
    const isMeasured = descent.seconds * SMOOTH < MAX_FRAME_SECONDS;
    const wasInVain = descent.level < LOWEST && seconds * SMOOTH > descent.seconds;
    if (level === LOWEST && isMeasured && wasInVain) {
      // Drawing is not the limit, as on a 30 Hz display or in a battery saver.
      level = descent.level;
      aimSeconds = seconds;
      descent = null;
    } else {
      level = Math.min(level + steps, LOWEST);
    }
  }

  function tryStepUp(): void {
    if (isTrying) patience = PATIENCE.least;
    isTrying = level > bestLevelFor(nativePixels());
    if (isTrying) level--;
    smoothSpells = 0;
  }

  function judge(seconds: number): void {
    // The window may have shrunk.
    level = Math.max(level, bestLevelFor(nativePixels()));
    if (seconds < wantedSeconds * SMOOTH) aimSeconds = wantedSeconds;
    smoothSpells = seconds < aimSeconds * SMOOTH ? smoothSpells + 1 : 0;
    if (seconds > aimSeconds * SLOW) {
      stepDown(seconds);
      return;
    }
    descent = null;
    if (smoothSpells >= patience) tryStepUp();
  }

  return {
    level: () => AUTO_LEVELS[level] ?? STARTING_LEVEL,
    noteFrame(seconds) {
      frames.push(seconds);
      spellSeconds += seconds;
      if (spellSeconds < SPELL_SECONDS) return;
      judge(usualSeconds(frames));
      frames = [];
      spellSeconds = 0;
    },
  };
}
