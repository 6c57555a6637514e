// A gnarled tree with golden leaves.

import { type Triangle, centerOf, quad } from '../../arena/shapes/loft';
import { type Random, between, createRandom, nextDirection } from '../../math/random';
import {
  type Vec3,
  addScaled,
  atHeight,
  cross,
  lerp,
  normalize,
  subtract,
  vec3,
} from '../../math/vec3';
import { rgb } from '../palette';
import { at, circled, rock, tube } from './forms';
import { type Finish, type Part, part } from './model';

const BARK: Finish = { color: rgb(0x5d4a4a), roughness: 0.9, grain: 'stone', smoothUnder: 60 };
const LEAF_COLORS = [rgb(0xf2a63a), rgb(0xffc95c), rgb(0xe07f2e)];
const LEAVES_OF_A_COLOR = 85;
/** Where a pixel is this many metres wide, one leaf stands for several. */
const FAR_ERROR = 0.05;
const FAR_THINNING = 4;

/** The centre and radius of each cloud of leaves. */
const CROWNS = [
  [0.2, 6, 0, 1.5],
  [-1.7, 5.1, 0.6, 1.35],
  [1.9, 4.9, -0.5, 1.4],
  [0.4, 4.7, 1.9, 1.25],
  [-0.5, 5, -1.8, 1.3],
  [-2.9, 4, -0.6, 1],
  [2.9, 3.9, 1.1, 1],
] as const;

function leaf(random: Random, center: Vec3, radius: number): Triangle[] {
  const outward = nextDirection(random);
  const spot = addScaled(
    center,
    atHeight(outward, outward.y * 0.62),
    radius * between(random, 0.75, 1.08),
  );
  const along = nextDirection(random);
  const across = normalize(cross(along, outward));
  const size = between(random, 0.16, 0.27);
  const [tip, stalk] = [addScaled(spot, along, size), addScaled(spot, along, -size)];
  const [left, right] = [addScaled(spot, across, size * 0.6), addScaled(spot, across, -size * 0.6)];
  return [...quad([tip, left, stalk, right], 'skin'), ...quad([tip, right, stalk, left], 'skin')];
}

/** Fewer and larger, so that the crown stays as full. */
function thinnedOut(leaves: Triangle[][]): Triangle[][] {
  const kept = leaves.filter((_, index) => index % FAR_THINNING === 0);
  return kept.map((triangles) => {
    const middle = centerOf(triangles.flatMap(({ corners }) => corners));
    const grown = (corner: Vec3) => lerp(middle, corner, Math.sqrt(FAR_THINNING));
    return triangles.map(({ corners: [a, b, c], face }) => ({
      corners: [grown(a), grown(b), grown(c)],
      face,
    }));
  });
}

function crown(random: Random, [x, y, z, radius]: (typeof CROWNS)[number]): Part[] {
  const center = vec3(x, y, z);
  const normalAt = (point: Vec3) => normalize(subtract(point, center));
  const heart = at(rock(random, [radius * 0.74, radius * 0.44, radius * 0.74]), [x, y, z]);
  return [
    { ...part(heart, { color: rgb(0x9a5520), glow: 0.1, roughness: 1 }), normalAt },
    ...LEAF_COLORS.map((color): Part => {
      const leaves = Array.from({ length: LEAVES_OF_A_COLOR }, () => leaf(random, center, radius));
      return {
        triangles: leaves.flat(),
        simplify: (error) => (error < FAR_ERROR ? leaves : thinnedOut(leaves)).flat(),
        finish: { color, glow: 0.22, roughness: 0.9, grain: 'leaf' },
        normalAt,
      };
    }),
  ];
}

export function treeModel(): Part[] {
  const random = createRandom(7);
  const trunk = tube(
    [
      [0, -0.1, 0, 0.6],
      [0.03, 0.6, 0, 0.42],
      [0.16, 1.5, 0.08, 0.35],
      [0, 2.4, 0, 0.34],
      [-0.12, 3.2, -0.05, 0.26],
    ],
    9,
  );
  const branches = CROWNS.map(([x, y, z]) =>
    tube(
      [
        [0, y * 0.46, 0, 0.22],
        [x * 0.3, y * 0.66, z * 0.4, 0.16],
        [x * 0.75, y * 0.8, z * 0.7, 0.1],
        [x, y, z, 0.04],
      ],
      6,
    ),
  );
  const root = tube(
    [
      [0.15, 0.7, 0, 0.2],
      [0.6, 0.18, 0.05, 0.17],
      [1.3, -0.05, -0.15, 0.05],
    ],
    6,
  );
  const roots = circled(5, root);
  return [
    part([trunk, ...branches, ...roots], BARK),
    ...CROWNS.flatMap((each) => crown(random, each)),
  ];
}
