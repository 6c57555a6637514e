// Lifetime statistics. Each browser counts in a ledger of its own, so that a file can be imported
// twice, or back where it came from, and nothing is counted double.

import * as v from 'valibot';
import type { ModeKind } from '../game/view/kinds';
import { randomId } from '../storage/random-id';
import { type StorageAccess, type StoredFormat, openStored, wholeFrom } from '../storage/storage';
import type { Totals } from '../ui/saves/model';

export const LEDGER = v.record(v.string(), wholeFrom(0));
const SCHEMA = v.object({ own: v.string(), ledgers: v.record(v.string(), LEDGER) });

type Book = v.InferOutput<typeof SCHEMA>;
type Ledger = Record<string, number>;

function combine(first: Ledger, second: Ledger, rule: (a: number, b: number) => number): Ledger {
  const names = Object.keys({ ...first, ...second });
  return Object.fromEntries(names.map((name) => [name, rule(first[name] ?? 0, second[name] ?? 0)]));
}

const sum = (first: Ledger, second: Ledger) => combine(first, second, (a, b) => a + b);
export const mostOf = (first: Ledger, second: Ledger) => combine(first, second, Math.max);
/** Classic's counts have the plain names, as they had before there were modes. */
const prefixOf = (mode: ModeKind) => (mode === 'classic' ? '' : `${mode}.`);

function withPrefix(totals: Totals, mode: ModeKind): Ledger {
  return Object.fromEntries(Object.entries(totals).map(([name, n]) => [prefixOf(mode) + name, n]));
}

function totalsIn(ledger: Ledger, mode: ModeKind): Totals {
  const own = Object.entries(ledger).flatMap(([fullName, count]) => {
    const name = fullName.slice(fullName.indexOf('.') + 1);
    return prefixOf(mode) + name === fullName ? [[name, count] as const] : [];
  });
  return Object.fromEntries(own);
}

const emptyBook = (): Book => ({ own: randomId(), ledgers: {} });

const FORMAT: StoredFormat<Book> = {
  name: 'statistics',
  schema: SCHEMA,
  merge(book, other) {
    const { own, ledgers } = book ?? emptyBook();
    const merged = Object.entries(other.ledgers).map(
      ([id, ledger]) => [id, mostOf(ledgers[id] ?? {}, ledger)] as const,
    );
    return { own, ledgers: { ...ledgers, ...Object.fromEntries(merged) } };
  },
};

export interface Statistics {
  totals(mode: ModeKind): Totals;
  /** Adds what has been gained from one count of a run to the next. */
  add(mode: ModeKind, now: Totals, before?: Totals): void;
}

export function openStatistics(storage: StorageAccess): Statistics {
  const stored = openStored(FORMAT, storage);
  return {
    totals: (mode) => totalsIn(Object.values(stored.read()?.ledgers ?? {}).reduce(sum, {}), mode),
    add(mode, now, before = {}) {
      // Read anew each time, since another tab may be counting too.
      const { own, ledgers } = stored.read() ?? emptyBook();
      const gain = withPrefix(
        combine(now, before, (a, b) => Math.max(0, a - b)),
        mode,
      );
      stored.write({ own, ledgers: { ...ledgers, [own]: sum(ledgers[own] ?? {}, gain) } });
    },
  };
}
