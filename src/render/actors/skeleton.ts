import { type Quat, type ReadonlyQuat, compose, quat, rotate } from '../../math/quat';
import { type ReadonlyVec3, type Vec3, addScaled, vec3 } from '../../math/vec3';
import type { RawTexture } from '../gpu/babylon';
import { addTable, tableValues } from '../gpu/data-texture';
import type { Gpu } from '../gpu/gpu';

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

const MAX_JOINTS = 1024;
const FLOATS_PER_JOINT = 8;

/** The joints of all golems and bots in a frame, in one texture, so that a model is one draw. */
export class JointTable {
  private readonly values = tableValues(MAX_JOINTS * 2);
  private readonly texture: RawTexture;
  private count = 0;

  constructor(gpu: Gpu) {
    this.texture = addTable(gpu, 'joints', this.values);
  }

  /** Copies the joints, and returns the number of the first. */
  add(joints: readonly Joint[]): number {
    const { values, count: first } = this;
    for (const { position, rotation, size } of joints) {
      if (this.count === MAX_JOINTS) break;
      const at = this.count++ * FLOATS_PER_JOINT;
      values[at] = rotation.x;
      values[at + 1] = rotation.y;
      values[at + 2] = rotation.z;
      values[at + 3] = rotation.w;
      values[at + 4] = position.x;
      values[at + 5] = position.y;
      values[at + 6] = position.z;
      values[at + 7] = size;
    }
    return first;
  }

  /** Sends this frame's joints to the GPU, and starts afresh. */
  flush(): void {
    this.texture.update(this.values);
    this.count = 0;
  }
}
