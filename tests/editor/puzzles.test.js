import { BLANK_ARENA, BLANK_PUZZLE } from '../../src/editor/blank';
import { TARGET_STAMPS } from '../../src/editor/catalog';
import { EditorSession } from '../../src/editor/editor-session';
import { withRules } from '../../src/editor/puzzle-rules';
import { latestPlayable, savedDrafts } from '../../src/editor/saved-drafts';
import { withoutThing } from '../../src/editor/things';
import { playAttempt } from '../../src/game/puzzles/attempts';
import { formatPuzzleFile, parsePuzzleFile } from '../../src/game/puzzles/puzzle-file';
import { actOut, aimAt, press } from '../../src/game/puzzles/script';
import { shippedPuzzle } from '../../src/game/puzzles/shipped/table';
import { DOWN, vec3 } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';

function openSession(stored = { value: null }) {
  const store = { read: () => stored.value, write: (value) => (stored.value = value) };
  let file;
  const session = new EditorSession({
    store,
    refresh() {},
    download: (blob) => (file = blob),
    tryPuzzle({ draft, onSolved }) {
      const commands = actOut(draft, [aimAt(1, 1, -4), press('orb')]);
      onSolved(playAttempt(draft, commands).marks, commands);
    },
  });
  async function exported() {
    file = null;
    session.exportFile();
    return file && parsePuzzleFile(await file.text());
  }
  function clickAt(x, z) {
    session.bench.press({ origin: vec3(x, 40, z), direction: DOWN });
    session.bench.release();
  }
  const targets = () => session.bench.draft.puzzle.rules.targets.map(({ placement }) => placement);
  return { session, bench: session.bench, store, stored, exported, clickAt, targets };
}

beforeAll(loadPhysics);

test('a puzzle leaves only as it was solved: a change takes that away, and undo brings it back', async () => {
  const { session, bench, exported } = openSession();
  session.open(BLANK_PUZZLE);
  expect(await exported()).toBeNull();
  expect(session.status.text).toMatch(/^Solve the puzzle/);
  session.playTest();
  const puzzle = await exported();
  expect(playAttempt(puzzle, puzzle.solution).outcome).toBe('solved');

  bench.change((draft) => withRules(draft, { footwork: 'rooted' }));
  expect(await exported()).toBeNull();
  bench.travel('undo');
  expect(await exported()).toEqual(puzzle);
});

test('a solved draft is still solved on the next visit, and is never offered as an arena', async () => {
  const { session, store, stored, exported } = openSession();
  session.open(BLANK_PUZZLE);
  session.playTest();
  expect(await openSession(stored).exported()).toEqual(await exported());
  expect([latestPlayable(store), session.result()]).toEqual([null, null]);
});

test('a placed bot is a target, a click unmarks one, and targets follow a deletion', () => {
  const { session, bench, clickAt, targets } = openSession();
  session.open(BLANK_PUZZLE);
  bench.useStamp(TARGET_STAMPS.Bot);
  clickAt(-4, 0);
  expect(targets()).toEqual([2, 5]);
  bench.change((draft) => withoutThing(draft, 1));
  expect(targets()).toEqual([1, 4]);
  bench.use('target');
  clickAt(1, -4);
  expect(targets()).toEqual([4]);
  bench.change((draft) => withoutThing(draft, 4));
  expect(session.troubles).toMatchObject([
    { message: expect.stringContaining('no target'), isFatal: true },
  ]);
});

test('an arena that is made a puzzle stays a draft beside it', () => {
  const { session, store } = openSession();
  session.adopt({ arena: BLANK_ARENA });
  session.makePuzzle();
  expect([...savedDrafts(store)].map(({ puzzle }) => Boolean(puzzle))).toEqual([true, false]);
});

test('an imported puzzle keeps its tuning and its solution, unless that does not solve it', async () => {
  const { session, exported } = openSession();
  const puzzle = shippedPuzzle('skewer');
  const text = formatPuzzleFile(puzzle);
  await session.importFiles([new File([text], 'good.json')]);
  expect(await exported()).toEqual(parsePuzzleFile(text));

  const cut = formatPuzzleFile({ ...puzzle, solution: puzzle.solution.slice(0, 9) });
  await session.importFiles([new File([cut], 'cut.json')]);
  expect(await exported()).toBeNull();
});
