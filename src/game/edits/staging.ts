// Sets a game up outside the rules, for tests, screenshot scenes and debugging. Shots and
// queries see what was placed from the next tick on, and events arrive with that tick.

import { type ReadonlyVec3, UP, addScaled, distance, normalize, scale } from '../../math/vec3';
import { type FigurePlan, addFigure } from '../board/figures';
import { addBot, finishForming } from '../bots/summons';
import { dealBlow } from '../combat/damage';
import { figureCenter } from '../core/body-specs';
import type { Game } from '../core/context';
import { giveBody, removeEntity } from '../core/entities';
import type { Bot, Entity } from '../core/state';
import { standGolem } from '../golem/players';
import { startRound } from '../modes/rounds';
import { shoveToy } from '../toys/shoves';
import type { BotKind } from '../view/kinds';
import type { Elite } from '../view/names';
import type { Figure } from '../view/world-view';

export { dropCoin as placeCoin } from '../upgrades/coins';
export { addProp as placeProp, removeLooseProps as clearProps } from '../world/props';

const STRIKE_CARRY_SPEED = 5;

export function placePlayer(game: Game, index: number, feet: ReadonlyVec3, yaw: number): void {
  const player = game.state.players[index];
  if (!player) throw new RangeError(`There is no player ${index}.`);
  standGolem(game, player, feet, yaw);
}

/** No shards, coins or bots come of it, and the sphere is not struck. */
export function clearFigures(game: Game): void {
  for (const figure of [...game.state.figures]) removeEntity(game, figure);
}

export function placeFigure(game: Game, plan: FigurePlan): Figure {
  const figure = addFigure(game, plan);
  giveBody(game, figure);
  return figure;
}

export function placeBot(
  game: Game,
  kind: BotKind,
  floorPosition: ReadonlyVec3,
  elite?: Elite,
): Bot {
  const bot = addBot(
    game,
    { bot: kind, elite },
    addScaled(floorPosition, UP, game.content.bots[kind].radius),
  );
  finishForming(game, bot);
  game.state.tally.botsSummoned++;
  return bot;
}

export function jumpToRound(game: Game, round: number): void {
  startRound(game, round);
}

/** Hits like a bolt that flies along `direction`. */
export function strike(game: Game, entity: Entity, damage: number, direction: ReadonlyVec3): void {
  const along = normalize(direction);
  dealBlow(game, entity.id, {
    cause: 'bolt',
    damage,
    position: centerOf(entity),
    normal: scale(along, -1),
    carry: scale(along, STRIKE_CARRY_SPEED),
    playerId: null,
  });
}

export function shoveNearestToy(game: Game, near: ReadonlyVec3, unitDirection: ReadonlyVec3): void {
  const [toy] = game.state.toys.toSorted(
    (a, b) => distance(a.motion.position, near) - distance(b.motion.position, near),
  );
  if (toy) shoveToy(game, toy, unitDirection, game.tuning.bolt.impulse);
}

function centerOf(entity: Entity): ReadonlyVec3 {
  if (entity.kind === 'figure') return figureCenter(entity);
  return entity.kind === 'sphere' ? entity.position : entity.motion.position;
}
