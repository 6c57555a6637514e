// Which bots come in Gambit mode, and where.

import { groundAt } from '../../../arena/ground';
import { canWalkStraight, hasRoom } from '../../../arena/navigation/obstacles';
import { GIANT } from '../../../arena/shapes/sizes';
import { forwardOf } from '../../../math/heading';
import { between, pick } from '../../../math/random';
import { keysOf } from '../../../math/records';
import { type Vec3, UP, addScaled, atHeight, flatDistance } from '../../../math/vec3';
import { ball } from '../../../physics/shapes';
import { summon } from '../../bots/summons';
import type { Game } from '../../core/context';
import { livingPlayers } from '../../core/entities';
import { countDown, isRunning, timerFor } from '../../core/timer';
import type { BotKind } from '../../view/kinds';
import { isOccupied } from '../../world/occupancy';
import { currentObstacles } from '../../world/surroundings';

const TRIES = 16;
/** No bot forms nearer than this share of the usual distance to any golem. */
const NEAREST = 0.6;

/** Those whose round has come. */
export function knownBots({ state, content }: Game): BotKind[] {
  return keysOf(content.bots).filter((kind) => content.bots[kind].firstRound <= state.round.number);
}

export function chooseBot(game: Game, kind: BotKind): BotKind {
  const known = knownBots(game);
  return known.includes(kind) ? kind : pick(game.state.random, known);
}

/** Near enough to be a fight: first in the golem's view, then anywhere around it. */
export function placeNearGolem(game: Game, radius: number): Vec3 | undefined {
  const { state, arena, tuning } = game;
  const golems = livingPlayers(state);
  if (golems.length === 0) return undefined;
  const { motion, yaw } = pick(state.random, golems);
  const { botDistance } = tuning.gambit;
  const map = currentObstacles(game);
  for (let attempt = 1; attempt <= TRIES; attempt++) {
    const spread = 0.7 + (2.5 * attempt) / TRIES;
    const way = forwardOf(yaw + between(state.random, -spread, spread));
    const place = addScaled(
      atHeight(motion.position, 0),
      way,
      botDistance * between(state.random, 0.8, 1.15),
    );
    const isApart =
      golems.every((golem) => flatDistance(golem.motion.position, place) > NEAREST * botDistance) &&
      state.bots.every((bot) => flatDistance(bot.motion.position, place) > 2 * radius + 0.2) &&
      flatDistance(state.giant?.base ?? state.sphere.position, place) > GIANT.radius + radius + 1;
    if (
      !isApart ||
      !groundAt(arena, place)?.isBare ||
      !hasRoom(map, place.x, place.z, radius + 0.3)
    )
      continue;
    const isOpen = canWalkStraight(map, place, motion.position, 0.1);
    if (
      isOpen &&
      !isOccupied(game, { shape: ball(radius), position: addScaled(place, UP, radius + 0.1) })
    )
      return place;
  }
  return undefined;
}

/** While its core lives, the sphere keeps a few bots about. They drop no coins. */
export function reinforce(game: Game, count = botsOfRound(game)): void {
  const { state, tuning } = game;
  const { summonsSeconds } = tuning.gambit;
  countDown(state.opponent.summons);
  if (state.round.stage !== 'fight' || isRunning(state.opponent.summons)) return;
  const about = state.bots.filter(({ allyOf }) => allyOf === null).length + state.botQueue.length;
  if (about >= Math.min(tuning.bots.maxCount, count)) return;
  summon(game, { bot: pick(state.random, knownBots(game)), isUnpaid: true });
  state.opponent.summons = timerFor(summonsSeconds);
}

function botsOfRound({ state, tuning: { gambit } }: Game): number {
  return Math.floor(gambit.leastBots + gambit.addedBots * (state.round.number - 1));
}
