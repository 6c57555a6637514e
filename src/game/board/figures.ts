import type { PieceKind } from '../../arena/shapes/sizes';
import { fromYaw } from '../../math/quat';
import { type ReadonlyVec3, UP, addScaled, copy } from '../../math/vec3';
import { summonBot } from '../bots/summons';
import type { Blow } from '../combat/blow';
import { figureHealth } from '../combat/health';
import { awardPoints, killStyleOf } from '../combat/score';
import type { Game } from '../core/context';
import { addEntity, removeEntity, takeId } from '../core/entities';
import { NEVER } from '../core/state';
import { stoppedTimer } from '../core/timer';
import { dropCoin } from '../upgrades/coins';
import type { CoinKind } from '../view/kinds';
import type { KillStyle, Side } from '../view/names';
import type { Figure } from '../view/world-view';
import { shatter } from '../world/shards';

export interface FigurePlan {
  piece: PieceKind;
  side: Side;
  coin: CoinKind;
  position: ReadonlyVec3;
  yaw?: number;
}

/** The figure has no body yet. */
export function addFigure(game: Game, plan: FigurePlan): Figure {
  const { piece, side, coin, position, yaw = side === 'white' ? 0 : Math.PI } = plan;
  const hp = figureHealth(game.tuning, piece);
  return addEntity(game, {
    kind: 'figure',
    id: takeId(game.state),
    piece,
    side,
    position: copy(position),
    yaw,
    hp,
    maxHp: hp,
    coin,
    forming: stoppedTimer(),
    hitTick: NEVER,
  });
}

export function areFiguresLocked({ state }: Game): boolean {
  return state.round.stage !== 'fight';
}

export function hurtFigure(game: Game, figure: Figure, blow: Blow): number {
  if (areFiguresLocked(game)) return 0;
  const damage = Math.round(blow.damage);
  figure.hp = Math.max(0, figure.hp - damage);
  figure.hitTick = game.state.tick;
  if (figure.hp === 0) breakFigure(game, figure, blow);
  return damage;
}

function breakFigure(game: Game, figure: Figure, blow: Blow): void {
  const { piece, side, coin, position } = figure;
  game.events.push({ type: 'figureBroke', piece, side, coin, position: copy(position) });
  shatterFigure(game, figure, blow.carry);
  const [coinPosition, style] = [addScaled(position, UP, 1), killStyleOf(blow.cause, blow.launch)];
  payForFigure(game, figure, coinPosition, style);
  if (game.state.pieceMove?.figureId !== figure.id) return;
  // A piece that is broken in mid-move pays double.
  dropCoin(game, coin, addScaled(coinPosition, UP, 0.8));
  awardPoints(game, 'figure', style);
  game.events.push({ type: 'paidDouble', position: coinPosition });
}

/** It pays nothing. */
export function shatterFigure(game: Game, figure: Figure, carry: ReadonlyVec3): void {
  const { piece, side, position, yaw } = figure;
  removeEntity(game, figure);
  shatter(game, { source: piece, stuff: side, position, rotation: fromYaw(yaw) }, carry);
}

/** Its coin, its summons and its points. */
export function payForFigure(
  game: Game,
  { piece, coin }: Pick<Figure, 'piece' | 'coin'>,
  coinPosition: ReadonlyVec3,
  style: KillStyle,
): void {
  const { state, content } = game;
  if (!content.modes[state.mode].isUnpaid) {
    dropCoin(game, coin, coinPosition);
    summonBot(game, piece);
  }
  awardPoints(game, 'figure', style);
  state.tally.figuresBroken++;
  state.round.broken.push(piece);
  const isBoardClear = state.figures.length + state.uprooted.length === 0;
  if (isBoardClear && !areFiguresLocked(game)) state.round.isBoardClearDue = true;
}
