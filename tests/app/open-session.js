import { createRecording } from '../../src/app/replays/recording';
import { createSession } from '../../src/app/runs/session';
import { DEFAULT_ARENA } from '../../src/arena/catalog';
import { NO_COMMAND } from '../../src/game/core/command';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { openSaves } from '../../src/saves/saves';
import { createMemoryStore } from '../storage/memory-store';

const ignore = () => undefined;

/** A session on the real game, with nothing drawn and a person who stands still. */
export function openSession(setup = {}, phase = 'playing', store = createMemoryStore()) {
  const { slowestPercent = () => 100, notify = ignore } = setup;
  const { records, journal } = openSaves({ getStore: () => store, notify }, {}, slowestPercent);
  const defaults = {
    seed: 5,
    pilot: null,
    records,
    journal,
    recording: createRecording(),
    difficulty: () => 'normal',
    mode: () => 'classic',
    rank: () => 0,
    gambits: () => [],
    tuning: () => DEFAULT_TUNING,
    arena: () => DEFAULT_ARENA,
    takeCommand: () => NO_COMMAND,
  };
  return createSession({ ...defaults, ...setup }, phase);
}
