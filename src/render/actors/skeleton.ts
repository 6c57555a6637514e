import type { RawTexture } from '../gpu/babylon';
import { addTable, tableValues } from '../gpu/data-texture';
import type { Gpu } from '../gpu/gpu';
import type { Joint } from './joint';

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
