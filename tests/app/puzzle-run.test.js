// A puzzle as the session's run, on the real game.

import { createPuzzleRun } from '../../src/app/puzzles/puzzle-run';
import { lookOfGolem } from '../../src/app/runs/run-driver';
import { editSession, switchRun, tickSession } from '../../src/app/runs/session';
import { SHIPPED_PUZZLES, shippedPuzzle } from '../../src/game/puzzles/shipped/table';
import { loadPhysics } from '../../src/physics/engine';
import { createMemoryStore } from '../storage/memory-store.js';
import { openSession } from './open-session.js';

let puzzle;
let session;

beforeAll(async () => {
  await loadPhysics();
  puzzle = shippedPuzzle(SHIPPED_PUZZLES[0].id);
});
afterEach(() => session.run.close());

/** The person's hands repeat the solution. */
function openPuzzle(options) {
  const store = createMemoryStore();
  const onSolved = jest.fn();
  const takeCommand = ({ state }) => puzzle.solution[state.tick];
  session = openSession({ takeCommand }, 'title', store);
  switchRun(session, () => createPuzzleRun(session.setup, puzzle, { onSolved, ...options }));
  return { store, onSolved };
}

function play(ticks) {
  for (let tick = 0; tick < ticks; tick++) tickSession(session);
}

test('an attempt earns its marks once, and leaves no save, record or statistics', () => {
  const { store, onSolved } = openPuzzle();
  play(puzzle.solution.length + 10);
  expect(onSolved.mock.calls).toEqual([
    [expect.objectContaining({ solved: true }), puzzle.solution],
  ]);
  expect(store).toHaveLength(0);
});

test('an attempt that the overlay has edited earns nothing', () => {
  const { onSolved } = openPuzzle();
  editSession(session, { type: 'invulnerable', isOn: true });
  play(puzzle.solution.length);
  expect(session.run.game.state.puzzle.outcome).toBe('solved');
  expect(onSolved).not.toHaveBeenCalled();
});

test.each([
  ['has solved the puzzle', (solution) => solution],
  ['runs out early', (solution) => solution.slice(0, -20)],
])('the view stays where it was after a shown solution %s', (_, cut) => {
  const shown = cut(puzzle.solution);
  openPuzzle({ shown });
  play(shown.length);
  const look = lookOfGolem(session.run.game.state);
  expect(look).not.toEqual({ yaw: 0, pitch: 0 });
  play(30);
  expect(lookOfGolem(session.run.game.state)).toEqual(look);
});
