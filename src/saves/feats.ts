// How far each feat has got, and the highest rank that was won. Every figure is a best and no sum,
// so a merge, a second tab and a continued run can count nothing twice.

import * as v from 'valibot';
import type { GameEvent } from '../game/core/events';
import { FEATS, type Feat } from '../game/feats/table';
import { type FeatFigures, watchFeats } from '../game/feats/watch';
import type { Game } from '../game/game';
import { TOP_RANK } from '../game/view/ranks';
import { type StorageAccess, type StoredFormat, openStored, wholeFrom } from '../storage/storage';
import { LEDGER, mostOf } from './statistics';

/** A feat that this release does not know is kept. Rank 1 is open once there is a `rankWon` of 0. */
const SCHEMA = v.object({ bests: LEDGER, rankWon: v.optional(wholeFrom(0)) });

type Book = v.InferOutput<typeof SCHEMA>;

function merge(own: Book | null, other: Book): Book {
  const rankWon = Math.max(own?.rankWon ?? -1, other.rankWon ?? -1);
  return { bests: mostOf(own?.bests ?? {}, other.bests), ...(rankWon >= 0 && { rankWon }) };
}

const FORMAT: StoredFormat<Book> = { name: 'feats', schema: SCHEMA, merge };

/** What the run that is going on has brought. */
interface Gains {
  feats: readonly Feat[];
  /** The rank that its win opened. */
  rank: number | null;
}

export type Feats = ReturnType<typeof openFeats>;

export function openFeats(storage: StorageAccess) {
  const stored = openStored(FORMAT, storage);
  let book = stored.read() ?? { bests: {} };
  let watch = watchFeats();
  let gains: Gains = { feats: [], rank: null };

  const bestOf = ({ id, goal }: Feat) => Math.min(goal, book.bests[id] ?? 0);
  const isEarned = (feat: Feat) => bestOf(feat) === feat.goal;
  const openRank = () => Math.min(TOP_RANK, (book.rankWon ?? -1) + 1);
  const reload = () => void (book = merge(stored.read(), book));

  return {
    bestOf,
    isEarned,
    /** The highest that may be chosen. */
    openRank,
    rankWon: () => book.rankWon ?? null,
    /** It is another object after every change. */
    book: () => book,
    gains: () => gains,
    /** Takes in what another tab or an import has stored. */
    reload,
    /** A continued run brings what it had `counted` when it was saved. */
    begin(counted?: FeatFigures): void {
      watch = watchFeats(counted);
      gains = { feats: [], rank: null };
    },
    counts: () => watch.counts(),
    /** For each tick of a run that can earn feats. Gives those that it earned. */
    observe(game: Game, events: readonly GameEvent[], playerIndex: number): Feat[] {
      const reached = watch.observe(game, events, playerIndex);
      const isBetter = (feat: Feat) => !isEarned(feat) && (reached[feat.id] ?? 0) > bestOf(feat);
      const hasWon = events.some(({ type }) => type === 'won');
      if (!hasWon && !FEATS.some(isBetter)) return [];

      reload();
      const [bettered, rankBefore] = [FEATS.filter(isBetter), openRank()];
      book = merge(book, { bests: reached, ...(hasWon && { rankWon: game.state.rank ?? 0 }) });
      stored.write(book);
      const earned = bettered.filter(isEarned);
      const rank = openRank() > rankBefore ? openRank() : gains.rank;
      gains = { feats: [...gains.feats, ...earned], rank };
      return earned;
    },
  };
}
