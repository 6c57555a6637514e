import { ARENA_LIMITS } from '../../src/arena/limits';
import { findProblems } from '../../src/arena/problems';
import { BLANK_ARENA } from '../../src/editor/blank';
import { CATALOG, sortOf } from '../../src/editor/catalog';
import { strokeCells } from '../../src/editor/cells';
import { paintAt } from '../../src/editor/draft';
import { EditorSession } from '../../src/editor/editor-session';
import { controlsOf } from '../../src/editor/forms';
import { OrbitCamera } from '../../src/editor/orbit-camera';
import { floorOnRay } from '../../src/editor/picking';
import { removeDraft, savedDrafts } from '../../src/editor/saved-drafts';
import { thingsOf } from '../../src/editor/things';
import { createRandom, pick } from '../../src/math/random';
import { DOWN, vec3 } from '../../src/math/vec3';

const STAMPS = Object.values(CATALOG).flat();
const stamp = (sort) => STAMPS.find((thing) => sortOf(thing) === sort);

function openSession(stored = { value: null }) {
  const store = { read: () => stored.value, write: (value) => (stored.value = value) };
  const tests = [];
  const session = new EditorSession({
    store,
    refresh() {},
    playTest: (arena) => tests.push(arena),
  });
  const { bench } = session;
  const above = ([x, z]) => ({ origin: vec3(x + 0.5, 40, z + 0.5), direction: DOWN });
  function drag(first, ...rest) {
    bench.press(above(first));
    for (const spot of rest) bench.move(above(spot));
    bench.release();
  }
  const at = (column, row) => paintAt(bench.draft, { column, row });
  const find = (sort) => thingsOf(bench.draft).filter((thing) => sortOf(thing) === sort);
  bench.brushSize = 1;
  return { session, bench, store, stored, tests, drag, at, find };
}

test('the blank arena has no problem', () => {
  expect(findProblems(BLANK_ARENA)).toEqual([]);
});

test('a stroke is one step to undo, and a new edit ends what could be redone', () => {
  const { bench, drag, at } = openSession();
  drag([10, 2], [12, 2], [12, 6]);
  expect([at(11, 2).tile, at(12, 4).tile, at(11, 4).tile]).toEqual(['grass', 'grass', 'stone']);
  bench.travel('undo');
  expect(bench.draft.arena).toBe(BLANK_ARENA);
  bench.travel('redo');
  expect(at(12, 4).tile).toBe('grass');
  bench.travel('undo');
  drag([9, 9]);
  expect(bench.history.canRedo).toBe(false);
});

test('each cell of a stroke shares a side with the one before', () => {
  const cells = strokeCells({ column: 3, row: -2 }, { column: -8, row: 5 }, 1);
  const gaps = cells.slice(1).map(({ column, row }, index) => {
    return Math.abs(column - cells[index].column) + Math.abs(row - cells[index].row);
  });
  expect(new Set(gaps)).toEqual(new Set([1]));
  expect(cells.at(-1)).toEqual({ column: -8, row: 5 });
});

test('the map grows in any direction while all on it stays put, and shrinks again', () => {
  const { bench, drag, at } = openSession();
  const things = thingsOf(bench.draft);
  drag([-21, -19]);
  drag([30, 20]);
  expect(bench.draft.arena).toMatchObject({ columns: 52, rows: 40 });
  expect([at(-21, -19).tile, at(-8, -8).tile, at(-9, -8).tile]).toEqual([
    'grass',
    'board',
    'stone',
  ]);
  expect(thingsOf(bench.draft)).toEqual(things);
  bench.use('erase');
  drag([-21, -19]);
  drag([30, 20]);
  expect(bench.draft.arena).toEqual(BLANK_ARENA);
});

test('the map grows up to the limit, and a cell past it is refused with the reason', () => {
  const { session, bench, drag } = openSession();
  drag([-64, 0]);
  drag([63, 0]);
  drag([64, 0]);
  expect(bench.draft.arena.columns).toBe(ARENA_LIMITS.maxSide);
  expect(session.status.text).toMatch('at most 128 × 128');
});

test('a rectangle follows the drag, a fill stops at other tiles, and pick copies a turn', () => {
  const { bench, drag, at } = openSession();
  bench.use('rectangle');
  drag([10, 3], [15, 8], [12, 5]);
  expect([at(12, 5).tile, at(13, 5).tile]).toEqual(['grass', 'stone']);
  bench.use('fill');
  bench.useTile('ramp');
  bench.turn();
  bench.flip();
  drag([11, 4]);
  expect(bench.draft.arena.tiles.filter((tile) => tile === 'ramp')).toHaveLength(9);
  expect(at(10, 3)).toEqual({ tile: 'ramp', orientation: 4 });
  bench.turn();
  bench.use('pick');
  drag([10, 3]);
  expect(bench).toMatchObject({ tool: 'paint', paint: at(10, 3) });
});

