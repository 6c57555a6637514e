// The sniper: a porcelain bishop with one long barrel, whose mitre lifts as it takes aim.

import { type Loft, type ProfilePoint, lathe } from '../../../arena/shapes/loft';
import { vec3 } from '../../../math/vec3';
import { PALETTE, rgb } from '../../palette';
import { GOLD, IRON, at, ball, box, glowing, spike } from '../forms';
import { type Finish, part } from '../model';
import type { BotLook } from './bot-look';

const COBALT: Finish = { color: rgb(0x4a9be8), roughness: 0.3, metal: 0.4, smoothUnder: 32 };
const PORCELAIN: Finish = { color: rgb(0xf6f3e8), roughness: 0.25, smoothUnder: 40 };
const FROST = rgb(0x8fc4ff);

const ROBE: ProfilePoint[] = [
  [0, -0.72],
  [0.2, -0.56],
  [0.46, -0.36],
  [0.6, -0.1, 'trim'],
  [0.64, -0.08, 'trim'],
  [0.64, 0],
  [0.58, 0.02],
  [0.5, 0.26],
  [0.32, 0.44, 'trim'],
  [0.46, 0.5, 'trim'],
  [0.46, 0.55],
  [0, 0.55],
];

const MITRE: ProfilePoint[] = [
  [0, 0, 'trim'],
  [0.3, 0, 'trim'],
  [0.36, 0.1],
  [0.42, 0.3],
  [0.38, 0.52],
  [0.25, 0.78],
  [0.06, 1.02, 'trim'],
  [0.1, 1.1, 'trim'],
  [0, 1.22],
];

const SLIT: ProfilePoint[] = [
  [0, -0.03],
  [0.37, -0.03],
  [0.37, 0.03],
  [0, 0.03],
];

const BARREL: ProfilePoint[] = [
  [0.24, 0.4, 'trim'],
  [0.24, 0.66, 'trim'],
  [0.13, 0.72],
  [0.075, 1.4, 'trim'],
  [0.13, 1.44, 'trim'],
  [0.13, 1.58, 'trim'],
  [0, 1.58],
];

/** Lays an upright loft along the line of fire. */
function levelled(loft: Loft): Loft {
  return at(loft, [0, 0.2, 0], [0, -Math.PI / 2, 0]);
}

export const SNIPER: BotLook = {
  armour: COBALT,
  accent: FROST,
  kick: 0.45,
  body: () => [
    part(lathe(ROBE, 16), PORCELAIN, COBALT),
    part(at(ball(0.26, 8), [0, 0.68, 0]), glowing(PALETTE.danger, 1.5)),
    part(levelled(lathe(BARREL, 10)), IRON, GOLD),
    part(
      [0.85, 1.02, 1.19].map((along) => levelled(at(box([0.12, 0.022, 0.12]), [0, along, 0]))),
      glowing(FROST, 2.5),
    ),
    part(levelled(at(ball(0.1, 8), [0, 1.58, 0])), glowing(PALETTE.danger, 7)),
    part(
      [-1, 1].map((x) => at(spike(0.15, 0.75, 4), [x * 0.4, 0.05, 0.2], [0, 0.7, x * -0.7])),
      COBALT,
    ),
  ],
  head: {
    parts: () => [
      part(lathe(MITRE, 14), PORCELAIN, GOLD),
      // The bishop's slit.
      part(at(lathe(SLIT, 12), [0.06, 0.5, 0], [0, 0, 0.7]), glowing(PALETTE.blue, 1.5)),
    ],
    pose: ({ windup, recoil, seconds }) => ({
      offset: vec3(0, 0.58 + Math.sin(seconds * 2.5) * 0.02 + Math.max(windup, recoil) * 0.26, 0),
      pitch: recoil * 0.5,
    }),
  },
};
