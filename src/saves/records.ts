import * as v from 'valibot';
import { DEFAULT_ARENA } from '../arena/catalog';
import { DESIGNED_ARENAS } from '../arena/designed/designed';
import { RULES_VERSION } from '../game/core/hash';
import { DIFFICULTIES, type Difficulty, MODES, type RunMode } from '../game/view/names';
import { type StorageAccess, type StoredFormat, openStored, wholeFrom } from '../storage/storage';
import { type RunResult, beats } from '../ui/saves/model';

/** Runs compete only if they agree in all of these. */
interface Category {
  /** The arena's. */
  code: string;
  difficulty: Difficulty;
  mode: RunMode;
  /** Rank 0 has none. */
  rank?: number;
  rules: number;
}

export interface BestRun extends Category {
  result: RunResult;
}

/** The best run in each category. What a category leaves out is as in `USUAL`. */
export interface Records {
  best(category?: Partial<Category>): RunResult | null;
  /** From the oldest record to the newest. It stays the same list until the next `reload` or `submit`. */
  all(): readonly BestRun[];
  /** Keeps the result if it beats the best, and tells whether it did. */
  submit(result: RunResult, category?: Partial<Category>): boolean;
  /** Takes in what another tab or an import has stored. */
  reload(): void;
}

/** Stands for the rules of the releases whose records did not name them. */
export const UNNAMED_RULES = 0;

const USUAL: Category = {
  code: DEFAULT_ARENA.code,
  difficulty: 'normal',
  mode: 'classic',
  rules: RULES_VERSION,
};

/** Daily, generated and custom arenas have no end, so only their newest records are kept. */
const MAX_PASSING_RECORDS = 500;

export const RESULT = v.object({
  round: wholeFrom(1),
  score: wholeFrom(0),
  hasWon: v.optional(v.boolean()),
});

const BEST_RUN = v.object({
  code: v.string(),
  difficulty: v.picklist(DIFFICULTIES),
  mode: v.picklist(MODES),
  rank: v.optional(wholeFrom(1)),
  rules: wholeFrom(1),
  result: RESULT,
});

// The first two have unnamed rules. `best` is the default arena's, at normal.
const SCHEMA = v.object({
  best: v.nullable(RESULT),
  arenas: v.optional(v.record(v.string(), RESULT)),
  bests: v.optional(v.array(BEST_RUN)),
});

type Book = v.InferOutput<typeof SCHEMA>;
/** By `keyOf`, from the oldest record to the newest. */
type Bests = Map<string, BestRun>;

const keyOf = ({ code, difficulty, mode, rank = 0, rules }: Category) =>
  [code, difficulty, mode, rank, rules].join();

function nameInArenas({ code, difficulty }: Category): string {
  return difficulty === 'normal' ? code : `${code}@${difficulty}`;
}

function fromArenas(name: string, result: RunResult): BestRun {
  const [code = name, suffix] = name.split('@');
  const difficulty = DIFFICULTIES.find((known) => known === suffix) ?? 'normal';
  return { code, difficulty, mode: 'classic', rules: UNNAMED_RULES, result };
}

function improve(bests: Bests, run: BestRun): boolean {
  const key = keyOf(run);
  if (!beats(run.result, bests.get(key)?.result)) return false;
  bests.delete(key);
  bests.set(key, run);
  return true;
}

function takeIn(bests: Bests, book: Book | null): Bests {
  if (book?.best) improve(bests, fromArenas(DEFAULT_ARENA.code, book.best));
  for (const entry of Object.entries(book?.arenas ?? {})) improve(bests, fromArenas(...entry));
  for (const run of book?.bests ?? []) improve(bests, run);
  return bests;
}

function bookOf(bests: Bests): Book {
  const passing = [...bests.values()].filter(({ code }) => !Object.hasOwn(DESIGNED_ARENAS, code));
  for (const run of passing.slice(0, -MAX_PASSING_RECORDS)) bests.delete(keyOf(run));
  const all = [...bests.values()];
  const unnamed = all.filter(({ rules }) => rules === UNNAMED_RULES);
  const { [DEFAULT_ARENA.code]: best = null, ...arenas } = Object.fromEntries(
    unnamed.map((run) => [nameInArenas(run), run.result]),
  );
  return { best, arenas, bests: all.filter(({ rules }) => rules !== UNNAMED_RULES) };
}

const FORMAT: StoredFormat<Book> = {
  name: 'records',
  schema: SCHEMA,
  merge: (own, other) => bookOf([other, own].reduce(takeIn, new Map())),
};

export function openRecords(storage: StorageAccess): Records {
  const stored = openStored(FORMAT, storage);
  const bests: Bests = new Map();
  let listed: BestRun[] | null = null;

  function reload(): void {
    takeIn(bests, stored.read());
    listed = null;
  }

  reload();
  return {
    reload,
    best: (category) => bests.get(keyOf({ ...USUAL, ...category }))?.result ?? null,
    all: () => (listed ??= [...bests.values()]),
    submit(result, category) {
      // Another tab may have set a record meanwhile.
      reload();
      const isBest = improve(bests, { ...USUAL, ...category, result });
      if (isBest) stored.write(bookOf(bests));
      return isBest;
    },
  };
}
