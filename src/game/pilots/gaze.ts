import { pitchOf, yawOf } from '../../math/heading';
import { clamp, mix } from '../../math/scalar';
import { TURN, wrapAngle } from '../../math/trig';
import { addScaled, distance, length, subtract } from '../../math/vec3';
import { TICK_SECONDS } from '../core/command';
import type { Player } from '../core/state';
import { ticksIn } from '../core/timer';
import { shoulderOf } from '../view/aim-rig';
import { clearanceProbe } from '../weapons/aim';
import { throwSpeedOf } from '../weapons/heaviness';
import { type Situation, slip } from './situation';
import type { Target } from './targets';

interface Angles {
  yaw: number;
  pitch: number;
}

/** The view of a pilot, moved like a hand on a mouse: it speeds up, settles, and wanders. */
export interface Gaze extends Angles {
  /** In rad/s. */
  speed: Angles;
  error: Angles;
}

const WANDER_TICKS = ticksIn(0.5);
/** The wanted turning speed for each radian that is left to turn. */
const TURN_GAIN = 11;
/** The share of a change in turning speed that the hand makes in one tick. */
const SMOOTHING = 0.4;

export function createGaze({ yaw, pitch }: Angles): Gaze {
  return { yaw, pitch, speed: { yaw: 0, pitch: 0 }, error: { yaw: 0, pitch: 0 } };
}

/** Turns for one tick, and tells whether the pilot believes that it is on target. */
export function turnGaze(situation: Situation, gaze: Gaze, target: Target): boolean {
  const { game, me, skill, random } = situation;
  if (game.state.tick % WANDER_TICKS === 0) {
    // Split over two axes, so that the whole error has the pilot's deviation.
    const deviation = (skill.aimErrorDegrees / 360) * TURN * Math.SQRT1_2;
    gaze.error = { yaw: slip(random, deviation), pitch: slip(random, deviation) };
  }

  const { position, velocity } = me.motion;
  const shoulder = shoulderOf(position, gaze.yaw, clearanceProbe(game));
  const flightSeconds = distance(shoulder, target.position) / speedToLeadFor(me);
  const spot = addScaled(target.position, target.velocity, flightSeconds);
  // The view trails a moving target by a fixed time, so it aims that far ahead.
  const drift = subtract(target.velocity, velocity);
  drift.y = 0;
  // Right at its feet the shoulder swings with the view, and would chase the target in circles.
  const origin = distance(position, spot) < 2.5 ? { ...position, y: shoulder.y } : shoulder;
  const offset = subtract(spot, origin);
  const ahead = addScaled(offset, drift, 1 / TURN_GAIN);

  turnAxis(gaze, 'yaw', yawOf(ahead), skill.turnRate);
  turnAxis(gaze, 'pitch', clamp(pitchOf(ahead), -0.7, 1.1), skill.turnRate);

  const tolerance = 0.03 + target.radius / Math.max(1, length(offset));
  return (
    Math.abs(arcLeft(gaze, 'yaw', yawOf(offset))) < tolerance &&
    Math.abs(arcLeft(gaze, 'pitch', pitchOf(offset))) < 2 * tolerance
  );
}

function speedToLeadFor({ stats, charge, load, volleyLeft }: Player): number {
  if (volleyLeft > 0) return stats.volley.speed;
  return charge > 0.5 ? throwSpeedOf(stats.grab, load, charge) : stats.bolt.speed * stats.fireRate;
}

function arcLeft(gaze: Gaze, axis: keyof Angles, goal: number): number {
  return wrapAngle(goal + gaze.error[axis] - gaze[axis]);
}

function turnAxis(gaze: Gaze, axis: keyof Angles, goal: number, turnRate: number): void {
  const wanted = clamp(arcLeft(gaze, axis, goal) * TURN_GAIN, -turnRate, turnRate);
  gaze.speed[axis] = mix(gaze.speed[axis], wanted, SMOOTHING);
  gaze[axis] = wrapAngle(gaze[axis] + gaze.speed[axis] * TICK_SECONDS);
}
