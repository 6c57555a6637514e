// Many different models in one draw. Their corners are in a table, and an instance shows a short
// run of them, so no instance pays for the vertices of another model.

import { copy, distance, lerp, set, vec3 } from '../../math/vec3';
import type { BatchOptions } from './batch';
import { type Bounds, CulledBatch } from './culled-batch';
import { addTable } from './data-texture';
import type { ExtraView } from './drawing';
import { numberedCorners } from './geometry';
import type { Gpu } from './gpu';

/** One form of a model. Each corner's numbers start with its position. */
export interface DetailLevel {
  /** How far it is from the true shape at most. */
  error: number;
  values: number[];
}

interface TabledModel extends Bounds {
  /** The finest first. `first` and `end` count corners. */
  levels: { error: number; first: number; end: number }[];
}

const VIEW_BITS: Record<ExtraView, number> = { shadow: 1, mirror: 2, probe: 4 };

function boundsOf(values: readonly number[], stride: number): Bounds {
  const point = vec3();
  const pointAt = (at: number) =>
    set(point, values[at] ?? 0, values[at + 1] ?? 0, values[at + 2] ?? 0);
  const [low, high] = [copy(pointAt(0)), copy(point)];
  for (let at = 0; at < values.length; at += stride) {
    const { x, y, z } = pointAt(at);
    set(low, Math.min(low.x, x), Math.min(low.y, y), Math.min(low.z, z));
    set(high, Math.max(high.x, x), Math.max(high.y, y), Math.max(high.z, z));
  }
  const center = lerp(low, high, 0.5);
  let radius = 0;
  for (let at = 0; at < values.length; at += stride) {
    radius = Math.max(radius, distance(pointAt(at), center));
  }
  return { center, radius };
}

/** Shaders read it by its name, with shaders/chunks/run.glsl. */
export class CornerTable {
  readonly models: TabledModel[] = [];
  private readonly chunks: number[][] = [];
  private corners = 0;
  private readonly waiting: { model: TabledModel; level: DetailLevel }[] = [];
  private lacksModel = true;

  constructor(
    private readonly gpu: Gpu,
    private readonly name: string,
    private readonly floatsPerCorner: number,
  ) {}

  /**
   * Gives the model's number. Its vertex shader may move a corner by up to `slack`. The `coarser`
   * levels are made in the backlog.
   */
  add(
    finest: DetailLevel,
    { slack = 0, coarser }: { slack?: number; coarser?: () => DetailLevel[] } = {},
  ): number {
    const { center, radius } = boundsOf(finest.values, this.floatsPerCorner);
    const model: TabledModel = { center, radius: radius + slack, levels: [] };
    this.waiting.push({ model, level: finest });
    this.lacksModel = true;
    if (coarser) {
      this.gpu.backlog.add(() =>
        this.waiting.push(...coarser().map((level) => ({ model, level }))),
      );
    }
    return this.models.push(model) - 1;
  }

  /** Coarser levels wait for each other, since the whole table is sent each time. */
  upload(): void {
    if (!this.lacksModel && (this.waiting.length === 0 || !this.gpu.backlog.isEmpty)) return;
    for (const { model, level } of this.waiting.splice(0)) {
      const first = this.corners;
      this.chunks.push(level.values);
      this.corners += level.values.length / this.floatsPerCorner;
      model.levels.push({ error: level.error, first, end: this.corners });
    }
    const values = new Float32Array(Math.max(this.corners, 1) * this.floatsPerCorner);
    let filled = 0;
    for (const chunk of this.chunks) {
      values.set(chunk, filled);
      filled += chunk.length;
    }
    this.gpu.textures.get(this.name)?.dispose();
    addTable(this.gpu, this.name, values);
    this.lacksModel = false;
  }
}

type RunOptions<Field extends string> = Omit<BatchOptions<Field>, 'geometry'> & {
  table: CornerTable;
  trianglesPerRun: number;
};

/** Each view draws a model at the coarsest level that it cannot tell from the finest. */
export class RunBatch<Field extends string> extends CulledBatch<Field | 'run'> {
  private readonly table: CornerTable;
  private readonly cornersPerRun: number;

  constructor(gpu: Gpu, { table, trianglesPerRun, fields, ...options }: RunOptions<Field>) {
    const geometry = numberedCorners(3 * trianglesPerRun);
    super(gpu, { ...options, geometry, fields: ['run', ...fields], radius: 0 });
    this.table = table;
    this.cornersPerRun = 3 * trianglesPerRun;
  }

  /** Of the newest instance. Shaders get `extra` as `run.z`. */
  setModel(model: number, extra = 0): this {
    return this.set('run', model, 0, extra);
  }

  /** Keeps the instances from `first` on out of a view. */
  hideIn(view: ExtraView, first: number): void {
    const runs = this.columns[1]?.values ?? [];
    for (let at = first * 4 + 1; at < this.count * 4; at += 4)
      runs[at] = (runs[at] ?? 0) | VIEW_BITS[view];
  }

  protected override boundsOf(index: number, view?: ExtraView): TabledModel | undefined {
    const runs = this.columns[1]?.values;
    const isHidden = view && (runs?.[index * 4 + 1] ?? 0) & VIEW_BITS[view];
    return isHidden ? undefined : this.table.models[(runs?.[index * 4] ?? 0) | 0];
  }

  protected override show(index: number): void {
    const levels = this.boundsOf(index)?.levels;
    let level = levels?.[0];
    if (!levels || !level) return;
    for (const coarser of levels)
      if (coarser.error <= (this.tolerances[index] ?? 0)) level = coarser;
    const { first, end } = level;
    for (let corner = first; corner < end; corner += this.cornersPerRun) {
      this.showPart(index, corner, end - 1);
    }
  }

  override draw(view?: ExtraView): void {
    this.table.upload();
    super.draw(view);
  }
}
