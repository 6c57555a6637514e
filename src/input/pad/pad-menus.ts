// What a pad's presses mean in a menu. These are fixed, so that no binding can lock anyone out.

export type MenuKey = 'ArrowUp' | 'ArrowDown' | 'ArrowLeft' | 'ArrowRight' | 'Enter' | 'Escape';

export const MENU_KEYS = new Map<string, MenuKey>([
  ['Pad0', 'Enter'],
  ['Pad1', 'Escape'],
  ['Pad12', 'ArrowUp'],
  ['Pad13', 'ArrowDown'],
  ['Pad14', 'ArrowLeft'],
  ['Pad15', 'ArrowRight'],
  ['Axis1-', 'ArrowUp'],
  ['Axis1+', 'ArrowDown'],
  ['Axis0-', 'ArrowLeft'],
  ['Axis0+', 'ArrowRight'],
]);

export const TAB_STEPS = new Map<string, -1 | 1>([
  ['Pad4', -1],
  ['Pad5', 1],
]);

const DELAY_MS = 400;
const INTERVAL_MS = 80;

export interface Repeater {
  start(control: string, nowMs: number): void;
  /** The control that is due to repeat, if any. */
  due(held: ReadonlySet<string>, nowMs: number): string | null;
}

/** A held direction repeats, as a held key does. */
export function createRepeater(): Repeater {
  let repeating: { control: string; dueMs: number } | null = null;
  return {
    start(control, nowMs) {
      repeating = { control, dueMs: nowMs + DELAY_MS };
    },
    due(held, nowMs) {
      if (repeating && !held.has(repeating.control)) repeating = null;
      if (!repeating || nowMs < repeating.dueMs) return null;
      repeating.dueMs = nowMs + INTERVAL_MS;
      return repeating.control;
    },
  };
}
