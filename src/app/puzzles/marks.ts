// The marks that the player has earned in the shipped puzzles. None is ever taken away.

import * as v from 'valibot';
import { NO_MARKS, type PuzzleMarks } from '../../game/view/puzzle-view';
import { type StorageAccess, openStored } from '../../storage/storage';

const SCHEMA = v.object({
  puzzles: v.record(
    v.string(),
    v.object({ solved: v.boolean(), par: v.boolean(), extra: v.boolean() }),
  ),
});

type Book = v.InferOutput<typeof SCHEMA>;

export type MarkBook = ReturnType<typeof openMarkBook>;

export function joinMarks(a: PuzzleMarks, b: PuzzleMarks): PuzzleMarks {
  return { solved: a.solved || b.solved, par: a.par || b.par, extra: a.extra || b.extra };
}

function merge(own: Book | null, other: Book): Book {
  const puzzles = new Map(Object.entries(own?.puzzles ?? {}));
  for (const [id, marks] of Object.entries(other.puzzles)) {
    puzzles.set(id, joinMarks(puzzles.get(id) ?? NO_MARKS, marks));
  }
  return { puzzles: Object.fromEntries(puzzles) };
}

export function openMarkBook(storage: StorageAccess) {
  const stored = openStored({ name: 'puzzle-marks', schema: SCHEMA, merge }, storage);
  return {
    /** By puzzle id, with what other tabs have earned. */
    read: () => stored.read()?.puzzles ?? {},
    add(id: string, marks: PuzzleMarks): void {
      stored.write(merge(stored.read(), { puzzles: { [id]: marks } }));
    },
  };
}
