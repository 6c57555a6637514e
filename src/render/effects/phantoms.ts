// Chess pieces of light, all in one draw: the outline of a boss, and a figure where it is about to go.

import type { Loft } from '../../arena/shapes/loft';
import { carvePiece } from '../../arena/shapes/pieces';
import { PIECE_SIZES, type PieceKind } from '../../arena/shapes/sizes';
import type { GiantPiece } from '../../game/view/names';
import type { ReadonlyQuat } from '../../math/quat';
import { mapValues } from '../../math/records';
import type { ReadonlyVec3 } from '../../math/vec3';
import type { Gpu } from '../gpu/gpu';
import { CornerTable, RunBatch } from '../gpu/run-batch';
import { GIANT_LOOKS } from '../models/giants';
import { forEachCorner, part } from '../models/model';
import { PALETTE, type Rgb } from '../palette';

const FLOATS_PER_CORNER = 8;
const FIGURE_SIDES = 12;
const WHOLE = 100;

export interface Phantom {
  position: ReadonlyVec3;
  rotation: ReadonlyQuat;
  size?: number;
  color: Rgb;
  brightness: number;
  /** How much its near side shows, which veils what is inside it. */
  veil: number;
  /** It shows up to this height, in its model's metres. */
  risen?: number;
  /** The share of it that has burnt away. */
  burnt?: number;
}

/** As shaders/giant/phantom.vert.glsl reads it. */
function tabulateOutline(table: CornerTable, lofts: Loft[]): number {
  const values: number[] = [];
  forEachCorner(part(lofts, { color: PALETTE.white, smoothUnder: 70 }), (point, normal) => {
    values.push(point.x, point.y, point.z, 0, normal.x, normal.y, normal.z, 0);
  });
  return table.add({ error: 0, values });
}

export class Phantoms {
  private readonly batch: RunBatch<'ink' | 'form'>;
  private readonly giants: Record<GiantPiece, () => number>;
  private readonly figures: Record<PieceKind, () => number>;

  constructor(gpu: Gpu) {
    const table = new CornerTable(gpu, 'phantomCorners', FLOATS_PER_CORNER);
    const prepare = (outline: () => Loft[]) =>
      gpu.backlog.prepare(() => tabulateOutline(table, outline()));
    this.giants = mapValues(GIANT_LOOKS, ({ outline }) => prepare(outline));
    this.figures = mapValues(PIECE_SIZES, (_, piece) =>
      prepare(() => {
        const { body, details } = carvePiece(piece, FIGURE_SIDES);
        return [body, ...details];
      }),
    );
    this.batch = new RunBatch(gpu, {
      shader: 'giant/phantom',
      table,
      trianglesPerRun: 64,
      fields: ['ink', 'form'],
      layer: 'glow',
      blend: 'over',
      isTwoSided: true,
    });
  }

  clear(): void {
    this.batch.clear();
  }

  addGiant(piece: GiantPiece, phantom: Phantom): void {
    this.add(this.giants[piece](), phantom);
  }

  addFigure(piece: PieceKind, phantom: Phantom): void {
    this.add(this.figures[piece](), phantom);
  }

  private add(model: number, phantom: Phantom): void {
    const { position, rotation, size, color, brightness, veil, risen = WHOLE, burnt = 0 } = phantom;
    if (burnt >= 1) return;
    this.batch.add(position, rotation, size).setModel(model);
    this.batch.setColor('ink', color, brightness, veil).set('form', risen, burnt);
  }
}
