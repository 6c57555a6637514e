// One pilot against one boss: how long it takes, and whether the boss behaves meanwhile.

import { arenaOfCode } from '../../src/arena/catalog';
import { GIANT } from '../../src/arena/shapes/sizes';
import { isOnBoard, squareAt } from '../../src/game/board/squares';
import { TICKS_PER_SECOND } from '../../src/game/core/command';
import { freeGame, stepGame } from '../../src/game/game';
import { findEscapes } from '../../src/game/world/escapes';
import { flatDistance } from '../../src/math/vec3';
import { startBossRound } from '../boss-round.js';
import { pilotNamed } from './pilots.js';

const LONGEST_FIGHT_SECONDS = 600;
/** The thickness of its armour. */
const SHELL = 0.6;

/** `arena` is a code. The time is that of the core, and the round goes on to its end. */
export function fightBoss({ piece, pilot: name, seed, arena, tuning, difficulty }) {
  const game = startBossRound(piece, { seed, arena: arenaOfCode(arena).arena, tuning, difficulty });
  const { state } = game;
  const { giant, sphere } = state;
  const pilot = pilotNamed(name, seed);
  const faults = new Set();
  let movedTick = 0;
  let longestStandTicks = 0;

  while (
    state.round.stage !== 'breather' &&
    state.tick < LONGEST_FIGHT_SECONDS * TICKS_PER_SECOND
  ) {
    const events = stepGame(game, [pilot.command(game)]);
    if (findEscapes(game).length > 0) faults.add('a body escaped');
    if (sphere.core === 0) continue;
    if (events.some(({ type }) => type === 'giantMoved' || type === 'giantStunned')) {
      movedTick = state.tick;
    }
    longestStandTicks = Math.max(longestStandTicks, state.tick - movedTick);
    if (!isOnBoard(squareAt(game.arena, giant.base))) faults.add('it left the board');
    if (isInside(giant, state.players[0].motion.position)) faults.add('the golem was inside it');
  }
  if (state.round.stage !== 'breather') faults.add('the round did not end');
  freeGame(game);
  return {
    seconds: (sphere.core === 0 ? sphere.coreDeadTick : state.tick) / TICKS_PER_SECOND,
    longestStandSeconds: longestStandTicks / TICKS_PER_SECOND,
    faults: [...faults],
  };
}

function isInside({ base }, point) {
  const isLevel = point.y > base.y && point.y < base.y + GIANT.height;
  return isLevel && flatDistance(point, base) < GIANT.radius - SHELL;
}
