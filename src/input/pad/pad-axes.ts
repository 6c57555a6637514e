// What an axis is on a pad whose layout the browser does not know: told by where it rests.

type AxisUse =
  | { role: 'stick' | 'hat' }
  /** `seemsRight` places it while the other trigger has yet to show itself. */
  | { role: 'trigger'; pull: number; seemsRight: boolean };

/** Takes the axis's value at every look, of which there are 60 to 200 a second. */
type AxisWatcher = (value: number) => AxisUse;

/** A hat rests further out than this. */
export const HAT_REST = 1.05;
/** An axis that starts further out than this is no stick. */
const OFF_CENTRE = 0.8;
const CENTRE = 0.15;
const LOW_END = -0.95;
/** Two sticks and two triggers. Where the last is a trigger, it is the right one. */
const FULL_SET = 6;
/** More than a hand trembles. */
const PULL = 0.3;
/** In looks: a stay that overturns a guess, and one that overturns what was seen before. */
const SHORT_STAY = 40;
const LONG_STAY = 600;

const STICK: AxisUse = { role: 'stick' };
const HAT: AxisUse = { role: 'hat' };

/**
 * Many triggers and hats read exactly 0 until they are first moved, as a stick may. Such an axis is
 * a stick until it settles somewhere else, and is one again if it settles in the middle after all.
 */
function watchSilentAxis(canBeTrigger: boolean, seemsRight: boolean): AxisWatcher {
  let role: AxisUse['role'] = 'stick';
  let lowest = 0;
  let hasMoved = false;
  let hasCentred = false;
  let hasRestedAtEnd = false;
  /** A stick gets to its low end by degrees. A trigger starts there, or was pulled before. */
  let movedLikeTrigger = false;
  let looksAtCentre = 0;
  let looksAtEnd = 0;

  return (value) => {
    if (Math.abs(value) > HAT_REST) role = 'hat';
    if (role === 'hat') return HAT;
    if (!canBeTrigger || (!hasMoved && value === 0)) return STICK;

    movedLikeTrigger ||= value > lowest + PULL || (!hasMoved && value < -OFF_CENTRE);
    hasMoved = true;
    lowest = Math.min(lowest, value);
    looksAtCentre = Math.abs(value) < CENTRE ? looksAtCentre + 1 : 0;
    looksAtEnd = value < LOW_END ? looksAtEnd + 1 : 0;
    hasRestedAtEnd ||= looksAtEnd >= LONG_STAY;

    // A trigger may pass through 0, but only a stick or a direction pad stops right on it.
    const stayAtCentre = value === 0 ? 2 : hasRestedAtEnd ? LONG_STAY : SHORT_STAY;
    if (looksAtCentre >= stayAtCentre) {
      role = 'stick';
      hasCentred = true;
    } else if (looksAtEnd >= (movedLikeTrigger && !hasCentred ? 1 : LONG_STAY)) {
      role = 'trigger';
    }
    return role === 'trigger' ? { role, pull: (value + 1) / 2, seemsRight } : STICK;
  };
}

/** It keeps nothing of `first`, which in Firefox is a live object that follows the pad. */
export function watchAxis(first: Pick<Gamepad, 'mapping' | 'axes'>, axis: number): AxisWatcher {
  const rest = first.axes[axis] ?? 0;
  if (first.mapping === 'standard' || axis < 2) return () => STICK;
  if (rest === 0) return watchSilentAxis(first.axes.length >= FULL_SET, axis >= FULL_SET - 1);
  if (Math.abs(rest) < OFF_CENTRE) return () => STICK;
  if (Math.abs(rest) > HAT_REST) return () => HAT;
  return (value) => ({ role: 'trigger', pull: Math.abs(value - rest) / 2, seemsRight: false });
}
