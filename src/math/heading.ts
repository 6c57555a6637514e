// The one convention for directions. Space is right-handed with y up. Yaw 0 faces -z and
// grows to the left; pitch grows upward.

import { TURN, atan2, cos, sin } from './trig';
import { type ReadonlyVec3, type Vec3, flatLength, set, vec3 } from './vec3';

/** For trying eight ways in turn: straight on first, then ever further to each side. */
export const WIDENING_TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * TURN) / 8);

export function forwardOf(yaw: number, pitch = 0, out = vec3()): Vec3 {
  const level = cos(pitch);
  return set(out, -sin(yaw) * level, sin(pitch), -cos(yaw) * level);
}

export function rightOf(yaw: number, out = vec3()): Vec3 {
  return set(out, cos(yaw), 0, -sin(yaw));
}

export function yawOf(direction: ReadonlyVec3): number {
  return atan2(-direction.x, -direction.z);
}

export function pitchOf(direction: ReadonlyVec3): number {
  return atan2(direction.y, flatLength(direction));
}
