// Colossal chess pieces, far out in the sea of cloud.

import { reshaped } from '../../arena/shapes/loft';
import { carvePiece } from '../../arena/shapes/pieces';
import type { PieceKind } from '../../arena/shapes/sizes';
import { forwardOf } from '../../math/heading';
import { scale } from '../../math/vec3';
import { rgb } from '../palette';
import { at } from './forms';
import { type Finish, type Part, part } from './model';

const FAR_STONE: Finish = { color: rgb(0x646e88) };
const FAR_GOLD: Finish = { color: rgb(0x8a7c68) };

/** It is made for an arena of this radius, from whose edge the nearest piece is this far. */
export const BACKDROP = { arenaRadius: 27.8, nearest: 130, seaFloor: -36 };

/** Each piece's bearing, distance, size, own yaw and lean. */
const COLOSSI: [PieceKind, number, number, number, number, number][] = [
  ['knight', -0.55, 240, 50, 1.7, -0.14],
  ['king', 0.92, 190, 27, 0.7, -0.1],
  ['rook', 0.24, 290, 28, 0, 0.05],
  ['pawn', -0.98, 130, 25, 0, 0.2],
  ['queen', -1.6, 200, 30, 0, -0.08],
  ['bishop', 1.7, 140, 26, 1, 0.14],
  ['rook', -2.4, 140, 27, 0, -0.12],
  ['pawn', 2.4, 210, 32, 0, 0.1],
  ['knight', 3.1, 190, 31, -1.2, -0.08],
];

export function backdropModel(): Part[] {
  return COLOSSI.map(([piece, bearing, range, size, yaw, lean]) => {
    const { body, details } = carvePiece(piece, 14);
    const { x, z } = scale(forwardOf(bearing), range + BACKDROP.arenaRadius);
    const lofts = [body, ...details].map((loft) => reshaped(loft, (point) => scale(point, size)));
    return part(
      lofts.map((loft) => at(loft, [x, BACKDROP.seaFloor, z], [yaw, 0, lean])),
      FAR_STONE,
      FAR_GOLD,
    );
  });
}
