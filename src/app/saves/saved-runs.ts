// The runs that can be continued, each as it stood at the start of its last round.

import * as v from 'valibot';
import { type ListedArena, arenaOfCode, customArena } from '../../arena/catalog';
import { DIFFICULTIES } from '../../game/difficulty';
import { SAVED_ROUND_SCHEMA, UINT32 } from '../../game/saved-round-schema';
import { loadArenaFormat } from '../arenas/arena-link';
import { utcDay } from '../arenas/chosen-arena';
import { type StorageAccess, type StoredFormat, openStored, wholeFrom } from '../storage/storage';

/** More than one, so that neither a new run nor another tab costs a long one its save. */
const MAX_RUNS = 3;

export const SAVED_RUN = v.object({
  id: v.string(),
  /** In milliseconds since 1970. */
  savedAt: wholeFrom(0),
  seed: UINT32,
  difficulty: v.picklist(DIFFICULTIES),
  /** A custom arena, which no code can bring back, comes with the text of its file. */
  arena: v.object({ code: v.string(), name: v.string(), file: v.optional(v.string()) }),
  from: SAVED_ROUND_SCHEMA,
});

export type SavedRun = v.InferOutput<typeof SAVED_RUN>;

/** The newest of each id. One that is still in round 1 has nothing to lose, and comes last. */
function inOrderOfOffer(runs: readonly SavedRun[]): SavedRun[] {
  const newest = [...runs].sort((a, b) => b.savedAt - a.savedAt);
  const distinct = newest.filter((run) => run === newest.find(({ id }) => id === run.id));
  const begun = distinct.filter(({ from }) => from.round === 1).slice(0, 1);
  return [...distinct.filter(({ from }) => from.round > 1).slice(0, MAX_RUNS), ...begun];
}

const FORMAT: StoredFormat<{ runs: SavedRun[] }> = {
  name: 'runs',
  schema: v.object({ runs: v.array(SAVED_RUN) }),
  merge: (own, other) => ({ runs: inOrderOfOffer([...(own?.runs ?? []), ...other.runs]) }),
};

export interface SavedRuns {
  /** The one that the title offers. */
  offered(): SavedRun | null;
  save(run: SavedRun): void;
  remove(id: string): void;
}

export function openSavedRuns(storage: StorageAccess): SavedRuns {
  const stored = openStored(FORMAT, storage);
  const all = () => stored.read()?.runs ?? [];
  const allBut = (id: string) => all().filter((run) => run.id !== id);
  return {
    offered: () => all()[0] ?? null,
    save: (run) => stored.write({ runs: inOrderOfOffer([run, ...allBut(run.id)]) }),
    remove: (id) => stored.write({ runs: allBut(id) }),
  };
}

/** Its errors are for people. */
export async function arenaOfRun({ arena: { code, file } }: SavedRun): Promise<ListedArena> {
  if (file !== undefined) return customArena((await loadArenaFormat()).parseArenaFile(file));
  const listed = arenaOfCode(code, utcDay());
  if (!listed) throw new Error('This version of the game does not know its arena.');
  return listed;
}