test('a thing is placed, selected, moved, turned and deleted', () => {
  const { bench, drag, find } = openSession();
  bench.useStamp(stamp('crate'));
  drag([2, 2]);
  bench.use('select');
  drag([2, 2], [5, -3]);
  bench.turn();
  expect(find('crate')).toMatchObject([{ position: vec3(5.5, 0, -2.5), yaw: -Math.PI / 4 }]);
  bench.deleteSelected();
  expect(find('crate')).toEqual([]);
});

test('the only spawn is moved by placing another, and cannot be deleted', () => {
  const { session, bench, drag, find } = openSession();
  bench.useStamp(stamp('spawn'));
  drag([3, 11]);
  bench.use('erase');
  drag([3, 11]);
  expect(find('spawn')).toMatchObject([{ position: vec3(3.5, 0, 11.5) }]);
  expect(session.status.text).toMatch('needs its spawn');
});

test('the board takes its squares along', () => {
  const { bench, drag, at, find } = openSession();
  bench.use('select');
  drag([0, 0], [3, 0]);
  expect(find('board')[0].position).toEqual(vec3(3, 0, 0));
  expect([-6, -5, 10, 11].map((x) => at(x, 0).tile)).toEqual(['stone', 'board', 'board', 'stone']);
});

test('a draft with a fatal problem is saved, shows where it is, and is not played', () => {
  const { bench, drag, stored } = openSession();
  bench.useStamp(stamp('spawn'));
  drag([25, 0]);
  const { session, tests } = openSession(stored);
  expect(session.bench.draft.arena).toEqual(bench.draft.arena);
  expect(session.troubles[0]).toMatchObject({ isFatal: true, point: vec3(25.5, 0, 0.5) });
  session.playTest();
  expect(tests).toEqual([]);
});

test('an arena from outside becomes a draft beside the open one, and undo leads back', () => {
  const { session, bench, drag, store } = openSession();
  drag([10, 2]);
  const mine = bench.draft;
  session.adopt({ arena: { ...BLANK_ARENA, name: 'Theirs' } });
  expect([...savedDrafts(store)].map(({ arena }) => arena.name)).toEqual(['Theirs', 'My arena']);
  bench.travel('undo');
  expect(bench.draft).toBe(mine);
});

test.each(STAMPS.map(sortOf))('whatever the form of a %s is set to is saved', (sort) => {
  const { bench, drag, store } = openSession();
  const random = createRandom(5);
  bench.useStamp(stamp(sort));
  drag([3, 3]);
  bench.use('select');
  drag([3, 3]);
  expect(sortOf(bench.subject)).toBe(sort);
  for (let change = 0; change < 25; change++) {
    const controls = controlsOf(bench.subject, (thing) => bench.changeSubject(thing));
    const control = controls.length > 0 && pick(random, controls);
    if (control.kind === 'slider') control.onChange(pick(random, [control.min, control.max]));
    if (control.kind === 'toggle') control.onChange(!control.isOn);
    if (control.kind === 'choice') pick(random, control.options).choose();
    const [saved] = savedDrafts(store);
    expect(saved.arena.placements).toEqual(bench.draft.arena.placements);
  }
});

test('zooming keeps the point under the pointer where it is on screen', () => {
  const camera = new OrbitCamera();
  camera.orbit(0.7, 0.1);
  const point = floorOnRay(camera.rayThrough(0.4, -0.3, 1.6));
  camera.zoom(0.5, point);
  expect(camera.project(point, 1.6)).toEqual({ x: expect.closeTo(0.4), y: expect.closeTo(-0.3) });
});

describe('two tabs on one draft', () => {
  function openTwice() {
    const first = openSession();
    first.drag([10, 2]);
    return { older: openSession(first.stored), newer: first };
  }
  const grassCounts = (store) =>
    [...savedDrafts(store)].map(
      ({ arena }) => arena.tiles.filter((tile) => tile === 'grass').length,
    );

  test('an edit in the older tab goes on as one copy, and the newer work stays', () => {
    const { older, newer } = openTwice();
    newer.drag([10, 3], [10, 7]);
    older.drag([11, 2]);
    expect(older.session.status.text).toMatch(/copy/);
    older.drag([12, 2]);
    newer.drag([10, 8]);
    expect(grassCounts(newer.store)).toEqual([7, 3]);
  });

  test('deleting from a stale list spares what was changed since', () => {
    const { older, newer } = openTwice();
    const [listed] = savedDrafts(older.store);
    newer.drag([10, 3]);
    removeDraft(older.store, listed);
    expect(grassCounts(newer.store)).toEqual([2]);
  });
});

test('a saved draft is the editor’s result with nothing to undo, and an untouched start is not', () => {
  const { session, drag, stored } = openSession();
  expect(session.result()).toBeNull();
  drag([10, 2]);
  expect(openSession(stored).session.result()).toEqual(session.result());
  expect(session.result()).not.toBeNull();
});
