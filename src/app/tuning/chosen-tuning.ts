// The tuning that runs start with. It is remembered, and its changes can be undone.

import * as v from 'valibot';
import type { ChosenTuning } from '../../debug/game-link';
import {
  DEFAULT_TUNING,
  type Tuning,
  type TuningChanges,
  changeTuning,
  countChanges,
  isTuningChanges,
  tuningDifference,
} from '../../game/tuning';
import { type StorageAccess, openStored } from '../storage/storage';

export interface TuningStore extends ChosenTuning {
  /** For this visit only, as from a link: what is remembered stays until the next choice. */
  borrow(tuning: Tuning): void;
}

const SCHEMA = v.object({ changes: v.custom<TuningChanges>(isTuningChanges) });

const MAX_UNDO_STEPS = 200;

export function openChosenTuning(storage: StorageAccess, onSave?: () => void): TuningStore {
  const stored = openStored({ name: 'tunings', schema: SCHEMA }, storage);
  const earlier: Tuning[] = [];
  let current = changeTuning(DEFAULT_TUNING, stored.read()?.changes ?? {});
  let lastGesture: object | undefined;

  function change(tuning: Tuning, gesture?: object): void {
    if (countChanges(tuning, current) === 0) return;
    if (!gesture || gesture !== lastGesture) earlier.push(current);
    if (earlier.length > MAX_UNDO_STEPS) earlier.shift();
    lastGesture = gesture;
    current = tuning;
  }

  function save(): void {
    stored.write({ changes: tuningDifference(current) });
    onSave?.();
  }

  return {
    current: () => current,
    canUndo: () => earlier.length > 0,
    borrow: change,
    choose(tuning, gesture) {
      change(tuning, gesture);
      save();
    },
    undo() {
      current = earlier.pop() ?? current;
      lastGesture = undefined;
      save();
    },
  };
}
