import { pause, restart, tickSession, togglePause } from '../../src/app/runs/session';
import { encodeCommand } from '../../src/game/core/command';
import { loadPhysics } from '../../src/physics/engine';
import { openSession } from './open-session';

beforeAll(loadPhysics);

function playToTheEnd(session) {
  for (let tick = 0; tick < 36_000 && session.run.phase === 'playing'; tick++) tickSession(session);
  expect(session.run.phase).toBe('over');
}

test('no tick passes during a pause', () => {
  const session = openSession();
  togglePause(session);
  tickSession(session);
  expect(session.run.game.state.tick).toBe(0);
  togglePause(session);
  tickSession(session);
  expect(session.run.game.state.tick).toBe(1);
});

test('the game behind the title cannot be paused or steered', () => {
  const takeCommand = jest.fn(() => encodeCommand({ advance: 1 }));
  const session = openSession({ takeCommand }, 'title');
  pause(session);
  tickSession(session);
  expect(session.run.phase).toBe('title');
  expect(session.run.game.state.tick).toBe(1);
  expect(takeCommand).not.toHaveBeenCalled();
});

test('a person’s run is recorded at its end, and the next starts afresh', () => {
  const session = openSession();
  playToTheEnd(session);
  expect(session.run.isNewBest).toBe(true);
  expect(session.setup.records.best()).toMatchObject({ round: 1 });

  restart(session, 'playing');
  expect(session.run).toMatchObject({ phase: 'playing', isNewBest: false });
  expect(session.run.game.state).toMatchObject({ tick: 0, seed: 5 });
});

test('a run that is given up is recorded', () => {
  const session = openSession();
  session.run.game.state.score = 125;
  pause(session);
  restart(session, 'title');
  expect(session.setup.records.best()).toEqual({ round: 1, score: 125 });
});

test('a pilot’s run is not recorded', () => {
  const session = openSession({ pilot: 'idle' });
  playToTheEnd(session);
  expect(session.setup.records.best()).toBeNull();
});

test('without a seed in the address each run gets its own', () => {
  const session = openSession({ seed: null });
  const { seed } = session.run.game.state;
  restart(session, 'playing');
  expect(session.run.game.state.seed).not.toBe(seed);
});
