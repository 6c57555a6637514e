// The fence and the lamps.

import { type ProfilePoint, lathe } from '../../arena/shapes/loft';
import { FENCE, POSTS } from '../../arena/shapes/sizes';
import type { Rgb } from '../palette';
import { GOLD, IRON, PALE_STONE, at, ball, bar, box, circled, glowing, spike } from './forms';
import { type Part, part } from './model';

/** The height of a lamp's flame. */
export const LANTERN_HEIGHT = POSTS.lamp.height - 0.36;

const BALUSTER: ProfilePoint[] = [
  [0.1, 0.12],
  [0.06, 0.2],
  [0.125, 0.34],
  [0.1, 0.48],
  [0.05, 0.7],
  [0.09, 0.87],
];

const LAMP_POST: ProfilePoint[] = [
  [0.15, 0.5],
  [0.14, 0.64],
  [0.07, 0.78, 'trim'],
  [0.095, 0.83, 'trim'],
  [0.06, 0.89],
  [0.04, 2.4, 'trim'],
  [0.08, 2.45, 'trim'],
  [0.04, 2.52],
  [0.17, 2.68],
  [0, 2.68],
];

const LANTERN_GLASS: ProfilePoint[] = [
  [0.135, 2.68],
  [0.225, 3.16],
];

const LANTERN_ROOF: ProfilePoint[] = [
  [0, 3.15],
  [0.33, 3.15],
  [0.33, 3.18],
  [0.13, 3.3],
  [0.04, 3.44],
];

/** One metre of balustrade along x. */
export function fenceModel(): Part[] {
  const halfWidth = FENCE.thickness / 2;
  const rails = [
    at(bar([0.5, 0.06, halfWidth]), [0, 0.06, 0]),
    at(box([0.51, 0.07, halfWidth], 0.03), [0, FENCE.height - 0.07, 0]),
  ];
  const balusters = [-0.25, 0.25].map((x) => at(lathe(BALUSTER, 6), [x, 0, 0]));
  return [part(rails, PALE_STONE), part(balusters, { ...PALE_STONE, smoothUnder: 70 })];
}

export function fencePostModel(): Part[] {
  const pillar = [
    at(bar([0.22, 0.55, 0.22]), [0, 0.55, 0]),
    at(box([0.28, 0.06, 0.28], 0.04), [0, 1.14, 0]),
  ];
  return [
    part(pillar, PALE_STONE),
    part(at(ball(0.15, 8), [0, 1.33, 0]), { ...PALE_STONE, smoothUnder: 60 }),
  ];
}

export function lampModel(flame: Rgb): Part[] {
  const glazingBars = circled(6, at(bar([0.014, 0.26, 0.014]), [0, 2.92, 0.185], [0, 0.185, 0]));
  const plinth = [
    at(box([0.3, 0.07, 0.3], 0.04), [0, 0.07, 0]),
    at(box([0.21, 0.22, 0.21], 0.05), [0, 0.3, 0]),
  ];
  return [
    part(plinth, PALE_STONE),
    part(lathe(LAMP_POST, 8), { ...IRON, smoothUnder: 50 }, GOLD),
    part([lathe(LANTERN_ROOF, 6), ...glazingBars], IRON),
    part(at(spike(0.05, 0.2), [0, 3.42, 0]), GOLD),
    part(lathe(LANTERN_GLASS, 6), glowing(flame, 4)),
  ];
}

export function flagpoleModel(): Part[] {
  const { radius, height } = POSTS.flag;
  const pole: ProfilePoint[] = [
    [radius * 1.8, 0.3, 'trim'],
    [radius, 0.55],
    [radius * 0.7, height - 0.2, 'trim'],
    [radius * 1.7, height - 0.08, 'trim'],
    [0, height + 0.35],
  ];
  return [
    part(at(box([0.3, 0.16, 0.3], 0.07), [0, 0.16, 0]), PALE_STONE),
    part(lathe(pole, 8), { ...IRON, smoothUnder: 50 }, GOLD),
  ];
}
