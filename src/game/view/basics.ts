import type { Quat } from '../../math/quat';
import type { Vec3 } from '../../math/vec3';

/** Unique within a run, and never reused. */
export type EntityId = number;

/** Where a body is now and was one tick ago, so that drawing can blend the two. */
export interface Motion {
  position: Vec3;
  rotation: Quat;
  velocity: Vec3;
  previousPosition: Vec3;
  previousRotation: Quat;
}

/** Counts down once a tick; `left / total` is the part that remains. */
export interface Timer {
  left: number;
  total: number;
}
