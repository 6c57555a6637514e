import { openChosenTuning } from '../../src/app/tuning/chosen-tuning';
import { DEFAULT_TUNING, changeTuning } from '../../src/game/tuning/tuning';
import { createMemoryStore } from '../storage/memory-store';

const withGravity = (gravity) => changeTuning(DEFAULT_TUNING, { world: { gravity } });

function openStorage() {
  const store = createMemoryStore();
  return { getStore: () => store, notify: jest.fn() };
}

test('one drag is one step of undo', () => {
  const tuning = openChosenTuning(openStorage());
  const drag = {};
  tuning.choose(withGravity(3));
  for (const gravity of [4, 5, 6]) tuning.choose(withGravity(gravity), drag);
  tuning.undo();
  expect(tuning.current()).toEqual(withGravity(3));
  tuning.undo();
  expect(tuning.current()).toEqual(DEFAULT_TUNING);
  expect(tuning.canUndo()).toBe(false);
});

test('a linked tuning does not overwrite the remembered one', () => {
  const storage = openStorage();
  const tuning = openChosenTuning(storage);
  tuning.choose(withGravity(3));
  tuning.borrow(withGravity(40));
  expect(tuning.current()).toEqual(withGravity(40));
  expect(openChosenTuning(storage).current()).toEqual(withGravity(3));
});

test('a remembered value that is out of range is set aside, with a notice', () => {
  const storage = openStorage();
  const stored = { version: 1, changes: { world: { gravity: -5 } } };
  storage.getStore().setItem('shard-gambit:tunings', JSON.stringify(stored));
  expect(openChosenTuning(storage).current()).toEqual(DEFAULT_TUNING);
  expect(storage.notify).toHaveBeenCalledWith(expect.stringContaining('set aside'));
});

test.each([
  ['going back to the defaults', DEFAULT_TUNING, null],
  ['changing it', withGravity(41), withGravity(41)],
])('on a friend’s link, %s keeps your own tuning', (_name, chosen, inAddress) => {
  const storage = openStorage();
  const keepBorrowed = jest.fn();
  const tuning = openChosenTuning(storage, keepBorrowed);
  tuning.choose(withGravity(3));
  tuning.borrow(withGravity(40));
  tuning.choose(chosen);
  expect([tuning.current(), tuning.isOwn()]).toEqual([chosen, false]);
  expect(keepBorrowed).toHaveBeenLastCalledWith(inAddress);
  tuning.undo();
  expect(openChosenTuning(storage).current()).toEqual(withGravity(3));
});

test('with no tuning of your own, a linked one becomes yours once you change it', () => {
  const storage = openStorage();
  const tuning = openChosenTuning(storage);
  tuning.borrow(withGravity(40));
  tuning.choose(changeTuning(tuning.current(), { golem: { hp: 40 } }));
  expect(openChosenTuning(storage).current()).toEqual(tuning.current());
  tuning.undo();
  expect(openChosenTuning(storage).current()).toEqual(withGravity(40));
});

test('a stale tab changes one value, and leaves those of the other', () => {
  const storage = openStorage();
  const stale = openChosenTuning(storage);
  openChosenTuning(storage).choose(withGravity(3));
  stale.choose(changeTuning(stale.current(), { golem: { hp: 40 } }));
  expect(openChosenTuning(storage).current()).toMatchObject({
    world: { gravity: 3 },
    golem: { hp: 40 },
  });
});

test('each slot has its own values and undo, and both and the one in use outlast a reload', () => {
  const storage = openStorage();
  const tuning = openChosenTuning(storage);
  tuning.choose(withGravity(3));
  tuning.use('B');
  expect([tuning.current(), tuning.canUndo()]).toEqual([DEFAULT_TUNING, false]);
  tuning.choose(withGravity(40));
  tuning.copyAToB();
  expect(tuning.current()).toEqual(withGravity(3));
  tuning.undo();

  const reloaded = openChosenTuning(storage);
  expect(reloaded.slot()).toBe('B');
  expect([reloaded.of('A'), reloaded.current()]).toEqual([withGravity(3), withGravity(40)]);
  reloaded.borrow(withGravity(7));
  expect([reloaded.current(), reloaded.of('B')]).toEqual([withGravity(7), withGravity(40)]);
});

test('going back to the default rules keeps the feel, which is nothing to erase', () => {
  const tuning = openChosenTuning(openStorage());
  const feel = { ...DEFAULT_TUNING.feel, shake: 2 };
  tuning.choose({ ...withGravity(3), feel });
  expect(tuning.isOwn()).toBe(true);
  tuning.resetRules();
  expect([tuning.current(), tuning.isOwn()]).toEqual([{ ...DEFAULT_TUNING, feel }, false]);
});
