import { BUTTON, type Intent } from '../game/core/command';
import type { Action, Bindings } from './bindings';

/** The keys and buttons that count for the next tick. */
export interface Presses {
  held: Set<string>;
  /** Pressed since the last tick, so a tap between two ticks is not lost. */
  latched: Set<string>;
}

const BUTTON_ACTIONS = Object.keys(BUTTON) as (keyof typeof BUTTON)[];

export function createPresses(): Presses {
  return { held: new Set(), latched: new Set() };
}

export function press(presses: Presses, control: string): void {
  presses.held.add(control);
  presses.latched.add(control);
}

export function release(presses: Presses, control: string): void {
  presses.held.delete(control);
}

export function releaseAll(presses: Presses): void {
  presses.held.clear();
  presses.latched.clear();
}

export function isPressed(presses: Presses, controls: readonly string[]): boolean {
  return controls.some((control) => presses.held.has(control) || presses.latched.has(control));
}

/** What the presses ask of one tick. Reading uses up the latches. */
export function takeIntent(presses: Presses, bindings: Bindings): Intent {
  const isDown = (action: Action) => isPressed(presses, bindings[action]);
  const axis = (negative: Action, positive: Action) =>
    Number(isDown(positive)) - Number(isDown(negative));

  const intent = {
    strafe: axis('left', 'right'),
    advance: axis('back', 'forward'),
    buttons: BUTTON_ACTIONS.filter(isDown).reduce((bits, action) => bits | BUTTON[action], 0),
  };
  presses.latched.clear();
  return intent;
}
