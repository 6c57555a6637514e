// Opens all that outlasts a run.

import type { StorageAccess } from '../storage/storage';
import { createJournal } from './journal';
import { openRecords } from './records';
import { type VisitingChoices, openRunChoices } from './run-choices';
import { openSavedRuns } from './saved-runs';
import { openStatistics } from './statistics';

export type Saves = ReturnType<typeof openSaves>;

/** `slowestPercent` gives the lowest game speed of the run that is going on. */
export function openSaves(
  storage: StorageAccess,
  visiting: VisitingChoices,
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
  return { records, statistics, runs, journal, ...openRunChoices(storage, visiting) };
}
