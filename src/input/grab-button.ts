// What the grab button means, which depends on what the golem holds.

import { BUTTON } from '../game/core/command';
import type { PlayerView } from '../game/view/world-view';

export type Grasp = Pick<PlayerView, 'heldId' | 'grabbableId' | 'charge'>;

export function hasNothingToGrab({ heldId, grabbableId }: Grasp): boolean {
  return heldId === null && grabbableId === null;
}

/** For devices with few buttons: a press with nothing to grab is the volley's, until it ends. */
export function createGrabOrVolley(): (buttons: number, grasp: Grasp) => number {
  let meaning: number | null = null;
  return (buttons, grasp) => {
    if (!(buttons & BUTTON.grab)) meaning = null;
    else meaning ??= hasNothingToGrab(grasp) ? BUTTON.volley : BUTTON.grab;
    return (buttons & ~BUTTON.grab) | (meaning ?? 0);
  };
}

/** Keeps the button down for the player, until their next press. Its release then throws. */
export interface ChargeLatch {
  /** Call it once a tick. With `isToggle`, the press that starts a charge sets the latch. */
  apply(buttons: number, grasp: Grasp, isToggle: boolean): number;
  /** The button has gone up without the player letting go, so a charge must not end in a throw. */
  interrupt(): void;
}

export function createChargeLatch(): ChargeLatch {
  let isLatched = false;
  let isInterrupted = false;
  let wasDown = false;
  return {
    apply(buttons, { heldId, charge }, isToggle) {
      const isDown = (buttons & BUTTON.grab) !== 0;
      if (isInterrupted) [isLatched, wasDown] = [charge > 0, false];
      if (isDown && !wasDown) isLatched = isToggle && !isLatched;
      if (heldId === null) isLatched = false;
      isInterrupted = false;
      wasDown = isDown;
      return isLatched ? buttons | BUTTON.grab : buttons;
    },
    interrupt: () => void (isInterrupted = true),
  };
}
