import { createSharedRuns } from '../../src/app/coop/shared-run';
import { editSession, listenToRuns, pause, restart, tickSession } from '../../src/app/runs/session';
import { COURT } from '../../src/arena/court';
import { BUTTON, encodeCommand } from '../../src/game/core/command';
import { hashGame } from '../../src/game/core/hash';
import { strike } from '../../src/game/edits/staging';
import { GAME_RULES } from '../../src/net/lockstep/game-rules';
import { openRoom } from '../../src/net/lockstep/room';
import { loadPhysics } from '../../src/physics/engine';
import { verifyReplay } from '../../src/replay/verify';
import { GOOD_LINK, POOR_LINK, createNetwork } from '../net/support/simulated-network';
import { openSession } from './open-session';

beforeAll(loadPhysics);

function play(session, ticks) {
  for (let tick = 0; tick < ticks; tick++) tickSession(session);
}

/** The host's ticks move the network's clock. */
function enterRoom(network, name, setup) {
  const isHost = name === 'Host';
  const session = openSession(setup, 'title');
  const room = openRoom(network.connect(name), {
    name,
    isHost,
    tokenFor: () => name,
    rules: GAME_RULES,
    onGame(game, cause, start) {
      const playerCount = game.state.players.length;
      runs.adopt(game, room.view().playerIndex, { ...start, playerCount }, cause);
    },
  });
  const leave = jest.fn();
  function onTick() {
    if (isHost) network.advance(1000 / 60);
    room.update(network.nowMs);
  }
  const runs = createSharedRuns(session, room, { onTick, leave });
  return { session, room, runs, leave };
}

function start({ room }) {
  room.choose({ seed: 5, mode: 'classic', arena: COURT, difficulty: 'normal' });
  room.start();
}

/** A session whose player has started a run as the host of a room. */
function hostRun(setup = {}) {
  const host = enterRoom(createNetwork(GOOD_LINK), 'Host', setup);
  start(host);
  return host;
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

test('a guest is shown a prediction, records the host’s replay, and stops predicting as host', () => {
  const network = createNetwork(POOR_LINK);
  const host = enterRoom(network, 'Host', { pilot: 'expert' });
  const { session, room } = enterRoom(network, 'Guest', { pilot: 'expert' });
  function waitUntil(isDone) {
    for (let left = 200; left > 0 && !isDone(); left--) {
      network.advance(1000 / 60);
      for (const each of [host.room, room]) each.update(network.nowMs);
    }
  }
  waitUntil(() => room.view().status === 'lobby');
  start(host);
  waitUntil(() => room.view().status === 'playing');
  const shots = { onTick: [], onShow: [] };
  const noteShots = (name, events) => {
    const { id } = session.run.game.state.players[1];
    if (events.some(({ type, playerId }) => type === 'shot' && playerId === id)) {
      shots[name].push(network.nowMs);
    }
  };
  listenToRuns(session, {
    onTick: (_run, events) => noteShots('onTick', events),
    onShow: (_run, _shown, events) => noteShots('onShow', events),
  });
  const hashes = new Map();
  for (let tick = 0; tick < 180; tick++) {
    for (const each of [host.session, session]) tickSession(each);
    hashes.set(host.session.run.game.state.tick, hashGame(host.session.run.game));
  }

  const { game, view } = session.run;
  expect(shots.onTick[0] - shots.onShow[0]).toBeGreaterThan(150);
  expect(view().players[1].motion.position).not.toEqual(game.state.players[1].motion.position);
  expect(verifyReplay(session.setup.recording.replay(game))).toMatchObject({
    status: 'verified',
    report: { tick: game.state.tick, hash: hashes.get(game.state.tick) },
  });

  host.room.close();
  play(session, 2);
  expect([room.view().isHost, view() === game.state]).toEqual([true, true]);
});
