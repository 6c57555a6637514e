// The objects of an arena as the physics engine meets them: boxes along the axes, with a price each.

import { fromYaw, rotate } from '../../math/quat';
import { type ReadonlyVec3, UP, type Vec3, addScaled, vec3 } from '../../math/vec3';
import type { Placement, ToyPlacement } from '../arena';
import { PROPS, type Price } from '../props';
import { PIECE_SIZES, POSTS } from '../shapes/sizes';
import {
  BUMPER,
  CHAIN,
  GATE,
  GIBBET,
  LANTERN,
  RAM,
  WRECKING_BALL_RADIUS,
  pointOnToy,
  toyPosts,
} from '../toys';

export interface Solid {
  /** An index into the arena's placements. */
  placement: number;
  /** `prop` and `toy` move, and are the layers by which fields know them. */
  layer: 'prop' | 'toy' | 'fixed';
  center: Vec3;
  halfSize: ReadonlyVec3;
  price: Price;
}

type Part = Omit<Solid, 'placement'>;

/** With its joints, which also keep it out of heaps. */
const TOY_PRICE: Price = { own: 6, contact: 4, tossed: 4, heaped: 4 };
const ROUND_TOY_PRICE: Price = { ...TOY_PRICE, contact: 14 };
const POST_PRICE: Price = { own: 0.2, contact: 16, tossed: 0, heaped: 0 };
const FIGURE_PRICE: Price = { ...POST_PRICE, own: 1.5 };

export function solidsOf(placements: readonly Placement[]): Solid[] {
  return placements.flatMap((placed, placement) =>
    partsOf(placed).map((part) => ({ placement, ...part })),
  );
}

function partsOf(placed: Placement): Part[] {
  const { position } = placed;
  switch (placed.kind) {
    case 'spawn':
    case 'botSpawn':
    case 'board':
    case 'sphere':
    case 'field':
      return [];
    case 'lamp':
    case 'tree':
    case 'flag':
      return [upright({ position, ...POSTS[placed.kind] }, POST_PRICE)];
    case 'figure':
      return [upright({ position, ...PIECE_SIZES[placed.piece] }, FIGURE_PRICE)];
    case 'prop': {
      const { shape, halfSize: size, price } = PROPS[placed.prop];
      const halfSize = shape.type === 'ball' ? size : turned(size, placed.yaw);
      const center = addScaled(position, UP, size.y);
      return [{ layer: 'prop', center, halfSize, price }];
    }
    default:
      return [...toyPosts(placed).map((post) => upright(post, POST_PRICE)), ...movingParts(placed)];
  }
}

function movingParts(toy: ToyPlacement): Part[] {
  const part = (height: number, halfSize: Vec3, price = TOY_PRICE, ahead = 0): Part => {
    return { layer: 'toy', center: pointOnToy(toy, vec3(0, height, -ahead)), halfSize, price };
  };
  switch (toy.kind) {
    case 'wreckingBall': {
      const { links, linkLength, radius, top } = CHAIN;
      const chain = Array.from({ length: links }, (_, link) =>
        part(top - (link + 0.5) * linkLength, round(radius, linkLength / 2)),
      );
      const height = top - links * linkLength - WRECKING_BALL_RADIUS;
      return [...chain, part(height, round(WRECKING_BALL_RADIUS))];
    }
    case 'gate':
      return [part(GATE.leafHeight, turned(GATE.leafHalfSize, toy.yaw))];
    case 'ram':
      return [part(RAM.height, turned(RAM.halfSize, toy.yaw))];
    case 'bumper':
      return [part(BUMPER.height, round(BUMPER.radius, BUMPER.halfHeight), ROUND_TOY_PRICE)];
    case 'hangingLamp': {
      const halfSize = round(LANTERN.radius, LANTERN.halfHeight);
      return [part(GIBBET.hookHeight - LANTERN.drop, halfSize, ROUND_TOY_PRICE, GIBBET.reach)];
    }
  }
}

function upright(post: { position: Vec3; radius: number; height: number }, price: Price): Part {
  const { position, radius, height } = post;
  const center = addScaled(position, UP, height / 2);
  return { layer: 'fixed', center, halfSize: round(radius, height / 2), price };
}

function round(radius: number, halfHeight = radius): Vec3 {
  return vec3(radius, halfHeight, radius);
}

/** The half size of the box along the axes that holds a turned one. */
export function turned({ x, y, z }: ReadonlyVec3, yaw: number): Vec3 {
  const side = rotate(fromYaw(yaw), vec3(1, 0, 0));
  const [along, across] = [Math.abs(side.x), Math.abs(side.z)];
  return vec3(along * x + across * z, y, across * x + along * z);
}
