// Many different models in one draw. Their triangles are in a table, and an instance shows a
// short run of them, so no instance pays for the vertices of another model.

import type { ReadonlyQuat } from '../../math/quat';
import type { ReadonlyVec3 } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import { addTable } from '../gpu/data-texture';
import type { ExtraView } from '../gpu/drawing';
import type { Gpu } from '../gpu/gpu';
import { type Part, cornerNormals, grainNumber } from './model';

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

/** The models that batches share, as shaders/solid/piece.vert.glsl reads them. */
export class PieceTable {
  private readonly values: number[] = [];
  private readonly spans = new Map<PieceModel, [first: number, end: number]>();
  private isStale = true;

  constructor(private readonly gpu: Gpu) {}

  spanOf(model: PieceModel): [first: number, end: number] {
    const span = this.spans.get(model) ?? this.append(model());
    this.spans.set(model, span);
    return span;
  }

  private append(parts: Part[]): [number, number] {
    const { values } = this;
    const first = values.length / FLOATS_PER_CORNER;
    for (const { triangles, finish, trim = finish, normalAt } of parts) {
      const normals = cornerNormals(triangles, finish.smoothUnder ?? 0);
      triangles.forEach(({ corners, face }, triangle) => {
        const own = face === 'trim' ? trim : finish;
        corners.forEach((point, corner) => {
          const normal = normalAt?.(point) ?? normals[triangle]?.[corner] ?? point;
          values.push(point.x, point.y, point.z, own.roughness ?? 0.7);
          values.push(normal.x, normal.y, normal.z, (own.metal ?? 0) + 2 * grainNumber(own));
          values.push(...own.color, own.glow ?? 0);
        });
      });
    }
    // Triangles with no area fill up the last run.
    while (values.length % (CORNERS_PER_RUN * FLOATS_PER_CORNER) !== 0) values.push(0);
    this.isStale = true;
    return [first, values.length / FLOATS_PER_CORNER];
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
    const indices = Array.from({ length: CORNERS_PER_RUN }, (_, corner) => corner);
    const values = indices.flatMap((corner) => [corner, 0, 0]);
    super(gpu, {
      shader: 'solid/model',
      vertex: 'solid/piece',
      geometry: { attributes: { position: { size: 3, values } }, indices },
      fields: ['look'],
      layer: 'solid',
      alsoIn: ['shadow', 'mirror'],
    });
  }

  place(model: PieceModel, { position, rotation, size, seed = 0, shade = 1 }: PiecePose): void {
    const [first, end] = this.table.spanOf(model);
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
