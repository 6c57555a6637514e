/** Tells a press that is meant for a menu from one that is left over from the fight. */
export interface MashGuard {
  notePress(code: string, nowMs: number): void;
  isDeliberate(nowMs: number): boolean;
}

const CALM_MS = 700;
/** Nobody presses these in a fight. */
const MENU_KEYS = ['Enter', 'NumpadEnter', 'Tab'];

export function createMashGuard(startMs: number): MashGuard {
  let lastPressMs = startMs;
  let wasDeliberate = false;
  return {
    notePress(code, nowMs) {
      wasDeliberate = MENU_KEYS.includes(code) || nowMs - lastPressMs > CALM_MS;
      lastPressMs = nowMs;
    },
    // Assistive tools click with no press at all.
    isDeliberate: (nowMs) => wasDeliberate || nowMs - lastPressMs > CALM_MS,
  };
}
