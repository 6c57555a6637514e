// tests/browser/formats.test.js opens the rest: the stored keys, the backup and two of the links.

import { openDrafts } from '../../src/app/arenas/drafts';
import { openPlayerName } from '../../src/app/coop/player-name';
import { openTeacher } from '../../src/app/live/teacher';
import { packedIn, unpackText } from '../../src/app/page/link-fragment';
import { RESCUE_VERSION } from '../../src/app/progress/rescue';
import { REPLAY_STORE_VERSION, openReplayStore } from '../../src/app/replays/replay-store';
import { openChosenTuning } from '../../src/app/tuning/chosen-tuning';
import { placementsOf } from '../../src/arena/arena';
import { ARENA_FORMAT, parseArenaFile } from '../../src/arena/file/arena-file';
import { tileUnder } from '../../src/arena/grid';
import { createGame, freeGame } from '../../src/game/game';
import { TUNING_FORMAT, parseTuningFile } from '../../src/game/tuning/tuning-file';
import { distance, vec3 } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { REPLAY_VERSION } from '../../src/replay/container';
import { decodeReplay } from '../../src/replay/file';
import { openPlayback } from '../../src/replay/playback';
import { dailyStart } from '../../src/saves/daily-runs';
import { modeOf, openSavedRuns } from '../../src/saves/saved-runs';
import { openSaves } from '../../src/saves/saves';
import { openAccess } from '../../src/settings/access/access';
import { openControlChoices } from '../../src/settings/controls/control-choices';
import { openTouchChoices } from '../../src/settings/controls/touch-choices';
import { BACKUP_FORMAT } from '../../src/storage/backup';
import { KEY_PREFIX } from '../../src/storage/storage';
import { STORED_VERSIONS } from '../../src/storage/versions';
import { createMemoryStore } from '../storage/memory-store.js';
import { fixtureBytes, fixtureJson, fixturesEndingIn } from './fixtures.js';

const unpack = (link, name) => unpackText(packedIn(`http://localhost/${link}`, name), 1e6);

function listShelf(fixture) {
  const slots = fixtureJson(fixture);
  const bytesOf = (base64) => Uint8Array.from(Buffer.from(base64, 'base64'));
  const get = async (name) => slots[name] && { ...slots[name], bytes: bytesOf(slots[name].bytes) };
  return openReplayStore({ get, names: async () => Object.keys(slots) }, jest.fn()).list();
}

describe('there is a fixture of the current version of', () => {
  const versionsIn = (ending, read) => fixturesEndingIn(ending).map(fixtureJson).flatMap(read);

  test.each(Object.entries(STORED_VERSIONS))('the key %s', (name, version) => {
    const read = (texts) => JSON.parse(texts[KEY_PREFIX + name] ?? '{}').version;
    expect(versionsIn('local-storage.json', read)).toContain(version);
  });

  test.each([
    ['.arena.json', ARENA_FORMAT],
    ['.tuning.json', TUNING_FORMAT],
    ['backup.json', BACKUP_FORMAT],
  ])('the file %s', (ending, format) => {
    expect(versionsIn(ending, ({ version }) => version)).toContain(format.version);
  });

  test('the replay, and its shelf', () => {
    const versionOf = (name) => new DataView(fixtureBytes(name).buffer).getUint32(8, true);
    expect(fixturesEndingIn('.sgreplay').map(versionOf)).toContain(REPLAY_VERSION);
    expect(
      versionsIn('indexed-db.json', (slots) => Object.values(slots).map(({ version }) => version)),
    ).toContain(REPLAY_STORE_VERSION);
  });

  test('the rescue link', async () => {
    const texts = await Promise.all(
      versionsIn('links.json', ({ rescue }) => unpack(rescue, 'run')),
    );
    expect(texts.map((text) => JSON.parse(text).version)).toContain(RESCUE_VERSION);
  });
});

