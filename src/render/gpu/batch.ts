import { NO_ROTATION, type ReadonlyQuat } from '../../math/quat';
import type { ReadonlyVec3 } from '../../math/vec3';
import type { Rgb } from '../palette';
import { Matrix, Quaternion, Vector3 } from './babylon';
import { Drawing, type DrawingOptions, type ExtraView } from './drawing';
import type { Gpu } from './gpu';

const FIRST_CAPACITY = 32;

const scratch = {
  matrix: new Matrix(),
  position: new Vector3(),
  rotation: new Quaternion(),
  size: new Vector3(),
};

/** Instances that were taken out of a batch: their matrices, then each field's values. */
export type Pack = Float32Array[];

/**
 * Thin instances of one mesh. Each has a pose and some named `vec4` fields, which are the vertex
 * shader's inputs of the same name: `batch.add(position).set('look', 1, 0)`.
 */
export class Batch<Field extends string = never> extends Drawing {
  count = 0;
  /** An extra view that is listed here shows only this many of the instances. */
  readonly countIn: Partial<Record<ExtraView, number>> = {};
  private matrices: Float32Array = new Float32Array(0);
  private readonly fields = new Map<Field, Float32Array>();
  private isStale = true;

  constructor(gpu: Gpu, options: DrawingOptions & { fields: Field[] }) {
    super(gpu, options);
    for (const field of options.fields) this.fields.set(field, new Float32Array(0));
    this.reserve(FIRST_CAPACITY);
  }

  private reserve(capacity: number): void {
    const grown = (old: Float32Array, stride: number) => {
      const values = new Float32Array(capacity * stride);
      values.set(old);
      return values;
    };
    this.matrices = grown(this.matrices, 16);
    this.mesh.thinInstanceSetBuffer('matrix', this.matrices, 16, false);
    for (const [field, old] of this.fields) {
      const values = grown(old, 4);
      this.fields.set(field, values);
      this.mesh.thinInstanceSetBuffer(field, values, 4, false);
    }
  }

  clear(): void {
    this.count = 0;
  }

  /** Empties the batch. */
  takePack(): Pack {
    const fields = [...this.fields.values()].map((values) => values.slice(0, this.count * 4));
    const pack = [this.matrices.slice(0, this.count * 16), ...fields];
    this.clear();
    return pack;
  }

  /** They must come from a batch with the same fields. */
  addPacks(packs: readonly Pack[]): void {
    const countOf = ([matrices]: Pack) => (matrices?.length ?? 0) / 16;
    const needed = packs.reduce((sum, pack) => sum + countOf(pack), this.count);
    if (needed * 16 > this.matrices.length) this.reserve(Math.ceil(needed * 1.25));
    const buffers = [this.matrices, ...this.fields.values()];
    for (const pack of packs) {
      pack.forEach((values, index) => buffers[index]?.set(values, this.count * (index ? 4 : 16)));
      this.count += countOf(pack);
    }
    this.isStale = true;
  }

  /** The caller sets every field of the new instance. */
  add(
    position: ReadonlyVec3,
    rotation: ReadonlyQuat = NO_ROTATION,
    size: number | ReadonlyVec3 = 1,
  ): this {
    if (this.count * 16 === this.matrices.length) this.reserve(this.count * 2);
    scratch.position.set(position.x, position.y, position.z);
    scratch.rotation.set(rotation.x, rotation.y, rotation.z, rotation.w);
    if (typeof size === 'number') scratch.size.setAll(size);
    else scratch.size.set(size.x, size.y, size.z);
    Matrix.ComposeToRef(scratch.size, scratch.rotation, scratch.position, scratch.matrix);
    scratch.matrix.copyToArray(this.matrices, this.count * 16);
    this.count++;
    this.isStale = true;
    return this;
  }

  set(field: Field, x = 0, y = 0, z = 0, w = 0): this {
    const values = this.fields.get(field);
    if (values) {
      const at = (this.count - 1) * 4;
      values[at] = x;
      values[at + 1] = y;
      values[at + 2] = z;
      values[at + 3] = w;
    }
    return this;
  }

  setColor(field: Field, color: Rgb, brightness = 1, w = 0): this {
    return this.set(field, color[0] * brightness, color[1] * brightness, color[2] * brightness, w);
  }

  override draw(view?: ExtraView): void {
    // With a count of 0, Babylon would draw the bare mesh.
    const shown = (view && this.countIn[view]) ?? this.count;
    if (shown === 0 && !this.gpu.isRehearsing) return;
    if (this.isStale) {
      this.mesh.thinInstanceCount = Math.max(this.count, 1);
      this.mesh.thinInstanceBufferUpdated('matrix');
      for (const field of this.fields.keys()) {
        this.mesh.thinInstancePartialBufferUpdate(field, this.mesh.thinInstanceCount, 0);
      }
      this.isStale = false;
    }
    this.mesh.thinInstanceCount = Math.max(shown, 1);
    super.draw(view);
  }
}
