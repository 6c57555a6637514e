// One of the designer's tunings. It is remembered, and its changes can be undone.

import {
  DEFAULT_TUNING,
  type TuningChanges,
  changeTuning,
  countChanges,
  isDefaultTuning,
  tuningDifference,
} from '../../game/tuning/tuning';
import type { Tuning } from '../../game/tuning/tuning-schema';
import type { Stored } from '../../storage/storage';

interface Step {
  tuning: Tuning;
  isBorrowed: boolean;
}

const MAX_UNDO_STEPS = 200;

/** After each choice, `keepBorrowed` gets what is not remembered, or null. */
export function openSlot(
  stored: Stored<{ changes: TuningChanges }>,
  keepBorrowed?: (tuning: Tuning | null) => void,
) {
  const remembered = () => changeTuning(DEFAULT_TUNING, stored.read()?.changes ?? {});
  const earlier: Step[] = [];
  let now: Step = { tuning: remembered(), isBorrowed: false };
  let lastGesture: object | undefined;

  function change(next: Step, gesture?: object): void {
    if (countChanges(next.tuning, now.tuning) === 0) return;
    if (!gesture || gesture !== lastGesture) earlier.push(now);
    if (earlier.length > MAX_UNDO_STEPS) earlier.shift();
    lastGesture = gesture;
    now = next;
  }

  /** Only the values that differ from `before`, since another tab may have changed others. */
  function save(before: Step): void {
    if (!before.isBorrowed && !now.isBorrowed) {
      const changed = changeTuning(remembered(), tuningDifference(now.tuning, before.tuning));
      stored.write({ changes: tuningDifference(changed) });
    }
    keepBorrowed?.(now.isBorrowed && !isDefaultTuning(now.tuning) ? now.tuning : null);
  }

  function choose(tuning: Tuning, gesture?: object): void {
    let before = now;
    if (now.isBorrowed && isDefaultTuning(remembered())) {
      for (const step of [...earlier, now]) step.isBorrowed = false;
      before = { tuning: DEFAULT_TUNING, isBorrowed: false };
    }
    change({ tuning, isBorrowed: now.isBorrowed }, gesture);
    save(before);
  }

  return {
    choose,
    current: () => now.tuning,
    canUndo: () => earlier.length > 0,
    isBorrowed: () => now.isBorrowed,
    borrow: (tuning: Tuning) => change({ tuning, isBorrowed: true }),
    undo() {
      const before = now;
      now = earlier.pop() ?? now;
      lastGesture = undefined;
      save(before);
    },
  };
}
