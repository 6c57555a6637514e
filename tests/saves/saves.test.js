import { isUnsaved } from '../../src/app/runs/live-run';
import { giveUp, listenToRuns, pause, restart, tickSession } from '../../src/app/runs/session';
import { DRAFT_PATIENCE_TICKS } from '../../src/app/runs/solo-run';
import { customArena } from '../../src/arena/catalog';
import { RINK } from '../../src/arena/designed/rink';
import { NO_COMMAND, buttonsForChoice } from '../../src/game/core/command';
import { strike } from '../../src/game/edits/staging';
import { GAMBIT_IDS } from '../../src/game/gambits/table';
import { DEFAULT_TUNING, changeTuning } from '../../src/game/tuning/tuning';
import { withBinding } from '../../src/input/bindings';
import { vec3 } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { decodeReplay, encodeReplay } from '../../src/replay/file';
import { verifyReplay } from '../../src/replay/verify';
import { openRecords } from '../../src/saves/records';
import { openRunChoices } from '../../src/saves/run-choices';
import { MAX_RUNS, arenaOfRun, openSavedRuns } from '../../src/saves/saved-runs';
import { openStatistics } from '../../src/saves/statistics';
import { openControlChoices } from '../../src/settings/controls/control-choices';
import { formatBackup, importBackup } from '../../src/storage/backup';
import { openSession } from '../app/open-session';
import { clearBots, killSphere } from '../game/support/gambit-stage.js';
import { createMemoryStore } from '../storage/memory-store';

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
  const { state } = session.run.game;
  const { number } = state.round;
  for (let blow = 0; blow < 2; blow++) strike(session.run.game, state.sphere, 1e6, AHEAD);
  while (state.round.number === number) tickSession(session);
}

function assisted(session) {
  session.run.isAssisted = true;
  return session;
}

function lose(session) {
  const [golem] = session.run.game.state.players;
  Object.assign(golem, { hp: 1, grace: { ...golem.grace, left: 0 } });
  strike(session.run.game, golem, 1000, AHEAD);
  tickSession(session);
  expect(session.run.phase).toBe('over');
}

const roundsIn = (runs) => runs.all().map(({ from }) => from.round);

