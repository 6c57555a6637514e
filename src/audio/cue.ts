import { forwardOf, rightOf } from '../math/heading';
import { clamp } from '../math/scalar';
import { type ReadonlyVec3, distance, dot, subtract } from '../math/vec3';
import { RANK } from './sounds/instruments';
import { SOUNDS, type SoundName } from './sounds/sounds';

/** A sound that is to be played. */
export interface Cue {
  name: SoundName;
  /** Without one it comes from everywhere. */
  position?: ReadonlyVec3;
  gain?: number;
  /** Above 1 it is higher and shorter. */
  rate?: number;
}

export interface Listener {
  eye: ReadonlyVec3;
  yaw: number;
}

/** How a cue reaches the listener. */
export interface Placement {
  gain: number;
  /** From -1 (left) to 1. */
  pan: number;
  /** From 0 (ahead or beside) to 1 (straight behind). */
  behind: number;
}

/** In metres: a little more than from the camera to the golem. */
const FULL_GAIN_DISTANCE = 8;
/** A warning is heard across any arena. */
const LEAST_WARNING_GAIN = 0.55;
/** Sound in one ear alone is unpleasant on headphones. */
const WIDEST_PAN = 0.85;

export function placeCue({ name, position, gain = 1 }: Cue, { eye, yaw }: Listener): Placement {
  if (!position) return { gain, pan: 0, behind: 0 };
  const offset = subtract(position, eye);
  const metres = Math.max(distance(position, eye), 1);
  const leastGain = SOUNDS[name].rank === RANK.warning ? LEAST_WARNING_GAIN : 0;
  return {
    gain: gain * clamp(FULL_GAIN_DISTANCE / metres, leastGain, 1),
    pan: (WIDEST_PAN * dot(offset, rightOf(yaw))) / metres,
    behind: Math.max(0, -dot(offset, forwardOf(yaw)) / metres),
  };
}
