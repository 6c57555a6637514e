import { openMarkBook } from '../../src/app/puzzles/marks';
import { NO_MARKS } from '../../src/game/view/puzzle-view';
import { spareKeys } from '../../src/app/puzzles/spare-keys';
import { formatBackup, importBackup } from '../../src/storage/backup';
import { createMemoryStore } from '../storage/memory-store.js';

const PAR = { solved: true, par: true, extra: false };
const EXTRA = { solved: true, par: false, extra: true };
const ALL = { solved: true, par: true, extra: true };

function openStorage(store = createMemoryStore()) {
  return { getStore: () => store, notify: jest.fn() };
}

test('two tabs add to each other’s marks, and a worse attempt takes none away', () => {
  const store = createMemoryStore();
  const [first, second] = [1, 2].map(() => openMarkBook(openStorage(store)));
  first.add('fork', PAR);
  second.add('fork', EXTRA);
  second.add('skewer', PAR);
  first.add('skewer', NO_MARKS);
  expect([first.read(), second.read()]).toEqual(Array(2).fill({ fork: ALL, skewer: PAR }));
});

test('marks are in the backup, and an import merges them', () => {
  const [home, away] = [openStorage(), openStorage()];
  const [atHome, abroad] = [home, away].map(openMarkBook);
  atHome.add('fork', PAR);
  atHome.add('curling', PAR);
  abroad.add('fork', EXTRA);
  abroad.add('skewer', EXTRA);
  importBackup(formatBackup(away), home);
  expect(atHome.read()).toEqual({ fork: ALL, curling: PAR, skewer: EXTRA });
});

test('the keys for retry and hint give way to those that the player has bound', () => {
  expect(spareKeys('keyboard', [])).toEqual({ retry: 'KeyR', hint: 'KeyH' });
  expect(spareKeys('keyboard', ['KeyR', 'KeyH'])).toEqual({ retry: 'KeyF', hint: 'KeyG' });
});