function continueInNewTab(store, listener = {}, setup = {}) {
  const session = openSession(setup, 'title', store);
  listenToRuns(session, listener);
  restart(session, 'playing', openTab(store).runs.all()[0]);
  return session;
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
    restart(session, 'playing', runs.all()[0]);
    const { state } = session.run.game;
    expect(state).toMatchObject({ seed: 5, difficulty: 'hard', score: 1000, round: { number: 2 } });

    lose(session);
    expect(runs.all()).toEqual([]);
    expect(statistics.totals('classic')).toMatchObject({
      runs: 1,
      rounds: 1,
      score: 1000,
      ticks: state.tick,
    });
    const { records } = openTab(store);
    expect([records.best({ code: 'court', difficulty: 'hard' }).round, records.best()]).toEqual([
      2,
      null,
    ]);
  });

  test.each([
    ['for the title', (session) => restart(session, 'title'), [2]],
    ['by a link or the overlay', (session) => restart(session, 'playing'), [2, 1]],
    ['as practice that is lost', (session) => lose(assisted(session)), [2]],
    ['as practice that is given up', (session) => giveUp(assisted(session)), [2, 1]],
    ['by giving up', giveUp, [1]],
  ])('goes only if it is lost or given up: left %s', (_name, leave, rounds) => {
    const { session, runs } = inRoundTwo();
    leave(session);
    expect(roundsIn(runs)).toEqual(rounds);
  });

  test('is a record as soon as its round is reached', () => {
    expect(openTab(inRoundTwo().store).records.best()).toEqual({ round: 2, score: 1000 });
  });

  test('is never dropped for another: past the limit the new one is refused, and told', () => {
    const tab = inRoundTwo();
    const [first] = tab.runs.all();
    for (let id = 1; id < MAX_RUNS; id++) tab.runs.save({ ...first, id: String(id) });
    const full = tab.runs.all();
    const notify = jest.fn();
    const { session } = inRoundTwo({ notify }, tab);
    expect(tab.runs.all().slice(0, MAX_RUNS)).toEqual(full);
    expect(notify).toHaveBeenCalledWith(expect.stringContaining(`limit is ${MAX_RUNS}`));
    expect(isUnsaved(session.run)).toBe(true);
    const file = formatBackup(inRoundTwo().storage);
    expect(() => importBackup(file, tab.storage)).toThrow(/more than 50 saved runs/);

    tab.runs.remove(first);
    winRound(session);
    expect([isUnsaved(session.run), roundsIn(tab.runs)[0]]).toEqual([false, 3]);
  });

  test('left in mid-round and continued, counts nothing twice and keeps its marks', () => {
    const { session, store, statistics } = inRoundTwo({ slowestPercent: () => 50 });
    session.run.game.state.score += 300;
    for (let tick = 0; tick < 20; tick++) tickSession(session);
    restart(session, 'title');

    const onRestart = jest.fn();
    const next = continueInNewTab(store, { onRestart });
    expect(onRestart.mock.calls[0][1].speedPercent).toBe(50);
    next.run.game.state.score += 300;
    for (let tick = 0; tick < 30; tick++) tickSession(next);
    lose(next);
    expect(statistics.totals('classic')).toMatchObject({
      score: 1300,
      ticks: next.run.game.state.tick,
    });
    expect(next.run.isNewBest).toBe(true);
  });

  test('is no new best once another run has beaten its record', () => {
    const { session, records } = inRoundTwo();
    records.submit({ round: 3, score: 0 });
    lose(session);
    expect(session.run.isNewBest).toBe(false);
  });

  test.each([
    ['goes to the title', (session) => restart(session, 'title'), [4]],
    ['gives up', giveUp, [4, 1]],
    ['loses', lose, [4]],
    ['wins its round', winRound, [3, 4]],
  ])('that went on in another tab stays when the stale tab %s', (_name, act, rounds) => {
    const { session, store, runs } = inRoundTwo();
    pause(session);
    const other = continueInNewTab(store);
    winRound(other);
    winRound(other);
    const [newer] = runs.all();
    session.run.phase = 'playing';
    act(session);
    expect(roundsIn(runs).sort()).toEqual(rounds.sort());
    expect(runs.find(newer.id)).toEqual(newer);
  });

  test('belongs to the tab that continued it last, even in the same round', () => {
    const { session, store, runs } = inRoundTwo();
    continueInNewTab(store);
    lose(session);
    expect(roundsIn(runs)).toEqual([2]);
  });

  test('is not put back a round by an old rescue link, or by an import', () => {
    const { session, store, runs, storage } = inRoundTwo();
    const [old] = runs.all();
    winRound(session);
    restart(openSession({}, 'title', store), 'playing', old);
    const later = openTab();
    later.runs.save({ ...old, savedAt: old.savedAt + 1e9 });
    importBackup(formatBackup(later.storage), storage);
    expect(roundsIn(runs)).toEqual([3]);
  });

  test('can be deleted to make room in a full storage', () => {
    const { runs, store } = inRoundTwo();
    const [run] = runs.all();
    const { setItem } = store;
    store.setItem = (key, text) => {
      if (text.length > store.getItem(key).length) throw new DOMException('', 'QuotaExceededError');
      setItem(key, text);
    };
    runs.save({ ...run, id: 'b' });
    expect(runs.all()).toHaveLength(2);
    runs.remove(run);
    expect(openTab(store).runs.all()).toMatchObject([{ id: 'b' }]);
  });

  test('outlasts a new run in another tab', () => {
    const { store, runs } = inRoundTwo();
    restart(openSession({}, 'playing', store), 'title');
    expect(runs.all()[0].from.round).toBe(2);
  });

  test('carries its custom arena', async () => {
    const listed = customArena({ ...RINK, name: 'Mine' });
    const { runs } = inRoundTwo({ arena: () => listed });
    await new Promise((resolve) => setTimeout(resolve));
    expect(await arenaOfRun(runs.all()[0])).toMatchObject({ code: listed.code });
  });

  test.each([
    ['a start with gambits', { gambits: () => GAMBIT_IDS.slice(0, 1) }],
    ['a pilot', { pilot: 'idle' }],
    ['practice', { tuning: () => changeTuning(DEFAULT_TUNING, { golem: { hp: 40 } }) }],
  ])('is not made for %s', (_name, setup) => {
    expect(inRoundTwo(setup).store.length).toBe(0);
  });
});

