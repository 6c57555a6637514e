// What an elite or an ally wears over its kind's own model, about the centre of a usual bot.

import { type Loft, lathe } from '../../../arena/shapes/loft';
import type { Elite } from '../../../game/view/names';
import { PALETTE, rgb } from '../../palette';
import {
  GOLD,
  IRON,
  aroundCircle,
  at,
  ball,
  bar,
  box,
  crystal,
  glowing,
  spike,
  tube,
} from '../forms';
import { type Finish, type Part, part } from '../model';

const SIDES = [-1, 1];
const STEEL: Finish = { color: rgb(0x9aa2b8), roughness: 0.4, metal: 0.45 };
const GLASS: Finish = { color: rgb(0xcdf4ff), roughness: 0.12, metal: 0.3, glow: 0.55 };
const MAGNET: Finish = { color: PALETTE.blue, roughness: 0.35, glow: 0.45 };
const BUD: Finish = { color: PALETTE.leaf, roughness: 0.35, glow: 0.3, smoothUnder: 60 };

/** A barbell. */
function heavy(): Part[] {
  const weight = lathe(
    [
      [0, 0.55],
      [0.14, 0.55],
      [0.14, 0.8],
      [0.52, 0.8],
      [0.62, 0.88],
      [0.62, 1.02, 'trim'],
      [0.62, 1.09],
      [0.62, 1.23],
      [0.52, 1.31],
      [0, 1.31],
    ],
    6,
  );
  const pair = SIDES.map((side) => at(weight, [0, 0.15, 0], [0, 0, (side * Math.PI) / 2]));
  return [part(pair, STEEL, glowing(PALETTE.amber, 3))];
}

/** A star of long crystals. */
function glass(): Part[] {
  const ray = (index: number) => at(crystal(0.16, index % 2 === 0 ? 1.15 : 0.8, 4), [0, 0.55, 0]);
  const fan = (yaw: number) =>
    [-3, -2, -1, 1, 2, 3].map((index) => at(ray(index), [0, 0, 0], [yaw, 0, index * 0.52]));
  return [part([...fan(0.5), ...fan(-0.5), ...fan(Math.PI / 2).slice(3)], GLASS)];
}

/** A horseshoe, with the bot in its bend. */
function magnetic(): Part[] {
  const bend = aroundCircle(
    16,
    (angle) => [Math.cos(angle) * 0.92, 0.25 - Math.sin(angle) * 0.85, 0.1, 0.23] as const,
  ).slice(0, 9);
  return [
    part(tube([[0.92, 1.05, 0.1, 0.23], ...bend, [-0.92, 1.05, 0.1, 0.23]], 6), MAGNET),
    part(
      SIDES.map((side) => at(box([0.24, 0.24, 0.24]), [side * 0.92, 1.25, 0.1])),
      glowing(PALETTE.white, 1.6),
    ),
  ];
}

/** The two that it will become, and the line along which it will part. */
function splitting(): Part[] {
  const onEach = (z: number, loft: Loft) => SIDES.map((side) => at(loft, [side * 0.95, 0.75, z]));
  const cut = lathe(
    [
      [0.6, -0.03],
      [0.88, 0],
      [0.6, 0.03],
    ],
    14,
  );
  return [
    part(onEach(0, ball(0.4, 10)), BUD),
    part(onEach(0, box([0.27, 0.09, 0.37])), IRON),
    part(onEach(-0.36, box([0.17, 0.04, 0.04])), glowing(PALETTE.danger, 6)),
    part(at(cut, [0, 0, 0], [0, 0, Math.PI / 2]), glowing(PALETTE.leaf, 2.5)),
  ];
}

/** A standard. Its flag glows, and so takes the colour of the ally's golem. */
function ally(): Part[] {
  const flag = at(spike(0.3, 1, 4), [0, 1.75, 0.55], [0, 0, Math.PI / 2]);
  return [
    part(at(bar([0.03, 0.9, 0.03]), [0, 1.2, 0.55]), GOLD),
    part(flag, glowing(PALETTE.white, 1.8)),
  ];
}

export const TRAPPINGS: Record<Elite | 'ally', () => Part[]> = {
  heavy,
  glass,
  magnetic,
  splitting,
  ally,
};
