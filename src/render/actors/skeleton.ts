import { type Quat, type ReadonlyQuat, compose, rotate } from '../../math/quat';
import { type ReadonlyVec3, type Vec3, addScaled } from '../../math/vec3';
import type { RawTexture } from '../gpu/babylon';
import { addTable, tableValues } from '../gpu/data-texture';
import type { Gpu } from '../gpu/gpu';

/** A joint's pose in the world. */
export interface Joint {
  position: Vec3;
  rotation: Quat;
  size: number;
}

export function pointOn(joint: Joint, offset: ReadonlyVec3): Vec3 {
  return addScaled(joint.position, rotate(joint.rotation, offset), joint.size);
}

export function childOf(parent: Joint, offset: ReadonlyVec3, rotation: ReadonlyQuat): Joint {
  return {
    position: pointOn(parent, offset),
    rotation: compose(parent.rotation, rotation),
    size: parent.size,
  };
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

  /** Returns the number of the first. */
  add(joints: Joint[]): number {
    const first = this.count;
    for (const { position: p, rotation: r, size } of joints) {
      if (this.count === MAX_JOINTS) break;
      this.values.set([r.x, r.y, r.z, r.w, p.x, p.y, p.z, size], this.count++ * FLOATS_PER_JOINT);
    }
    return first;
  }

  /** Sends this frame's joints to the GPU, and starts afresh. */
  flush(): void {
    this.texture.update(this.values);
    this.count = 0;
  }
}
