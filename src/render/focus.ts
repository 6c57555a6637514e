// A large arena cannot have fine shadows and grass all over, so it has them where the camera looks.

import type { Arena } from '../arena/arena';
import { forwardOf } from '../math/heading';
import { clamp } from '../math/scalar';
import { type Vec3, addScaled, vec3 } from '../math/vec3';
import type { CameraPose } from './view';

/** A rectangle of the floor, inside the arena. */
export interface Focus {
  center: Vec3;
  width: number;
  depth: number;
}

const LEAST_SIDE = 64;
/** The side grows in steps, or shadows would crawl whenever the camera rose. */
const SIDE_STEP = 32;
const SIDE_PER_HEIGHT = 2.2;

/** The whole of a small arena. */
export function focusOf({ columns, rows }: Arena, { eye, yaw, pitch }: CameraPose): Focus {
  const side = Math.max(Math.ceil((eye.y * SIDE_PER_HEIGHT) / SIDE_STEP) * SIDE_STEP, LEAST_SIDE);
  const ahead = addScaled(eye, forwardOf(yaw), side * 0.33 * Math.cos(pitch));
  const [width, depth] = [Math.min(side, columns), Math.min(side, rows)];
  const within = (value: number, slack: number) => clamp(value, -slack / 2, slack / 2);
  const center = vec3(within(ahead.x, columns - width), 0, within(ahead.z, rows - depth));
  return { center, width, depth };
}
