// Follows a person's run: saves it at each round's start and end, and counts towards records and statistics.

import { loadArenaFormat } from '../arena/file/load-format';
import type { GameState } from '../game/core/state';
import type { Game } from '../game/game';
import { saveRound } from '../game/modes/saved-round';
import { type RunMode, isRunMode } from '../game/view/names';
import { randomId } from '../storage/random-id';
import { type RunResult, type Totals, beats } from '../ui/saves/model';
import type { DailyRuns, DailyTry } from './daily-runs';
import type { Feats } from './feats';
import type { Records } from './records';
import { MAX_RUNS, type SavedRun, type SavedRuns, categoryOf, hasProgress } from './saved-runs';
import { type Statistics, mostOf } from './statistics';

export interface Journal {
  begin(game: Game, arenaCode: string, continued?: SavedRun, daily?: DailyTry): void;
  /** As a round starts, or between two. */
  save(game: Game): void;
  /** What happened since the last count goes into the records and the statistics. */
  count(game: Game): void;
  /** Stops following the run. Its save stays only if it can go on. */
  close(canGoOn: boolean): void;
  /** These three are of the run that is being followed. */
  lastSave(): SavedRun | null;
  isSaved(): boolean;
  holdsRecord(): boolean;
}

interface JournalStores {
  runs: SavedRuns;
  records: Records;
  statistics: Statistics;
  feats: Feats;
  dailyRuns: DailyRuns;
  slowestPercent(): number;
  notify(notice: string): void;
}

interface Followed {
  /** As it stood at the last start or end of a round, and all that has been counted since. */
  save: SavedRun;
  /** What this tab last stored or continued. */
  stored: SavedRun | null;
}

const FULL_NOTICE = `This run is not being saved: the limit is ${MAX_RUNS} saved runs. Delete one under Saved runs, on the title.`;
const BRANCH_NOTICE = 'This run also went on in another tab. Each now has a save of its own.';

function totalsOf({ tick, score, history, tally, phase, hasWon }: GameState): Totals {
  const { figuresBroken, coinsTaken, kills } = tally;
  const runs = phase === 'over' ? 1 : 0;
  return {
    runs,
    wins: Number(hasWon),
    rounds: history.length,
    ticks: tick,
    score,
    figuresBroken,
    coinsTaken,
    ...kills,
  };
}

const lacksFile = ({ arena }: SavedRun) => arena.code.startsWith('custom-') && !arena.file;

export function createJournal(app: JournalStores): Journal {
  const { runs, records, statistics, feats, dailyRuns } = app;
  let followed: Followed | null = null;

  const isSaved = ({ stored }: Followed) => stored !== null && runs.holds(stored);

  /** The new `savedAt` tells every other tab that this one has the run now. */
  function write(run: Followed): void {
    const savedAt = Math.max(Date.now(), (runs.find(run.save.id)?.savedAt ?? 0) + 1);
    const save = { ...run.save, savedAt };
    if (runs.save(save)) run.stored = save;
    else app.notify(FULL_NOTICE);
  }

  function store(run: Followed): void {
    if (run !== followed || lacksFile(run.save)) return;
    if (runs.find(run.save.id) && !isSaved(run)) {
      run.save.id = randomId();
      app.notify(BRANCH_NOTICE);
    }
    write(run);
  }

  async function attachArenaFile(run: Followed, { arena }: Game): Promise<void> {
    run.save.arena.file = (await loadArenaFormat()).formatArenaFile(arena);
    store(run);
  }

  function storeWithArena(run: Followed, game: Game): void {
    // The next round tries again if the download fails.
    if (lacksFile(run.save)) attachArenaFile(run, game).catch(() => undefined);
    else store(run);
  }

  function submit(save: SavedRun, result: RunResult): void {
    if (records.submit(result, categoryOf(save))) save.record = result;
    const { daily, speedPercent = 100 } = save;
    if (daily) dailyRuns.submit(daily, { ...result, ...(speedPercent < 100 && { speedPercent }) });
  }

  function count({ state }: Game): void {
    if (!followed) return;
    const { save } = followed;
    const totals = totalsOf(state);
    statistics.add(state.mode, totals, save.counted);
    save.counted = mostOf(totals, save.counted ?? {});
    save.speedPercent = app.slowestPercent();
    const { round, score, phase, hasWon } = state;
    const hasResult = score > 0 || round.number > 1 || phase === 'over';
    if (hasResult) submit(save, { round: round.number, score, ...(hasWon && { hasWon }) });
  }

  function begin(game: Game, mode: RunMode, code: string, daily?: DailyTry): void {
    const { state } = game;
    const { seed, difficulty, rank } = state;
    const arena = { code, name: game.arena.name };
    const save = {
      id: randomId(),
      savedAt: 0,
      seed,
      mode,
      difficulty,
      ...(rank && { rank }),
      ...(daily && { daily }),
      arena,
      from: saveRound(state),
    };
    if (daily) dailyRuns.begin(daily);
    followed = { save, stored: null };
    storeWithArena(followed, game);
  }

  function goOn(game: Game, mode: RunMode, continued: SavedRun): void {
    const counted = mostOf(totalsOf(game.state), continued.counted ?? {});
    followed = { save: { ...continued, mode, counted }, stored: null };
    // An earlier release saved rounds that it had not counted as records.
    count(game);
    const storedRound = runs.find(continued.id)?.from.round ?? 0;
    if (storedRound <= continued.from.round) write(followed);
  }

  return {
    count,
    begin(game, code, continued, daily) {
      const { mode } = game.state;
      if (!isRunMode(mode)) followed = null;
      else if (continued) goOn(game, mode, continued);
      else begin(game, mode, code, daily);
    },
    lastSave: () => followed?.save ?? null,
    isSaved: () =>
      followed !== null && isSaved(followed) && followed.stored?.from === followed.save.from,
    holdsRecord() {
      if (!followed?.save.record) return false;
      const { record } = followed.save;
      records.reload();
      return !beats(records.best(categoryOf(followed.save)) ?? record, record);
    },
    save(game) {
      if (!followed) return;
      count(game);
      followed.save.from = saveRound(game.state);
      followed.save.feats = feats.counts();
      storeWithArena(followed, game);
    },
    close(canGoOn) {
      if (followed?.stored && isSaved(followed)) {
        if (canGoOn && hasProgress(followed.save)) write(followed);
        else runs.remove(followed.stored);
      }
      followed = null;
    },
  };
}
