// A run on the local clock alone: the player's own, or the pilot's game behind the title.

import { type ListedArena, dailyArena } from '../../arena/catalog';
import { NO_COMMAND, TICKS_PER_SECOND, choiceIn } from '../../game/core/command';
import { type Game, type GameOptions, createGame, freeGame } from '../../game/game';
import { type DailyTry, dailyStart } from '../../saves/daily-runs';
import { type SavedRun, modeOf } from '../../saves/saved-runs';
import { type LiveRun, type RunSetup, commandSource, nextSeed, playTick } from './live-run';

/** A draft that waits for longer holds the time, so that it fills neither the replay nor the statistics. */
export const DRAFT_PATIENCE_TICKS = 120 * TICKS_PER_SECOND;

function isDraftOverdue({ state: { round, tick, history } }: Game): boolean {
  return round.stage === 'draft' && tick - (history.at(-1)?.tick ?? tick) >= DRAFT_PATIENCE_TICKS;
}

/** Only a run with no tuning of its own is ever saved, and a daily run is the same for everyone. */
function startOf(setup: RunSetup, saved?: SavedRun, daily?: DailyTry): GameOptions {
  if (saved) {
    const { seed, difficulty, rank, from } = saved;
    return { seed, mode: modeOf(saved), difficulty, rank, from };
  }
  if (daily) return dailyStart(daily.day);
  return {
    seed: nextSeed(setup),
    mode: setup.mode(),
    rank: setup.rank(setup.mode()),
    gambits: setup.gambits(),
    difficulty: setup.difficulty(),
    tuning: setup.tuning(),
  };
}

export function createSoloRun(
  setup: RunSetup,
  chosen: ListedArena,
  phase: 'title' | 'playing',
  saved?: SavedRun,
  daily = saved?.daily,
): LiveRun {
  const { arena, code } = daily ? dailyArena(daily.day) : chosen;
  const start = { ...startOf(setup, saved, daily), arena };
  const pilot = phase === 'title' ? 'expert' : setup.pilot;
  const commandOf = commandSource(setup, pilot, start.seed, 0);
  const game = createGame(start);
  setup.recording.begin(phase === 'title' ? null : start);

  const run: LiveRun = {
    can: { steer: !pilot, hold: true, edit: true, save: true, restart: true },
    setup,
    game,
    view: () => run.game.state,
    phase,
    pilot,
    playerIndex: 0,
    previousLooks: [],
    arenaCode: code,
    daily,
    isNewBest: false,
    isAssisted: false,
    speed: () => 1,
    isWaiting: () => isDraftOverdue(run.game),
    tick(recorded) {
      if (run.phase === 'paused') return null;
      const command = recorded ?? (run.phase === 'over' ? NO_COMMAND : commandOf(run.game));
      if (!recorded && isDraftOverdue(run.game) && choiceIn(command) === null) return null;
      return { command, events: playTick(run, [command]) };
    },
    close: () => freeGame(run.game),
  };
  return run;
}
