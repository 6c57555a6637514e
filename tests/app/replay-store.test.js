import { MAX_RECENT, browserSlots, openReplayStore } from '../../src/app/replays/replay-store';

let clock = 0;

function run(round, score, difficulty = 'normal') {
  const bytes = Uint8Array.of(round);
  return { arenaName: 'The Court', difficulty, round, score, ticks: 60, keptAt: clock++, bytes };
}

function slotsOver(stored) {
  return {
    names: async () => [...stored.keys()],
    put: async (slot, value) => stored.set(slot, value),
    remove: async (slot) => stored.delete(slot),
    get: async (slot) => stored.get(slot),
    update: async (slot, change) => void stored.set(slot, change(stored.get(slot))),
  };
}

const roundsOn = async (replayStore) =>
  (await replayStore.list()).map(({ round, isBest }) => [round, isBest]);

test('every recent run is kept, and the best at each difficulty of the runs that count', async () => {
  const slots = slotsOver(new Map());
  const replayStore = openReplayStore(slots, jest.fn());
  await replayStore.keep('3', run(3, 10), true);
  await replayStore.keep('1', run(1, 10, 'hard'), true);
  await replayStore.keep('2', run(2, 99), true);
  await replayStore.keep('9', run(9, 99), false);
  expect(await roundsOn(openReplayStore(slots, jest.fn()))).toEqual([
    [9, false],
    [3, true],
    [1, true],
    [2, false],
    [1, false],
    [3, false],
  ]);
});

test('each mode has its own best', async () => {
  const replayStore = openReplayStore(slotsOver(new Map()), jest.fn());
  await replayStore.keep('a', run(3, 10), true);
  await replayStore.keep('b', { ...run(8, 10), mode: 'gambit' }, true);
  expect((await roundsOn(replayStore)).filter(([, isBest]) => isBest)).toEqual([
    [3, true],
    [8, true],
  ]);
});

test('a run that is kept again takes one place, and only the oldest goes, unless it is a best', async () => {
  const replayStore = openReplayStore(slotsOver(new Map()), jest.fn());
  await replayStore.keep('best', run(50, 0), true);
  for (let round = 1; round <= MAX_RECENT; round++) {
    for (const score of [0, 1]) await replayStore.keep(String(round), run(round, score), true);
  }
  const rounds = (await replayStore.list()).map(({ round }) => round);
  expect(rounds).toEqual([10, 50, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
});

test('a run whose page closed after the first write becomes the best in the next visit', async () => {
  const slots = slotsOver(new Map());
  const never = () => new Promise(() => undefined);
  void openReplayStore({ ...slots, names: never }, jest.fn()).keep('a', run(4, 0), true);
  expect(await roundsOn(openReplayStore(slots, jest.fn()))).toEqual([
    [4, false],
    [4, true],
  ]);
});

test('with no IndexedDB they are kept in memory, and one notice says so', async () => {
  const notify = jest.fn();
  const replayStore = openReplayStore(browserSlots(), notify);
  await replayStore.keep('3', run(3, 10), true);
  await replayStore.keep('2', run(2, 10), true);
  expect(await roundsOn(replayStore)).toEqual([
    [2, false],
    [3, true],
    [3, false],
  ]);
  expect(notify.mock.calls).toEqual([[expect.stringMatching(/blocked.*save them as files/)]]);
});

test('a full storage is named, and still gives what it holds', async () => {
  const notify = jest.fn();
  const slots = slotsOver(new Map());
  await openReplayStore(slots, notify).keep('5', run(5, 10), true);
  const update = () => Promise.reject(new DOMException('', 'QuotaExceededError'));
  const replayStore = openReplayStore({ ...slots, update, put: update }, notify);
  await replayStore.keep('2', run(2, 10), true);
  expect(await roundsOn(replayStore)).toEqual([
    [2, false],
    [5, true],
    [5, false],
  ]);
  expect(notify).toHaveBeenCalledWith(expect.stringContaining('full'));
});

test('a damaged entry is not listed, and a newer version’s is never overwritten', async () => {
  const stored = new Map(Object.entries({ latest: 'junk', 'best-normal': { version: 99 } }));
  const replayStore = openReplayStore(slotsOver(stored), jest.fn());
  expect(await replayStore.list()).toEqual([]);
  await replayStore.keep('3', run(3, 10), true);
  expect(stored.get('best-normal')).toEqual({ version: 99 });
});
