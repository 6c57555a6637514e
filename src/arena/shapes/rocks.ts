// The shapes of rocks. Each size is trimmed to fit a wedge of the size above, so the pieces of a
// rock start clear of each other and of whatever the rock itself was clear of.

import { type Quat, compose, fromAxisAngle, fromYaw, invert, rotate } from '../../math/quat';
import { between, createRandom } from '../../math/random';
import { TURN, cos, sin } from '../../math/trig';
import {
  DOWN,
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  distance,
  dot,
  length,
  scale,
  vec3,
} from '../../math/vec3';
import { type Facet, type Plane, facetsOf } from './facets';
import { type Triangle, centerOf } from './loft';

export const ROCK_KINDS = ['largeRock', 'mediumRock', 'smallRock'] as const;

export type RockKind = (typeof ROCK_KINDS)[number];

export function isRockKind(kind: string): kind is RockKind {
  return ROCK_KINDS.some((rock) => rock === kind);
}

export interface RockShape {
  planes: Plane[];
  facets: Facet[];
  corners: Vec3[];
  /** From the centre down to the flat side that it is set out on. */
  halfHeight: number;
}

export interface RockSplit {
  into: RockKind | 'shard';
  shape: RockShape;
  /** The pose of each piece in the whole. The centres add up to zero. */
  places: { center: Vec3; rotation: Quat }[];
}

const GOLDEN_ANGLE = 2.39996;
/** Left between a piece and all around it, in metres. */
const CLEARANCE = 0.01;
const PIECES = 3;
/** Stands a piece on end, with its flat side towards the middle of the whole. */
const ON_END = fromAxisAngle(vec3(1, 0, 0), TURN / 4);

/** Planes that touch an ellipsoid, some of them cutting a little deeper. */
function chisel(seed: number, count: number, radii: ReadonlyVec3): Plane[] {
  const random = createRandom(seed);
  const planes = Array.from({ length: count }, (_, index) => {
    const y = 1 - (1.8 * (index + 0.5)) / count;
    const angle = index * GOLDEN_ANGLE + between(random, -0.3, 0.3);
    const spread = Math.sqrt(1 - y * y);
    const normal = vec3(spread * cos(angle), y, spread * sin(angle));
    const reach = length(vec3(normal.x * radii.x, y * radii.y, normal.z * radii.z));
    return { normal, offset: reach * between(random, 0.9, 1) };
  });
  return [...planes, { normal: { ...DOWN }, offset: radii.y * 0.85 }];
}

function shapeOf(planes: Plane[]): RockShape {
  const facets = facetsOf(planes);
  const corners = facets
    .flat()
    .filter(
      (point, index, all) => all.findIndex((other) => distance(point, other) < 1e-6) === index,
    );
  return { planes, facets, corners, halfHeight: reachOf(corners, DOWN) };
}

function reachOf(corners: readonly Vec3[], direction: ReadonlyVec3): number {
  return Math.max(...corners.map((corner) => dot(corner, direction)));
}

/** How far a solid sticks out past a plane. */
function overhang({ corners }: RockShape, { normal, offset }: Plane): number {
  return reachOf(corners, normal) - offset;
}

/** Cuts off the worst overhang until none is left, which takes few planes. */
function trimmed(planes: Plane[], limits: readonly Plane[]): RockShape {
  const shape = shapeOf(planes);
  const worst = limits.reduce((a, b) => (overhang(shape, b) > overhang(shape, a) ? b : a));
  if (overhang(shape, worst) <= 0) return shape;
  return trimmed([...planes, { ...worst, offset: worst.offset - CLEARANCE }], limits);
}

/** Sets pieces in a ring about the whole's y axis, `radius` from it, and trims them to fit. */
function fitPieces(whole: RockShape, planes: Plane[], radius: number): Omit<RockSplit, 'into'> {
  const rotations = Array.from({ length: PIECES }, (_, index) =>
    compose(fromYaw((TURN * index) / PIECES), ON_END),
  );
  // In a piece's own axes, it lies up the y axis from the whole's centre.
  const wedge = [-1, 1].map((side) => ({
    normal: vec3(side * cos(TURN / PIECES / 2), -sin(TURN / PIECES / 2), 0),
    offset: 0,
  }));
  const skin = rotations.flatMap((rotation) =>
    whole.planes.map(({ normal, offset }) => ({
      normal: rotate(invert(rotation), normal),
      offset,
    })),
  );
  const limits = [...wedge, ...skin].map(({ normal, offset }) => ({
    normal,
    offset: offset - normal.y * radius - CLEARANCE / 2,
  }));
  return {
    shape: trimmed(planes, limits),
    places: rotations.map((rotation) => ({
      center: rotate(rotation, scale(UP, radius)),
      rotation,
    })),
  };
}

const LARGE = shapeOf(chisel(3, 22, vec3(1.3, 1.1, 1.25)));
const MEDIUMS = fitPieces(LARGE, chisel(5, 13, vec3(0.72, 0.5, 0.72)), 0.68);
const SMALLS = fitPieces(MEDIUMS.shape, chisel(8, 10, vec3(0.42, 0.26, 0.42)), 0.36);
const SHARDS = fitPieces(SMALLS.shape, chisel(2, 7, vec3(0.24, 0.14, 0.24)), 0.18);

export const ROCK_SHAPES: Record<RockKind, RockShape> = {
  largeRock: LARGE,
  mediumRock: MEDIUMS.shape,
  smallRock: SMALLS.shape,
};

export const ROCK_SPLITS: Record<RockKind, RockSplit> = {
  largeRock: { into: 'mediumRock', ...MEDIUMS },
  mediumRock: { into: 'smallRock', ...SMALLS },
  smallRock: { into: 'shard', ...SHARDS },
};

/** A facet as it is drawn: a shallow dent or peak, `relief` times as deep as it is wide. */
export function facetTriangles(facet: Facet, relief: number): Triangle[] {
  const center = centerOf(facet);
  const width = Math.min(...facet.map((corner) => distance(corner, center)));
  const peak = addScaled(center, center, (relief * width) / length(center));
  return facet.map((corner, index) => ({
    corners: [corner, facet[(index + 1) % facet.length] ?? corner, peak],
    face: 'skin',
  }));
}
