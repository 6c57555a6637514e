// Opens all that outlasts a run.

import type { Difficulty } from '../game/view/names';
import type { StorageAccess } from '../storage/storage';
import { openChosenDifficulty } from './chosen-difficulty';
import { createJournal } from './journal';
import { openRecords } from './records';
import { openSavedRuns } from './saved-runs';
import { openStatistics } from './statistics';

export type Saves = ReturnType<typeof openSaves>;

/** `slowestPercent` gives the lowest game speed of the run that is going on. */
export function openSaves(
  storage: StorageAccess,
  visitingDifficulty: Difficulty | null,
  slowestPercent: () => number,
) {
  const records = openRecords(storage);
  const statistics = openStatistics(storage);
  const runs = openSavedRuns(storage);
  const journal = createJournal({
    runs,
    records,
    statistics,
    slowestPercent,
    notify: storage.notify,
  });
  const difficulty = openChosenDifficulty(storage, visitingDifficulty);
  return { records, statistics, runs, journal, difficulty };
}
