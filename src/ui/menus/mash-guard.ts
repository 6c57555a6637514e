/** Tells a press that is meant for a menu from one that is left over from the fight. */
export interface MashGuard {
  notePress(code: string, nowMs: number): void;
  isDeliberate(nowMs: number): boolean;
}

const CALM_MS = 700;
/** Nobody presses these in a fight, unless they are bound. */
const MENU_KEYS = /^(Enter|NumpadEnter|Tab|(Digit|Numpad)\d)$/;

export function createMashGuard(startMs: number, boundControls: readonly string[] = []): MashGuard {
  let lastPressMs = startMs;
  let wasDeliberate = false;
  return {
    notePress(code, nowMs) {
      const isMenuKey = MENU_KEYS.test(code) && !boundControls.includes(code);
      wasDeliberate = isMenuKey || nowMs - lastPressMs > CALM_MS;
      lastPressMs = nowMs;
    },
    // Assistive tools click with no press at all.
    isDeliberate: (nowMs) => wasDeliberate || nowMs - lastPressMs > CALM_MS,
  };
}
