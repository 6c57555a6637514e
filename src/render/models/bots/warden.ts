// The warden: a gilded orb behind three shields, under a floating crown that spins up to strike.

import { type Loft, type ProfilePoint, lathe } from '../../../arena/shapes/loft';
import { vec3 } from '../../../math/vec3';
import { PALETTE, rgb } from '../../palette';
import { GOLD, IRON, at, ball, box, circled, crystal, glowing, spike, stone } from '../forms';
import { type Finish, part } from '../model';
import type { BotLook } from './bot-look';

const GILT: Finish = { color: rgb(0xf2c24e), roughness: 0.34, metal: 0.5, smoothUnder: 30 };
const ENAMEL: Finish = { color: rgb(0x14606e), roughness: 0.3, metal: 0.3 };
const POINTS = 8;

const ORB: ProfilePoint[] = [
  [0, -0.66],
  [0.36, -0.56],
  [0.6, -0.3, 'trim'],
  [0.68, -0.02, 'trim'],
  [0.66, 0.2],
  [0.56, 0.42],
  [0.36, 0.58, 'trim'],
  [0.3, 0.56, 'trim'],
  [0, 0.56],
];

const CIRCLET: ProfilePoint[] = [
  [0.36, 0],
  [0.47, 0],
  [0.47, 0.06, 'trim'],
  [0.45, 0.07, 'trim'],
  [0.48, 0.17],
  [0.52, 0.22],
  [0.41, 0.22],
  [0.36, 0],
];

export const WARDEN: BotLook = {
  armour: GILT,
  accent: PALETTE.teal,
  warning: { laneUnderBeams: 0.4 },
  crouch: 0.2,
  body: () => {
    // On every side but the front.
    const onEach = (loft: Loft) => circled(4, at(loft, [0, 0.02, -0.74], [0, 0.14, 0])).slice(1);
    return [
      part(lathe(ORB, 16), GILT, IRON),
      part(at(ball(0.26, 8), [0, 0.54, 0]), glowing(PALETTE.teal, 2.5)),
      part(onEach(stone([0.3, 0.46, 0.07], 1.35)), GILT),
      part(onEach(at(stone([0.23, 0.38, 0.06], 1.35), [0, 0, -0.05])), ENAMEL),
      part(
        onEach(at(box([0.08, 0.08, 0.03]), [0, 0.08, -0.12], [0, 0, Math.PI / 4])),
        glowing(PALETTE.teal, 3),
      ),
      part(at(stone([0.32, 0.3, 0.12], 1.3), [0, 0.04, -0.62]), ENAMEL),
      part(
        [at(box([0.27, 0.04, 0.03]), [0, 0.15, -0.76]), at(box([0.04, 0.16, 0.03]), [0, 0, -0.75])],
        glowing(PALETTE.danger, 6),
      ),
    ];
  },
  head: {
    parts: () => [
      part(lathe(CIRCLET, 16), GOLD, glowing(PALETTE.teal, 2)),
      part(circled(POINTS, at(spike(0.13, 0.46, 4), [0, 0.16, 0.45], [0, 0.32, 0])), GILT),
      part(circled(POINTS, at(ball(0.055, 5), [0, 0.6, 0.6])), glowing(PALETTE.teal, 3)),
      // The king's cross.
      part([crystal(0.09, 0.95, 4), at(box([0.2, 0.05, 0.05]), [0, 0.7, 0])], GILT),
    ],
    pose: ({ windup, recoil, seconds }) => ({
      offset: vec3(0, 0.74 + Math.sin(seconds * 2) * 0.04 + windup * 0.6 - recoil * 0.2, 0),
      yaw: seconds * 0.7 + windup ** 2 * 4 * Math.PI,
    }),
  },
};
