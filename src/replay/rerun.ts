// Plays a replay's commands again, and compares each tick with what the file says of it.

import { whyOverBudget } from '../arena/budget';
import type { Command } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import { RULES_VERSION } from '../game/core/hash';
import { applyEdit } from '../game/edits/edits';
import { type Game, createGame, stepGame } from '../game/game';
import { countTuned, tuningAt } from '../game/tuning/difficulty';
import { isTuningChanges } from '../game/tuning/tuning';
import { type Commands, readCommands } from './commands';
import { checkByte, digestCommands, digestEdit, hashRun } from './digest';
import { type Replay, type RunResult, TICKS_PER_HASH, resultOf } from './replay';

interface Mismatch {
  tick: number;
  /** One sentence, which names the tick. */
  message: string;
}

/** Where a rerun stands in the file. */
export interface Place {
  offset: number;
  commands: Commands;
  nextEdit: number;
  digest: number;
}

export interface Rerun {
  game: Game;
  place: Place;
  /** The first one found. */
  mismatch: Mismatch | null;
}

/** Why this release cannot play the commands again, or null if it can. */
export function whyUnverifiable({ rulesVersion, start, isTuned, hasGap }: Replay): string | null {
  const cannot = 'This replay cannot be verified:';
  if (rulesVersion !== RULES_VERSION) {
    return `${cannot} it has rules version ${rulesVersion}, and this release has ${RULES_VERSION}.`;
  }
  const tooCostly = whyOverBudget(start.arena);
  if (tooCostly) return `${cannot} ${tooCostly}`;
  if (hasGap) return `${cannot} its player joined late, or was put back in step by the host.`;
  const { difficulty, tuning } = start;
  const hasSameDefaults =
    isTuningChanges(tuning) && isTuned === countTuned(tuningAt(difficulty, tuning), difficulty) > 0;
  return hasSameDefaults ? null : `${cannot} it comes from a release with another tuning.`;
}

/** The game needs its own `freeGame`. */
export function beginRerun(replay: Replay): Rerun {
  const game = createGame(replay.start);
  const rerun: Rerun = {
    game,
    place: { offset: 0, commands: [], nextEdit: 0, digest: 0 },
    mismatch: null,
  };
  if (game.state.tick !== replay.firstTick) {
    noteMismatch(rerun, `the replay claims to start at tick ${replay.firstTick}`);
  } else if (replay.lastTick === replay.firstTick) {
    compareResult(rerun, replay);
  }
  return rerun;
}

export function stepRerun(rerun: Rerun, replay: Replay): readonly GameEvent[] {
  const { game, place } = rerun;
  applyDueEdits(rerun, replay);
  const reader = { bytes: replay.commands, offset: place.offset };
  place.commands = readCommands(reader, place.commands);
  place.offset = reader.offset;
  place.digest = digestCommands(place.digest, place.commands);
  const events = stepGame(game, place.commands as readonly Command[]);

  const played = game.state.tick - replay.firstTick;
  if (checkByte(place.digest) !== replay.checks[played - 1]) {
    noteMismatch(rerun, 'a command or an edit is not the one that was recorded');
  }
  const isHashDue = played % TICKS_PER_HASH === 0;
  if (isHashDue && hashRun(game, place.digest) !== replay.hashes[played / TICKS_PER_HASH - 1]) {
    noteMismatch(rerun, 'the hash differs from the recorded one');
  }
  if (game.state.tick === replay.lastTick) compareResult(rerun, replay);
  return events;
}

function applyDueEdits({ game, place }: Rerun, { edits }: Replay): void {
  let due = edits[place.nextEdit];
  for (; due?.tick === game.state.tick; due = edits[++place.nextEdit]) {
    applyEdit(game, due.edit);
    place.digest = digestEdit(place.digest, due.edit);
  }
}

function compareResult(rerun: Rerun, replay: Replay): void {
  applyDueEdits(rerun, replay);
  const result = resultOf(rerun.game.state, hashRun(rerun.game, rerun.place.digest));
  for (const name of Object.keys(result) as (keyof RunResult)[]) {
    const claimed = replay.result[name];
    if (claimed === result[name]) continue;
    noteMismatch(rerun, `the replay claims ${name} ${claimed}, but the run gives ${result[name]}`);
  }
}

function noteMismatch(rerun: Rerun, cause: string): void {
  const { tick } = rerun.game.state;
  rerun.mismatch ??= { tick, message: `Verification failed at tick ${tick}: ${cause}.` };
}
