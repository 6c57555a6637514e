// The roller: two copper shells around a spiked wheel.

import { type ProfilePoint, lathe } from '../../../arena/shapes/loft';
import { PALETTE, rgb } from '../../palette';
import { IRON, aroundCircle, at, ball, box, glowing, spike } from '../forms';
import { type Finish, part } from '../model';
import type { BotLook } from './bot-look';

const COPPER: Finish = { color: rgb(0xd9814a), roughness: 0.38, metal: 0.55, smoothUnder: 30 };
const STEEL: Finish = { color: rgb(0xd5d8e4), roughness: 0.3, metal: 0.5 };

const SHELL: ProfilePoint[] = [
  [0.5, 0.13],
  [0.64, 0.13],
  [0.63, 0.24],
  [0.56, 0.37, 'trim'],
  [0.52, 0.37],
  [0.5, 0.43],
  [0.38, 0.55],
  [0.25, 0.61, 'trim'],
  [0.22, 0.58, 'trim'],
  [0.16, 0.6, 'trim'],
  [0, 0.84],
];

const WHEEL: ProfilePoint[] = [
  [0.5, -0.09],
  [0.64, -0.09],
  [0.67, 0],
  [0.64, 0.09],
  [0.5, 0.09],
];

const SIDES = [-1, 1];

export const ROLLER: BotLook = {
  armour: COPPER,
  accent: PALETTE.ember,
  rolls: true,
  warning: { laneAhead: 0.7 },
  body: () => [
    part(ball(0.59, 10), glowing(PALETTE.danger, 2)),
    part(
      SIDES.map((side) => at(lathe(SHELL, 16), [0, 0, 0], [0, 0, (side * Math.PI) / 2])),
      COPPER,
      IRON,
    ),
    part(at(lathe(WHEEL, 16), [0, 0, 0], [0, 0, Math.PI / 2]), IRON),
    part(
      aroundCircle(10, (angle) =>
        at(at(spike(0.11, 0.3, 4), [0, 0.62, 0]), [0, 0, 0], [0, angle, 0]),
      ),
      STEEL,
    ),
    part(
      SIDES.map((x) =>
        at(box([0.15, 0.05, 0.07]), [x * 0.3, 0.22, -0.56], [x * -0.45, 0.2, x * 0.4]),
      ),
      IRON,
    ),
    part(
      SIDES.map((x) =>
        at(box([0.12, 0.05, 0.05]), [x * 0.3, 0.13, -0.56], [x * -0.45, 0.1, x * 0.4]),
      ),
      glowing(PALETTE.danger, 7),
    ),
  ],
};