describe('set 1', () => {
  const links = fixtureJson('set-1/links.json');
  const store = createMemoryStore(fixtureJson('set-1/local-storage.json'));
  const storage = { getStore: () => store, notify: jest.fn() };

  test('the arena opens from its file, its link and its draft', async () => {
    const arena = parseArenaFile(fixtureBytes('set-1/frost-court.arena.json'));
    expect(arena.name).toBe('Frost Court');
    expect(tileUnder(arena, vec3(-13.5, 0, -4.5))).toBe('ice');
    expect(placementsOf(arena, 'figure')).toMatchObject([
      { piece: 'queen', side: 'white', position: { x: -11, z: -7 } },
    ]);
    expect(parseArenaFile(await unpack(links.arena, 'arena'))).toEqual(arena);
    expect(parseArenaFile(openDrafts(storage).read().drafts[0].file)).toEqual(arena);
  });

  test('the tuning opens from its file and its link', async () => {
    const changes = { world: { gravity: 12 }, golem: { jumpHeight: 2 } };
    expect(parseTuningFile(fixtureBytes('set-1/high-jump.tuning.json'))).toEqual(changes);
    expect(parseTuningFile(await unpack(links.tuning, 'tuning'))).toEqual(changes);
  });

  test('the stored tuning is slot A, and in use', () => {
    const tuning = openChosenTuning(storage);
    const { changes } = JSON.parse(store.getItem(`${KEY_PREFIX}tunings`));
    expect([tuning.slot(), tuning.isOwn()]).toEqual(['A', true]);
    expect(tuning.current()).toMatchObject(changes);
  });

  test('its record, its statistics, its saved run and its replay are Classic', () => {
    const { records, statistics, runs } = openSaves(storage, {});
    expect(records.all()).toMatchObject([
      { code: 'rink', difficulty: 'hard', mode: 'classic', result: { round: 2, score: 1000 } },
    ]);
    expect([statistics.totals('classic').score, statistics.totals('gambit')]).toEqual([3025, {}]);
    expect(runs.all().map(modeOf)).toContain('classic');
    expect(decodeReplay(fixtureBytes('set-1/rink.sgreplay')).start.mode).toBe('classic');
  });

  test('the player keeps their name', () => {
    expect(openPlayerName(storage).current()).toBe('Flint King');
  });

  test('the shelf lists its replays, which play to their end', async () => {
    const shelved = await listShelf('set-1/indexed-db.json');
    const run = { arenaName: 'The Rink', difficulty: 'hard', ticks: 360 };
    expect(shelved).toMatchObject([run, { ...run, isBest: true }]);

    await loadPhysics();
    for (const bytes of [shelved[1].bytes, fixtureBytes('set-1/rink.sgreplay')]) {
      const playback = openPlayback(decodeReplay(bytes));
      playback.seek(360);
      expect(playback.game.arena.name).toBe('The Rink');
      expect(playback.view.tick).toBe(360);
      const { position } = playback.view.players[0].motion;
      expect(distance(position, vec3(3.46, 1, -4.34))).toBeLessThan(0.1);
      playback.close();
    }
  });
});

test('set 2: a saved run keeps what was counted of it, its record and its speed', () => {
  const store = createMemoryStore(fixtureJson('set-2/runs.local-storage.json'));
  expect(openSavedRuns({ getStore: () => store, notify: jest.fn() }).all()).toMatchObject([
    { from: { round: 2 }, counted: { rounds: 1 }, record: { round: 2 }, speedPercent: 50 },
  ]);
});

test('set 3: a replay with tables of its own shows its fight under any rules', async () => {
  await loadPhysics();
  const replay = decodeReplay(fixtureBytes('set-3/fight.sgreplay'));
  const playback = openPlayback({ ...replay, rulesVersion: 0 });
  playback.seek(120);
  const { players, bots } = playback.view;
  expect(distance(players[0].motion.position, vec3(-2.34, 1, 10.87))).toBeLessThan(0.03);
  expect(bots.map(({ bot, mode }) => `${bot} ${mode}`).join()).toBe(
    'roller overturned,framer hunting,leaper overturned,sniper overturned,warden overturned',
  );
  playback.close();
});

test('set 4: slot B keeps its values, and is the one in use', () => {
  const store = createMemoryStore(fixtureJson('set-4/b-tunings.local-storage.json'));
  const tuning = openChosenTuning({ getStore: () => store, notify: jest.fn() });
  expect([tuning.slot(), tuning.current().grab.weight]).toEqual(['B', 0.8]);
});

test('set 4: the volley’s controls, the charge toggle and the lessons load whole', () => {
  const store = createMemoryStore(fixtureJson('set-4/controls.local-storage.json'));
  const storage = { getStore: () => store, notify: jest.fn() };
  expect(openControlChoices(storage).current()).toMatchObject({
    invertY: true,
    bindings: { volley: ['KeyQ', '', ''] },
  });
  expect(openTouchChoices(storage).current().hasVolleyButton).toBe(true);
  expect(openAccess(storage).current().toggleCharge).toBe(true);
  expect(openTeacher(storage, true).isTeaching()).toBe(true);
  expect(storage.notify).not.toHaveBeenCalled();
});

