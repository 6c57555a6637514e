// Sizes in metres that colliders and meshes share.

import { keysOf } from '../../math/records';
import { vec3 } from '../../math/vec3';

/** An upright capsule. The golem's position is its centre, `halfHeight` above the feet. */
export const GOLEM = { radius: 0.5, halfHeight: 1 };

/** Of a usual bot. Models, shards and the paths that an arena must leave are of this size. */
export const BOT_RADIUS = 0.7;
/** A warden's dome, about its centre. */
export const DOME_RADIUS = 3;
export const BOLT_RADIUS = 0.12;
export const ORB_RADIUS = 0.26;
export const COIN_RADIUS = 0.4;

/** The great sphere is hit at `shield` while that stands and is closed, and else at `core`. */
export const SPHERE_RADIUS = { shield: 3, core: 2.2 };

/** A framer's shot: a square of this side, made of bars of this thickness. */
export const FRAME = { side: 2, thickness: 0.16 };

export const BOARD = { squares: 8, squareSide: 2 };

export const BLOCK_HALF_SIZE = vec3(0.5, 0.3, 0.5);

export const FENCE = { height: 1, thickness: 0.36 };

/** How far a gantry's beam reaches past its posts, and where the braces under it lean. */
export const GANTRY_TOP = {
  overhang: 0.6,
  braceHalfSize: [0.09, 0.85, 0.1],
  braceInset: 0.65,
  braceDrop: 0.55,
} as const;

/** Upright prisms that stand on the floor. */
export const POSTS = {
  lamp: { radius: 0.16, height: 3.3 },
  tree: { radius: 0.45, height: 3 },
  flag: { radius: 0.07, height: 4.4 },
};

/** Upright prisms around the chess pieces. */
export const PIECE_SIZES = {
  pawn: { radius: 0.46, height: 1.7 },
  knight: { radius: 0.54, height: 2.25 },
  bishop: { radius: 0.5, height: 2.45 },
  rook: { radius: 0.56, height: 2 },
  queen: { radius: 0.56, height: 2.8 },
  king: { radius: 0.56, height: 3.1 },
};

export type PieceKind = keyof typeof PIECE_SIZES;

export const PIECE_KINDS = keysOf(PIECE_SIZES);

/** A block of a boss's armour. Its z axis points out of the boss. */
export const SLAB_HALF_SIZE = vec3(0.52, 0.42, 0.3);

/** A boss stands on a round foot, and its core is `coreHeight` above that. */
export const GIANT = { radius: 1.85, height: 4.6, coreRadius: 1.1, coreHeight: 2.4 };

/** In radians. The Knight holds its head aside, since nobody can name a horse from straight ahead. */
export const KNIGHT_HEAD_TURN = 1.4;
