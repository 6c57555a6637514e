// The Rook charges along ranks and files. Led into something solid, it crashes and sheds its blocks.

import { BOARD, GIANT, GOLEM } from '../../../arena/shapes/sizes';
import {
  UP,
  addScaled,
  copy,
  dot,
  flatDistance,
  lerp,
  normalize,
  subtract,
} from '../../../math/vec3';
import { maskOf } from '../../../physics/groups';
import { castShape } from '../../../physics/queries';
import { ball } from '../../../physics/shapes';
import { type Square, centerOfSquare, shifted, squareAt } from '../../board/squares';
import { STRAIGHT_STEPS, type Step } from '../../board/steps';
import { strikeGolem } from '../../combat/strikes';
import type { Game } from '../../core/context';
import { livingPlayers } from '../../core/entities';
import { isRunning } from '../../core/timer';
import { setting } from '../../tuning/setting';
import { canStandOn, crush, paceOf, stun } from './acts';
import { shedAround } from './armour';
import { giantBoss } from './giant';
import { TRUNK_SLOTS, ringOfSlots } from './giant-def';

declare module '../../view/kinds' {
  interface BossKinds {
    rook: typeof SETTINGS;
  }
}

const SETTINGS = {
  health: setting(2.7, 0.1, 20, 'x', 'Its core, as a multiple of the sphere’s.'),
  warningSeconds: setting(1.1, 0.2, 5, 's', 'How long its lane is shown.'),
  speed: setting(11, 3, 20, 'm/s', 'Speed of its charge, in its first phase.'),
};

const SOLID = maskOf('figure', 'post', 'wall');
const BUMPER = ball(GIANT.radius - 0.1);
const SHOVE = 9;

/** As far as it can go that way. */
function laneOf(game: Game, from: Square, step: Step): Square[] {
  const lane: Square[] = [];
  while (lane.length < BOARD.squares && canStandOn(game, shifted(from, step, lane.length + 1))) {
    lane.push(shifted(from, step, lane.length + 1));
  }
  return lane;
}

export const ROOK = giantBoss({
  piece: 'rook',
  settings: SETTINGS,
  overhang: GIANT.radius + GOLEM.radius - BOARD.squareSide / 2,
  slots: [
    ...TRUNK_SLOTS,
    ...ringOfSlots(6, 1.2, 3.9),
    // The parapet, and its battlements.
    ...ringOfSlots(10, 1.72, 4.72),
    ...ringOfSlots(5, 1.72, 5.58),
  ],
  movesIn: (phase) => phase,

  // It takes the lane that passes nearest to its prey. If that misses, it stops in line for the next.
  plan(game, giant, prey) {
    const { arena } = game;
    const from = squareAt(arena, giant.base);
    const gapTo = (square: Square) =>
      flatDistance(centerOfSquare(arena, square), prey.motion.position);
    const nearest = (lane: Square[]) => Math.min(...lane.map(gapTo));
    const [lane] = STRAIGHT_STEPS.map((step) => laneOf(game, from, step))
      .filter(({ length }) => length > 0)
      .sort((a, b) => nearest(a) - nearest(b));
    if (!lane) return null;
    const misses = nearest(lane) > GIANT.radius + BOARD.squareSide / 2;
    const path = misses
      ? lane.slice(0, 1 + lane.findIndex((square) => gapTo(square) === nearest(lane)))
      : lane;
    giant.squares = path.map((square) => centerOfSquare(arena, square));
    giant.target = copy(giant.squares.at(-1) ?? giant.base);
    return game.tuning.rook.warningSeconds;
  },

  moveSeconds: (game, giant) =>
    0.2 +
    flatDistance(giant.from, giant.target) /
      (game.tuning.rook.speed * Math.sqrt(paceOf(game, giant))),

  move(game, giant, progress) {
    const next = lerp(giant.from, giant.target, progress * (0.5 + 0.5 * progress));
    const travel = subtract(next, giant.base);
    const hit = castShape(
      game.physics,
      { shape: BUMPER, from: addScaled(giant.base, UP, 1.2), travel },
      SOLID,
    );
    const obstacle = game.entities.get(hit?.id ?? 0);
    if (hit && !(obstacle?.kind === 'block' && obstacle.slot === null)) {
      if (obstacle?.kind === 'figure') crush(game, obstacle, giant.base);
      return stun(game, giant, hit.point);
    }
    giant.base = next;
    const way = normalize(travel);
    for (const player of livingPlayers(game.state)) {
      const { position } = player.motion;
      const isAhead = dot(subtract(position, next), way) > 0 && position.y < GIANT.height;
      if (
        !isAhead ||
        flatDistance(position, next) > GIANT.radius + GOLEM.radius + 0.2 ||
        isRunning(player.grace)
      )
        continue;
      // From the lane's middle, so that it is thrown out to the side.
      strikeGolem(
        game,
        player,
        'boss',
        addScaled(next, way, dot(subtract(position, next), way) - 0.3),
        SHOVE,
      );
    }
  },

  arrive: (game, giant) => shedAround(game, giant, addScaled(giant.from, UP, 3 * GIANT.height), 1),
});
