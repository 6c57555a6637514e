// Opens all that outlasts a run.

import type { StorageAccess } from '../storage/storage';
import { openDailyRuns } from './daily-runs';
import { openFeats } from './feats';
import { createJournal } from './journal';
import { openOutfitChoices } from './outfit-choices';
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
  const feats = openFeats(storage);
  const dailyRuns = openDailyRuns(storage);
  const outfit = openOutfitChoices(storage, feats);
  const journal = createJournal({
    runs,
    records,
    statistics,
    feats,
    dailyRuns,
    slowestPercent,
    notify: storage.notify,
  });
  const choices = openRunChoices(storage, visiting, feats.openRank());
  return { records, statistics, runs, feats, dailyRuns, outfit, journal, ...choices };
}
