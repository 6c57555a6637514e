// What two tunings do to the same seeds. Every measure follows from what `simulate --json` prints.

import { TICK_SECONDS } from '../game/core/command';
import { DAMAGE_CAUSES, WEAPONS } from '../game/view/names';
import type { SimulationReport } from './simulation';
import { type Estimate, mean, meanWithInterval } from './statistics';

export interface SeedPair {
  seed: number;
  A: SimulationReport;
  B: SimulationReport;
}

interface Measure {
  name: string;
  /** It is a share of the whole measure before it. */
  isPart?: boolean;
  of: (run: SimulationReport) => number;
}

export interface Difference extends Omit<Measure, 'of'> {
  /** The means. */
  A: number;
  B: number;
  /** B less A, taken seed by seed. */
  lead: Estimate;
}

function withParts<Part extends string>(
  name: string,
  parts: readonly Part[],
  countsOf: (run: SimulationReport) => Record<Part, number>,
): Measure[] {
  return [
    { name, of: (run) => parts.reduce((sum, part) => sum + countsOf(run)[part], 0) },
    ...parts.map((part): Measure => ({
      name: part,
      isPart: true,
      of: (run) => countsOf(run)[part],
    })),
  ];
}

const MEASURES: readonly Measure[] = [
  { name: 'Round', of: ({ round }) => round },
  { name: 'won', isPart: true, of: ({ hasWon }) => Number(hasWon) },
  { name: 'Seconds alive', of: ({ tick }) => tick * TICK_SECONDS },
  { name: 'Seconds with no foe', of: ({ report }) => report.secondsWithoutFoe },
  ...withParts('Kills', WEAPONS, ({ report }) => report.kills),
  ...withParts('HP lost', DAMAGE_CAUSES, ({ report }) => report.hpLost),
  { name: 'Coins taken', of: ({ report }) => report.coinsTaken },
  { name: 'wasted', isPart: true, of: ({ report }) => report.coinsWasted },
];

/** Leaves out the parts that never happened. */
export function compareRuns(pairs: readonly SeedPair[]): Difference[] {
  return MEASURES.map(({ of, ...measure }) => ({
    ...measure,
    A: mean(pairs.map(({ A }) => of(A))),
    B: mean(pairs.map(({ B }) => of(B))),
    lead: meanWithInterval(pairs.map(({ A, B }) => of(B) - of(A))),
  })).filter(({ isPart, A, B }) => !isPart || A > 0 || B > 0);
}
