// Many different models in one draw. Their triangles are in a table, and an instance shows a
// short run of them, so no instance pays for the vertices of another model.

import type { ReadonlyQuat } from '../../math/quat';
import type { ReadonlyVec3 } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import { addTable } from '../gpu/data-texture';
import type { ExtraView } from '../gpu/drawing';
import { numberedCorners } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { type Part, USUAL_ROUGHNESS, forEachCorner, grainNumber, paintOf } from './model';

const CORNERS_PER_RUN = 3 * 16;
const FLOATS_PER_CORNER = 12;

/** A model is built when it is first shown, and is known by this function from then on. */
export type PieceModel = () => Part[];

export interface PiecePose {
  position: ReadonlyVec3;
  rotation?: ReadonlyQuat;
  size?: number | ReadonlyVec3;
  /** Shifts the grain. */
  seed?: number;
  shade?: number;
}

/** The corners of the table that are one model's. */
interface Span {
  first: number;
  end: number;
}

/** The models that batches share, as shaders/solid/piece.vert.glsl reads them. */
export class PieceTable {
  private readonly values: number[] = [];
  private readonly spans = new Map<PieceModel, Span>();
  private isStale = true;

  constructor(private readonly gpu: Gpu) {}

  spanOf(model: PieceModel): Span {
    const span = this.spans.get(model) ?? this.append(model());
    this.spans.set(model, span);
    return span;
  }

  private append(parts: Part[]): Span {
    const { values } = this;
    const first = values.length / FLOATS_PER_CORNER;
    for (const each of parts) {
      forEachCorner(each, (point, normal, finish) => {
        values.push(point.x, point.y, point.z, finish.roughness ?? USUAL_ROUGHNESS);
        values.push(normal.x, normal.y, normal.z, (finish.metal ?? 0) + 2 * grainNumber(finish));
        values.push(...paintOf(finish));
      });
    }
    // Triangles with no area fill up the last run.
    while (values.length % (CORNERS_PER_RUN * FLOATS_PER_CORNER) !== 0) values.push(0);
    this.isStale = true;
    return { first, end: values.length / FLOATS_PER_CORNER };
  }

  upload(): void {
    if (!this.isStale) return;
    this.gpu.textures.get('pieceCorners')?.dispose();
    addTable(this.gpu, 'pieceCorners', this.values.length > 0 ? this.values : [0, 0, 0, 0]);
    this.isStale = false;
  }
}

export class PieceBatch extends Batch<'look'> {
  constructor(
    gpu: Gpu,
    private readonly table: PieceTable,
  ) {
    super(gpu, {
      shader: 'solid/model',
      vertex: 'solid/piece',
      geometry: numberedCorners(CORNERS_PER_RUN),
      fields: ['look'],
      layer: 'solid',
      alsoIn: ['shadow', 'mirror'],
    });
  }

  place(model: PieceModel, { position, rotation, size, seed = 0, shade = 1 }: PiecePose): void {
    const { first, end } = this.table.spanOf(model);
    for (let corner = first; corner < end; corner += CORNERS_PER_RUN) {
      this.add(position, rotation, size).set('look', corner, seed, shade);
    }
  }

  override draw(view?: ExtraView): void {
    this.table.upload();
    super.draw(view);
  }
}

/** A model for each value of its argument. */
export function modelsBy<Key>(build: (key: Key) => Part[]): (key: Key) => PieceModel {
  const models = new Map<Key, PieceModel>();
  return (key) => {
    const model = models.get(key) ?? (() => build(key));
    models.set(key, model);
    return model;
  };
}
