// What the giants' own rules share.

import { BOARD, GIANT } from '../../../arena/shapes/sizes';
import { type ReadonlyVec3, UP, type Vec3, addScaled, copy, scale } from '../../../math/vec3';
import { maskOf } from '../../../physics/groups';
import { prism } from '../../../physics/shapes';
import {
  type Square,
  centerOfSquare,
  isOnBoard,
  isOnSquares,
  shifted,
  squareAt,
} from '../../board/squares';
import { KING_STEPS } from '../../board/steps';
import { dealBlow } from '../../combat/damage';
import { awayFrom } from '../../combat/knocks';
import { strikeGolem } from '../../combat/strikes';
import { figureCenter } from '../../core/body-specs';
import type { Game } from '../../core/context';
import { livingPlayers } from '../../core/entities';
import type { GameEvent } from '../../core/events';
import type { Giant } from '../../core/state';
import { timerFor } from '../../core/timer';
import type { GiantAct } from '../../view/names';
import type { Figure } from '../../view/world-view';
import { isOccupied } from '../../world/occupancy';
import { shedAround } from './armour';

type GiantEventType = Extract<GameEvent['type'], `giant${string}`>;

const FOOT = prism(GIANT.radius, 1);
const FIXTURES = maskOf('post');
const SHED_BY_STUN = 4;

export function announce({ events }: Game, { piece, base }: Giant, type: GiantEventType): void {
  events.push({ type, piece, position: copy(base) });
}

export function beginAct(giant: Giant, act: GiantAct, seconds: number): void {
  giant.act = act;
  giant.timer = timerFor(seconds);
  if (act !== 'warning' && act !== 'moving') giant.squares = [];
}

/** Its times are divided by this. */
export function paceOf({ tuning, content }: Game, { phase, traits }: Giant): number {
  const own = 1 + tuning.giants.phasePace * (phase - 1);
  return traits.reduce((pace, trait) => pace * Math.sqrt(content.elites[trait].pace), own);
}

/** It keeps off the board's outer squares, so that it leaves room to pass on every side. */
export function canStandOn(game: Game, square: Square): boolean {
  const position = addScaled(centerOfSquare(game.arena, square), UP, 1.1);
  return isOnBoard(square, 1) && !isOccupied(game, { shape: FOOT, position }, FIXTURES);
}

export function stun(game: Game, giant: Giant, side: ReadonlyVec3): void {
  beginAct(giant, 'stunned', game.tuning.giants.stunSeconds);
  giant.movesLeft = 0;
  announce(game, giant, 'giantStunned');
  shedAround(game, giant, addScaled(side, UP, GIANT.height), SHED_BY_STUN, 5);
}

export function crush(game: Game, figure: Figure, from: ReadonlyVec3): void {
  const away = awayFrom(from, figure.position);
  const blow = {
    position: figureCenter(figure),
    normal: scale(away, -1),
    carry: scale(away, 6),
    playerId: null,
  };
  dealBlow(game, figure.id, { cause: 'boss', damage: figure.hp, ...blow });
}

/** The square of this point, and the eight around it. */
export function squaresAround({ arena }: Game, point: ReadonlyVec3): Vec3[] {
  const middle = squareAt(arena, point);
  return [middle, ...KING_STEPS.map((step) => shifted(middle, step))].map((square) =>
    centerOfSquare(arena, square),
  );
}

/** Its foot comes down on the squares that it warned of. A jump is no escape. */
export function strikeSquares(game: Game, { base, squares }: Giant): void {
  game.events.push({
    type: 'shockWave',
    playerId: null,
    position: copy(base),
    radius: 1.5 * BOARD.squareSide,
  });
  for (const player of livingPlayers(game.state)) {
    const { position } = player.motion;
    if (position.y < GIANT.height && isOnSquares(squares, position))
      strikeGolem(game, player, 'boss', base, 7);
  }
}
