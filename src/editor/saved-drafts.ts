// The saved drafts. Each is the text of an arena file or a puzzle file, which may have any problem.

import type { Arena } from '../arena/arena';
import { findProblems } from '../arena/problems';
import { type FiledDesign, formatDesign, parseDesign } from './design-file';
import { newDraftId } from './draft';
import type { DraftStore } from './host';

/** A draft as this tab last read or wrote it. */
export interface DraftVersion {
  id: string;
  file: string;
}

export type SavedDraft = DraftVersion & FiledDesign;

/** The one last worked on comes first. One that cannot be read is passed over, and kept. */
export function* savedDrafts(store: DraftStore): Generator<SavedDraft, undefined> {
  for (const { id, file } of store.read()?.drafts ?? []) {
    try {
      yield { id, file, ...parseDesign(file, { isDraft: true }) };
    } catch {
      // A newer version of the game may have saved it.
    }
  }
}

/** The draft last worked on, if it is an arena that can be played. */
export function latestPlayable(store: DraftStore): Arena | null {
  const [latest] = savedDrafts(store);
  if (!latest || latest.puzzle) return null;
  return findProblems(latest.arena).some(({ isFatal }) => isFatal) ? null : latest.arena;
}

/** Read anew each time, since another tab may be saving too. */
function allBut(store: DraftStore, version?: DraftVersion): DraftVersion[] {
  const drafts = store.read()?.drafts ?? [];
  return drafts.filter(({ id, file }) => id !== version?.id || file !== version.file);
}

/** It replaces only the version that it was made from. Beside a newer one it gets a new id. */
export function saveDraft(
  store: DraftStore,
  design: FiledDesign,
  base?: DraftVersion,
): DraftVersion {
  const others = allBut(store, base);
  const keepsId = base && others.every(({ id }) => id !== base.id);
  const saved = { id: keepsId ? base.id : newDraftId(), file: formatDesign(design) };
  store.write({ drafts: [saved, ...others] });
  return saved;
}

/** A newer version than this one stays. */
export function removeDraft(store: DraftStore, version: DraftVersion): void {
  store.write({ drafts: allBut(store, version) });
}
