import { openRecords } from '../../src/app/saves/records';
import { formatBackup, importBackup } from '../../src/app/storage/backup';
import { arenaOfRun, openSavedRuns } from '../../src/app/saves/saved-runs';
import { openStatistics } from '../../src/app/saves/statistics';
import { pause, restart, tickSession } from '../../src/app/session';
import { customArena } from '../../src/arena/catalog';
import { RINK } from '../../src/arena/designed/rink';
import { strike } from '../../src/game/staging';
import { DEFAULT_TUNING, changeTuning } from '../../src/game/tuning';
import { vec3 } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { createMemoryStore } from './memory-store';
import { openSession } from './open-session';

beforeAll(loadPhysics);

const AHEAD = vec3(0, 0, -1);

function openTab(store = createMemoryStore()) {
  const storage = { getStore: () => store, notify: () => undefined };
  const records = openRecords(storage);
  return {
    store,
    storage,
    records,
    runs: openSavedRuns(storage),
    statistics: openStatistics(storage),
  };
}

function winRound(session) {
  const { state } = session.game;
  const { number } = state.round;
  for (let blow = 0; blow < 2; blow++) strike(session.game, state.sphere, 1e6, AHEAD);
  while (state.round.number === number) tickSession(session);
}

function inRoundTwo(setup = {}, tab = openTab()) {
  const session = openSession(setup, 'playing', tab.store);
  winRound(session);
  return { ...tab, session };
}

describe('a saved run', () => {
  test('goes on in the next visit, counts once, and goes when it ends', () => {
    const { store, runs, statistics } = inRoundTwo({ difficulty: () => 'hard' });
    const session = openSession({ seed: 99 }, 'title', store);
    restart(session, 'playing', runs.offered());
    const { state } = session.game;
    expect(state).toMatchObject({ seed: 5, difficulty: 'hard', score: 1000, round: { number: 2 } });

    state.players[0].hp = 1;
    strike(session.game, state.players[0], 1000, AHEAD);
    tickSession(session);
    expect(runs.offered()).toBeNull();
    expect(statistics.totals()).toMatchObject({
      runs: 1,
      rounds: 1,
      score: 1000,
      ticks: state.tick,
    });
    const { records } = openTab(store);
    expect([records.best('court', 'hard').round, records.best('court')]).toEqual([2, null]);
  });

  test.each([
    ['title', 2],
    ['playing', 1],
  ])('left for %s, round %i is on offer', (phase, round) => {
    const { session, runs } = inRoundTwo();
    pause(session);
    restart(session, phase);
    expect(runs.offered().from.round).toBe(round);
  });

  test('outlasts a new run in another tab', () => {
    const { store, runs } = inRoundTwo();
    restart(openSession({}, 'playing', store), 'title');
    expect(runs.offered().from.round).toBe(2);
  });

  test('carries its custom arena', async () => {
    const listed = customArena({ ...RINK, name: 'Mine' });
    const { runs } = inRoundTwo({ arena: () => listed });
    await new Promise((resolve) => setTimeout(resolve));
    expect(await arenaOfRun(runs.offered())).toMatchObject({ code: listed.code });
  });

  test.each([
    ['a pilot', { pilot: 'idle' }],
    ['practice', { tuning: () => changeTuning(DEFAULT_TUNING, { golem: { hp: 40 } }) }],
  ])('is not made for %s', (_name, setup) => {
    expect(inRoundTwo(setup).store.length).toBe(0);
  });
});

test('two tabs add to the same statistics', () => {
  const first = openTab();
  const second = openTab(first.store);
  first.statistics.add({ shot: 3 });
  second.statistics.add({ shot: 4 });
  first.statistics.add({ shot: 5 }, { shot: 3 });
  expect(second.statistics.totals()).toEqual({ shot: 9 });
});

test('a second damaged copy does not overwrite the first', () => {
  const store = createMemoryStore();
  for (const text of ['first', 'second']) {
    store.setItem('shard-gambit:records', text);
    openTab(store);
  }
  const copies = ['damaged', 'damaged-2'].map((end) => `shard-gambit:records:${end}`);
  expect(copies.map(store.getItem)).toEqual(['first', 'second']);
});

describe('an exported file', () => {
  function played(result, arenaCode) {
    const tab = openTab();
    tab.records.submit(result);
    tab.records.submit(result, arenaCode, 'hard');
    tab.statistics.add({ runs: result.round });
    return tab;
  }

  const exported = () => formatBackup(played({ round: 3, score: 30 }, 'rink').storage);

  test('is merged with what is there, and counts once however often it is imported', () => {
    const { storage, records, statistics } = played({ round: 5, score: 50 }, 'isles');
    const file = exported();
    for (const text of [file, file, formatBackup(storage)]) importBackup(text, storage);
    records.reload();
    const bests = [records.best(), records.best('rink', 'hard'), records.best('isles', 'hard')];
    expect(bests.map(({ round }) => round)).toEqual([5, 3, 5]);
    expect(statistics.totals()).toEqual({ runs: 8 });
  });

  test('holds every key of the game, and no other', () => {
    const entries = {
      'shard-gambit:later': '{"version":4,"size":2}',
      'shard-gambit:runs:damaged': '{oops',
      'other-site': 'private',
    };
    const { store, storage } = openTab();
    importBackup(formatBackup(openTab(createMemoryStore(entries)).storage), storage);
    expect(Object.keys(entries).map(store.getItem)).toEqual([
      ...Object.values(entries).slice(0, 2),
      null,
    ]);
  });

  test('loads with a byte order mark and Windows line ends', () => {
    const { storage, statistics } = openTab();
    importBackup(Buffer.from(`\uFEFF${exported().replaceAll('\n', '\r\n')}`, 'utf16le'), storage);
    expect(statistics.totals()).toEqual({ runs: 3 });
  });

  test.each([
    [/line \d+: statistics\.ledgers\.\w+\.runs/, (text) => text.replace('"runs": 3', '"runs": -3')],
    [/version 2 is newer/, (text) => text.replace('"version": 1', '"version": 2')],
    [
      /statistics in the file come from a newer/,
      (text) => text.replace(/"version": 1(?![^]*"version")/, '"version": 2'),
    ],
    [/missing/, (text) => text.slice(0, text.lastIndexOf('}'))],
  ])('changes nothing if it is bad: %s', (message, spoil) => {
    const { store, storage } = openTab();
    const file = exported().replace(/"own": "\w+"/, '"own": "a"');
    expect(() => importBackup(spoil(file), storage)).toThrow(message);
    expect(store.length).toBe(0);
  });

  test('changes nothing if the storage fills up halfway', () => {
    const { store, storage } = played({ round: 1, score: 10 }, 'isles');
    const before = formatBackup(storage);
    const { setItem } = store;
    store.setItem = (key, text) => {
      if (key.endsWith('statistics')) throw new Error('full');
      setItem(key, text);
    };
    expect(() => importBackup(exported(), storage)).toThrow(/full/);
    expect(formatBackup(storage)).toBe(before);
  });
});
