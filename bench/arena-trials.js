// Trials that every arena must pass. Each returns what went wrong, in words.

import { BOT_KINDS } from '../src/game/bots/kinds/table';
import { NO_COMMAND, TICKS_PER_SECOND } from '../src/game/core/command';
import { removeEntity } from '../src/game/core/entities';
import { createGame, freeGame, stepGame } from '../src/game/game';
import { createPilot } from '../src/game/pilots/pilot';
import { findEscapes } from '../src/game/world/escapes';

const LONGEST_ROUND_TICKS = 240 * TICKS_PER_SECOND;
const LONGEST_HUNT_TICKS = 60 * TICKS_PER_SECOND;
const KIND_OF_CAUSE = { frame: 'framer', shockWave: 'leaper', beam: 'sniper', star: 'warden' };

/** Plays a tick, and adds the bodies that went into a solid to `faults`. */
function stepWatched(game, command, faults) {
  const events = stepGame(game, [command]);
  for (const id of findEscapes(game)) {
    faults.push(`a ${game.entities.get(id).kind} escaped in tick ${game.state.tick}`);
  }
  return events;
}

/** The expert clears round 1. */
export function tryFirstRound(arena, seed) {
  const game = createGame({ seed, arena });
  const { state } = game;
  const pilot = createPilot('expert', seed);
  const faults = [];
  const isCleared = () => state.round.stage === 'breather';
  while (!isCleared() && state.phase === 'playing' && state.tick < LONGEST_ROUND_TICKS) {
    stepWatched(game, pilot.command(game), faults);
  }
  if (state.phase === 'over') faults.push(`the expert died of ${state.tally.fatalCause}`);
  else if (!isCleared()) faults.push(`the expert never got past the ${state.round.stage}`);
  freeGame(game);
  return { faults, seconds: state.tick / TICKS_PER_SECOND };
}

/** A golem that cannot be hurt mashes its controls. */
export function tryRandomPlay(arena, seed, seconds) {
  const game = createGame({ seed, arena });
  game.state.isInvulnerable = true;
  const pilot = createPilot('random', seed);
  const faults = [];
  while (game.state.tick < seconds * TICKS_PER_SECOND)
    stepWatched(game, pilot.command(game), faults);
  freeGame(game);
  return faults;
}

/** A bot of each kind forms at the arena's spawns, and lands its attack on a golem that stands. */
export function tryEveryBot(arena, seed) {
  const game = createGame({ seed, arena });
  const { state } = game;
  state.isInvulnerable = true;
  const waiting = new Set(BOT_KINDS);
  const faults = [];
  while (waiting.size > 0 && state.tick < LONGEST_HUNT_TICKS) {
    // One that an accident kills is summoned again.
    const present = [...state.bots, ...state.botQueue].map(({ bot }) => bot);
    for (const bot of waiting) if (!present.includes(bot)) state.botQueue.push({ bot });
    for (const event of stepWatched(game, NO_COMMAND, faults)) {
      waiting.delete(attackerOf(game, event));
    }
    for (const bot of state.bots.filter(({ bot }) => !waiting.has(bot))) removeEntity(game, bot);
  }
  faults.push(...[...waiting].map((kind) => `the ${kind} never hit the golem`));
  freeGame(game);
  return { faults, seconds: state.tick / TICKS_PER_SECOND };
}

function attackerOf({ entities }, event) {
  if (event.type === 'hit' && event.target === 'player') return KIND_OF_CAUSE[event.cause];
  if (event.type !== 'impact' || !event.kinds.includes('player')) return undefined;
  return event.ids.some((id) => entities.get(id)?.bot === 'roller') ? 'roller' : undefined;
}
