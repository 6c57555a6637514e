// The leaper: a jade knight on a coiled spring, whose head rears before it jumps.

import { horseDetails, horseHead } from '../../../arena/shapes/knight';
import { type Loft, type ProfilePoint, lathe, reshaped } from '../../../arena/shapes/loft';
import { addScaled, vec3 } from '../../../math/vec3';
import { PALETTE, rgb } from '../../palette';
import { GOLD, IRON, aroundCircle, at, ball, box, glowing, spike, stone, tube } from '../forms';
import { type Finish, part } from '../model';
import type { BotLook } from './bot-look';

const JADE: Finish = { color: rgb(0x3fb583), roughness: 0.32, metal: 0.35, smoothUnder: 40 };
const LIME = rgb(0xb6f25a);
const SIDES = [-1, 1];
const COIL_POINTS = 25;

const BARDING: ProfilePoint[] = [
  [0, -0.42],
  [0.36, -0.38],
  [0.58, -0.2, 'trim'],
  [0.66, -0.17, 'trim'],
  [0.66, -0.1],
  [0.5, -0.1],
];

const SHOULDERS: ProfilePoint[] = [
  [0.5, -0.02],
  [0.65, -0.02],
  [0.6, 0.2],
  [0.47, 0.37, 'trim'],
  [0.44, 0.45, 'trim'],
  [0.36, 0.46],
  [0, 0.46],
];

/** From the chess piece's measures to those of a head whose neck turns about the origin. */
function fitted(loft: Loft): Loft {
  return reshaped(loft, (point) => addScaled(vec3(0, -0.45, 0), point, 0.8));
}

function coil(): Loft {
  const path = Array.from({ length: COIL_POINTS }, (_, index) => {
    const [angle, radius] = [index * 0.8, 0.14 + index * 0.008];
    return [Math.sin(angle) * radius, index * 0.017 - 0.8, Math.cos(angle) * radius, 0.04] as const;
  });
  return tube(path, 4);
}

export const LEAPER: BotLook = {
  armour: JADE,
  accent: LIME,
  crouch: 0.34,
  body: () => [
    part(
      lathe(
        [-0.12, 0].map((y) => [0.57, y]),
        16,
      ),
      glowing(LIME, 2.5),
    ),
    part([lathe(BARDING, 16), lathe(SHOULDERS, 16)], JADE, GOLD),
    part(coil(), GOLD),
    part(
      SIDES.map((x) => at(stone([0.09, 0.24, 0.3], 0.7), [x * 0.6, 0.14, 0.05], [0, 0, x * 0.4])),
      IRON,
    ),
    part(
      aroundCircle(3, (_, lock) => at(spike(0.1, 0.6, 4), [0, 0.1, 0.5], [0, 0.7 + lock * 0.4, 0])),
      glowing(LIME, 1.5),
    ),
  ],
  head: {
    parts: () => [
      part([horseHead(10), ...horseDetails()].map(fitted), JADE, glowing(LIME, 1.5)),
      part(fitted(at(box([0.1, 0.03, 0.3]), [0, 1.83, -0.5], [0, -0.75, 0])), GOLD),
      part(
        SIDES.map((x) => fitted(at(ball(0.085, 6), [x * 0.19, 1.76, -0.35]))),
        glowing(PALETTE.danger, 7),
      ),
    ],
    pose: ({ windup, attack, seconds }) => ({
      offset: vec3(0, 0.36, 0),
      pitch: Math.sin(seconds * 4) * 0.06 + windup * 0.55 + Math.sin(attack * 2 * Math.PI) * 0.45,
    }),
  },
};
