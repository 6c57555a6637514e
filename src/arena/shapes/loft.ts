// A loft is a skin over a stack of rings. Every carved shape in the game is made of lofts.

import { type ReadonlyQuat, rotate } from '../../math/quat';
import { TURN, cos, sin } from '../../math/trig';
import { type ReadonlyVec3, type Vec3, add, scale, vec3 } from '../../math/vec3';

interface LoftRing {
  /** Anticlockwise seen from the next ring, and as many as in every other ring of the loft. */
  points: Vec3[];
  /** The band from here to the next ring is inlay, such as a gold collar. */
  isTrim: boolean;
}

export type Loft = LoftRing[];

export interface Triangle {
  /** Anticlockwise seen from outside. */
  corners: [Vec3, Vec3, Vec3];
  face: 'skin' | 'trim' | 'cut';
}

/** A point of an outline that is turned about the y axis. */
export type ProfilePoint = readonly [radius: number, y: number, trim?: 'trim'];

export function ringOf(sides: number, pointAt: (sine: number, cosine: number) => Vec3): Vec3[] {
  return Array.from({ length: sides }, (_, side) => {
    const angle = (TURN * side) / sides;
    return pointAt(sin(angle), cos(angle));
  });
}

export function lathe(profile: readonly ProfilePoint[], sides: number): Loft {
  return profile.map(([radius, y, trim]) => ({
    points: ringOf(sides, (sine, cosine) => vec3(radius * sine, y, radius * cosine)),
    isTrim: trim === 'trim',
  }));
}

/** The outline of a ball from its bottom, or from `from` radians above its bottom, to its top. */
export function ballProfile(radius: number, y: number, steps: number, from = 0): ProfilePoint[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = from + ((Math.PI - from) * step) / steps;
    return [step === steps ? 0 : radius * sin(angle), y - radius * cos(angle)];
  });
}

/** A box about the origin with every edge cut off by `bevel`. */
export function bevelledBox(halfSize: ReadonlyVec3, bevel: number, bands = 1): Loft {
  const ring = (y: number, x: number, z: number, corner: number): LoftRing => {
    const half = [
      vec3(0, y, z),
      vec3(x - corner, y, z),
      vec3(x, y, z - corner),
      vec3(x, y, 0),
      vec3(x, y, corner - z),
      vec3(x - corner, y, -z),
    ];
    return { points: [...half, ...half.map((p) => vec3(-p.x, y, -p.z))], isTrim: false };
  };
  const { x, y, z } = halfSize;
  const sides = Array.from({ length: bands + 1 }, (_, band) =>
    ring((y - bevel) * ((2 * band) / bands - 1), x, z, bevel),
  );
  return [
    ring(-y, 0, 0, 0),
    ring(-y, x - bevel, z - bevel, bevel / 2),
    ...sides,
    ring(y, x - bevel, z - bevel, bevel / 2),
    ring(y, 0, 0, 0),
  ];
}

export function reshaped(loft: Loft, move: (point: Vec3) => Vec3): Loft {
  return loft.map((ring) => ({ ...ring, points: ring.points.map(move) }));
}

export function placed(loft: Loft, position: ReadonlyVec3, rotation?: ReadonlyQuat): Loft {
  return reshaped(loft, (point) => add(rotation ? rotate(rotation, point) : point, position));
}

export function allTrim(loft: Loft): Loft {
  return loft.map((ring) => ({ ...ring, isTrim: true }));
}

export function centerOf(points: readonly ReadonlyVec3[]): Vec3 {
  const sum = points.reduce<Vec3>((total, point) => add(total, point, total), vec3());
  return scale(sum, 1 / points.length);
}

/** `side` wraps around the ring. */
export function loftPoint(loft: Loft, ring: number, side: number): Vec3 {
  const points = loft[ring]?.points ?? [];
  const point = points[(side + points.length) % points.length];
  if (!point) throw new RangeError(`The loft has no ring ${ring}.`);
  return point;
}

/** Two triangles, or fewer where corners meet, as they do at a pole. */
export function quad([a, b, c, d]: [Vec3, Vec3, Vec3, Vec3], face: Triangle['face']): Triangle[] {
  const meet = (p: Vec3, q: Vec3) =>
    Math.abs(p.x - q.x) + Math.abs(p.y - q.y) + Math.abs(p.z - q.z) < 1e-7;
  const triangles: Triangle[] = [
    { corners: [a, b, c], face },
    { corners: [a, c, d], face },
  ];
  return triangles.filter(({ corners: [p, q, r] }) => !meet(p, q) && !meet(q, r) && !meet(r, p));
}

/** The patch of skin between a ring and the next, and a side and the next. */
export function patchAt(loft: Loft, ring: number, side: number): Triangle[] {
  return quad(
    [
      loftPoint(loft, ring, side),
      loftPoint(loft, ring, side + 1),
      loftPoint(loft, ring + 1, side + 1),
      loftPoint(loft, ring + 1, side),
    ],
    loft[ring]?.isTrim ? 'trim' : 'skin',
  );
}

export function trianglesOf(loft: Loft): Triangle[] {
  return loft
    .slice(0, -1)
    .flatMap(({ points }, ring) => points.flatMap((_, side) => patchAt(loft, ring, side)));
}
