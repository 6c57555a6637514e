// The daily run: what a UTC day deals to everyone, and how each day went.

import * as v from 'valibot';
import { GAMBITS, GAMBIT_IDS } from '../game/gambits/table';
import type { GameOptions } from '../game/game';
import { createRandom, scramble, shuffled } from '../math/random';
import {
  type StorageAccess,
  type StoredFormat,
  openStored,
  wholeFrom,
  within,
} from '../storage/storage';
import { type DailyResult, beats } from '../ui/saves/model';
import { RESULT } from './records';

const MS_PER_DAY = 86_400_000;
/** Every gambit with a price has its day before any comes again. */
const ROTA = shuffled(
  createRandom(1),
  GAMBIT_IDS.filter((id) => GAMBITS[id]?.price),
);

const DAY = v.pipe(v.string(), v.isoDate());

/** Which try of which day a run is. It keeps the day on which it began. */
export const DAILY_TRY = v.object({ day: DAY, attempt: wholeFrom(1) });
export type DailyTry = v.InferOutput<typeof DAILY_TRY>;

const BEST = v.object({
  ...RESULT.entries,
  attempt: wholeFrom(1),
  speedPercent: v.optional(within({ min: 1, max: 100 })),
});
const ENTRY = v.object({ tries: wholeFrom(1), best: v.optional(BEST) });
const SCHEMA = v.object({ days: v.record(DAY, ENTRY) });

type Book = v.InferOutput<typeof SCHEMA>;
type Entry = v.InferOutput<typeof ENTRY>;

const numberOf = (day: string) => Date.parse(day) / MS_PER_DAY;

/** Its arena is the daily arena of the same day. */
export function dailyStart(day: string) {
  const number = numberOf(day);
  const firstGambit = ROTA.at(number % ROTA.length);
  const start = {
    seed: scramble(number),
    mode: 'gambit',
    difficulty: 'normal',
    firstGambit,
  } as const;
  return start satisfies GameOptions;
}

/** What its records are kept under, apart from those of plain runs in the same arena. */
export const dailyRecordCode = (day: string) => `dailyrun-${day}`;

function better(own: Entry | undefined, other: Entry): Entry {
  const best = other.best && beats(other.best, own?.best) ? other.best : own?.best;
  return { tries: Math.max(own?.tries ?? 0, other.tries), ...(best && { best }) };
}

function merge(own: Book | null, other: Book): Book {
  const days = { ...own?.days };
  for (const [day, entry] of Object.entries(other.days)) days[day] = better(days[day], entry);
  return { days };
}

const FORMAT: StoredFormat<Book> = { name: 'daily-runs', schema: SCHEMA, merge };

export type DailyRuns = ReturnType<typeof openDailyRuns>;

export function openDailyRuns(storage: StorageAccess) {
  const stored = openStored(FORMAT, storage);
  // Read anew each time, since another tab may be playing too.
  const days = () => stored.read()?.days ?? {};
  const note = (day: string, entry: Entry) =>
    stored.write(merge(stored.read(), { days: { [day]: entry } }));

  return {
    tries: (day: string) => days()[day]?.tries ?? 0,
    best: (day: string): DailyResult | null => days()[day]?.best ?? null,
    nextTry: (day: string): DailyTry => ({ day, attempt: (days()[day]?.tries ?? 0) + 1 }),
    begin: ({ day, attempt }: DailyTry) => note(day, { tries: attempt }),
    submit({ day, attempt }: DailyTry, result: Omit<DailyResult, 'attempt'>): void {
      note(day, { tries: attempt, best: { ...result, attempt } });
    },
    /** The days in a row with a result, up to this one. While it has none, up to the one before. */
    streak(day: string): number {
      const withResult = Object.entries(days()).filter(([, { best }]) => best);
      const played = new Set(withResult.map(([each]) => numberOf(each)));
      const last = numberOf(day) - (played.has(numberOf(day)) ? 0 : 1);
      let length = 0;
      while (played.has(last - length)) length++;
      return length;
    },
  };
}
