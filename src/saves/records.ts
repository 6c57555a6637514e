import * as v from 'valibot';
import { DEFAULT_ARENA } from '../arena/catalog';
import { DESIGNED_ARENAS } from '../arena/designed/designed';
import { DIFFICULTIES, type Difficulty } from '../game/view/names';
import { type StorageAccess, type StoredFormat, openStored, wholeFrom } from '../storage/storage';
import { type RunResult, beats } from '../ui/saves/model';

export interface BestRun {
  code: string;
  difficulty: Difficulty;
  result: RunResult;
}

/** The best run in each arena, by the arena's code, at each difficulty. */
export interface Records {
  best(arenaCode?: string, difficulty?: Difficulty): RunResult | null;
  /** From the oldest record to the newest. */
  all(): BestRun[];
  /** Keeps the result if it beats the best, and tells whether it did. */
  submit(result: RunResult, arenaCode?: string, difficulty?: Difficulty): boolean;
  /** Takes in what another tab or an import has stored. */
  reload(): void;
}

/** Daily, generated and custom arenas have no end, so only their newest records are kept. */
const MAX_PASSING_RECORDS = 500;

export const RESULT = v.object({ round: wholeFrom(1), score: wholeFrom(0) });

// `best` is the default arena's, at normal.
const SCHEMA = v.object({
  best: v.nullable(RESULT),
  arenas: v.optional(v.record(v.string(), RESULT)),
});

type Book = v.InferOutput<typeof SCHEMA>;
/** By `keyOf`, from the oldest record to the newest. */
type Bests = Map<string, RunResult>;

function keyOf(code: string, difficulty: Difficulty): string {
  return difficulty === 'normal' ? code : `${code}@${difficulty}`;
}

function splitKey(key: string): Omit<BestRun, 'result'> {
  const [code = key, suffix] = key.split('@');
  return { code, difficulty: DIFFICULTIES.find((name) => name === suffix) ?? 'normal' };
}

function improve(bests: Bests, key: string, result: RunResult): boolean {
  if (!beats(result, bests.get(key))) return false;
  bests.delete(key);
  bests.set(key, result);
  return true;
}

function takeIn(bests: Bests, book: Book | null): Bests {
  if (book?.best) improve(bests, DEFAULT_ARENA.code, book.best);
  for (const [key, result] of Object.entries(book?.arenas ?? {})) improve(bests, key, result);
  return bests;
}

function bookOf(bests: Bests): Book {
  const passing = [...bests.keys()].filter(
    (key) => !Object.hasOwn(DESIGNED_ARENAS, splitKey(key).code),
  );
  for (const key of passing.slice(0, -MAX_PASSING_RECORDS)) bests.delete(key);
  const { [DEFAULT_ARENA.code]: best = null, ...arenas } = Object.fromEntries(bests);
  return { best, arenas };
}

const FORMAT: StoredFormat<Book> = {
  name: 'records',
  schema: SCHEMA,
  merge: (own, other) => bookOf([other, own].reduce(takeIn, new Map())),
};

export function openRecords(storage: StorageAccess): Records {
  const stored = openStored(FORMAT, storage);
  const bests: Bests = new Map();
  const reload = () => void takeIn(bests, stored.read());

  reload();
  return {
    reload,
    best: (code = DEFAULT_ARENA.code, difficulty = 'normal') =>
      bests.get(keyOf(code, difficulty)) ?? null,
    all: () => [...bests].map(([key, result]) => ({ ...splitKey(key), result })),
    submit(result, code = DEFAULT_ARENA.code, difficulty = 'normal') {
      // Another tab may have set a record meanwhile.
      reload();
      const isBest = improve(bests, keyOf(code, difficulty), result);
      if (isBest) stored.write(bookOf(bests));
      return isBest;
    },
  };
}
