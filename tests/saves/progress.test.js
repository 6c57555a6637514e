// Feats, ranks and the daily run, as a session on the real game keeps them.

import { linkToChallenge } from '../../src/app/progress/challenge';
import { followFeats } from '../../src/app/progress/follow-feats';
import { readUrlOptions } from '../../src/app/page/url-options';
import { createRecording } from '../../src/app/replays/recording';
import { editSession, restart, startDaily, tickSession } from '../../src/app/runs/session';
import { FEATS } from '../../src/game/feats/table';
import { hashGame } from '../../src/game/core/hash';
import { freeGame } from '../../src/game/game';
import { GAMBITS } from '../../src/game/gambits/table';
import { startRound } from '../../src/game/modes/rounds';
import { changeTuning, DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { PLAIN_OUTFIT } from '../../src/game/view/outfits';
import { TOP_RANK } from '../../src/game/view/ranks';
import { ZERO } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { decodeReplay, encodeReplay } from '../../src/replay/file';
import { verifyReplay } from '../../src/replay/verify';
import { dailyStart } from '../../src/saves/daily-runs';
import { nearestGoal } from '../../src/saves/goal';
import { recordRows } from '../../src/saves/record-rows';
import { openSaves } from '../../src/saves/saves';
import { formatBackup, importBackup } from '../../src/storage/backup';
import { resultToPaste } from '../../src/ui/daily/words';
import { openSession } from '../app/open-session.js';
import { createMemoryStore } from '../storage/memory-store.js';

jest.mock('../../src/ui/links/share-link', () => ({ pageToShare: () => 'http://localhost/' }));

const CASTLING = FEATS.find(({ id }) => id === 'castling');
const sessions = [];

beforeAll(loadPhysics);
afterEach(() => sessions.splice(0).forEach(({ run }) => freeGame(run.game)));

function openProfile(store = createMemoryStore()) {
  const storage = { getStore: () => store, notify: jest.fn() };
  return { store, storage, ...openSaves(storage, {}, () => 100) };
}

/** A tab with a run of Gambit going on. */
function openTab(store, setup = {}) {
  const saves = openProfile(store);
  const { journal, rank } = saves;
  const session = openSession({ mode: () => 'gambit', rank: rank.inMode, journal, ...setup });
  const ui = { callOut: jest.fn() };
  const services = { ui, sound: { announce: jest.fn() }, renderer: { setOutfit: jest.fn() } };
  followFeats(services, { session }, saves);
  sessions.push(session);
  return { ...saves, session, ui };
}

/** tests/game/feats stages the stunts themselves. */
function happen({ session }, type, count = 1) {
  const { events, state } = session.run.game;
  for (let left = count; left > 0; left--) {
    events.push({ type, playerId: state.players[0].id, position: ZERO });
    tickSession(session);
  }
}

const stopShots = (tab, count) => happen(tab, 'loadStruck', count);

function nextRound({ session }) {
  const { game } = session.run;
  game.state.history.push({ tick: game.state.tick, score: game.state.score, hp: 1 });
  startRound(game, game.state.round.number + 1);
  game.state.round.startTick++;
  tickSession(session);
}

function carryOver(from, to) {
  importBackup(formatBackup(from.storage), to.storage);
  return openProfile(to.store);
}

describe('feats', () => {
  test('one is called out once, and its look can be worn from then on', () => {
    const tab = openTab();
    tab.outfit.wear(CASTLING.unlocks);
    stopShots(tab, 2);
    expect([tab.outfit.current(), tab.ui.callOut.mock.calls]).toEqual([PLAIN_OUTFIT, []]);
    stopShots(tab, 3);
    expect(tab.ui.callOut.mock.calls).toEqual([
      ['Feat: Castling', expect.stringMatching(/Bronze golem/), 6],
    ]);
    expect(openProfile(tab.store).outfit.current().stone).toBe('bronze');
  });

  test.each([
    ['Classic', { mode: () => 'classic' }],
    ['a pilot’s run', { pilot: 'novice' }],
    ['a run with gambits from the address', { gambits: () => ['stomp'] }],
    ['a tuned run', { tuning: () => changeTuning(DEFAULT_TUNING, { bots: { hp: 5 } }) }],
    [
      'an edited run',
      {},
      ({ session }) => editSession(session, { type: 'invulnerable', isOn: true }),
    ],
    ['the game behind the title', {}, ({ session }) => restart(session, 'title')],
  ])('%s earns no feat and no rank', (_, setup, prepare = () => undefined) => {
    const tab = openTab(undefined, setup);
    prepare(tab);
    stopShots(tab, 3);
    happen(tab, 'won');
    expect(openProfile(tab.store).feats.book()).toEqual({ bests: {} });
  });

  test('a continued run counts on from its round’s start, and so counts nothing twice', () => {
    const tab = openTab();
    stopShots(tab, 1);
    nextRound(tab);
    stopShots(tab, 1);

    const later = openTab(tab.store);
    restart(later.session, 'playing', later.runs.all()[0]);
    stopShots(later, 1);
    expect(later.feats.bestOf(CASTLING)).toBe(2);
    stopShots(later, 1);
    expect(later.feats.isEarned(CASTLING)).toBe(true);
  });

  test('a new run counts from nothing', () => {
    const tab = openTab();
    stopShots(tab, 2);
    restart(tab.session, 'playing');
    stopShots(tab, 2);
    expect(tab.feats.bestOf(CASTLING)).toBe(2);
  });

  test('two tabs keep each other’s progress, and so does an import, however often', () => {
    const first = openTab();
    const second = openTab(first.store);
    happen(first, 'won');
    stopShots(second, 2);
    const both = { bests: { castling: 2 }, rankWon: 0 };
    expect(openProfile(first.store).feats.book()).toEqual(both);

    const other = openProfile(
      createMemoryStore({
        'shard-gambit:feats': '{"version":1,"bests":{"castling":1,"ofALaterRelease":4}}',
      }),
    );
    const merged = carryOver(first, carryOver(first, other));
    expect(merged.feats.book()).toEqual({ ...both, bests: { castling: 2, ofALaterRelease: 4 } });
  });

  test('the nearest goal is the one that has got the furthest, and there always is one', () => {
    const tab = openTab();
    const nearest = ({ feats } = tab) => nearestGoal(feats, tab.session.run.game);
    expect(nearest().name).toBe(FEATS[0].name);
    stopShots(tab, 1);
    expect(nearest()).toMatchObject({
      name: 'Castling',
      reached: 1,
      goal: 3,
      reward: 'Bronze golem',
    });
    for (let round = 0; round < 4; round++) nextRound(tab);
    expect(nearest()).toMatchObject({ name: 'Checkmate', reached: 4, goal: 9, reward: 'Rank 1' });

    const bests = Object.fromEntries(FEATS.map(({ id, goal }) => [id, goal]));
    const withWin = (rankWon) =>
      openProfile(
        createMemoryStore({ 'shard-gambit:feats': JSON.stringify({ version: 1, bests, rankWon }) }),
      );
    expect([2, TOP_RANK].map((rank) => nearest(withWin(rank)).name)).toEqual(['Rank 3', 'Play on']);
  });
});

describe('ranks', () => {
  test('a win opens the next, up to the sixth, and a lower one opens nothing', () => {
    const tab = openTab();
    const openedBy = (rank) => {
      tab.rank.choose(rank);
      restart(tab.session, 'playing');
      happen(tab, 'won');
      return tab.feats.gains().rank;
    };
    expect([0, 0, 1, 2, 3, 4, 5, 6].map(openedBy)).toEqual([1, null, 2, 3, 4, 5, 6, null]);
  });

  test('a remembered rank that is not open is lowered, and Classic has none', () => {
    const { store, rank } = openProfile();
    rank.choose(4);
    expect([rank.inMode('classic'), openProfile(store).rank.current()]).toEqual([0, 0]);
  });

  test('a saved run, its record and its challenge keep the rank', async () => {
    const tab = openTab(undefined, { rank: () => 2 });
    nextRound(tab);
    const later = openTab(tab.store);
    restart(later.session, 'playing', later.runs.all()[0]);
    expect(later.session.run.game.state.rank).toBe(2);
    expect(
      recordRows(later.records.all(), 'gambit').filter(({ bests }) => bests.normal),
    ).toMatchObject([{ name: 'The Court', rank: 2 }]);
    const link = new URL(await linkToChallenge(later.session.run));
    expect(readUrlOptions(link.search)).toMatchObject({ rank: 2, mode: 'gambit', notices: [] });
    expect(readUrlOptions('rank=7')).toMatchObject({
      rank: null,
      notices: [expect.stringMatching(/0 to 6/)],
    });
  });
});

describe('the daily run', () => {
  function playDay(tab, day, rounds) {
    startDaily(tab.session, tab.dailyRuns.nextTry(day));
    for (let round = 0; round < rounds; round++) nextRound(tab);
  }

  test('is the same whatever a player has chosen, is no practice, and its replay verifies', () => {
    const recording = createRecording();
    const tuning = () => changeTuning(DEFAULT_TUNING, { bots: { hp: 5 } });
    const odd = {
      seed: 9,
      mode: () => 'classic',
      difficulty: () => 'hard',
      rank: () => 3,
      gambits: () => ['stomp'],
    };
    const tabs = [openTab(), openTab(undefined, { ...odd, tuning, recording })];
    const [first, second] = tabs.map((tab) => {
      playDay(tab, '2030-01-31', 0);
      for (let ticks = 0; ticks < 60; ticks++) tickSession(tab.session);
      return tab.session.run;
    });
    expect(hashGame(second.game)).toBe(hashGame(first.game));
    expect(second).toMatchObject({
      arenaCode: 'daily-2030-01-31',
      game: { state: { isPractice: false } },
    });
    expect(second.game.state.players[0].gambits).toEqual([dailyStart('2030-01-31').firstGambit]);
    expect(verifyReplay(decodeReplay(encodeReplay(recording.replay(second.game)))).status).toBe(
      'verified',
    );
  });

  test('has another seed each day, and every gambit once in 36 days', () => {
    const starts = Array.from({ length: 36 }, (_, at) =>
      dailyStart(new Date(Date.UTC(2030, 11, 15 + at)).toISOString().slice(0, 10)),
    );
    expect(new Set(starts.map(({ seed }) => seed)).size).toBe(36);
    expect(new Set(starts.map(({ firstGambit }) => GAMBITS[firstGambit].price.text)).size).toBe(36);
  });

  test('keeps the best try of a day, says which it was, and sets no record of the plain arena', () => {
    const tab = openTab();
    for (const rounds of [1, 3, 2]) playDay(tab, '2030-01-31', rounds);
    expect([tab.dailyRuns.tries('2030-01-31'), tab.dailyRuns.best('2030-01-31')]).toEqual([
      3,
      { round: 4, score: 0, attempt: 2 },
    ]);
    expect(tab.records.all().map(({ code }) => code)).toEqual(['dailyrun-2030-01-31']);
  });

  test('that is continued on a later day is still the same try of its own day', () => {
    const tab = openTab();
    playDay(tab, '2030-01-31', 1);
    const later = openTab(tab.store);
    restart(later.session, 'playing', later.runs.all()[0]);
    nextRound(later);
    const { arenaCode, game } = later.session.run;
    expect([arenaCode, game.state.players[0].gambits.length]).toEqual(['daily-2030-01-31', 1]);
    expect(JSON.parse(tab.store.getItem('shard-gambit:daily-runs')).days).toEqual({
      '2030-01-31': { tries: 1, best: { round: 3, score: 0, attempt: 1 } },
    });
  });

  test('has a streak of days with a result, which lasts through the next day, and merges', () => {
    const [home, away] = [openTab(), openTab()];
    for (const day of ['2030-12-30', '2031-01-01']) playDay(home, day, 1);
    playDay(home, '2031-01-02', 0);
    playDay(away, '2030-12-31', 1);
    expect(home.dailyRuns.streak('2031-01-01')).toBe(1);
    const { dailyRuns } = carryOver(away, home);
    expect(['2031-01-01', '2031-01-02', '2031-01-03'].map(dailyRuns.streak)).toEqual([3, 3, 0]);
  });

  test('has a result of four short lines', () => {
    const daily = { day: '2030-01-31', gambit: 'shortFuse', streak: 3 };
    const best = { round: 4, score: 12300, attempt: 2, speedPercent: 50 };
    expect(resultToPaste(daily, best, 'LINK').split('\n')).toEqual([
      'Shard Gambit daily 2030-01-31 · Short Fuse',
      '⬜⬛⬜💥',
      'Round 4 · 12,300 points · try 2 · 50% speed · 3-day streak',
      'LINK',
    ]);
  });
});
