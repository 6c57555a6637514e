// A solution as a few steps, such as "walk there, aim at that, throw". Acting them out gives
// commands that turn, settle and press as a hand does.

import { pitchOf, yawOf, forwardOf, rightOf } from '../../math/heading';
import { clamp, mix } from '../../math/scalar';
import { wrapAngle } from '../../math/trig';
import {
  type ReadonlyVec3,
  ZERO,
  atHeight,
  dot,
  flatLength,
  limitLength,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { BUTTON, type Command, TICK_SECONDS, encodeCommand } from '../core/command';
import { ticksIn } from '../core/timer';
import { stepGame } from '../game';
import { shoulderOf } from '../view/aim-rig';
import { clearanceProbe } from '../weapons/aim';
import { type Attempt, withAttempt } from './attempts';
import type { PuzzleDraft } from './puzzle';

interface Actor extends Attempt {
  /** What the crosshair follows. */
  focus: ReadonlyVec3 | null;
  look: { yaw: number; pitch: number };
  /** In rad/s. */
  turning: { yaw: number; pitch: number };
  /** Over the floor, and at most 1 long. */
  stick: ReadonlyVec3;
  buttons: number;
}

/** It yields once for each tick that it takes. */
export type Step = (actor: Actor) => Iterable<void>;

/** The wanted turning speed for each radian that is left, its most, and how fast a hand gets there. */
const HAND = { eagerness: 9, topSpeed: 4, nimbleness: 0.4 };
/** In radians. */
const ON_TARGET = 0.002;
const ARRIVAL = 0.1;
const PRESS_SECONDS = 0.1;
/** A person looks the puzzle over before the first step, and steadies the aim before a press. */
const GLANCE_SECONDS = 0.3;
const STEADY_SECONDS = 0.12;
const MOST_TICKS = ticksIn(30);

/** Gives a command for each tick, until the puzzle has ended. */
export function actOut(draft: PuzzleDraft, steps: readonly Step[]): Command[] {
  return withAttempt(draft, (attempt) => {
    const { game, puzzle, golem } = attempt;
    const look = { yaw: golem.yaw, pitch: golem.pitch };
    const turning = { yaw: 0, pitch: 0 };
    const actor: Actor = { ...attempt, focus: null, look, turning, stick: ZERO, buttons: 0 };
    const ticks = inTurn(wait(GLANCE_SECONDS), ...steps)(actor)[Symbol.iterator]();
    const commands: Command[] = [];
    while (puzzle.outcome === 'open' && commands.length < MOST_TICKS) {
      if (ticks.next().done) actor.focus = null;
      const command = commandOf(actor);
      commands.push(command);
      stepGame(game, [command]);
    }
    return commands;
  });
}

function commandOf(actor: Actor): Command {
  const { look, turning, stick, buttons } = actor;
  const left = leftToTurn(actor);
  for (const axis of ['yaw', 'pitch'] as const) {
    const wanted = clamp(left[axis] * HAND.eagerness, -HAND.topSpeed, HAND.topSpeed);
    turning[axis] = mix(turning[axis], wanted, HAND.nimbleness);
    look[axis] = wrapAngle(look[axis] + turning[axis] * TICK_SECONDS);
  }
  const [strafe, advance] = [dot(stick, rightOf(look.yaw)), dot(stick, forwardOf(look.yaw))];
  return encodeCommand({ ...look, strafe, advance, buttons });
}

function leftToTurn({ game, golem, focus, look }: Actor): Actor['look'] {
  if (!focus) return { yaw: 0, pitch: 0 };
  const offset = subtract(focus, shoulderOf(golem.motion.position, look.yaw, clearanceProbe(game)));
  return { yaw: wrapAngle(yawOf(offset) - look.yaw), pitch: pitchOf(offset) - look.pitch };
}

function inTurn(...steps: Step[]): Step {
  return function* (actor) {
    for (const step of steps) yield* step(actor);
  };
}

export function wait(seconds: number): Step {
  return function* () {
    for (let left = ticksIn(seconds); left > 0; left--) yield;
  };
}

/** Until so long after the start, for a move that must meet the rhythm of a field. */
export function waitUntil(seconds: number): Step {
  return function* ({ game }) {
    while (game.state.tick < ticksIn(seconds)) yield;
  };
}

/** Turns that way during the steps that follow. */
export function watch(x: number, y: number, z: number): Step {
  return (actor) => {
    actor.focus = vec3(x, y, z);
    return [];
  };
}

/** Ends with the crosshair steady on the point. */
export function aimAt(x: number, y: number, z: number): Step {
  const settle: Step = function* (actor) {
    while (Object.values(leftToTurn(actor)).some((angle) => Math.abs(angle) > ON_TARGET)) yield;
  };
  return inTurn(watch(x, y, z), settle, wait(STEADY_SECONDS));
}

/** In a straight line. It slows down as it arrives, unless it is to `runOn`. */
export function walkTo(x: number, z: number, { runOn = false } = {}): Step {
  return function* (actor) {
    const way = () => atHeight(subtract(vec3(x, 0, z), actor.golem.motion.position), 0);
    while (flatLength(way()) > (runOn ? 4 : 1) * ARRIVAL) {
      actor.stick = limitLength(scale(way(), runOn ? 3 : 0.7), 1);
      yield;
    }
    if (!runOn) actor.stick = ZERO;
  };
}

/** Keeps the button down during these steps. */
export function holding(button: keyof typeof BUTTON, ...steps: Step[]): Step {
  return function* (actor) {
    actor.buttons |= BUTTON[button];
    yield* inTurn(...steps)(actor);
    actor.buttons &= ~BUTTON[button];
    yield* wait(PRESS_SECONDS)(actor);
  };
}

export function press(button: keyof typeof BUTTON): Step {
  return holding(button, wait(PRESS_SECONDS));
}

/** One after another, as fast as the hand cools. */
export function bolts(count: number): Step[] {
  return Array.from({ length: count }, () => inTurn(press('bolt'), wait(0.25)));
}

/** Charges a throw in full, and lets it go. */
export const hurl: Step = holding('grab', wait(0.8));
