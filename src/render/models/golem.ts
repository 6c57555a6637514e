// The golem: rough stones, split by thin seams of light. It faces -z, and each part hangs from
// its own joint.

import { type Random, createRandom } from '../../math/random';
import { PALETTE, type Rgb } from '../palette';
import { boulder } from './boulder';
import { GOLD, at, ball, bar, crystal, glowing, tube } from './forms';
import { GOLEM_GROWTHS } from './golem-growths';
import type { Livery } from './golem-livery';
import { type Part, grouped, part } from './model';

export const GOLEM_BUILD = {
  hipHeight: 0.86,
  hipSpread: 0.24,
  thigh: 0.34,
  shoulderSpread: 0.56,
  shoulderHeight: 0.52,
  upperArm: 0.42,
  /** From the elbow to the middle of the fist. */
  forearm: 0.56,
};

const SIDES = [-1, 1];
const SEED = 11;

function hips(random: Random, livery: Livery): Part[] {
  const flaps = SIDES.map((z) =>
    at(boulder(random, [0.13, 0.17, 0.06], { flare: 1.3 }), [0, -0.13, z * 0.21]),
  );
  return [
    part(at(boulder(random, [0.3, 0.15, 0.22], { flare: 1.1 }), [0, -0.02, 0]), livery.limb),
    part(flaps, livery.plate),
  ];
}

function chest(random: Random, livery: Livery): Part[] {
  const slab = (side: number, z: number) =>
    at(
      boulder(random, [0.24, 0.25, 0.19], { flare: 1.15, trim: 'seam' }),
      [side * 0.23, 0.45, z],
      [side * z, -0.15, side * -0.55],
    );
  const slabs = SIDES.flatMap((side) => [slab(side, -0.14), slab(side, 0.15)]);
  const waist = boulder(random, [0.28, 0.19, 0.22], { flare: 1.2, trim: 'seam' });
  const spine = [0, 1, 2].map((step) =>
    at(
      crystal(0.05 - step * 0.008, 0.3 - step * 0.05),
      [0, 0.56 - step * 0.15, 0.22],
      [0, 0.8 + step * 0.3, 0],
    ),
  );
  return [
    part(slabs, livery.plate, livery.seam),
    part(at(waist, [0, 0.13, 0]), livery.limb, livery.seam),
    part(at(boulder(random, [0.3, 0.26, 0.22]), [0, 0.42, 0]), livery.limb),
    part([...spine, at(ball(0.075, 6), [0, 0.36, -0.26])], livery.core),
  ];
}

function head(random: Random, livery: Livery): Part[] {
  const horns = SIDES.flatMap((side) =>
    livery.horns.branches.map((branch) =>
      tube(
        branch.map(([x, y, z, radius]) => [side * x, y, z, radius] as const),
        7,
      ),
    ),
  );
  const bands = SIDES.map((side) =>
    tube(
      [
        [side * 0.21, 0.252, 0.02, 0.08],
        [side * 0.23, 0.255, 0.024, 0.1],
        [side * 0.27, 0.263, 0.03, 0.1],
        [side * 0.29, 0.272, 0.03, 0.075],
      ],
      7,
    ),
  );
  const eyes = SIDES.map((x) =>
    at(bar([0.048, 0.017, 0.03]), [x * 0.085, 0.17, -0.19], [0, 0, x * 0.25]),
  );
  const brows = SIDES.map((x) =>
    at(boulder(random, [0.11, 0.045, 0.08]), [x * 0.09, 0.24, -0.16], [0, 0, x * 0.28]),
  );
  return [
    part([at(boulder(random, [0.19, 0.18, 0.19]), [0, 0.18, 0]), ...brows], livery.plate),
    part(at(boulder(random, [0.17, 0.075, 0.14]), [0, 0.04, -0.11]), livery.limb),
    part(horns, livery.horn),
    ...(livery.horns.isBanded ? [part(bands, GOLD)] : []),
    part(eyes, livery.eyes),
  ];
}

function upperArm(random: Random, side: number, livery: Livery): Part[] {
  const shoulder = boulder(random, [0.22, 0.18, 0.23], { flare: 0.9, trim: 'top' });
  return [
    part(at(shoulder, [side * 0.05, 0.03, 0], [0, 0, side * -0.35]), livery.plate, livery.shoulder),
    part(at(boulder(random, [0.125, 0.17, 0.13]), [0, -0.23, 0]), livery.limb),
    part(at(ball(0.06, 6), [0, -0.41, 0]), livery.core),
  ];
}

function forearm(random: Random, side: number, livery: Livery, seam: Rgb, palm: Rgb): Part[] {
  const knuckles = [-1, 0, 1].map((z) =>
    at(boulder(random, [0.085, 0.09, 0.06]), [side * 0.08, -0.68, z * 0.115]),
  );
  const thumb = at(boulder(random, [0.055, 0.1, 0.06]), [side * -0.13, -0.6, -0.1]);
  const bracer = boulder(random, [0.175, 0.23, 0.18], { flare: 0.8, trim: 'seam' });
  const hand = boulder(random, [0.16, 0.1, 0.18], { trim: 'seam' });
  return [
    part(at(bracer, [0, -0.23, 0]), livery.plate, glowing(seam, 4)),
    part([at(hand, [side * 0.03, -0.53, 0]), ...knuckles, thumb], livery.limb, glowing(palm, 5)),
    part(at(ball(0.11, 8), [side * -0.02, -0.65, 0]), glowing(palm, 3)),
  ];
}

function leg(random: Random, livery: Livery): Part[][] {
  const thigh = [
    part(at(boulder(random, [0.15, 0.19, 0.16], { flare: 1.12 }), [0, -0.14, 0]), livery.limb),
    part(at(ball(0.06, 6), [0, -0.33, 0]), livery.core),
  ];
  const calf = boulder(random, [0.17, 0.19, 0.18], { flare: 0.85, trim: 'seam' });
  const shin = [
    part(at(calf, [0, -0.18, 0]), livery.plate, livery.seam),
    part(at(boulder(random, [0.19, 0.085, 0.27], { flare: 0.9 }), [0, -0.38, -0.06]), livery.limb),
  ];
  return [thigh, shin];
}

/** Its groups follow `GOLEM_JOINTS`, and then `GOLEM_GROWTHS`. */
export function golemModel(livery: Livery): Part[] {
  const random = createRandom(SEED);
  return grouped([
    hips(random, livery),
    chest(random, livery),
    head(random, livery),
    upperArm(random, -1, livery),
    forearm(random, -1, livery, PALETTE.cyan, PALETTE.cyan),
    upperArm(random, 1, livery),
    forearm(random, 1, livery, PALETTE.leaf, PALETTE.ember),
    ...leg(random, livery),
    ...leg(random, livery),
    ...GOLEM_GROWTHS.map((growth) => growth.parts(livery.core.color)),
  ]);
}
