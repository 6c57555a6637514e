// The solid things that zones and marks put into the world.

import type { Loft } from '../../arena/shapes/loft';
import { FAMILY_COLORS } from '../family-colors';
import { PALETTE, rgb } from '../palette';
import { GOLD, IRON, aroundCircle, at, ball, crystal, spike, tube } from './forms';
import { type Finish, type Part, part } from './model';

const STEEL: Finish = { color: PALETTE.ivory, roughness: 0.3, metal: 0.4, glow: 0.5 };
const CHAIN: Finish = { ...GOLD, color: FAMILY_COLORS.king, glow: 0.6 };
const FROST: Finish = { color: rgb(0x9fe4ff), roughness: 0.15, glow: 0.45 };
const CORD: Finish = { color: PALETTE.sandstone, glow: 0.4 };

/** From the middle of one link to that of the next. */
export const LINK_PITCH = 0.26;
/** Where the fuse ends, for a body of radius 1. */
export const FUSE_TIP = [0.3, 1.6, 0] as const;

/** It lies along z. */
export function linkModel(): Part[] {
  const corners = [
    [0.08, 0],
    [0.08, 0.11],
    [0, 0.17],
    [-0.08, 0.11],
    [-0.08, -0.11],
    [0, -0.17],
    [0.08, -0.11],
    [0.08, 0],
  ] as const;
  return [
    part(
      tube(
        corners.map(([y, z]) => [0.001, y, z, 0.034] as const),
        4,
      ),
      CHAIN,
    ),
  ];
}

export function stakeModel(): Part[] {
  return [
    part(
      [at(spike(0.14, 0.7), [0, 0.5, 0], [0, Math.PI, 0]), at(ball(0.17, 6), [0, 0.55, 0])],
      CHAIN,
    ),
  ];
}

export function caltropModel(): Part[] {
  const point = spike(0.055, 0.32, 4);
  const legs = aroundCircle(3, (angle) => at(point, [0, 0.11, 0], [angle, 1.91, 0]));
  return [part([at(point, [0, 0.11, 0]), ...legs], STEEL)];
}

export function frostModel(): Part[] {
  const blades = aroundCircle(3, (angle, index) =>
    at(crystal(0.07, 0.42 - index * 0.1, 4), [0, 0, 0], [angle, 0.2 + index * 0.3, 0]),
  );
  return [part(blades, FROST)];
}

/** For a body of radius 1. */
export function fuseModel(): Part[] {
  const cord = tube(
    [
      [0, 0.9, 0, 0.06],
      [0, 1.3, 0, 0.06],
      [0.1, 1.5, 0, 0.06],
      [...FUSE_TIP, 0.06],
    ],
    4,
  );
  const cap = tube(
    [
      [0, 0.8, 0, 0.26],
      [0, 1.15, 0, 0.26],
      [0, 1.16, 0, 0],
    ],
    8,
  );
  return [part(cord, CORD), part(cap, GOLD)];
}

/** Of radius 1. */
export function bombModel(): Part[] {
  return [part(ball(1, 12), { ...IRON, roughness: 0.25, smoothUnder: 60 }), ...fuseModel()];
}

/** Around a body of radius 1. */
export function iceCase(): Loft[] {
  const blades = aroundCircle(7, (angle, index) => {
    const blade = at(crystal(0.42, 1.5 + (index % 3) * 0.35, 4), [0, -1, 0.7], [0, 0.42, 0]);
    return at(blade, [0, 0, 0], [angle, 0, 0]);
  });
  return [at(crystal(1.3, 3.1, 6), [0, -1.05, 0]), ...blades];
}

export const GAMBIT_MODELS = [
  linkModel,
  stakeModel,
  caltropModel,
  frostModel,
  fuseModel,
  bombModel,
];
