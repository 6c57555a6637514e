// The replays that are kept between visits: those of the last runs, and the best in each mode and difficulty.

import { createStore, del, get, keys, promisifyRequest, update } from 'idb-keyval';
import * as v from 'valibot';
import type { ModeKind } from '../../game/view/kinds';
import { DIFFICULTIES, MODES } from '../../game/view/names';
import { VERSIONED, isFull, wholeFrom } from '../../storage/storage';
import { beats } from '../../ui/saves/model';

export const REPLAY_STORE_VERSION = 2;

export const MAX_RECENT = 10;

const bestSlot = (difficulty: string, mode: ModeKind = 'classic') =>
  mode === 'classic' ? `best-${difficulty}` : `best-${mode}-${difficulty}`;
const BEST_SLOTS = MODES.flatMap((mode) => DIFFICULTIES.map((level) => bestSlot(level, mode)));
/** An earlier release kept one run, as `latest`. */
const isRecent = (slot: string) => slot === 'latest' || slot.startsWith('run-');

const KEPT = v.object({
  arenaName: v.string(),
  /** Without one it is Classic. */
  mode: v.optional(v.picklist(MODES)),
  hasWon: v.optional(v.boolean()),
  difficulty: v.picklist(DIFFICULTIES),
  round: wholeFrom(1),
  score: wholeFrom(0),
  ticks: wholeFrom(0),
  /** In milliseconds since 1970. */
  keptAt: wholeFrom(0),
  /** The recording stopped at its limit. The round and the score are those of the whole run. */
  isCut: v.optional(v.boolean()),
  /** It can be a best run. */
  counts: v.optional(v.boolean()),
  /** The replay's file. */
  bytes: v.instance(Uint8Array),
});

export type KeptReplay = Omit<v.InferOutput<typeof KEPT>, 'bytes'> & { bytes: Uint8Array };
export type StoredReplay = KeptReplay & { isBest: boolean };

export interface ReplayStore {
  /** Opens the database, after which `keep` starts to write at once, even as the page closes. */
  prepare(): Promise<unknown>;
  /** In place of what was kept under that id. Only a run that `counts` can be the best. */
  keep(id: string, replay: KeptReplay, counts: boolean): Promise<void>;
  /** The newest, the best ones, and then the earlier ones. */
  list(): Promise<StoredReplay[]>;
}

export interface Slots {
  names(): Promise<string[]>;
  get(slot: string): Promise<unknown>;
  /** Needs no further turn of the page to be carried out. */
  put(slot: string, value: unknown): Promise<unknown>;
  remove(slot: string): Promise<void>;
  /** In one transaction, since another tab may be at it too. */
  update(slot: string, change: (stored: unknown) => unknown): Promise<void>;
}

const ADVICE = 'Replays last until you close the page, unless you save them as files.';

export function browserSlots(): Slots {
  let store: ReturnType<typeof createStore> | undefined;
  const opened = () => (store ??= createStore('shard-gambit', 'replays'));
  return {
    names: () => keys<string>(opened()),
    get: (slot) => get(slot, opened()),
    put: (slot, value) =>
      opened()('readwrite', (replays) => {
        replays.put(value, slot);
        // Otherwise it waits for the request's answer, which a closing page never takes.
        replays.transaction.commit();
        return promisifyRequest(replays.transaction);
      }),
    remove: (slot) => del(slot, opened()),
    update: (slot, change) => update(slot, change, opened()),
  };
}

function isNewer(stored: unknown): boolean {
  return v.is(VERSIONED, stored) && stored.version > REPLAY_STORE_VERSION;
}

function usable(stored: unknown): KeptReplay | undefined {
  return !isNewer(stored) && v.is(KEPT, stored) ? stored : undefined;
}

export function openReplayStore(slots: Slots, notify: (notice: string) => void): ReplayStore {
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

  async function recentSlots(): Promise<string[]> {
    try {
      return (await slots.names()).filter(isRecent);
    } catch {
      return [];
    }
  }

  /** From the newest on. */
  async function readRecent(): Promise<{ slot: string; kept: KeptReplay }[]> {
    const names = [...new Set([...(await recentSlots()), ...memory.keys()])].filter(isRecent);
    const found = await Promise.all(names.map(async (slot) => ({ slot, kept: await read(slot) })));
    return found
      .flatMap(({ slot, kept }) => (kept ? { slot, kept } : []))
      .sort((a, b) => b.kept.keptAt - a.kept.keptAt);
  }

  async function write(
    slot: string,
    replay: KeptReplay,
    store: (value: object) => Promise<unknown>,
  ): Promise<void> {
    try {
      await store({ ...replay, version: REPLAY_STORE_VERSION });
      memory.delete(slot);
    } catch (error) {
      memory.set(slot, replay);
      if (!hasNotified)
        notify(`The browser’s storage is ${isFull(error) ? 'full' : 'blocked'}. ${ADVICE}`);
      hasNotified = true;
    }
  }

  async function offerAsBest(replay: KeptReplay): Promise<void> {
    const slot = bestSlot(replay.difficulty, replay.mode);
    if (!beats(replay, await read(slot))) return;
    await write(slot, replay, (value) =>
      slots.update(slot, (stored) =>
        !isNewer(stored) && beats(replay, usable(stored)) ? value : stored,
      ),
    );
  }

  /** Looks at all, since a page that was closing had no time to do this for its own. */
  async function tidy(): Promise<KeptReplay[]> {
    const recent = await readRecent();
    for (const { kept } of recent) if (kept.counts) await offerAsBest(kept);
    for (const { slot } of recent.splice(MAX_RECENT)) {
      if (!memory.delete(slot)) await slots.remove(slot).catch(() => undefined);
    }
    return recent.map(({ kept }) => kept);
  }

  return {
    prepare: recentSlots,
    async keep(id, replay, counts) {
      const slot = `run-${id}`;
      await write(slot, { ...replay, counts }, (value) => slots.put(slot, value));
      await tidy();
    },
    async list() {
      const recent = (await tidy()).map((kept) => ({ ...kept, isBest: false }));
      const found = await Promise.all(BEST_SLOTS.map(read));
      const best = found.flatMap((kept) => (kept ? { ...kept, isBest: true } : []));
      return [...recent.slice(0, 1), ...best, ...recent.slice(1)];
    },
  };
}
