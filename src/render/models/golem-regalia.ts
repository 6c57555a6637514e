// What grows on the golem for each family of gambits. It is mostly seen from behind.

import { type Loft, lathe } from '../../arena/shapes/loft';
import type { Family } from '../../game/view/gambit-view';
import { FAMILY_COLORS } from '../family-colors';
import {
  DARK_STONE,
  GOLD,
  type Triple,
  aroundCircle,
  at,
  ball,
  bar,
  crystal,
  glowing,
  spike,
  stone,
} from './forms';
import type { GolemJoint } from './golem-joints';
import { type Finish, type Part, part } from './model';

interface Regalia {
  on: GolemJoint;
  socket: Triple;
  plain(enamel: Finish): Part[];
  /** What a promotion adds. */
  promoted(light: Finish): Part[];
}

const SIDES = [-1, 1];
const GILT: Finish = { ...GOLD, glow: 0.3 };

/** Turned about the line of sight from behind, after it is raised by `out`. */
function fanned(loft: Loft, out: number, roll: number): Loft {
  return at(at(loft, [0, out, 0]), [0, 0, 0], [0, 0, roll]);
}

function pawns(angles: number[], size: number, y: number): Loft[] {
  const profile = [
    [0, 0],
    [0.3, 0],
    [0.1, 0.5],
    [0.2, 0.56],
    [0.1, 0.6],
    [0.2, 0.8],
    [0.13, 0.96],
    [0, 1],
  ] as const;
  const pawn = lathe(
    profile.map(([radius, height]) => [radius * size, height * size] as const),
    6,
  );
  return angles.map((angle) => at(at(pawn, [0, y, 0.44], [0, 0.2, 0]), [0, 0, 0], [angle, 0, 0]));
}

function feathers(length: number, rolls: number[]): Loft[] {
  return SIDES.flatMap((side) =>
    rolls.map((roll, step) =>
      at(crystal(0.06, length - step * 0.09, 4), [side * 0.3, 0, 0], [0, 0.4, side * -roll]),
    ),
  );
}

function tower(side: number): Loft[] {
  const wall = lathe(
    [
      [0, 0],
      [0.17, 0],
      [0.13, 0.24],
      [0.19, 0.28],
      [0.19, 0.34],
      [0, 0.34],
    ],
    8,
  );
  const merlons = aroundCircle(5, (angle) =>
    at(at(bar([0.055, 0.05, 0.03]), [0, 0.39, 0.16]), [0, 0, 0], [angle, 0, 0]),
  );
  return [wall, ...merlons].map((loft) => at(loft, [side * 0.58, 0, 0], [0, 0, side * -0.15]));
}

/** The sceptre leans to the left, away from the crosshair. */
function onSceptre(loft: Loft, position: Triple): Loft {
  return at(at(loft, position), [0, 0, 0], [0, 0.1, 0.42]);
}

const COLLAR = [-1.2, -0.8, -0.4, 0, 0.4, 0.8, 1.2];

const REGALIA: Record<Family, Regalia> = {
  pawn: {
    on: 'hips',
    socket: [0, 0, 0],
    plain: (enamel) => [part(pawns([-0.6, 0, 0.6], 0.36, -0.05), enamel)],
    promoted: (light) => [
      part(pawns([-1.6, -1.1, 1.1, 1.6], 0.36, -0.05), GILT),
      part(pawns([-0.3, 0.3], 0.3, -0.36), light),
    ],
  },
  knight: {
    on: 'chest',
    socket: [0, 0.3, 0.32],
    plain: (enamel) => [part(feathers(0.62, [1.1, 1.45, 1.8]), enamel)],
    promoted: (light) => [part(feathers(0.95, [0.92, 1.27, 1.62, 1.97]), light)],
  },
  bishop: {
    on: 'head',
    socket: [0, 0.3, 0],
    plain: (enamel) => [
      part(
        SIDES.map((side) => at(crystal(0.13, 0.5, 4), [side * 0.05, 0, 0], [0, 0, side * -0.1])),
        enamel,
      ),
    ],
    promoted: (light) => [
      part(at(ball(0.07, 6), [0, 0.62, 0]), light),
      part(
        [at(bar([0.02, 0.17, 0.14]), [0, 0.26, 0]), at(bar([0.2, 0.025, 0.14]), [0, 0.29, 0])],
        GILT,
      ),
    ],
  },
  rook: {
    on: 'chest',
    socket: [0, 0.66, 0.05],
    plain: (enamel) => [part(tower(1), enamel)],
    promoted: (light) => [
      part(tower(-1), GILT),
      part(
        SIDES.map((side) => at(crystal(0.08, 0.3), [side * 0.63, 0.33, 0])),
        light,
      ),
    ],
  },
  queen: {
    on: 'chest',
    socket: [0, 0.62, 0.24],
    plain: (enamel) => [
      part(
        COLLAR.map((roll) => fanned(spike(0.06, 0.3, 4), 0.14, roll)),
        enamel,
      ),
      part(
        COLLAR.map((roll) => fanned(ball(0.045, 5), 0.45, roll)),
        enamel,
      ),
    ],
    promoted: (light) => [
      part(
        COLLAR.slice(1).map((roll) => fanned(crystal(0.04, 0.42, 4), 0.28, roll - 0.2)),
        light,
      ),
    ],
  },
  king: {
    on: 'chest',
    socket: [0, 0.3, 0.38],
    plain: (enamel) => [
      part(
        [
          onSceptre(bar([0.028, 0.85, 0.028]), [0, 0.6, 0]),
          onSceptre(bar([0.14, 0.032, 0.032]), [0, 1.3, 0]),
          onSceptre(ball(0.09, 6), [0, 1.08, 0]),
        ],
        enamel,
      ),
    ],
    promoted: (light) => [
      part(
        [0, 1, 2].map((step) =>
          onSceptre(bar([0.26 - step * 0.06, 0.055, 0.012]), [
            step * 0.06 - 0.28,
            0.93 - step * 0.12,
            0,
          ]),
        ),
        light,
      ),
    ],
  },
};

export function regaliaOf(family: Family, isPromoted: boolean) {
  const { on, socket, ...makers } = REGALIA[family];
  const color = FAMILY_COLORS[family];
  const parts = () =>
    isPromoted
      ? makers.promoted(glowing(color, 1.5))
      : makers.plain({ color, roughness: 0.3, metal: 0.45, glow: 0.14 });
  return { on, socket, parts };
}

/** Dead stone over the lights of the right hand. */
export function sealedFist(): Part[] {
  const stones = [
    at(stone([0.27, 0.22, 0.25]), [0.02, -0.6, 0]),
    at(stone([0.22, 0.2, 0.22]), [0, -0.23, 0]),
  ];
  return [part(stones, DARK_STONE)];
}
