// Measures trials as they are asked for, one at a time, so that a dragged slider stays smooth.

import { type Measurement, measureTrial } from '../../game/range/measuring';
import type { Trial } from '../../game/range/trial';
import { countRuleChanges } from '../../game/tuning/tuning';
import type { Tuning } from '../../game/tuning/tuning-schema';
import type { ChosenTuning, Slot } from '../game-link';

/** The function that this returns gives null until the trial is measured, and `onNews` is called. */
export function createMeasurements(tunings: ChosenTuning, onNews: () => void) {
  const known = new WeakMap<Tuning, Map<Trial, Measurement>>();
  let isBusy = false;

  /** Two slots with the same rules share their results. */
  function resultsOf(tuning: Tuning): Map<Trial, Measurement> {
    const first = tunings.of('A');
    const shared = () => (countRuleChanges(tuning, first) === 0 ? known.get(first) : undefined);
    const results = known.get(tuning) ?? shared() ?? new Map<Trial, Measurement>();
    known.set(tuning, results);
    return results;
  }

  function measure(trial: Trial, slot: Slot): void {
    const tuning = tunings.of(slot);
    resultsOf(tuning).set(trial, measureTrial(trial, tuning));
    isBusy = false;
    onNews();
  }

  return (trial: Trial, slot: Slot): Measurement | null => {
    const measurement = resultsOf(tunings.of(slot)).get(trial);
    if (!measurement && !isBusy) {
      isBusy = true;
      setTimeout(() => measure(trial, slot));
    }
    return measurement ?? null;
  };
}
