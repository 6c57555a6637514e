// What each thing in an arena adds to a tick, and why. A tick in the Court is 300 points.

import { vec3 } from '../../math/vec3';
import type { Arena, Tile } from '../arena';
import { type FieldPlacement, containmentTest } from '../fields';
import { cellAt, tileAt, tileUnder } from '../grid';
import { RAMP } from '../ramps';
import { BLOCK_HALF_SIZE, FENCE } from '../shapes/sizes';
import { type Solid, turned } from './solids';

export type Cause = 'number' | 'overlap' | 'motion' | 'fields';
/** `placement` is an index into the arena's placements. */
export type Charge = (cause: Cause, placement: number, points: number) => void;

/** Bodies this near count as touching. */
const CONTACT_GAP = 0.02;
/** Two fixed things never collide, but whatever comes by meets both. */
const FIXED_OVERLAP = 0.3;
/** A prop that starts higher than this may fall hard. */
const SAFE_DROP = 1;

const BLOCK_HEIGHT = 2 * BLOCK_HALF_SIZE.y;
/** What stands on a cell: so many bodies of this height, one above another. */
const STACKS: Partial<Record<Tile, { bodies: number; height: number; contact: number }>> = {
  wall: { bodies: 5, height: BLOCK_HEIGHT, contact: 20 },
  ramp: { bodies: 1, height: RAMP.rise * RAMP.steps, contact: 10 },
  fence: { bodies: 1, height: FENCE.height, contact: 8 },
};

const FIELD = { own: 0.4, bodyOutside: 0.008, bodyNear: 0.06, bodyInside: 0.3 };
/** The golems, bots and shards of a large fight, which may be anywhere. */
const FIGHT_BODIES = 200;
/** They are taken to be in one square of this side, in metres. */
const FIGHT_SIDE = 4;

export function chargeOverlaps(solids: readonly Solid[], charge: Charge): void {
  const west = ({ center, halfSize }: Solid) => center.x - halfSize.x;
  const meet = (a: Solid, b: Solid, axis: 'y' | 'z') =>
    Math.abs(a.center[axis] - b.center[axis]) < a.halfSize[axis] + b.halfSize[axis] + CONTACT_GAP;
  let open: Solid[] = [];
  for (const solid of solids.toSorted((a, b) => west(a) - west(b))) {
    const edge = west(solid) - CONTACT_GAP;
    open = open.filter(({ center, halfSize }) => center.x + halfSize.x > edge);
    let points = 0;
    for (const other of open) {
      if (other.placement === solid.placement) continue;
      if (!meet(solid, other, 'z') || !meet(solid, other, 'y')) continue;
      const isFixed = solid.layer === 'fixed' && other.layer === 'fixed';
      points += isFixed ? FIXED_OVERLAP : Math.max(solid.price.contact, other.price.contact);
    }
    charge('overlap', solid.placement, points);
    open.push(solid);
  }
}

/** For reaching into walls, ramps and fences. */
export function chargeTileOverlaps(arena: Arena, body: Solid, charge: Charge): void {
  const { center, halfSize, price } = body;
  const first = cellAt(arena, vec3(center.x - halfSize.x, 0, center.z - halfSize.z));
  const last = cellAt(arena, vec3(center.x + halfSize.x, 0, center.z + halfSize.z));
  for (let row = first.row; row <= last.row; row++) {
    for (let column = first.column; column <= last.column; column++) {
      const stack = STACKS[tileAt(arena, column, row)];
      if (!stack) continue;
      const lowest = Math.floor((center.y - halfSize.y) / stack.height);
      const highest = Math.min(stack.bodies, Math.ceil((center.y + halfSize.y) / stack.height));
      const points = Math.max(0, highest - lowest) * Math.max(price.contact, stack.contact);
      charge('overlap', body.placement, points);
    }
  }
}

type Motion = 'tossed' | 'heaped';

function motionIn({ effect }: FieldPlacement): Motion | null {
  if (effect === 'pool') return null;
  // A well lets go of its heap every few seconds.
  if (effect === 'updraft' || effect === 'well') return 'tossed';
  return effect.gravity || effect.wind ? 'heaped' : null;
}

/** For each body in each field, and for the bodies that a field, a pad or a fall sets moving. */
export function chargeFieldsAndMotion(
  arena: Arena,
  bodies: readonly Solid[],
  charge: Charge,
): void {
  const motions = new Map<Solid, Motion>();
  for (const body of bodies) {
    const isRaised = body.center.y - body.halfSize.y > SAFE_DROP;
    if (body.layer !== 'prop') continue;
    if (isRaised || tileUnder(arena, body.center) === 'pad') motions.set(body, 'tossed');
  }

  const depths = new Map<number, number>();
  let deepest = { depth: 0, placement: 0 };
  arena.placements.forEach((field, placement) => {
    if (field.kind !== 'field') return;
    const { position, volume, yaw, layers } = field;
    const reach =
      volume.type === 'box' ? turned(volume.halfSize, yaw) : { x: volume.radius, z: volume.radius };
    const contains = containmentTest(field);
    const motion = motionIn(field);
    let points = FIELD.own + (bodies.length + FIGHT_BODIES) * FIELD.bodyOutside;
    for (const body of bodies) {
      const { center, layer } = body;
      if (Math.abs(center.x - position.x) > reach.x) continue;
      if (Math.abs(center.z - position.z) > reach.z) continue;
      points += FIELD.bodyNear;
      if (!layers.some((own) => own === layer)) continue;
      // A body that starts above a field falls through it.
      if (
        !contains(center) &&
        !(center.y > position.y && contains(vec3(center.x, position.y, center.z)))
      )
        continue;
      points += FIELD.bodyInside;
      if (motion && motions.get(body) !== 'heaped') motions.set(body, motion);
    }
    charge('fields', placement, points);

    const weight = Math.min(1, (4 * reach.x * reach.z) / (FIGHT_SIDE * FIGHT_SIDE));
    for (const square of squaresUnder(arena, position, reach)) {
      const depth = (depths.get(square) ?? 0) + weight;
      depths.set(square, depth);
      if (depth > deepest.depth) deepest = { depth, placement };
    }
  });

  for (const [{ placement, price }, motion] of motions) charge('motion', placement, price[motion]);
  // Whatever moves may end up where the most fields overlap.
  const visitors = FIGHT_BODIES + motions.size;
  charge('fields', deepest.placement, deepest.depth * visitors * FIELD.bodyInside);
}

type Flat = Readonly<Record<'x' | 'z', number>>;

/** The numbers of the grid's squares of `FIGHT_SIDE` that a rectangle reaches. */
function squaresUnder({ columns, rows }: Arena, center: Flat, reach: Flat): number[] {
  const line = (metres: number, cells: number) =>
    Math.floor(Math.min(cells, Math.max(0, metres + cells / 2)) / FIGHT_SIDE);
  const [left, right] = [line(center.x - reach.x, columns), line(center.x + reach.x, columns)];
  const [top, bottom] = [line(center.z - reach.z, rows), line(center.z + reach.z, rows)];
  const squares = [];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) squares.push(row * (columns + 1) + column);
  }
  return squares;
}
