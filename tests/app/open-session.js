import { createRecording } from '../../src/app/replays/recording';
import { createSession } from '../../src/app/runs/session';
import { DEFAULT_ARENA } from '../../src/arena/catalog';
import { NO_COMMAND } from '../../src/game/core/command';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { createJournal } from '../../src/saves/journal';
import { openRecords } from '../../src/saves/records';
import { openSavedRuns } from '../../src/saves/saved-runs';
import { openStatistics } from '../../src/saves/statistics';
import { createMemoryStore } from '../storage/memory-store';

const ignore = () => undefined;

/** A session on the real game, with nothing drawn and a person who stands still. */
export function openSession(setup = {}, phase = 'playing', store = createMemoryStore()) {
  const storage = { getStore: () => store, notify: ignore };
  const records = openRecords(storage);
  const { slowestPercent = () => 100, notify = ignore } = setup;
  const runs = openSavedRuns(storage);
  const statistics = openStatistics(storage);
  const defaults = {
    seed: 5,
    pilot: null,
    records,
    journal: createJournal({ runs, records, statistics, slowestPercent, notify }),
    recording: createRecording({ onFinished: ignore }),
    difficulty: () => 'normal',
    tuning: () => DEFAULT_TUNING,
    arena: () => DEFAULT_ARENA,
    takeCommand: () => NO_COMMAND,
    onNewGame: ignore,
    onRestart: ignore,
    onTick: ignore,
    onPhase: ignore,
  };
  return createSession({ ...defaults, ...setup }, phase);
}
