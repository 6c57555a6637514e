// Follows a person's run: saves each round's start, and counts towards the statistics.

import type { Game } from '../../game/game';
import { saveRound } from '../../game/saved-round';
import type { GameState } from '../../game/state';
import type { Totals } from '../../ui/saves/model';
import { loadArenaFormat } from '../arenas/arena-link';
import { randomId } from '../storage/random-id';
import type { SavedRun, SavedRuns } from './saved-runs';
import type { Statistics } from './statistics';

export interface Journal {
  begin(game: Game, arenaCode: string, continued?: SavedRun): void;
  noteRoundStart(game: Game): void;
  /** What happened since the last count goes into the statistics. */
  count(game: Game): void;
  /** Stops following the run. Its save stays only if it can go on. */
  close(canGoOn: boolean): void;
  /** Of the run that is being followed. */
  lastSave(): SavedRun | null;
}

interface Followed {
  id: string;
  arena: SavedRun['arena'];
  counted: Totals;
  save: SavedRun | null;
}

function totalsOf({ tick, score, history, tally, phase }: GameState): Totals {
  const { figuresBroken, coinsTaken, kills } = tally;
  const runs = phase === 'over' ? 1 : 0;
  return { runs, rounds: history.length, ticks: tick, score, figuresBroken, coinsTaken, ...kills };
}

export function createJournal(runs: SavedRuns, statistics: Statistics): Journal {
  let followed: Followed | null = null;

  function store(run: Followed): void {
    const lacksFile = run.arena.code.startsWith('custom-') && run.arena.file === undefined;
    if (run === followed && run.save && !lacksFile) runs.save(run.save);
  }

  async function attachArenaFile(run: Followed, { arena }: Game): Promise<void> {
    run.arena.file = (await loadArenaFormat()).formatArenaFile(arena);
    store(run);
  }

  function count({ state }: Game): void {
    if (!followed) return;
    const totals = totalsOf(state);
    statistics.add(totals, followed.counted);
    followed.counted = totals;
  }

  function save(run: Followed, game: Game): void {
    const { seed, difficulty } = game.state;
    const { id, arena } = run;
    run.save = { id, savedAt: Date.now(), seed, difficulty, arena, from: saveRound(game.state) };
    store(run);
    // The next round tries again if the download fails.
    if (arena.code.startsWith('custom-') && arena.file === undefined) {
      attachArenaFile(run, game).catch(() => undefined);
    }
  }

  return {
    count,
    lastSave: () => followed?.save ?? null,
    begin(game, code, continued) {
      const { id, arena } = continued ?? { id: randomId(), arena: { code, name: game.arena.name } };
      followed = { id, arena, counted: totalsOf(game.state), save: continued ?? null };
      if (continued) store(followed);
      else save(followed, game);
    },
    noteRoundStart(game) {
      count(game);
      if (followed) save(followed, game);
    },
    close(canGoOn) {
      if (followed && !canGoOn) runs.remove(followed.id);
      followed = null;
    },
  };
}
