// The shape of the rock under the island: it hangs the deeper, the further the coast is.

import type { Arena } from '../../arena/arena';
import { type CellRectangle, tileAt } from '../../arena/grid';
import { between, createRandom } from '../../math/random';
import { type Vec3, cross, normalize, subtract, vec3 } from '../../math/vec3';
import { PALETTE, rgb } from '../palette';
import { RIM_DEPTH } from './borders';
import { at, crystal, rock, spike } from './forms';
import { type Finish, type Part, part } from './model';
import { modelsBy } from './piece-batch';

export const CLIFF: Finish = { color: rgb(0x66687a), roughness: 0.9, grain: 'stone' };
export const DEEPEST_CELLS = 14;

/** Planks are a deck with only air below. */
export function footingAt(arena: Arena, column: number, row: number): 'void' | 'planks' | 'rock' {
  const tile = tileAt(arena, column, row);
  return tile === 'void' || tile === 'planks' ? tile : 'rock';
}

/** For each corner of the grid, row by row, how many cells lie between it and the edge of that. */
export function insetsOf(arena: Arena, of: 'rock' | 'floor'): Uint8Array {
  const width = arena.columns + 1;
  const isInside = (column: number, row: number) => {
    const footing = footingAt(arena, column, row);
    return footing === 'rock' || (of === 'floor' && footing === 'planks');
  };
  const insets = new Uint8Array(width * (arena.rows + 1));
  for (let row = 1; row < arena.rows; row++) {
    for (let column = 1; column < arena.columns; column++) {
      const isInland =
        isInside(column, row) &&
        isInside(column - 1, row) &&
        isInside(column, row - 1) &&
        isInside(column - 1, row - 1);
      if (isInland) insets[row * width + column] = DEEPEST_CELLS;
    }
  }
  const relax = (corner: number, way: number) => {
    for (const back of [1, width - 1, width, width + 1]) {
      insets[corner] = Math.min(insets[corner] ?? 0, (insets[corner - back * way] ?? 0) + 1);
    }
  };
  for (let corner = 0; corner < insets.length; corner++) relax(corner, 1);
  for (let corner = insets.length - 1; corner >= 0; corner--) relax(corner, -1);
  return insets;
}

export function cliffCorner(arena: Arena, insets: Uint8Array, column: number, row: number): Vec3 {
  const inset = insets[row * (arena.columns + 1) + column] ?? 0;
  const corner = vec3(column - arena.columns / 2, -RIM_DEPTH / 2, row - arena.rows / 2);
  if (inset === 0) return corner;
  const random = createRandom(column, row);
  const crags =
    Math.sin(column * 0.55 + Math.sin(row * 0.7) * 2) * Math.cos(row * 0.45 + column * 0.2);
  const depth = 2.3 * inset ** 0.72 * (1 + 0.3 * crags) + between(random, 0, 1.1);
  return vec3(corner.x + between(random, -0.4, 0.4), -depth, corner.z + between(random, -0.4, 0.4));
}

/** Three corners a triangle, and three numbers a corner. */
export interface CliffFaces {
  position: Float32Array;
  normal: Float32Array;
}

export function cliffFaces(arena: Arena, insets: Uint8Array, chunk: CellRectangle): CliffFaces {
  const position: number[] = [];
  const normal: number[] = [];
  const addTriangle = (a: Vec3, b: Vec3, c: Vec3) => {
    const { x, y, z } = normalize(cross(subtract(b, a), subtract(c, a)));
    position.push(a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z);
    normal.push(x, y, z, x, y, z, x, y, z);
  };
  for (let row = chunk.row; row < chunk.row + chunk.rows; row++) {
    const cornersAt = (column: number) =>
      [
        cliffCorner(arena, insets, column, row),
        cliffCorner(arena, insets, column, row + 1),
      ] as const;
    let left = cornersAt(chunk.column);
    for (let column = chunk.column; column < chunk.column + chunk.columns; column++) {
      const right = cornersAt(column + 1);
      if (tileAt(arena, column, row) !== 'void') {
        addTriangle(left[0], right[0], right[1]);
        addTriangle(left[0], right[1], left[1]);
      }
      left = right;
    }
  }
  return { position: new Float32Array(position), normal: new Float32Array(normal) };
}

export const boulderModel = modelsBy((seed: number) => [
  part(rock(createRandom(seed), [1, 1, 1], 6), CLIFF),
]);

export function stalactiteModel(): Part[] {
  return [part(at(spike(1, 1), [0, 0, 0], [0, Math.PI, 0]), CLIFF)];
}

export function cliffCrystalModel(): Part[] {
  return [part(crystal(0.3, 1), { color: PALETTE.teal, roughness: 0.2, glow: 0.2 })];
}
