// Plays one run, and keeps what the targets are judged by.

import { TICKS_PER_SECOND } from '../../src/game/core/command';
import { createRunReporter } from '../../src/game/core/run-report';
import { createGame, freeGame, stepGame } from '../../src/game/game';
import { enforceHabit, pilotNamed, tuningFor } from './pilots.js';

/** A run that lasts this long counts as one that never ends. */
const LONGEST_RUN_TICKS = 60 * 60 * TICKS_PER_SECOND;

/** `rounds` stops the run once it has cleared so many. A win stops it too. */
export function playRun({ pilot: name, seed, tuning, difficulty, mode, rounds = Infinity }) {
  const game = createGame({ seed, tuning: tuningFor(name, tuning), difficulty, mode });
  const { state } = game;
  const pilot = pilotNamed(name, seed);
  const roundSeconds = [];
  const reporter = createRunReporter();
  let lullTicks = 0;
  let longestLullTicks = 0;

  const isStopped = () =>
    state.tick >= LONGEST_RUN_TICKS || roundSeconds.length >= rounds || state.hasWon;
  while (state.phase === 'playing' && !isStopped()) {
    enforceHabit(name, game);
    const events = stepGame(game, [pilot.command(game)]);
    reporter.noteTick(state, events);
    if (events.some(({ type }) => type === 'roundCleared')) {
      roundSeconds.push((state.tick - state.round.startTick) / TICKS_PER_SECOND);
    }
    lullTicks = hasSomethingToFight(state) ? 0 : lullTicks + 1;
    longestLullTicks = Math.max(longestLullTicks, lullTicks);
  }
  freeGame(game);

  return {
    seed,
    hasEnded: state.phase === 'over',
    hasWon: state.hasWon,
    gambits: state.players[0].gambits.filter((id) => game.content.gambits[id].price),
    round: state.round.number,
    progress: progressOf(state),
    seconds: state.tick / TICKS_PER_SECOND,
    roundSeconds,
    longestLullSeconds: longestLullTicks / TICKS_PER_SECOND,
    report: reporter.report(),
    score: state.score,
    figuresBroken: state.tally.figuresBroken,
    coins: state.players[0].upgrades,
  };
}

/** Strict: coins to fetch do not count, nor does a bot that is forming or has gone over the edge. */
export function hasSomethingToFight({ sphere, bots }) {
  const canBeFought = ({ mode, motion }) => mode !== 'forming' && motion.position.y > 0;
  return sphere.core > 0 || bots.some(canBeFought);
}

/** The rounds cleared, plus the share of the next sphere that was destroyed. */
export function progressOf({ round, sphere }) {
  const shareLeft = (sphere.shield + sphere.core) / (sphere.maxShield + sphere.maxCore);
  return round.number - shareLeft;
}
