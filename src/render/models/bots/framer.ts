// The framer: a violet turret with a rook's battlements and one square eye.

import { type ProfilePoint, lathe } from '../../../arena/shapes/loft';
import { FRAME } from '../../../arena/shapes/sizes';
import { PALETTE, rgb } from '../../palette';
import { GOLD, IRON, at, ball, box, circled, glowing, hollowSquare } from '../forms';
import { type Finish, part } from '../model';
import type { BotLook } from './bot-look';

const ENAMEL: Finish = { color: rgb(0x7d62d6), roughness: 0.33, metal: 0.35, smoothUnder: 28 };

const BOWL: ProfilePoint[] = [
  [0, -0.66],
  [0.3, -0.59],
  [0.53, -0.39],
  [0.63, -0.17, 'trim'],
  [0.67, -0.16, 'trim'],
  [0.67, -0.08],
  [0.5, -0.08],
];

const TURRET: ProfilePoint[] = [
  [0.5, 0],
  [0.66, 0],
  [0.62, 0.23],
  [0.5, 0.43],
  [0.4, 0.51, 'trim'],
  [0.46, 0.58],
  [0.46, 0.68],
  [0.28, 0.68],
  [0.28, 0.5],
];

export const FRAMER: BotLook = {
  armour: ENAMEL,
  accent: PALETTE.violet,
  warning: { laneAhead: FRAME.side / 2, growsFrame: true },
  body: () => [
    part(ball(0.6, 10), glowing(PALETTE.violet, 2.5)),
    part([lathe(BOWL, 16), lathe(TURRET, 16)], ENAMEL, GOLD),
    part(circled(6, at(box([0.11, 0.1, 0.07]), [0, 0.76, 0.38])), ENAMEL),
    part(at(box([0.31, 0.31, 0.16], 0.06), [0, 0.06, -0.55]), IRON),
    part(
      [...hollowSquare(0.2, 0.025), box([0.075, 0.075, 0.03])].map((loft) =>
        at(loft, [0, 0.06, -0.71]),
      ),
      glowing(PALETTE.danger, 6),
    ),
  ],
};
