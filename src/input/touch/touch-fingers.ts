// What the fingers on the touch controls ask for. It knows nothing of the DOM.

import { BUTTON, type Intent } from '../../game/core/command';
import { progress } from '../../math/scalar';

type TouchButton = keyof typeof BUTTON;
export type Stick = 'move' | 'aim';
/** `view` is the bare picture, which turns as it is dragged. */
export type Grip = TouchButton | Stick | 'view';

/** In pixels, to the right and down. */
export interface Spot {
  x: number;
  y: number;
}

export interface Finger {
  grip: Grip;
  /** Where it landed, which is the middle of its stick. */
  origin: Spot;
  at: Spot;
}

export interface Fingers {
  down: Map<number, Finger>;
  /** Pressed since the last tick, so a tap between two ticks is not lost. */
  latched: Set<Grip>;
}

/** How far a finger goes for a stick's full tilt. */
export const STICK_PIXELS = 44;
const DEAD_ZONE = 0.12;
/** A thumb that holds a hand must still be able to aim it. */
const AIMING_GRIPS: readonly Grip[] = ['view', 'bolt', 'orb', 'grab', 'volley'];
const BUTTONS = Object.keys(BUTTON) as TouchButton[];

export function createFingers(): Fingers {
  return { down: new Map(), latched: new Set() };
}

export function fingerOn(fingers: Fingers, grip: Grip): Finger | undefined {
  return [...fingers.down.values()].find((finger) => finger.grip === grip);
}

export function land(fingers: Fingers, id: number, grip: Grip, at: Spot): void {
  fingers.down.set(id, { grip, origin: at, at });
  fingers.latched.add(grip);
}

/** Gives the part of the motion that turns the view, if any does. */
export function slide(fingers: Fingers, id: number, to: Spot): Spot | null {
  const finger = fingers.down.get(id);
  if (!finger) return null;
  const motion = { x: to.x - finger.at.x, y: to.y - finger.at.y };
  finger.at = to;

  // A stick follows a thumb that overshoots, so turning back never takes a long way.
  const span = { x: to.x - finger.origin.x, y: to.y - finger.origin.y };
  const kept = STICK_PIXELS / Math.hypot(span.x, span.y);
  if (kept < 1) finger.origin = { x: to.x - span.x * kept, y: to.y - span.y * kept };
  return AIMING_GRIPS.includes(finger.grip) ? motion : null;
}

export function lift(fingers: Fingers, id: number): void {
  fingers.down.delete(id);
}

export function liftAll(fingers: Fingers): void {
  fingers.down.clear();
  fingers.latched.clear();
}

/** To the right and down, and at most 1 long. */
export function tiltOf(fingers: Fingers, stick: Stick): Spot {
  const finger = fingerOn(fingers, stick);
  const x = finger ? finger.at.x - finger.origin.x : 0;
  const y = finger ? finger.at.y - finger.origin.y : 0;
  const pixels = Math.hypot(x, y);
  const strength = progress(DEAD_ZONE, 1, pixels / STICK_PIXELS);
  return strength > 0 ? { x: (x / pixels) * strength, y: (y / pixels) * strength } : { x: 0, y: 0 };
}

/** For one tick. `aimButtons` are down while the aim stick is held. Reading uses up the latches. */
export function takeTouchIntent(fingers: Fingers, aimButtons = 0) {
  const isDown = (grip: Grip) => fingers.latched.has(grip) || fingerOn(fingers, grip) !== undefined;
  const fromStick = isDown('aim') ? aimButtons : 0;
  const buttons = BUTTONS.filter(isDown).reduce((bits, name) => bits | BUTTON[name], fromStick);
  const { x, y } = tiltOf(fingers, 'move');
  fingers.latched.clear();
  return { strafe: x, advance: -y, buttons } satisfies Intent;
}
