import { createSharedRuns } from '../../src/app/coop/shared-run';
import { editSession, pause, restart, tickSession } from '../../src/app/runs/session';
import { COURT } from '../../src/arena/court';
import { BUTTON, encodeCommand } from '../../src/game/core/command';
import { hashGame } from '../../src/game/core/hash';
import { strike } from '../../src/game/edits/staging';
import { GAME_RULES } from '../../src/net/lockstep/game-rules';
import { openRoom } from '../../src/net/lockstep/room';
import { loadPhysics } from '../../src/physics/engine';
import { verifyReplay } from '../../src/replay/verify';
import { GOOD_LINK, createNetwork } from '../net/support/simulated-network';
import { openSession } from './open-session';

beforeAll(loadPhysics);

function play(session, ticks) {
  for (let tick = 0; tick < ticks; tick++) tickSession(session);
}

/** A session whose player has started a run as the host of a room. */
function hostRun(setup = {}) {
  const session = openSession(setup, 'title');
  const network = createNetwork(GOOD_LINK);
  const room = openRoom(network.connect('host'), {
    name: 'Host',
    isHost: true,
    tokenFor: () => 'token',
    rules: GAME_RULES,
    onGame: (game, cause, start) => runs.adopt(game, 0, { ...start, playerCount: 1 }, cause),
  });
  const leave = jest.fn();
  function onTick() {
    network.advance(1000 / 60);
    room.update(network.nowMs);
  }
  const runs = createSharedRuns(session, room, { onTick, leave });
  room.choose({ seed: 5, mode: 'classic', arena: COURT, difficulty: 'normal' });
  room.start();
  return { session, room, runs, leave };
}

test('a shared run plays and records the same ticks as a solo run', () => {
  const { session } = hostRun();
  play(session, 30);
  const { game } = session.run;
  const solo = openSession();
  play(solo, game.state.tick);
  expect(game.state.tick).toBeGreaterThan(20);
  expect(hashGame(game)).toBe(hashGame(solo.run.game));
  expect(verifyReplay(session.setup.recording.replay(game)).status).toBe('verified');
});

test('a shared run takes no edit, ends behind its menu, and sets no record', () => {
  const { session } = hostRun();
  const { game } = session.run;
  editSession(session, { type: 'retune', changes: { world: { gravity: 2 } } });
  expect(game.state.isPractice).toBe(false);

  pause(session);
  strike(game, game.state.players[0], 1000, { x: 1, y: 0, z: 0 });
  play(session, 10);
  expect(session.run.phase).toBe('over');
  expect(session.setup.records.best()).toBeNull();
});

test('behind the menu a golem lets go of every button but grab, so that it throws nothing', () => {
  const buttons = BUTTON.grab | BUTTON.bolt;
  const { session } = hostRun({ takeCommand: () => encodeCommand({ buttons }) });
  play(session, 10);
  pause(session);
  play(session, 20);
  expect(session.run.game.state.players[0].buttons).toBe(BUTTON.grab);
});

test('going on alone leaves the room, and its next run or its lobby does not', () => {
  const { session, room, runs, leave } = hostRun();
  const first = session.run;
  room.start();
  expect(session.run).not.toBe(first);
  runs.detach();
  restart(session, 'title');
  expect(leave).not.toHaveBeenCalled();

  room.start();
  restart(session, 'title');
  expect(leave).toHaveBeenCalledTimes(1);
});
