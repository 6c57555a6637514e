// The replays that are kept between visits: the latest, and the best at each difficulty.

import { createStore, get, update } from 'idb-keyval';
import * as v from 'valibot';
import { DIFFICULTIES } from '../../game/difficulty';
import { beats } from '../../ui/saves/model';
import { VERSIONED, wholeFrom } from '../storage/storage';

export const SHELF_VERSION = 1;

const LATEST = 'latest';
const SLOTS = [LATEST, ...DIFFICULTIES.map((difficulty) => `best-${difficulty}`)];

const KEPT = v.object({
  arenaName: v.string(),
  difficulty: v.picklist(DIFFICULTIES),
  round: wholeFrom(1),
  score: wholeFrom(0),
  ticks: wholeFrom(0),
  /** In milliseconds since 1970. */
  keptAt: wholeFrom(0),
  /** The replay's file. */
  bytes: v.instance(Uint8Array),
});

export type KeptReplay = Omit<v.InferOutput<typeof KEPT>, 'bytes'> & { bytes: Uint8Array };
export type ShelvedReplay = KeptReplay & { isBest: boolean };

export interface Shelf {
  /** Only a run that `counts` can be the best. */
  keep(replay: KeptReplay, counts: boolean): Promise<void>;
  list(): Promise<ShelvedReplay[]>;
}

export interface Slots {
  get(slot: string): Promise<unknown>;
  /** In one transaction, since another tab may be at it too. */
  update(slot: string, change: (stored: unknown) => unknown): Promise<void>;
}

const ADVICE = 'Replays last until you close the page, unless you save them as files.';

export function browserSlots(): Slots {
  let store: ReturnType<typeof createStore> | undefined;
  const opened = () => (store ??= createStore('shard-gambit', 'replays'));
  return {
    get: (slot) => get(slot, opened()),
    update: (slot, change) => update(slot, change, opened()),
  };
}

function isNewer(stored: unknown): boolean {
  return v.is(VERSIONED, stored) && stored.version > SHELF_VERSION;
}

function usable(stored: unknown): KeptReplay | undefined {
  return !isNewer(stored) && v.is(KEPT, stored) ? stored : undefined;
}

export function openShelf(slots: Slots, notify: (notice: string) => void): Shelf {
  /** What the browser would not store. */
  const memory = new Map<string, KeptReplay>();
  let hasNotified = false;

  async function read(slot: string): Promise<KeptReplay | undefined> {
    try {
      return memory.get(slot) ?? usable(await slots.get(slot));
    } catch {
      return undefined;
    }
  }

  async function write(slot: string, replay: KeptReplay): Promise<void> {
    const replaces = (old?: KeptReplay) => slot === LATEST || beats(replay, old);
    if (!replaces(await read(slot))) return;
    try {
      await slots.update(slot, (stored) =>
        !isNewer(stored) && replaces(usable(stored))
          ? { version: SHELF_VERSION, ...replay }
          : stored,
      );
      memory.delete(slot);
    } catch (error) {
      memory.set(slot, replay);
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      if (!hasNotified)
        notify(`The browser’s storage is ${isFull ? 'full' : 'blocked'}. ${ADVICE}`);
      hasNotified = true;
    }
  }

  return {
    async keep(replay, counts) {
      await write(LATEST, replay);
      if (counts) await write(`best-${replay.difficulty}`, replay);
    },
    async list() {
      const found = await Promise.all(SLOTS.map(read));
      return found.flatMap((kept, at) => (kept ? { ...kept, isBest: SLOTS[at] !== LATEST } : []));
    },
  };
}
