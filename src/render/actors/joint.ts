import { type Quat, type ReadonlyQuat, compose, quat, rotate } from '../../math/quat';
import { type ReadonlyVec3, type Vec3, addScaled, vec3 } from '../../math/vec3';

/** A joint's pose in the world. */
export interface Joint {
  position: Vec3;
  rotation: Quat;
  size: number;
}

export function joint(): Joint {
  return { position: vec3(), rotation: quat(), size: 1 };
}

/** `out` may not be the joint's own position. */
export function pointOn(joint: Joint, offset: ReadonlyVec3, out = vec3()): Vec3 {
  return addScaled(joint.position, rotate(joint.rotation, offset, out), joint.size, out);
}

/** `out` may not be the parent. */
export function childOf(
  parent: Joint,
  offset: ReadonlyVec3,
  rotation: ReadonlyQuat,
  out = joint(),
): Joint {
  pointOn(parent, offset, out.position);
  compose(parent.rotation, rotation, out.rotation);
  out.size = parent.size;
  return out;
}

/** Turns a joint's -z towards a point, with no roll. */
export function pointAt({ position, rotation }: Joint, point: ReadonlyVec3): void {
  const x = point.x - position.x;
  const z = point.z - position.z;
  const halfYaw = Math.atan2(-x, -z) / 2;
  const halfPitch = Math.atan2(point.y - position.y, Math.sqrt(x * x + z * z)) / 2;
  rotation.x = Math.cos(halfYaw) * Math.sin(halfPitch);
  rotation.y = Math.sin(halfYaw) * Math.cos(halfPitch);
  rotation.z = -Math.sin(halfYaw) * Math.sin(halfPitch);
  rotation.w = Math.cos(halfYaw) * Math.cos(halfPitch);
}
