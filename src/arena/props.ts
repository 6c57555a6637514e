// Every kind of loose prop. Its model, in src/render/models/props.ts, is all that is not here.

import { keysOf } from '../math/records';
import { type ReadonlyVec3, vec3 } from '../math/vec3';
import { ROCK_SHAPES, type RockKind } from './shapes/rocks';

type Outline =
  | { type: 'ball'; radius: number }
  | { type: 'box'; halfSize: ReadonlyVec3 }
  | { type: 'hull'; corners: readonly ReadonlyVec3[] };

/** What a body adds to a tick, in points. `npm run bench -- budget` checks them. */
export interface Price {
  /** For being there. */
  own: number;
  /** For each thing that it overlaps. Of two, the higher counts. */
  contact: number;
  /** For falling or bouncing, and for being pressed into a heap. A rock breaks into many. */
  tossed: number;
  heaped: number;
}

export interface PropDef {
  shape: Outline;
  /** Of the box that holds it. `y` reaches down to the face that it is set out on. */
  halfSize: ReadonlyVec3;
  /** Each is the default of a tuning value, such as `props.ballMass`. Rocks share `rocks.mass`. */
  mass?: number;
  bounce?: number;
  material: { angularDamping: number; softCcdDistance?: number; extraIterations?: number };
  isTooHeavy?: boolean;
  soundsLike: 'stone' | 'wood' | 'metal' | 'glass';
  price: Price;
  /** An SVG path for the editor, 24 units square. */
  glyph: string;
}

function ball(radius: number) {
  return { shape: { type: 'ball', radius }, halfSize: vec3(radius, radius, radius) } as const;
}

function box(x: number, y: number, z: number) {
  const halfSize = vec3(x, y, z);
  return { shape: { type: 'box', halfSize }, halfSize } as const;
}

function rock(kind: RockKind) {
  const { corners, halfHeight } = ROCK_SHAPES[kind];
  const reach = (axis: 'x' | 'z') => Math.max(...corners.map((corner) => Math.abs(corner[axis])));
  return {
    shape: { type: 'hull', corners },
    halfSize: vec3(reach('x'), halfHeight, reach('z')),
    material: { angularDamping: 1 },
    soundsLike: 'stone',
  } as const;
}

/** The first is what an arena file means by a prop with no kind. */
const DEFINITIONS = {
  crate: {
    ...box(0.45, 0.45, 0.45),
    mass: 25,
    material: { angularDamping: 0.2 },
    soundsLike: 'wood',
    price: { own: 3, contact: 1.2, tossed: 12, heaped: 24 },
    glyph: 'M4 4h16v16H4zM4 4l16 16M20 4L4 20',
  },
  ball: {
    ...ball(0.45),
    mass: 12,
    bounce: 0.7,
    material: { angularDamping: 1.2 },
    soundsLike: 'stone',
    price: { own: 3, contact: 2, tossed: 10, heaped: 16 },
    glyph: 'M12 4a8 8 0 100 16 8 8 0 000-16M4.5 10c5 4 10 4 15 0',
  },
  plank: {
    ...box(1.2, 0.07, 0.24),
    mass: 12,
    // A thin body has little room to give before its centre is inside what it lies on.
    material: { angularDamping: 0.2, softCcdDistance: 1, extraIterations: 6 },
    soundsLike: 'wood',
    price: { own: 3, contact: 2.5, tossed: 20, heaped: 50 },
    glyph: 'M2 16L18 5l4 3L6 19zM8 15l5-3.5',
  },
  largeRock: {
    ...rock('largeRock'),
    isTooHeavy: true,
    price: { own: 4, contact: 7, tossed: 140, heaped: 210 },
    glyph: 'M3 16l3-9 8-3 7 7-2 8-9 1zM6 7l6 5 9-1M12 12l-2 8',
  },
  mediumRock: {
    ...rock('mediumRock'),
    price: { own: 4, contact: 7, tossed: 60, heaped: 120 },
    glyph: 'M5 16l2-7 7-2 5 5-2 7H9zM7 9l5 4 7-1',
  },
  smallRock: {
    ...rock('smallRock'),
    // It flies its own width in a tick, which is more than a post is thick.
    material: { angularDamping: 1, softCcdDistance: 0.6 },
    price: { own: 4, contact: 6, tossed: 25, heaped: 70 },
    glyph: 'M8 16l1-4 5-1 3 4-2 4h-5z',
  },
} satisfies Record<string, PropDef>;

export type PropKind = keyof typeof DEFINITIONS;

export const PROPS: Record<PropKind, PropDef> = DEFINITIONS;
export const PROP_KINDS = keysOf(PROPS);

export function canBeLifted({ prop }: { prop: PropKind }): boolean {
  return !PROPS[prop].isTooHeavy;
}
