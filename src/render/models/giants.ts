// What a boss is besides its blocks: the outline that they fill, and the gold that it wears.

import { horseDetails, horseHead } from '../../arena/shapes/knight';
import { type Loft, type ProfilePoint, lathe, reshaped } from '../../arena/shapes/loft';
import { KNIGHT_HEAD_TURN } from '../../arena/shapes/sizes';
import type { GiantPiece } from '../../game/view/names';
import { fromYaw, rotate } from '../../math/quat';
import { type Vec3, vec3 } from '../../math/vec3';
import { GOLD, aroundCircle, at, ball, box, circled, crystal, spike } from './forms';
import { type Finish, type Part, part } from './model';

export interface GiantLook {
  height: number;
  /** From the middle of its foot, facing -z. */
  eyes: Vec3[];
  /** A little outside its blocks. */
  outline: () => Loft[];
  regalia: () => Part[];
  /** How its move is shown: as a charge down a lane, or on squares, with a target of this radius. */
  warning?: { isCharge?: boolean; targetRadius?: number };
}

const SIDES = 28;
const GILT: Finish = { ...GOLD, metal: 0.55, glow: 0.22 };
const FACETED: Finish = { ...GILT, smoothUnder: 0 };
const TRUNK: ProfilePoint[] = [
  [2.04, 0.02],
  [2.04, 0.85],
  [1.8, 1.1],
  [1.74, 3.4],
];
const HEAD_TURN = fromYaw(KNIGHT_HEAD_TURN);

function hoop(radius: number, y: number, thickness = 0.09): Loft {
  const profile = aroundCircle(6, (angle): ProfilePoint => [
    radius + Math.sin(angle) * thickness,
    y - Math.cos(angle) * thickness,
  ]);
  return lathe([...profile, ...profile.slice(0, 1)], SIDES);
}

/** From the chess piece's measures to the boss's. */
function onKnight({ x, y, z }: Vec3): Vec3 {
  return rotate(HEAD_TURN, vec3(x * 4.2, y * 3.25 + 0.35, z * 3.25));
}

const footHoop = () => hoop(1.82, 0.93, 0.11);

export const GIANT_LOOKS: Record<GiantPiece, GiantLook> = {
  rook: {
    height: 6.1,
    warning: { isCharge: true },
    eyes: [vec3(-0.52, 4.72, -2.1), vec3(0.52, 4.72, -2.1)],
    outline: () => [
      lathe([...TRUNK, [1.66, 4], [2.2, 4.28], [2.2, 5.18], [1.4, 5.18]], SIDES),
      ...circled(5, at(box([0.62, 0.5, 0.4], 0.16), [0, 5.62, -1.72])),
    ],
    regalia: () => [part([footHoop(), hoop(1.62, 4.05), hoop(1.98, 4.25, 0.11)], GILT)],
  },
  knight: {
    height: 7.6,
    warning: { targetRadius: 2.8 },
    eyes: [-1, 1].map((side) => onKnight(vec3(side * 0.21, 1.73, -0.3))),
    outline: () => [
      lathe([...TRUNK, [1.1, 3.7]], SIDES),
      reshaped(horseHead(16).slice(3), onKnight),
    ],
    regalia: () => [
      part([footHoop(), hoop(1.5, 3.52, 0.13)], GILT),
      // Of the mane, what clears its shoulders.
      part(
        horseDetails()
          .map((loft) => reshaped(loft, onKnight))
          .filter(([ring]) => (ring?.points[0]?.y ?? 0) > 3.9),
        FACETED,
      ),
    ],
  },
  king: {
    height: 8.2,
    eyes: [vec3(-0.48, 4.68, -1.62), vec3(0.48, 4.68, -1.62)],
    outline: () => [
      lathe([...TRUNK, [1.32, 3.65], [1.32, 4.15], [1.82, 5.05], [0.5, 5.3]], SIDES),
      at(box([0.52, 1.5, 0.4], 0.16), [0, 6.62, 0]),
      at(box([1.22, 0.52, 0.4], 0.16), [0, 6.55, 0]),
    ],
    regalia: () => [
      part([footHoop(), hoop(1.5, 3.52, 0.13), hoop(1.28, 4.2), hoop(1.62, 5.08, 0.11)], GILT),
      part(
        circled(8, at(spike(0.3, 0.75, 4), [0, 5.08, -1.58], [0, -0.4, 0]), Math.PI / 8),
        FACETED,
      ),
      part(at(ball(0.46, 4), [0, 6.55, 0]), FACETED),
    ],
  },
};

/** A boss grows one ring of these in each later phase. They stand about the origin. */
export function thornsModel(): Part[] {
  return [
    part(hoop(1.66, 0, 0.08), GILT),
    part(circled(10, at(crystal(0.19, 1.25, 4), [0, 0, -1.6], [0, -0.85, 0])), FACETED),
  ];
}
