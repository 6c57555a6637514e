// The runs that can be continued, each as it stood at the start or the end of its last round.

import * as v from 'valibot';
import { type ListedArena, arenaOfCode, customArena } from '../arena/catalog';
import { loadArenaFormat } from '../arena/file/load-format';
import { RANK, SAVED_ROUND_SCHEMA, UINT32 } from '../game/modes/saved-round-schema';
import { DIFFICULTIES, MODES, type RunMode } from '../game/view/names';
import {
  type StorageAccess,
  type StoredFormat,
  openStored,
  wholeFrom,
  within,
} from '../storage/storage';
import { utcDay } from '../storage/utc-day';
import { DAILY_TRY, dailyRecordCode } from './daily-runs';
import { RESULT } from './records';
import { LEDGER } from './statistics';

/** Of runs past round 1. One more is refused, so that none is dropped to make room. */
export const MAX_RUNS = 50;

export const SAVED_RUN = v.object({
  id: v.string(),
  /** In milliseconds since 1970. */
  savedAt: wholeFrom(0),
  seed: UINT32,
  /** Earlier releases stored none. */
  mode: v.optional(v.picklist(MODES)),
  difficulty: v.picklist(DIFFICULTIES),
  rank: v.optional(RANK),
  daily: v.optional(DAILY_TRY),
  /** A custom arena, which no code can bring back, comes with the text of its file. */
  arena: v.object({ code: v.string(), name: v.string(), file: v.optional(v.string()) }),
  from: SAVED_ROUND_SCHEMA,
  /** What the statistics hold of it, which is more than `from` once it was left in mid-round. */
  counted: v.optional(LEDGER),
  /** What had been counted towards each feat when it was saved. */
  feats: v.optional(LEDGER),
  /** The last record that it set. */
  record: v.optional(RESULT),
  /** The lowest game speed that it was played at. */
  speedPercent: v.optional(within({ min: 1, max: 100 })),
});

export type SavedRun = v.InferOutput<typeof SAVED_RUN>;

export const modeOf = ({ mode }: SavedRun): RunMode => mode ?? 'classic';

/** Where its record belongs. */
export function categoryOf(run: SavedRun) {
  const { arena, daily, difficulty, rank } = run;
  const code = daily ? dailyRecordCode(daily.day) : arena.code;
  return { code, difficulty, mode: modeOf(run), ...(rank ? { rank } : {}) };
}

/** One that is still in round 1 has nothing to lose. */
export const hasProgress = ({ from }: SavedRun) => from.round > 1;

/** The furthest save of each id, from the newest on. Of those in round 1 one stays, and comes last. */
function inOrderOfOffer(runs: readonly SavedRun[]): SavedRun[] {
  const byProgress = [...runs].sort((a, b) => a.from.round - b.from.round || a.savedAt - b.savedAt);
  const furthest = new Map(byProgress.map((run) => [run.id, run]));
  const newest = [...furthest.values()].sort((a, b) => b.savedAt - a.savedAt);
  return [...newest.filter(hasProgress), ...newest.filter((run) => !hasProgress(run)).slice(0, 1)];
}

const fits = (runs: readonly SavedRun[]) => runs.filter(hasProgress).length <= MAX_RUNS;

const FORMAT: StoredFormat<{ runs: SavedRun[] }> = {
  name: 'runs',
  schema: v.object({ runs: v.array(SAVED_RUN) }),
  merge(own, other) {
    const runs = inOrderOfOffer([...other.runs, ...(own?.runs ?? [])]);
    if (fits(runs)) return { runs };
    throw new Error(`That would make more than ${MAX_RUNS} saved runs. Delete some first.`);
  },
};

export interface SavedRuns {
  /** In the order in which they are offered. */
  all(): SavedRun[];
  find(id: string): SavedRun | undefined;
  /** Tells whether there was room. It never takes the place of a later round. */
  save(run: SavedRun): boolean;
  /** This is what is stored of its run: no tab has continued, ended or deleted it since. */
  holds(run: SavedRun): boolean;
  /** Leaves a newer save of the same run alone. */
  remove(run: SavedRun): void;
}

export function openSavedRuns(storage: StorageAccess): SavedRuns {
  const stored = openStored(FORMAT, storage);
  const all = () => stored.read()?.runs ?? [];
  const find = (id: string) => all().find((run) => run.id === id);

  function holds({ id, savedAt, from }: SavedRun): boolean {
    const found = find(id);
    return found?.savedAt === savedAt && found.from.round === from.round;
  }

  return {
    all,
    find,
    holds,
    save(run) {
      const runs = inOrderOfOffer([...all(), run]);
      if (fits(runs)) stored.write({ runs });
      return fits(runs);
    },
    remove(run) {
      if (holds(run)) stored.write({ runs: all().filter(({ id }) => id !== run.id) });
    },
  };
}

/** Its errors are for people. */
export async function arenaOfRun({ arena: { code, file } }: SavedRun): Promise<ListedArena> {
  if (file !== undefined) return customArena((await loadArenaFormat()).parseArenaFile(file));
  const listed = arenaOfCode(code, utcDay());
  if (!listed) throw new Error('This version of the game does not know its arena.');
  return listed;
}
