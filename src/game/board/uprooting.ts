// A figure that is torn up whole. It counts as broken only when it lands.

import { groundAt } from '../../arena/ground';
import { PIECE_SIZES } from '../../arena/shapes/sizes';
import { fromYaw, rotate } from '../../math/quat';
import { UP, addScaled, atHeight, copy, length, scale, type Vec3 } from '../../math/vec3';
import type { Contact } from '../../physics/contacts';
import { killStyleOf } from '../combat/score';
import { figureCenter } from '../core/body-specs';
import type { Game } from '../core/context';
import { addWithBody, isHeld, kindOf, removeEntity, takeId } from '../core/entities';
import { motionAt } from '../core/motion';
import type { Uprooted } from '../core/state';
import { isRunning } from '../core/timer';
import type { EntityId, Figure } from '../view/world-view';
import { shatter } from '../world/shards';
import { areFiguresLocked, payForFigure } from './figures';

/** One that slipped from the grip may come to rest without a blow. In m/s. */
const REST_SPEED = 0.2;
/** Its shards fly on at this share of its speed. */
const CARRY_SHARE = 0.4;

export function canBeUprooted(game: Game, figure: Figure): boolean {
  return (
    !areFiguresLocked(game) &&
    !isRunning(figure.forming) &&
    game.state.pieceMove?.figureId !== figure.id
  );
}

export function uproot(game: Game, figure: Figure, playerId: EntityId): Uprooted {
  const { piece, side, coin, position, yaw } = figure;
  removeEntity(game, figure);
  game.events.push({ type: 'uprooted', playerId, piece, position: copy(position) });
  const motion = motionAt(figureCenter(figure), fromYaw(yaw));
  const id = takeId(game.state);
  return addWithBody(game, {
    kind: 'uprooted',
    id,
    piece,
    side,
    coin,
    motion,
    launch: null,
    home: position,
  });
}

/** Runs after the impacts, so that each has dealt its blow. */
export function breakLandedFigures(game: Game, contacts: readonly Contact[]): void {
  const { state } = game;
  if (state.uprooted.length === 0) return;
  for (const figure of state.uprooted.filter((each) => hasLanded(game, each, contacts))) {
    breakUprooted(game, figure);
  }
}

function hasLanded(game: Game, { id, motion }: Uprooted, contacts: readonly Contact[]): boolean {
  const { state } = game;
  if (isHeld(state, id)) return false;
  const isLanding = (a: EntityId, b: EntityId) =>
    (a === id || b === id) && kindOf(game, a === id ? b : a) !== 'shard';
  const impact = state.impacts.find(
    ({ first, second, tick }) => state.tick - tick <= 1 && isLanding(first.id, second.id),
  );
  // An impact is dealt a tick after it began.
  if (impact) return impact.tick < state.tick;
  return (
    contacts.some(({ first, second }) => isLanding(first, second)) ||
    length(motion.velocity) < REST_SPEED
  );
}

export function breakUprooted(game: Game, figure: Uprooted): void {
  crumble(game, figure);
  if (game.state.phase === 'over') return;
  const style = killStyleOf('impact', figure.launch && { ...figure.launch, links: 0 });
  payForFigure(game, figure, placeForCoin(game, figure), style);
}

/** Always in reach: low under where it broke, or where it stood if that was over the edge. */
function placeForCoin({ arena }: Game, { motion: { position }, home }: Uprooted): Vec3 {
  const ground = groundAt(arena, position);
  const isOverFloor = ground && position.y > ground.height;
  return addScaled(isOverFloor ? atHeight(position, ground.height) : home, UP, 1);
}

/** One that is still held as its round ends gives nothing, as the locked ones do. */
export function crumbleUprooted(game: Game): void {
  for (const figure of [...game.state.uprooted]) crumble(game, figure);
}

function crumble(game: Game, figure: Uprooted): void {
  const { piece, side, coin, motion } = figure;
  const { position: center, rotation, velocity } = motion;
  removeEntity(game, figure);
  const position = addScaled(center, rotate(rotation, UP), -PIECE_SIZES[piece].height / 2);
  game.events.push({ type: 'figureBroke', piece, side, coin, position: copy(center) });
  shatter(
    game,
    { source: piece, stuff: side, position, rotation, center },
    scale(velocity, CARRY_SHARE),
  );
}
