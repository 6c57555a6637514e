// Which pieces a cell shows, and where. Chance is seeded by the cell, so an edit moves nothing else.

import type { Arena, Tile } from '../../arena/arena';
import { borderPieces, fencePieces } from '../../arena/autotile';
import { type Cell, cellCenter, tileAt } from '../../arena/grid';
import type { Heading } from '../../arena/orientation';
import { RAMP, rampAt } from '../../arena/ramps';
import { fromYaw, fromYawPitchRoll } from '../../math/quat';
import { between, chance, createRandom, nextIndex, scramble } from '../../math/random';
import { type Vec3, vec3 } from '../../math/vec3';
import {
  BOARD_INLAY,
  type BorderSet,
  DECK_SILL,
  GRASS_KERB,
  ICE_KERB,
  STONE_RIM,
  TIMBER_RIM,
  hoarfrostModel,
} from '../models/borders';
import { boulderModel, cliffCorner, cliffCrystalModel, stalactiteModel } from '../models/cliff';
import { fenceModel, fencePostModel } from '../models/masonry';
import type { PieceBatch } from '../models/piece-batch';
import { rampModel, rampRailModel } from '../models/ramp';

/** No cell's pieces depend on a cell further away than this, but for its crags. */
export const PIECE_REACH = RAMP.steps;

const PATCH_BORDERS: Partial<Record<Tile, BorderSet>> = {
  ice: ICE_KERB,
  grass: GRASS_KERB,
  board: BOARD_INLAY,
  planks: DECK_SILL,
};
const HOARFROST_SHARE = 0.3;
const BOULDER_SHAPES = 4;

/** From 0 to 1, and always the same at one place. */
function luckAt({ x, z }: Vec3): number {
  return scramble(Math.round(x * 2) * 1021 + Math.round(z * 2)) / 2 ** 32;
}

function pointIn(arena: Arena, { column, row }: Cell, { x, z }: Heading, reach = 0.5): Vec3 {
  const center = cellCenter(arena, column, row);
  return vec3(center.x + x * reach, 0, center.z + z * reach);
}

function placeBorder(
  batch: PieceBatch,
  arena: Arena,
  cell: Cell,
  set: BorderSet,
  belongs: (tile: Tile) => boolean,
): void {
  for (const { kind, outward } of borderPieces(arena, cell, belongs)) {
    const model = set[kind];
    if (!model) continue;
    const position = pointIn(arena, cell, outward);
    const luck = luckAt(position);
    const yaw = kind === 'edge' ? Math.atan2(outward.x, outward.z) : 0;
    batch.place(model, { position, rotation: fromYaw(yaw), seed: luck * 9 });
    if (set === ICE_KERB && kind === 'edge' && luck < HOARFROST_SHARE) {
      batch.place(hoarfrostModel, { position, rotation: fromYaw(luck * 99), size: 0.8 + luck });
    }
  }
}

/** The island's rim, and the kerbs of its patches. */
export function placeBorders(batch: PieceBatch, arena: Arena, cell: Cell): void {
  const tile = tileAt(arena, cell.column, cell.row);
  if (tile === 'void') return;
  const rim = tile === 'planks' ? TIMBER_RIM : STONE_RIM;
  placeBorder(batch, arena, cell, rim, (other) => other !== 'void');
  const kerb = PATCH_BORDERS[tile];
  if (kerb) placeBorder(batch, arena, cell, kerb, (other) => other === tile || other === 'void');
}

export function placeFence(batch: PieceBatch, arena: Arena, cell: Cell): void {
  if (tileAt(arena, cell.column, cell.row) !== 'fence') return;
  const { rails, hasPost } = fencePieces(arena, cell);
  for (const heading of rails) {
    const position = pointIn(arena, cell, heading);
    const luck = luckAt(position);
    const rotation = fromYaw((heading.z * Math.PI) / 2);
    batch.place(fenceModel, { position, rotation, seed: luck * 9, shade: 0.85 + luck * 0.15 });
  }
  const position = cellCenter(arena, cell.column, cell.row);
  if (hasPost) batch.place(fencePostModel, { position, seed: luckAt(position) * 9 });
}

export function placeRamp(batch: PieceBatch, arena: Arena, cell: Cell): void {
  const ramp = rampAt(arena, cell);
  if (!ramp) return;
  const { uphill, step } = ramp;
  const rotation = fromYaw(Math.atan2(-uphill.x, -uphill.z));
  const position = cellCenter(arena, cell.column, cell.row);
  batch.place(rampModel(step), { position, rotation, seed: luckAt(position) * 9, shade: 0.8 });
  for (const way of [-1, 1]) {
    const side = { x: uphill.z * way, z: uphill.x * way };
    const beside = rampAt(arena, { column: cell.column + side.x, row: cell.row + side.z });
    if (beside?.step === step && beside.uphill.x === uphill.x && beside.uphill.z === uphill.z)
      continue;
    batch.place(rampRailModel(step), { position: pointIn(arena, cell, side, 0.46), rotation });
  }
}

/** Boulders, stalactites and crystals hang where the cliff is in sight from the side. */
export function placeCrags(batch: PieceBatch, arena: Arena, cell: Cell, insets: Uint8Array): void {
  const { x, y, z } = cliffCorner(arena, insets, cell.column, cell.row);
  if (y > -1.5 || y < -8) return;
  const random = createRandom(cell.row, cell.column + 1000);
  const position = vec3(x, y + 0.3, z);
  if (chance(random, 0.06)) {
    const rotation = fromYawPitchRoll(
      between(random, 0, 6),
      Math.PI - between(random, 0.2, 0.9),
      0,
    );
    batch.place(cliffCrystalModel, {
      position,
      rotation,
      size: vec3(1, between(random, 1.2, 2.4), 1),
    });
  }
  if (y > -2.6 || y < -7 || !chance(random, 0.2)) return;
  const girth = between(random, 1, 2);
  const pose = { position, rotation: fromYaw(between(random, 0, 6)), seed: between(random, 0, 9) };
  const boulder = boulderModel(nextIndex(random, BOULDER_SHAPES));
  batch.place(boulder, { ...pose, size: vec3(girth, -y * 0.6, girth) });
  batch.place(stalactiteModel, {
    ...pose,
    size: vec3(girth, between(random, 2, 5) * girth, girth),
  });
}