describe('a run of Gambit mode', () => {
  function openGambitRun() {
    const tab = openTab();
    const hand = { buttons: 0 };
    const setup = { mode: () => 'gambit', takeCommand: () => ({ ...NO_COMMAND, ...hand }) };
    const session = openSession(setup, 'playing', tab.store);
    const { state } = session.run.game;
    function playTo(stage) {
      killSphere(session.run.game);
      clearBots(session.run.game);
      while (state.round.stage !== stage) tickSession(session);
    }
    function pick() {
      hand.buttons = buttonsForChoice(0);
      tickSession(session);
    }
    return { ...tab, session, state, playTo, pick };
  }

  test('is saved with its gambits, and goes on in that mode whatever the title has chosen', () => {
    const { store, state, playTo, pick } = openGambitRun();
    playTo('draft');
    const [card] = state.players[0].offer;
    pick();
    expect(continueInNewTab(store).run.game.state).toMatchObject({
      mode: 'gambit',
      isPractice: false,
      round: { number: 2 },
      players: [{ gambits: [card] }],
    });
  });

  test('that is closed in a draft goes on with the same cards, and its replay verifies', () => {
    const { store, state, playTo } = openGambitRun();
    playTo('draft');
    const [{ offer, hp }] = state.players;
    const hand = { buttons: 0 };
    const next = continueInNewTab(store, {}, { takeCommand: () => ({ ...NO_COMMAND, ...hand }) });
    const { game, setup } = next.run;
    for (let ticks = 0; ticks < 90; ticks++) tickSession(next);
    const { score, history } = state;
    expect(game.state).toMatchObject({ score, history, round: { number: 1, stage: 'draft' } });
    expect(game.state).toMatchObject({ players: [{ offer, hp }], bots: [], rings: [] });

    hand.buttons = buttonsForChoice(1);
    tickSession(next);
    expect(game.state.sphere.core).toBeGreaterThan(0);
    const [{ from }] = openTab(store).runs.all();
    expect([from.round, from.players[0].gambits, from.draft]).toEqual([2, [offer[1]], undefined]);
    const replay = decodeReplay(encodeReplay(setup.recording.replay(game)));
    expect(verifyReplay(replay).status).toBe('verified');
  });

  test('that is closed as the King falls keeps its win, and goes on with a draft', () => {
    const { store, state, playTo } = openGambitRun();
    state.round.number = 9;
    playTo('breather');
    const { hasWon, round, players } = continueInNewTab(store).run.game.state;
    expect([hasWon, round.number, round.stage, players[0].offer.length]).toEqual([
      true,
      9,
      'draft',
      3,
    ]);
  });

  test('counts its win at once, and once, apart from Classic and in a backup too', () => {
    const { store, storage, state, playTo, pick } = openGambitRun();
    state.round.number = 9;
    playTo('breather');
    expect(openTab(store).records.best({ mode: 'gambit' })).toMatchObject({
      round: 9,
      hasWon: true,
    });
    playTo('draft');
    pick();
    const next = continueInNewTab(store);
    expect(next.run.game.state.hasWon).toBe(true);
    restart(next, 'title');

    const { records, statistics, runs, ...other } = openTab();
    importBackup(formatBackup(storage), other.storage);
    records.reload();
    expect(records.all()).toMatchObject([{ mode: 'gambit', result: { round: 10, hasWon: true } }]);
    expect([statistics.totals('gambit').wins, statistics.totals('classic')]).toEqual([1, {}]);
    expect(runs.all()).toMatchObject([{ mode: 'gambit', from: { hasWon: true } }]);
  });

  test('holds its time in a draft that is left waiting, and goes on with the pick', () => {
    const { session, state, playTo, pick } = openGambitRun();
    playTo('draft');
    const { tick } = state;
    state.history[0].tick = tick + 5 - DRAFT_PATIENCE_TICKS;
    for (let count = 0; count < 50; count++) tickSession(session);
    expect(state.tick).toBe(tick + 5);
    pick();
    expect(state.round.number).toBe(2);
  });
});

test('the mode is Gambit at first, and then the last one chosen, but never one of a single visit', () => {
  const { storage } = openTab();
  const visit = (mode) => openRunChoices(storage, { mode }).mode;
  expect(visit('classic').current()).toBe('classic');
  visit().borrow('classic');
  expect(visit().current()).toBe('gambit');
  visit().choose('classic');
  expect(visit().current()).toBe('classic');
});

test('two tabs add to the same statistics', () => {
  const first = openTab();
  const second = openTab(first.store);
  first.statistics.add('classic', { shot: 3 });
  second.statistics.add('classic', { shot: 4 });
  first.statistics.add('classic', { shot: 5 }, { shot: 3 });
  expect(second.statistics.totals('classic')).toEqual({ shot: 9 });
});

test('a stale tab changes one binding, and leaves those of the other', () => {
  const { storage } = openTab();
  const [first, second] = [openControlChoices(storage), openControlChoices(storage)];
  const bind = (tab, action, key) =>
    tab.change({ bindings: withBinding(tab.current().bindings, action, 0, key) });
  bind(first, 'jump', 'KeyY');
  bind(second, 'dash', 'KeyU');
  const { jump, dash } = openControlChoices(storage).current().bindings;
  expect([jump[0], dash[0]]).toEqual(['KeyY', 'KeyU']);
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
    tab.records.submit(result, { code: arenaCode, difficulty: 'hard' });
    tab.statistics.add('classic', { runs: result.round });
    return tab;
  }

  const exported = () => formatBackup(played({ round: 3, score: 30 }, 'rink').storage);

  test('is merged with what is there, and counts once however often it is imported', () => {
    const { storage, records, statistics } = played({ round: 5, score: 50 }, 'isles');
    const file = exported();
    for (const text of [file, file, formatBackup(storage)]) importBackup(text, storage);
    records.reload();
    const bests = [
      records.best(),
      records.best({ code: 'rink', difficulty: 'hard' }),
      records.best({ code: 'isles', difficulty: 'hard' }),
    ];
    expect(bests.map(({ round }) => round)).toEqual([5, 3, 5]);
    expect(statistics.totals('classic')).toEqual({ runs: 8 });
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
    expect(statistics.totals('classic')).toEqual({ runs: 3 });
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
