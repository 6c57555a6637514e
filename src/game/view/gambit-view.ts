// The parts of the view that only Gambit mode fills.

import type { PieceKind } from '../../arena/shapes/sizes';
import type { Vec3 } from '../../math/vec3';
import type { EntityId, Motion, Timer } from './basics';
import type { Elite, GiantAct, GiantPiece, MarkKind, ZoneKind } from './names';

/** Each piece has six gambits and a promotion. */
export type Family = PieceKind;
export type GambitId = string;
export const GAMBITS_TO_PROMOTE = 3;

/** What a card shows. */
export interface GambitLook {
  id: GambitId;
  name: string;
  family: Family;
  /** An SVG path to stroke, 32 units square. */
  icon: string;
  boon: string;
  /** A promotion has none. */
  price: string | null;
}

/** A fact about one body, for a while. */
export interface MarkView {
  id: EntityId;
  mark: MarkKind;
  bodyId: EntityId;
  /** The body at the other end of its chain, if it has one. A leash ends at `anchor`. */
  otherId: EntityId | null;
  anchor: Vec3;
  life: Timer;
}

/** All points within `radius` of the line from `position` to `to`. In most, the two are the same. */
export interface ZoneView {
  id: EntityId;
  zone: ZoneKind;
  position: Vec3;
  to: Vec3;
  radius: number;
  life: Timer;
  /** It can cost a golem HP. */
  isHostile: boolean;
}

/** The sphere's move on the board. The figure itself is where it has got to. */
export interface PieceMove {
  figureId: EntityId;
  from: Vec3;
  to: Vec3;
  /** The move is shown while this runs, and then made while `slide` does. */
  warning: Timer;
  slide: Timer;
}

/** A block of a boss's armour, of the size `SLAB_HALF_SIZE`. Gambits make loose ones too. */
export interface SlabView {
  kind: 'slab';
  id: EntityId;
  motion: Motion;
  /** Its place in the boss's armour, or null if it is loose. */
  slot: number | null;
  /** Runs while it flies to that place, with no body. */
  joining: Timer;
  hp: number;
  maxHp: number;
  hitTick: number;
}

/** The chess piece that the sphere has built around itself. */
export interface GiantView {
  piece: GiantPiece;
  /** From 1 to 3. */
  phase: number;
  act: GiantAct;
  timer: Timer;
  /** The middle of its foot. */
  base: Vec3;
  yaw: number;
  /** How far it leans forward, in radians. */
  tilt: number;
  /** Where its move ends. */
  target: Vec3;
  /** Centres of the squares that its move will strike. The Rook strikes `GIANT.radius` to each side of them. */
  squares: Vec3[];
  /** For the king: the squares by which it can still leave. With none, it is mated. */
  exits: Vec3[];
  /** Two, once bosses return after the victory. */
  traits: Elite[];
}
