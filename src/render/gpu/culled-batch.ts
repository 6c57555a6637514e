import { type ReadonlyVec3, ZERO } from '../../math/vec3';
import { Batch, type BatchOptions, type Column, grow } from './batch';
import type { ExtraView } from './drawing';
import type { Gpu } from './gpu';

/** A ball that holds a model, in the model's own space. */
export interface Bounds {
  center: ReadonlyVec3;
  radius: number;
}

/** A sorting key is a distance in these steps, times this many, plus an instance's index. */
const STEPS_PER_METRE = 8;
const INDICES = 2 ** 20;
const FARTHEST_STEP = 2 ** 11 - 1;

/** Each view draws only the instances that it sees. Solid ones go nearest first, and hide the rest. */
export class CulledBatch<Field extends string = never> extends Batch<Field> {
  /** What the last view drew. */
  private readonly shown: Column[];
  private shownCount = 0;
  private readonly bounds: Bounds;
  private keys = new Int32Array(0);
  /** By instance: how far its model may be from its true shape, in the model's own units. */
  protected tolerances = new Float32Array(0);

  /** `radius` holds the mesh, as the vertex shader may move it. */
  constructor(gpu: Gpu, options: BatchOptions<Field> & { radius: number }) {
    super(gpu, options);
    this.bounds = { center: ZERO, radius: options.radius };
    this.shown = this.columns.map((column) => ({ ...column, values: column.values.slice() }));
    this.bind(this.shown);
  }

  protected override onGrown(): void {}

  /** Undefined for an instance that this view leaves out. */
  protected boundsOf(_index: number, _view?: ExtraView): Bounds | undefined {
    return this.bounds;
  }

  /** Whether something nearer hides all of a ball. */
  protected isCovered?(x: number, y: number, z: number, radius: number): boolean;

  /** Puts an instance that this view sees among those to draw. */
  protected show(index: number): void {
    this.copyToShown(index);
  }

  /** For an instance that is drawn in parts: one more, with this x and y in its first field. */
  protected showPart(index: number, x: number, y: number): void {
    const at = this.shownCount * 4;
    this.copyToShown(index);
    const values = this.shown[1]?.values ?? [];
    values[at] = x;
    values[at + 1] = y;
  }

  private copyToShown(index: number): void {
    const { shown, columns } = this;
    const place = this.shownCount++;
    if (place * 16 === shown[0]?.values.length) this.bind(grow(shown, place * 2));
    for (let which = 0; which < shown.length; which++) {
      const from = columns[which]?.values;
      const to = shown[which];
      if (!from || !to) continue;
      const { values, width } = to;
      for (let i = 0; i < width; i++) values[place * width + i] = from[index * width + i] ?? 0;
    }
  }

  /** Fills `keys`, and gives their number. */
  private cull(view?: ExtraView): number {
    const { keys, tolerances, count } = this;
    const { planes, eye, tolerance } = this.gpu.sight;
    const poses = this.poses.values;
    let seen = 0;
    for (let index = 0; index < count; index++) {
      const bounds = this.boundsOf(index, view);
      if (!bounds) continue;
      const { center } = bounds;
      const at = index * 16;
      let x = poses[at + 12] ?? 0;
      let y = poses[at + 13] ?? 0;
      let z = poses[at + 14] ?? 0;
      let squaredSize = 0;
      for (let axis = 0; axis < 3; axis++) {
        const along = axis === 0 ? center.x : axis === 1 ? center.y : center.z;
        const dx = poses[at + axis * 4] ?? 0;
        const dy = poses[at + axis * 4 + 1] ?? 0;
        const dz = poses[at + axis * 4 + 2] ?? 0;
        x += dx * along;
        y += dy * along;
        z += dz * along;
        squaredSize = Math.max(squaredSize, dx * dx + dy * dy + dz * dz);
      }
      const size = Math.sqrt(squaredSize);
      const radius = bounds.radius * size;
      let isSeen = true;
      for (let side = 0; side < 16 && isSeen; side += 4) {
        const depth =
          x * (planes[side] ?? 0) + y * (planes[side + 1] ?? 0) + z * (planes[side + 2] ?? 0);
        isSeen = depth + (planes[side + 3] ?? 0) > -radius;
      }
      if (!isSeen || this.isCovered?.(x, y, z, radius)) continue;
      const distance = Math.sqrt((x - eye.x) ** 2 + (y - eye.y) ** 2 + (z - eye.z) ** 2);
      const gap = Math.max(distance - radius, 0);
      tolerances[index] = (tolerance.metres + tolerance.perMetre * gap) / size;
      keys[seen++] =
        Math.min(Math.floor(distance * STEPS_PER_METRE), FARTHEST_STEP) * INDICES + index;
    }
    return seen;
  }

  protected override prepare(view?: ExtraView): number {
    if (this.keys.length < this.count) {
      this.keys = new Int32Array(this.count * 2);
      this.tolerances = new Float32Array(this.count * 2);
    }
    const { keys } = this;
    const seen = this.cull(view);
    const isSolid = this.layer === 'solid' || this.layer === 'actor';
    if (isSolid && view !== 'shadow') keys.subarray(0, seen).sort();
    this.shownCount = 0;
    for (let place = 0; place < seen; place++) this.show((keys[place] ?? 0) % INDICES);
    if (this.shownCount > 0) this.upload(this.shownCount);
    return this.shownCount;
  }
}
