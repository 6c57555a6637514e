// The saved drafts. Each is the text of an arena file, which may have any problem.

import type { Arena } from '../arena/arena';
import { formatArenaFile, parseArenaFile } from '../arena/file/arena-file';
import type { DraftStore } from './host';

export interface SavedDraft {
  id: string;
  arena: Arena;
}

/** The one last worked on comes first. One that cannot be read is passed over, and kept. */
export function* savedDrafts(store: DraftStore): Generator<SavedDraft, undefined> {
  for (const { id, file } of store.read()?.drafts ?? []) {
    try {
      yield { id, arena: parseArenaFile(file, { isDraft: true }) };
    } catch {
      // A newer version of the game may have saved it.
    }
  }
}

/** Read anew each time, since another tab may be saving its own. */
function allBut(store: DraftStore, id: string) {
  return (store.read()?.drafts ?? []).filter((draft) => draft.id !== id);
}

export function saveDraft(store: DraftStore, { id, arena }: SavedDraft): void {
  store.write({ drafts: [{ id, file: formatArenaFile(arena) }, ...allBut(store, id)] });
}

export function removeDraft(store: DraftStore, id: string): void {
  store.write({ drafts: allBut(store, id) });
}
