import { RULES_VERSION } from '../../src/game/core/hash';
import { recordRows } from '../../src/saves/record-rows';
import { openRecords } from '../../src/saves/records';
import { createMemoryStore } from '../storage/memory-store';

const RECORDS_KEY = 'shard-gambit:records';
const DAMAGED_RECORDS_KEY = `${RECORDS_KEY}:damaged`;

function open(getStore) {
  const notices = [];
  return { ...openRecords({ getStore, notify: (notice) => notices.push(notice) }), notices };
}

function refuse() {
  throw new Error('denied');
}

test('the best run is there on the next visit', () => {
  const store = createMemoryStore();
  open(() => store).submit({ round: 3, score: 2500 });
  const nextVisit = open(() => store);
  expect(nextVisit.best()).toEqual({ round: 3, score: 2500 });
  expect(nextVisit.notices).toEqual([]);
});

test('rounds are the record, and a win and then the score break ties', () => {
  const records = open(createMemoryStore);
  expect(records.submit({ round: 3, score: 2500 })).toBe(true);
  expect(records.submit({ round: 2, score: 9000 })).toBe(false);
  expect(records.submit({ round: 3, score: 2500 })).toBe(false);
  expect(records.submit({ round: 3, score: 2525 })).toBe(true);
  expect(records.submit({ round: 4, score: 0 })).toBe(true);
  expect(records.submit({ round: 4, score: 9 })).toBe(true);
  expect(records.submit({ round: 4, score: 0, hasWon: true })).toBe(true);
  expect(records.submit({ round: 4, score: 99 })).toBe(false);
});

test('one tab does not erase the better run of another', () => {
  const store = createMemoryStore();
  const [first, second] = [open(() => store), open(() => store)];
  first.submit({ round: 5, score: 4000 });
  expect(second.submit({ round: 2, score: 1000 })).toBe(false);
  expect(open(() => store).best().round).toBe(5);
});

test.each([
  ['cannot be reached', refuse],
  ['is full', () => ({ ...createMemoryStore(), setItem: refuse })],
])('when storage %s, the best run is kept in memory, with one notice', (_name, getStore) => {
  const records = open(getStore);
  records.submit({ round: 2, score: 1000 });
  records.submit({ round: 3, score: 2000 });
  expect(records.best().round).toBe(3);
  expect(records.notices).toEqual([expect.stringMatching(/does not let the game save/)]);
});

test.each([
  '{"version":1,',
  'null',
  '{"version":1}',
  '{"best":{"round":2,"score":0}}',
  '{"version":1,"best":{"round":"9","score":0}}',
  '{"version":1,"best":{"round":0,"score":-5}}',
])('damaged data is set aside: %s', (text) => {
  const store = createMemoryStore({ [RECORDS_KEY]: text });
  const records = open(() => store);
  expect(records.best()).toBeNull();
  records.submit({ round: 2, score: 1000 });
  expect(store.getItem(DAMAGED_RECORDS_KEY)).toBe(text);
  expect(open(() => store).best().round).toBe(2);
  expect(records.notices).toHaveLength(1);
});

test('data from a newer version is never overwritten', () => {
  const text = '{"version":99,"runs":[]}';
  const store = createMemoryStore({ [RECORDS_KEY]: text });
  const records = open(() => store);
  records.submit({ round: 9, score: 9000 });
  expect(store.getItem(RECORDS_KEY)).toBe(text);
  expect(records.notices).toEqual([expect.stringMatching(/newer version/)]);
});

test('each arena has its own best run', () => {
  const store = createMemoryStore();
  open(() => store).submit({ round: 2, score: 1000 }, { code: 'rink' });
  expect(open(() => store).submit({ round: 1, score: 25 }, { code: 'island-7' })).toBe(true);
  const { best } = open(() => store);
  expect(['rink', 'island-7', 'court'].map((code) => best({ code })?.round)).toEqual([
    2,
    1,
    undefined,
  ]);
});

test("past 500 islands the oldest record goes, but never a designed arena's", () => {
  const result = { round: 1, score: 25 };
  const codes = ['rink', ...Array.from({ length: 500 }, (_, seed) => `island-${seed}`)];
  const arenas = Object.fromEntries(codes.map((code) => [code, result]));
  const saved = JSON.stringify({ version: 1, best: null, arenas });
  const store = createMemoryStore({ [RECORDS_KEY]: saved });
  open(() => store).submit(result, { code: 'island-500' });
  const kept = open(() => store)
    .all()
    .map(({ code }) => code);
  expect(kept).toEqual(['rink', ...codes.slice(2), 'island-500']);
});

test('each mode has its own records, and those of earlier rules stay beside the new', () => {
  const released = { round: 9, score: 9000 };
  const store = createMemoryStore({
    [RECORDS_KEY]: JSON.stringify({ version: 1, best: released }),
  });
  const shown = (mode) => recordRows(open(() => store).all(), mode)[0].bests.normal;
  const earlier = { ...released, isEarlier: true };
  expect([shown('classic'), shown('gambit')]).toEqual([earlier, undefined]);

  const { submit } = open(() => store);
  const win = { round: 10, score: 50, hasWon: true };
  expect(submit({ round: 2, score: 1000 })).toBe(true);
  submit({ round: 5, score: 0 }, { rules: RULES_VERSION - 1 });
  submit(win, { mode: 'gambit' });
  expect([shown('classic'), shown('gambit')]).toEqual([{ round: 2, score: 1000, earlier }, win]);
});
