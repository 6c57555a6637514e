// Every rigid model of stone, wood or metal, as shaders/solid/piece.vert.glsl draws it.

import type { ReadonlyQuat } from '../../math/quat';
import type { ReadonlyVec3 } from '../../math/vec3';
import type { DrawingOptions } from '../gpu/drawing';
import type { Gpu } from '../gpu/gpu';
import { CornerTable, RunBatch } from '../gpu/run-batch';
import { tabulate } from './levels';
import { type Part, USUAL_ROUGHNESS, grainNumber, paintOf } from './model';

const FLOATS_PER_CORNER = 12;
/** As far as the wind moves a leaf. */
const SWAY = 0.2;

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

/** The models that batches share. */
export class PieceTable extends CornerTable {
  private readonly numbers = new Map<PieceModel, number>();

  constructor(gpu: Gpu) {
    super(gpu, 'pieceCorners', FLOATS_PER_CORNER);
  }

  numberOf(model: PieceModel): number {
    return this.numbers.get(model) ?? this.build(model);
  }

  private build(model: PieceModel): number {
    const number = tabulate(
      this,
      model(),
      (values, point, normal, finish) => {
        values.push(point.x, point.y, point.z, finish.roughness ?? USUAL_ROUGHNESS);
        values.push(normal.x, normal.y, normal.z, (finish.metal ?? 0) + 2 * grainNumber(finish));
        values.push(...paintOf(finish));
      },
      SWAY,
    );
    this.numbers.set(model, number);
    return number;
  }
}

/** `look`: a seed, a shade of albedo, flash and damage. */
export class PieceBatch extends RunBatch<'look'> {
  constructor(
    gpu: Gpu,
    readonly pieces: PieceTable,
    placing: Pick<DrawingOptions, 'layer' | 'alsoIn' | 'defines'>,
  ) {
    const shaders = { shader: 'solid/model', vertex: 'solid/piece' };
    super(gpu, { ...shaders, ...placing, table: pieces, trianglesPerRun: 16, fields: ['look'] });
  }

  place(model: PieceModel, { position, rotation, size, seed = 0, shade = 1 }: PiecePose): void {
    this.add(position, rotation, size)
      .setModel(this.pieces.numberOf(model))
      .set('look', seed, shade);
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
