// Set 7 is what release 1a7cbde wrote, through its menus and its command line. The two tunings at the
// ends of every range, `islands.json` and `names.json` were listed from its source.

import { createHash } from 'node:crypto';
import * as v from 'valibot';
import packageJson from '../../package.json';
import { openDrafts } from '../../src/app/arenas/drafts';
import { openPlayerName } from '../../src/app/coop/player-name';
import { openTeacher } from '../../src/app/live/teacher';
import { packedIn, unpackText } from '../../src/app/page/link-fragment';
import { modeOfVisit, readUrlOptions } from '../../src/app/page/url-options';
import { openReplayStore } from '../../src/app/replays/replay-store';
import { openChosenTuning } from '../../src/app/tuning/chosen-tuning';
import { customArena } from '../../src/arena/catalog';
import { formatArenaFile, parseArenaFile } from '../../src/arena/file/arena-file';
import { generateArena } from '../../src/arena/generator/generate';
import { createGame, freeGame } from '../../src/game/game';
import { parseTuningFile } from '../../src/game/tuning/tuning-file';
import { mapValues } from '../../src/math/records';
import { distance, vec3 } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { decodeReplay } from '../../src/replay/file';
import { openPlayback } from '../../src/replay/playback';
import { verifyReplay } from '../../src/replay/verify';
import { recordRows } from '../../src/saves/record-rows';
import { SAVED_RUN, arenaOfRun, modeOf } from '../../src/saves/saved-runs';
import { openSaves } from '../../src/saves/saves';
import { openAccess } from '../../src/settings/access/access';
import { openControlChoices } from '../../src/settings/controls/control-choices';
import { openTouchChoices } from '../../src/settings/controls/touch-choices';
import { openChoices } from '../../src/settings/graphics/choices';
import { openOnline } from '../../src/settings/online';
import { openSoundChoices } from '../../src/settings/sound/sound-choices';
import { formatBackup, importBackup } from '../../src/storage/backup';
import { createMemoryStore } from '../storage/memory-store.js';
import { fixtureBytes, fixtureJson } from './fixtures.js';

const BACKUP = fixtureJson('set-7/backup.json');
const LINKS = fixtureJson('set-7/links.json');
const NAMES = fixtureJson('set-7/names.json');
const ARENA_FILE = fixtureBytes('set-7/cour-gelee.arena.json');
const ARENA_CODE = 'custom-ca9760b32974e445';

const addressOf = (link) => new URL(link, 'http://localhost/');
const unpack = (link, name) => unpackText(packedIn(addressOf(link).href, name), 1e6);

function storageWith(texts) {
  const store = createMemoryStore(texts);
  return { getStore: () => store, notify: jest.fn() };
}

const returningStorage = () => storageWith(fixtureJson('set-7/local-storage.json'));

beforeAll(loadPhysics);

describe('what the browser kept', () => {
  /** An export then reads each key as the game does, and lacks whatever the game dropped. */
  function openKeys(storage) {
    for (const open of [openAccess, openChosenTuning, openControlChoices, openDrafts])
      open(storage);
    for (const open of [openOnline, openPlayerName, openSoundChoices]) open(storage);
    openTouchChoices(storage);
    openChoices(storage, null);
    openTeacher(storage, false);
    openSaves(storage, {});
    return storage;
  }

  function expectAllInExport(storage) {
    const { data, setAside } = JSON.parse(formatBackup(storage));
    // An import gives the drafts, and this browser's own ledger, new ids.
    const { drafts, statistics, ...others } = BACKUP.data;
    expect(data).toMatchObject({
      ...mapValues(others, (value) => ({ ...value, version: expect.any(Number) })),
      drafts: { drafts: drafts.drafts.map(({ file }) => ({ file })) },
      statistics: { ledgers: statistics.ledgers },
    });
    expect(setAside).toEqual({});
  }

  test('every key loads whole', () => {
    expectAllInExport(openKeys(returningStorage()));
  });

  test('the backup imports whole', () => {
    const storage = openKeys(storageWith({}));
    importBackup(fixtureBytes('set-7/backup.json'), storage);
    expectAllInExport(storage);
  });

  test('Q stays the dash, and one notice says where the volley went', () => {
    const storage = returningStorage();
    const { dash, volley } = openControlChoices(storage).current().bindings;
    expect([dash[0], volley[0]]).toEqual(['KeyQ', 'KeyF']);
    openControlChoices({ ...storage });
    expect(storage.notify.mock.calls).toEqual([[expect.stringMatching(/Volley.* F\b/)]]);
  });

  test('the records are shown as Classic’s, of earlier rules', () => {
    const { records } = openSaves(returningStorage(), {});
    const shown = (mode) =>
      recordRows(records.all(), mode).flatMap(({ code, bests }) =>
        Object.entries(bests).map(([level, best]) => [code, level, best.round, best.isEarlier]),
      );
    expect(shown('classic')).toEqual([
      ['court', 'normal', 3, true],
      ['rink', 'hard', 2, true],
      [ARENA_CODE, 'easy', 2, true],
      ['island-9-40', 'easy', 2, true],
    ]);
    expect(shown('gambit')).toEqual([]);
  });

  test('the saved runs go on in their arenas, with their HP, upgrades and pieces', async () => {
    const runs = openSaves(returningStorage(), {}).runs.all();
    expect(runs.map(({ arena }) => arena.code)).toEqual([ARENA_CODE, 'island-9-40']);
    for (const run of runs) {
      const { seed, difficulty, from } = run;
      const { code, arena } = await arenaOfRun(run);
      expect([code, arena.name]).toEqual([run.arena.code, run.arena.name]);
      const game = createGame({ seed, difficulty, from, arena, mode: modeOf(run) });
      const { round, score, players, figures } = from;
      expect(game.state).toMatchObject({
        mode: 'classic',
        round: { number: round },
        score,
        players,
      });
      expect(game.state.figures).toEqual(
        expect.arrayContaining(figures.map((figure) => expect.objectContaining(figure))),
      );
      freeGame(game);
    }
  });

  test('the four replays are listed, and each plays to its end', async () => {
    const slots = mapValues(fixtureJson('set-7/indexed-db.json'), (slot) => ({
      ...slot,
      bytes: Uint8Array.from(Buffer.from(slot.bytes, 'base64')),
    }));
    const shelf = { get: async (name) => slots[name], names: async () => Object.keys(slots) };
    const listed = await openReplayStore(shelf, jest.fn()).list();
    expect(listed.map(({ difficulty, isBest }) => [difficulty, isBest])).toEqual([
      ['easy', false],
      ['easy', true],
      ['normal', true],
      ['hard', true],
    ]);
    for (const { bytes, ticks, round, score } of listed) {
      const replay = decodeReplay(bytes);
      expect(replay.result).toMatchObject({ round, score });
      const playback = openPlayback(replay);
      playback.seek(ticks);
      expect(playback.view).toMatchObject({ tick: ticks, score });
      playback.close();
    }
  });
});

