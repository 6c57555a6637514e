// The scenes of the arenas and their menu. `npm run pictures` makes the menu's pictures from them.

import type { Arena } from '../arena/arena';
import { COURT } from '../arena/court';
import { GARDEN } from '../arena/designed/garden';
import { ISLES } from '../arena/designed/isles';
import { RINK } from '../arena/designed/rink';
import type { Point, Scene } from './scene';

function portrait(arena: Arena, eye: Point): Scene {
  return {
    arena,
    ticks: 150,
    camera: { eye, target: [0, -1, 0], fovDegrees: 50 },
    baseline: false,
  };
}

export const ARENA_SCENES: Record<string, Scene> = {
  'arena-court': portrait(COURT, [-15, 19, 29]),
  'arena-rink': portrait(RINK, [-11, 19, 29]),
  'arena-garden': portrait(GARDEN, [-17, 21, 28]),
  'arena-isles': portrait(ISLES, [-19, 26, 34]),
  'arena-menu': { ticks: 150, camera: 'showcase', screen: 'arenas', baseline: false },
};
