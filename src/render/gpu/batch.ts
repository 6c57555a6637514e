import type { Motion } from '../../game/view/world-view';
import { NO_ROTATION, quat, type ReadonlyQuat } from '../../math/quat';
import { vec3, type ReadonlyVec3 } from '../../math/vec3';
import type { Rgb } from '../palette';
import { Drawing, type DrawingOptions, type ExtraView } from './drawing';
import type { Gpu } from './gpu';

const FIRST_CAPACITY = 32;

const evenSize = vec3();
const blended = { position: vec3(), rotation: quat() };

/** One input of the vertex shader, with `width` numbers for each instance. */
export interface Column {
  name: string;
  width: number;
  values: Float32Array;
}

/** Instances that were taken out of a batch: the values of each of its columns. */
export type Pack = Float32Array[];

function emptyColumn(name: string, width: number): Column {
  return { name, width, values: new Float32Array(0) };
}

export function grow(columns: Column[], capacity: number): Column[] {
  for (const column of columns) {
    const grown = new Float32Array(capacity * column.width);
    grown.set(column.values);
    column.values = grown;
  }
  return columns;
}

export type BatchOptions<Field> = DrawingOptions & { fields: Field[] };

/** Writes a matrix as Babylon lays it out. The rotation need not be of length 1. */
function writePose(
  matrices: Float32Array,
  at: number,
  position: ReadonlyVec3,
  { x, y, z, w }: ReadonlyQuat,
  { x: width, y: height, z: depth }: ReadonlyVec3,
): void {
  const twice = 2 / (x * x + y * y + z * z + w * w);
  matrices[at] = (1 - twice * (y * y + z * z)) * width;
  matrices[at + 1] = twice * (x * y + w * z) * width;
  matrices[at + 2] = twice * (x * z - w * y) * width;
  matrices[at + 4] = twice * (x * y - w * z) * height;
  matrices[at + 5] = (1 - twice * (x * x + z * z)) * height;
  matrices[at + 6] = twice * (y * z + w * x) * height;
  matrices[at + 8] = twice * (x * z + w * y) * depth;
  matrices[at + 9] = twice * (y * z - w * x) * depth;
  matrices[at + 10] = (1 - twice * (x * x + y * y)) * depth;
  matrices[at + 12] = position.x;
  matrices[at + 13] = position.y;
  matrices[at + 14] = position.z;
  matrices[at + 15] = 1;
}

/**
 * Thin instances of one mesh. Each has a pose and some named `vec4` fields, which are the vertex
 * shader's inputs of the same name: `batch.add(position).set('look', 1, 0)`.
 */
export class Batch<Field extends string = never> extends Drawing {
  count = 0;
  protected readonly poses = emptyColumn('matrix', 16);
  private readonly fields: ReadonlyMap<string, Column>;
  protected readonly columns: Column[];
  private capacity = 0;
  private isStale = true;

  constructor(gpu: Gpu, options: BatchOptions<Field>) {
    super(gpu, options);
    this.fields = new Map(options.fields.map((name) => [name, emptyColumn(name, 4)]));
    this.columns = [this.poses, ...this.fields.values()];
    this.reserve(FIRST_CAPACITY);
  }

  private reserve(capacity: number): void {
    this.capacity = capacity;
    grow(this.columns, capacity);
    this.onGrown();
  }

  protected onGrown(): void {
    this.bind(this.columns);
  }

  protected bind(columns: readonly Column[]): void {
    for (const { name, values, width } of columns) {
      this.mesh.thinInstanceSetBuffer(name, values, width, false);
    }
  }

  clear(): void {
    this.count = 0;
  }

  /** Empties the batch. */
  takePack(): Pack {
    const pack = this.columns.map(({ values, width }) => values.slice(0, this.count * width));
    this.clear();
    return pack;
  }

  /** They must come from a batch with the same fields. */
  addPacks(packs: readonly Pack[]): void {
    const countOf = ([poses]: Pack) => (poses?.length ?? 0) / this.poses.width;
    const needed = packs.reduce((sum, pack) => sum + countOf(pack), this.count);
    if (needed > this.capacity) this.reserve(Math.ceil(needed * 1.25));
    for (const pack of packs) {
      this.columns.forEach(({ values, width }, index) => {
        values.set(pack[index] ?? [], this.count * width);
      });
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
    if (this.count === this.capacity) this.reserve(this.count * 2);
    if (typeof size === 'number') evenSize.x = evenSize.y = evenSize.z = size;
    const sizes = typeof size === 'number' ? evenSize : size;
    writePose(this.poses.values, this.count++ * this.poses.width, position, rotation, sizes);
    this.isStale = true;
    return this;
  }

  /** A body between its last two poses. It does its own sums, since `lerp` would allocate each number. */
  addMoving(motion: Motion, { blend }: { blend: number }, size = 1): this {
    const { previousPosition: from, position: to, previousRotation: a, rotation: b } = motion;
    const { position, rotation } = blended;
    position.x = from.x + (to.x - from.x) * blend;
    position.y = from.y + (to.y - from.y) * blend;
    position.z = from.z + (to.z - from.z) * blend;
    const ofB = a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w >= 0 ? blend : -blend;
    rotation.x = a.x * (1 - blend) + b.x * ofB;
    rotation.y = a.y * (1 - blend) + b.y * ofB;
    rotation.z = a.z * (1 - blend) + b.z * ofB;
    rotation.w = a.w * (1 - blend) + b.w * ofB;
    return this.add(position, rotation, size);
  }

  set(field: Field, x = 0, y = 0, z = 0, w = 0): this {
    const values = this.fields.get(field)?.values;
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

  protected upload(count: number): void {
    for (const { name } of this.columns) this.mesh.thinInstancePartialBufferUpdate(name, count, 0);
  }

  /** Brings the GPU's copy up to date, and gives the number of instances to draw. */
  protected prepare(_view?: ExtraView): number {
    if (this.isStale && this.count > 0) this.upload(this.count);
    this.isStale = false;
    return this.count;
  }

  override draw(view?: ExtraView): void {
    const count = this.prepare(view);
    // With a count of 0, Babylon would draw the bare mesh.
    if (count === 0 && !this.gpu.isWarmingUp) return;
    this.mesh.thinInstanceCount = Math.max(count, 1);
    super.draw(view);
  }
}