describe('files and links', () => {
  test('the arena is the same in its file, links and draft, and keeps its records’ code', async () => {
    const arena = parseArenaFile(ARENA_FILE);
    expect(formatArenaFile(arena)).toBe(new TextDecoder().decode(ARENA_FILE));
    expect(customArena(arena).code).toBe(ARENA_CODE);
    expect(parseArenaFile(openDrafts(returningStorage()).read().drafts[0].file)).toEqual(arena);
    for (const link of [LINKS.arena, LINKS.customChallenge, LINKS.rescue]) {
      expect(parseArenaFile(await unpack(link, 'arena'))).toEqual(arena);
    }
  });

  test('the tuning opens from its file and its link', async () => {
    const changes = { world: { gravity: 12 }, grab: { throwSpeed: 30 } };
    expect(parseTuningFile(fixtureBytes('set-7/far-throw.tuning.json'))).toEqual(changes);
    expect(parseTuningFile(await unpack(LINKS.tuning, 'tuning'))).toEqual(changes);
  });

  test.each(['lowest', 'highest'])('every tuning value loads at its %s', (end) => {
    const name = `set-7/${end}.tuning.json`;
    expect(parseTuningFile(fixtureBytes(name))).toEqual(fixtureJson(name).tuning);
  });

  test('the rescue link holds the whole saved round', async () => {
    const { run } = JSON.parse(await unpack(LINKS.rescue, 'run'));
    expect(run.from).toMatchObject({ round: 3, players: [{ hp: 14, upgrades: { power: 3 } }] });
    expect(v.parse(SAVED_RUN, run)).toMatchObject(run);
  });

  test('the challenge is a Classic one, and warns of its rules', () => {
    const options = readUrlOptions(addressOf(LINKS.challenge).search);
    expect(options).toMatchObject({
      seed: 5,
      arena: { code: 'rink' },
      difficulty: 'hard',
      beat: { round: 2, score: 1000 },
      notices: [expect.stringMatching(/another version/)],
    });
    expect(modeOfVisit(options)).toBe('classic');
  });

  // The endings are those that the release's own simulation reached.
  test.each([
    ['browser', 360, vec3(-1.87, 1, 10.47), 25, ['sniper'], 11],
    ['simulate', 720, vec3(6.97, 1, 0.33), 500, ['roller', 'leaper', 'warden', 'sniper'], 85],
  ])('%s.sgreplay shows its fight to the end', (name, tick, place, score, bots, shardCount) => {
    const replay = decodeReplay(fixtureBytes(`set-7/${name}.sgreplay`));
    expect(verifyReplay(replay).status).toBe('unverifiable');
    const playback = openPlayback(replay);
    playback.seek(tick);
    const { view } = playback;
    expect(view).toMatchObject({ tick, score, bots: bots.map((bot) => ({ bot })) });
    expect(view.shards).toHaveLength(shardCount);
    expect(distance(view.players[0].motion.position, place)).toBeLessThan(0.03);
    playback.close();
  });
});

describe('what was written against it', () => {
  test('a seed and a size print the same island, byte for byte', () => {
    const islands = fixtureJson('set-7/islands.json');
    const printed = Object.keys(islands).map((seedAndSize) => {
      const file = formatArenaFile(generateArena(...seedAndSize.split(' ').map(Number)));
      return [seedAndSize, createHash('sha256').update(file).digest('hex').slice(0, 16)];
    });
    expect(Object.fromEntries(printed)).toEqual(islands);
  });

  test('every scene keeps its name', () => {
    const opened = NAMES.scenes.map((name) => readUrlOptions(`?scene=${name}`).scene);
    expect(opened).toEqual(NAMES.scenes);
  });

  test('every npm script keeps its name', () => {
    expect(Object.keys(packageJson.scripts)).toEqual(expect.arrayContaining(NAMES.scripts));
  });
});
