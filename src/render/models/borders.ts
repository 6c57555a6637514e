// The pieces that autotiling lays around the island and its patches. An edge runs along x, with
// the outside at +z. A corner stands on the origin.

import type { BorderPiece } from '../../arena/autotile';
import { type Loft, reshaped } from '../../arena/shapes/loft';
import { between, createRandom } from '../../math/random';
import { vec3 } from '../../math/vec3';
import { rgb } from '../palette';
import {
  DARK_STONE,
  GOLD,
  IRON,
  PALE_STONE,
  type Triple,
  at,
  bar,
  box,
  crystal,
  spike,
} from './forms';
import { type Finish, part } from './model';
import type { PieceModel } from './piece-batch';
import { DARK_WOOD } from './props';

export type BorderSet = Partial<Record<BorderPiece['kind'], PieceModel>>;

export const RIM_DEPTH = 0.7;
const FROSTED: Finish = { color: rgb(0x8496ac), roughness: 0.7, grain: 'stone' };
const HOARFROST: Finish = { color: rgb(0x5cacdc), roughness: 0.2, glow: 0.3 };

/** Stands on the floor, with sloping sides. There are thousands, so it has no bevel. */
function kerb([halfLength, height, halfWidth]: Triple): Loft {
  return reshaped(bar([halfLength, height, halfWidth]), ({ x, y, z }) =>
    y > 0 ? vec3(x - Math.sign(x) * 0.03, y, z - Math.sign(z) * 0.04) : vec3(x, 0, z),
  );
}

function kerbSet(finish: Finish, height: number, halfWidth: number): BorderSet {
  const corner = () => [part(kerb([halfWidth + 0.05, height + 0.035, halfWidth + 0.05]), finish)];
  return {
    edge: () => [part(kerb([0.5, height, halfWidth]), finish)],
    outerCorner: corner,
    innerCorner: corner,
  };
}

export const ICE_KERB = kerbSet(FROSTED, 0.07, 0.15);
export const GRASS_KERB = kerbSet(DARK_STONE, 0.055, 0.11);

export const BOARD_INLAY: BorderSet = {
  edge: () => [part(at(bar([0.54, 0.008, 0.035]), [0, 0, 0.035]), { ...GOLD, glow: 0.35 })],
};

export const DECK_SILL: BorderSet = { edge: () => [part(kerb([0.52, 0.02, 0.08]), DARK_WOOD)] };

export const STONE_RIM: BorderSet = {
  edge: () => [
    part(at(box([0.52, 0.13, 0.16], 0.04), [0, -0.11, 0]), PALE_STONE),
    part(at(bar([0.5, RIM_DEPTH / 2, 0.06]), [0, -0.2 - RIM_DEPTH / 2, 0]), DARK_STONE),
  ],
  outerCorner: () => [
    part(at(box([0.23, 0.18, 0.23], 0.05), [0, -0.13, 0]), PALE_STONE),
    part(at(spike(0.26, 1.1, 4), [0, -0.3, 0], [Math.PI / 4, Math.PI, 0]), DARK_STONE),
  ],
  innerCorner: () => [part(at(kerb([0.22, 0.32, 0.22]), [0, -0.28, 0]), PALE_STONE)],
};

function pile() {
  return [
    part(at(box([0.11, 0.6, 0.11], 0.03), [0, -0.42, 0]), DARK_WOOD),
    part(at(bar([0.12, 0.025, 0.12]), [0, 0.08, 0]), GOLD),
  ];
}

/** A beam on the ends of joists. */
export const TIMBER_RIM: BorderSet = {
  edge: () => [
    part(at(bar([0.5, 0.14, 0.08]), [0, -0.1, 0]), DARK_WOOD),
    part(at(bar([0.09, 0.11, 0.38]), [0, -0.33, -0.14]), DARK_WOOD),
    part(at(bar([0.05, 0.15, 0.09]), [0, -0.1, 0]), IRON),
  ],
  outerCorner: pile,
  innerCorner: pile,
};

/** Crystals that grow from the kerb of the ice. They are low enough to walk through. */
export function hoarfrostModel() {
  const random = createRandom(5);
  const crystals = [0.5, 0.34, 0.25].map((height, index) =>
    at(crystal(height * 0.17, height, 4), [0, 0, 0], [index * 2, between(random, 0.2, 0.8), 0]),
  );
  return [part(crystals, HOARFROST)];
}