test('set 4: records, statistics and saved runs keep their mode, gambits and win', () => {
  const store = createMemoryStore(fixtureJson('set-4/modes.local-storage.json'));
  const notify = jest.fn();
  const { records, statistics, runs, mode } = openSaves({ getStore: () => store, notify }, {});
  expect(records.all()).toMatchObject([
    { mode: 'classic', rules: 0, code: 'court', result: { round: 7 } },
    { mode: 'classic', rules: 0, code: 'rink', result: { round: 2 } },
    { mode: 'classic', rules: 3, code: 'court', result: { round: 2 } },
    { mode: 'gambit', rules: 3, code: 'court', result: { round: 10, hasWon: true } },
  ]);
  expect(['classic', 'gambit'].map((name) => statistics.totals(name).wins)).toEqual([0, 1]);
  expect(runs.all()).toMatchObject([
    { mode: 'gambit', from: { round: 10, hasWon: true, players: [{ gambits: ['undertow'] }] } },
    { mode: 'classic', from: { round: 2 } },
  ]);
  expect([mode.current(), notify.mock.calls]).toEqual(['gambit', []]);
});

test('set 4: the shelf keeps Gambit’s best, whose track shows the win', async () => {
  const [best] = await listShelf('set-4/modes.indexed-db.json');
  expect(best).toMatchObject({ isBest: true, mode: 'gambit', hasWon: true, round: 10 });
  await loadPhysics();
  const playback = openPlayback({ ...decodeReplay(best.bytes), rulesVersion: 0 });
  playback.seek(180);
  expect(playback.view).toMatchObject({ mode: 'gambit', hasWon: true, round: { number: 9 } });
  playback.close();
});

describe('set 5', () => {
  const notify = jest.fn();
  function open() {
    const store = createMemoryStore(fixtureJson('set-5/progress.local-storage.json'));
    return openSaves({ getStore: () => store, notify }, {});
  }

  test('the feat, its look, the rank, the daily result and their records load whole', () => {
    const { feats, outfit, rank, dailyRuns, records } = open();
    expect(feats.book()).toEqual({ bests: { castling: 3 }, rankWon: 0 });
    expect([outfit.current().stone, rank.current()]).toEqual(['bronze', 1]);
    expect([dailyRuns.tries('2027-01-01'), dailyRuns.streak('2027-01-02')]).toEqual([2, 1]);
    expect(dailyRuns.best('2027-01-01')).toEqual({ round: 2, score: 1100, attempt: 1 });
    expect(records.all()).toMatchObject([
      { code: 'court', result: { round: 9, hasWon: true } },
      { code: 'court', rank: 1, result: { round: 2 } },
      { code: 'dailyrun-2027-01-01', result: { round: 2 } },
    ]);
    expect(notify).not.toHaveBeenCalled();
  });

  test('saved runs keep their day, rank and count of feats, and one opens in its draft', async () => {
    const [daily, ranked] = open().runs.all();
    expect(daily.daily).toEqual({ day: '2027-01-01', attempt: 2 });
    expect(ranked).toMatchObject({ rank: 1, feats: { castling: 1 } });
    await loadPhysics();
    const game = createGame({ seed: daily.seed, mode: daily.mode, from: daily.from });
    expect(game.state.round).toMatchObject({ number: 1, stage: 'draft' });
    expect(game.state.players[0].offer).toEqual(['blackIce', 'shortFuse', 'undertow']);
    freeGame(game);
  });

  test('a day keeps its seed and its gambit', () => {
    const [{ daily, seed, from }] = open().runs.all();
    expect(dailyStart(daily.day)).toMatchObject({ seed, firstGambit: from.players[0].gambits[0] });
  });

  test('a replay keeps its rank, and plays under any rules', async () => {
    await loadPhysics();
    const replay = decodeReplay(fixtureBytes('set-5/rank.sgreplay'));
    const playback = openPlayback({ ...replay, rulesVersion: 0 });
    playback.seek(120);
    expect([replay.start.rank, playback.view.tick]).toEqual([1, 120]);
    playback.close();
  });
});
