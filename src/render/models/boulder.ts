// A rough, bevelled stone, as the golem is built from.

import { type Loft, ringOf } from '../../arena/shapes/loft';
import { type Random, between } from '../../math/random';
import { vec3 } from '../../math/vec3';
import type { Triple } from './forms';

const SIDES = 7;
/** In metres, so that a seam is as thin on a large stone as on a small one. */
const SEAM_WIDTH = 0.013;

export interface BoulderOptions {
  /** How many times as wide as its middle its top is. */
  flare?: number;
  /** What is trim: a jagged crack around its middle, or its top. */
  trim?: 'seam' | 'top';
}

export function boulder(
  random: Random,
  [width, height, depth]: Triple,
  { flare = 1, trim }: BoulderOptions = {},
): Loft {
  const swells = Array.from({ length: SIDES }, () => between(random, 0.95, 1.15));
  const ring = (level: number, radius: number, roughness: number, isTrim = false) => ({
    isTrim,
    points: ringOf(SIDES, (sine, cosine) => vec3(sine, 0, cosine)).map(({ x, z }, side) => {
      const y = level + between(random, -roughness, roughness);
      const chipped = radius * (1 + between(random, -roughness, roughness) * 0.4);
      const reach = chipped * (swells[side] ?? 1) * (1 + (flare - 1) * y);
      return vec3(x * reach * width, y * height, z * reach * depth);
    }),
  });

  const crack = ring(0, 1, 0.3, true);
  const overCrack = {
    isTrim: false,
    points: crack.points.map(({ x, y, z }) =>
      vec3(x, y + SEAM_WIDTH * between(random, 0.3, 1.5), z),
    ),
  };
  return [
    ring(-1, 0, 0),
    ring(-0.93, 0.62, 0.07),
    ring(-0.56, 0.95, 0.14),
    ...(trim === 'seam' ? [crack, overCrack] : []),
    ring(0.56, 0.95, 0.14),
    ring(0.93, 0.62, 0.07, trim === 'top'),
    ring(1.03, 0, 0),
  ];
}
