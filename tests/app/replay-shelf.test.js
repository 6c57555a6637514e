import { browserSlots, openShelf } from '../../src/app/replays/shelf';

function run(round, score, difficulty = 'normal') {
  const bytes = Uint8Array.of(round);
  return { arenaName: 'The Court', difficulty, round, score, ticks: 60, keptAt: 0, bytes };
}

function slotsOver(stored) {
  return {
    get: async (slot) => stored.get(slot),
    update: async (slot, change) => void stored.set(slot, change(stored.get(slot))),
  };
}

const roundsOn = async (shelf) => (await shelf.list()).map(({ round, isBest }) => [round, isBest]);

test('the latest is kept, and the best at each difficulty of the runs that count', async () => {
  const slots = slotsOver(new Map());
  const shelf = openShelf(slots, jest.fn());
  await shelf.keep(run(3, 10), true);
  await shelf.keep(run(1, 10, 'hard'), true);
  await shelf.keep(run(2, 99), true);
  await shelf.keep(run(9, 99), false);
  expect(await roundsOn(openShelf(slots, jest.fn()))).toEqual([
    [9, false],
    [3, true],
    [1, true],
  ]);
});

test('with no IndexedDB they are kept in memory, and one notice says so', async () => {
  const notify = jest.fn();
  const shelf = openShelf(browserSlots(), notify);
  await shelf.keep(run(3, 10), true);
  await shelf.keep(run(2, 10), true);
  expect(await roundsOn(shelf)).toEqual([
    [2, false],
    [3, true],
  ]);
  expect(notify.mock.calls).toEqual([[expect.stringMatching(/blocked.*save them as files/)]]);
});

test('a full storage is named, and still gives what it holds', async () => {
  const notify = jest.fn();
  const slots = slotsOver(new Map());
  await openShelf(slots, notify).keep(run(5, 10), true);
  const update = () => Promise.reject(new DOMException('', 'QuotaExceededError'));
  const shelf = openShelf({ ...slots, update }, notify);
  await shelf.keep(run(2, 10), true);
  expect(await roundsOn(shelf)).toEqual([
    [2, false],
    [5, true],
  ]);
  expect(notify).toHaveBeenCalledWith(expect.stringContaining('full'));
});

test('a damaged entry is not listed, and a newer version’s is never overwritten', async () => {
  const stored = new Map(Object.entries({ latest: 'junk', 'best-normal': { version: 2 } }));
  const shelf = openShelf(slotsOver(stored), jest.fn());
  expect(await shelf.list()).toEqual([]);
  await shelf.keep(run(3, 10), true);
  expect(stored.get('best-normal')).toEqual({ version: 2 });
});
