// The view over the golem's shoulder. The simulation aims along it and the camera looks along
// it, so a shot goes to the point under the crosshair.

import { forwardOf, rightOf } from '../../math/heading';
import { type ReadonlyVec3, UP, type Vec3, addScaled, scale } from '../../math/vec3';
import { PLAIN_FEEL } from './feel';

/** How far a small ball gets from `origin` with nothing solid in the way. */
export type ClearanceProbe = (
  origin: ReadonlyVec3,
  unitDirection: ReadonlyVec3,
  maxDistance: number,
) => number;

export interface AimRig {
  /** Beside the golem's head, on the line of sight. Nothing behind it can be aimed at. */
  shoulder: Vec3;
  eye: Vec3;
  direction: Vec3;
}

/** The radius of the probing ball: larger than the camera's near plane. */
export const EYE_CLEARANCE = 0.3;

const RISE = 1.7;
/** Less than the reach for coins, so that walking at one under the crosshair takes it. */
const SIDE_STEP = 1.05;

export function aimRig(
  golemCenter: ReadonlyVec3,
  yaw: number,
  pitch: number,
  probe: ClearanceProbe,
  boomLength = PLAIN_FEEL.cameraDistance,
): AimRig {
  const direction = forwardOf(yaw, pitch);
  const back = scale(direction, -1);
  const shoulder = shoulderOf(golemCenter, yaw, probe);
  const eye = addScaled(shoulder, back, probe(shoulder, back, boomLength));
  return { shoulder, eye, direction };
}

/** All of the rig that aiming needs, which spares the longest probe. */
export function shoulderOf(golemCenter: ReadonlyVec3, yaw: number, probe: ClearanceProbe): Vec3 {
  const right = rightOf(yaw);
  const head = addScaled(golemCenter, UP, probe(golemCenter, UP, RISE));
  return addScaled(head, right, probe(head, right, SIDE_STEP));
}
