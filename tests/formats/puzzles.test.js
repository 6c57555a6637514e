import { openDrafts } from '../../src/app/arenas/drafts';
import { packedIn, unpackText } from '../../src/app/page/link-fragment';
import { openMarkBook } from '../../src/app/puzzles/marks';
import { savedDrafts } from '../../src/editor/saved-drafts';
import { playAttempt } from '../../src/game/puzzles/attempts';
import { PUZZLE_FORMAT, parsePuzzleFile } from '../../src/game/puzzles/puzzle-file';
import { loadPhysics } from '../../src/physics/engine';
import { createMemoryStore } from '../storage/memory-store.js';
import { fixtureBytes, fixtureJson, fixturesEndingIn } from './fixtures.js';

const store = createMemoryStore(fixtureJson('set-6/puzzles.local-storage.json'));
const storage = { getStore: () => store, notify: jest.fn() };
const puzzle = parsePuzzleFile(fixtureBytes('set-6/two-pawns.puzzle.json'));

test('there is a fixture of the current version of the puzzle file', () => {
  const versions = fixturesEndingIn('.puzzle.json').map((name) => fixtureJson(name).version);
  expect(versions).toContain(PUZZLE_FORMAT.version);
});

test('set 6: the puzzle opens from its file, its link and its draft', async () => {
  expect(puzzle).toMatchObject({
    name: '<b>Two pawns</b>',
    rules: { targets: [{ placement: 2 }, { placement: 5 }], moves: { bolt: 2 }, par: 1 },
    tuning: { world: { gravity: 18 } },
  });
  const link = `http://localhost/${fixtureJson('set-6/puzzle-link.json').puzzle}`;
  expect(parsePuzzleFile(await unpackText(packedIn(link, 'puzzle'), 1e6))).toEqual(puzzle);
  const { arena, rules, solution } = puzzle;
  expect([...savedDrafts(openDrafts(storage))]).toMatchObject([
    { arena, puzzle: { rules }, solution },
  ]);
});

test('set 6: its solution holds', async () => {
  await loadPhysics();
  expect(playAttempt(puzzle, puzzle.solution)).toMatchObject({ outcome: 'solved', movesUsed: 2 });
});

test('set 6: the marks load whole', () => {
  const all = { solved: true, par: true, extra: true };
  expect([openMarkBook(storage).read(), storage.notify.mock.calls]).toEqual([
    { crosswind: all },
    [],
  ]);
});
