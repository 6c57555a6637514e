// The arena that runs start in.

import * as v from 'valibot';
import { DAILY, DEFAULT_ARENA, type ListedArena, arenaOfCode } from '../../arena/catalog';
import { type StorageAccess, openStored } from '../storage/storage';

export interface ChosenArena {
  current(): ListedArena;
  /** The last custom arena of this visit, which stays on offer after another is chosen. */
  custom(): ListedArena | null;
  /** It is remembered, unless it is a custom one: that lives in its link or in the editor. */
  choose(listed: ListedArena): void;
}

const SCHEMA = v.object({ code: v.string() });

/** As YYYY-MM-DD. In UTC, so that everyone has the same daily arena at the same time. */
export function utcDay(now = new Date()): string {
  return now.toISOString().slice(0, 'YYYY-MM-DD'.length);
}

/** `visiting` takes the place of the remembered arena, until the next choice. */
export function openChosenArena(storage: StorageAccess, visiting: ListedArena | null): ChosenArena {
  const stored = openStored({ name: 'arena-choices', schema: SCHEMA }, storage);
  let current = visiting ?? arenaOfCode(stored.read()?.code ?? '', utcDay()) ?? DEFAULT_ARENA;
  let custom: ListedArena | null = null;

  return {
    current: () => current,
    custom: () => custom,
    choose(listed) {
      current = listed;
      if (listed.kind === 'custom') custom = listed;
      else stored.write({ code: listed.kind === 'daily' ? DAILY : listed.code });
    },
  };
}
