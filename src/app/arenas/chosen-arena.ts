// The arena that runs start in.

import * as v from 'valibot';
import {
  DAILY,
  DEFAULT_ARENA,
  type ListedArena,
  arenaOfCode,
  dailyArena,
} from '../../arena/catalog';
import type { DraftStore } from '../../editor/host';
import { type StorageAccess, openStored } from '../../storage/storage';
import { utcDay } from '../../storage/utc-day';
import { openDrafts } from './drafts';

export interface ChosenArena {
  drafts: DraftStore;
  /** Whoever chose the day's arena has the next one after midnight. */
  current(): ListedArena;
  /** The last custom arena of this visit, which stays on offer after another is chosen. */
  custom(): ListedArena | null;
  /** Puts a custom arena on offer without choosing it. */
  offer(listed: ListedArena): void;
  /** It is remembered, unless it is a custom one: that lives in its link or in the editor. */
  choose(listed: ListedArena): void;
}

interface Options {
  /** The address named the daily arena of one day, as a challenge does. */
  isDayFixed?: boolean;
  /** `code` is the one that names the choice on a later visit. */
  onChoose?: (listed: ListedArena, code: string) => void;
  today?: () => string;
}

const SCHEMA = v.object({ code: v.string() });

/** `visiting` takes the place of the remembered arena, until the next choice. */
export function openChosenArena(
  storage: StorageAccess,
  visiting: ListedArena | null,
  { isDayFixed = false, onChoose, today = utcDay }: Options = {},
): ChosenArena {
  const stored = openStored({ name: 'arena-choices', schema: SCHEMA }, storage);
  const isTodays = ({ code }: ListedArena) => code === `${DAILY}-${today()}`;
  let current = visiting ?? arenaOfCode(stored.read()?.code ?? '', today()) ?? DEFAULT_ARENA;
  let followsDay = current.kind === 'daily' && !isDayFixed;
  let custom: ListedArena | null = null;

  return {
    drafts: openDrafts(storage),
    current() {
      if (followsDay && !isTodays(current)) current = dailyArena(today());
      return current;
    },
    custom: () => custom,
    offer: (listed) => void (custom = listed),
    choose(listed) {
      current = listed;
      followsDay = isTodays(listed);
      if (listed.kind === 'custom') custom = listed;
      else stored.write({ code: listed.kind === 'daily' ? DAILY : listed.code });
      onChoose?.(listed, followsDay ? DAILY : listed.code);
    },
  };
}
