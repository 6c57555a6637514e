import {
  BUTTON,
  NO_COMMAND,
  buttonsForChoice,
  choiceIn,
  encodeCommand,
} from '../../src/game/core/command';
import { placeProp } from '../../src/game/edits/staging';
import { createGame, freeGame } from '../../src/game/game';
import { fillOrbit } from '../../src/game/weapons/orbit';
import { vec3 } from '../../src/math/vec3';
import { joinContents, splitContents } from '../../src/net/lockstep/chunks';
import { advanceQueue, createCommandQueue, enqueue } from '../../src/net/lockstep/command-queue';
import { GAME_RULES } from '../../src/net/lockstep/game-rules';
import { clearBots, killSphere } from '../game/support/gambit-stage.js';
import { PLAIN } from '../game/support/stage.js';
import { REAL_GAME } from './support/lockstep-games.js';
import { compareHashes, createParty } from './support/lockstep-party.js';
import { POOR_LINK } from './support/simulated-network.js';

test('the real game stays in step through a desync, the loss of its host and a return', () => {
  const party = createParty({ size: 4, link: POOR_LINK, kind: REAL_GAME, hashEvery: 20 });
  const [host, heir, drifter] = party.peers;
  party.start();
  party.play(4);
  expect(compareHashes(party.peers)).toEqual({ shared: expect.any(Number), differing: [] });

  drifter.game.state.score += 1000;
  party.play(3);
  expect(compareHashes(party.peers).differing).not.toEqual([]);
  expect(drifter.causes).toEqual(['start', 'state']);
  const healedAt = host.game.state.tick;

  party.leave(host);
  party.play(2);
  expect(drifter.room.view().hostId).toBe(heir.id);
  expect(drifter.game.state.players.map(({ isAway }) => isAway)).toEqual([
    true,
    false,
    false,
    false,
  ]);

  const returner = party.join('Player 1');
  party.play(4);
  expect(returner.game.state.players.map(({ isAway }) => isAway)).not.toContain(true);
  for (const peers of [party.peers, party.peers.slice(0, 3)]) {
    const { shared, differing } = compareHashes(peers, healedAt);
    expect(differing).toEqual([]);
    expect(shared).toBeGreaterThan(5);
  }
  for (const peer of [...party.peers]) party.leave(peer);
});

test('a guest charges a throw through a silence, and fires a volley, alike for all', () => {
  function create(...start) {
    const game = GAME_RULES.create(...start);
    const golem = game.state.players[1];
    const { x, z } = golem.motion.position;
    placeProp(game, 'crate', vec3(x, 0.6, z - 2));
    fillOrbit(game, golem, vec3());
    return game;
  }
  const seenByHost = [];
  let buttons = 0;
  const kind = {
    ...REAL_GAME,
    rules: { ...GAME_RULES, create },
    start: { ...REAL_GAME.start, arena: PLAIN },
    steer: (index) => () => encodeCommand({ buttons: index === 1 ? buttons : 0 }),
    play(game, agreed) {
      const events = REAL_GAME.play(game, agreed);
      if (game === party.peers[0].game) seenByHost.push(...events);
    },
  };
  const party = createParty({ size: 2, link: POOR_LINK, kind, hashEvery: 20 });
  const [host, guest] = party.peers;
  const seen = (type) => seenByHost.filter((event) => event.type === type);
  function hold(wanted, seconds) {
    buttons = wanted;
    party.play(seconds);
  }

  party.start();
  for (const wanted of [0, BUTTON.grab, 0, BUTTON.grab]) hold(wanted, 0.6);
  guest.isHidden = true;
  party.play(1.5);
  guest.isHidden = false;
  party.play(0.5);
  expect(seen('threw')).toEqual([]);
  hold(0, 1);
  hold(BUTTON.volley, 1 / 60);
  hold(0, 2);

  const { id, stats } = host.game.state.players[1];
  expect(seen('threw')).toMatchObject([{ playerId: id, charge: 1 }]);
  expect(seen('shardFired').map(({ playerId }) => playerId)).toEqual(
    Array(stats.orbit.size).fill(id),
  );
  const { shared, differing } = compareHashes(party.peers);
  expect(differing).toEqual([]);
  expect(shared).toBeGreaterThan(10);
  for (const peer of [...party.peers]) party.leave(peer);
});

test('in the host’s Gambit run each drafts their own, and so does a friend who joins meanwhile', () => {
  function create(...start) {
    const game = GAME_RULES.create(...start);
    killSphere(game);
    clearBots(game);
    return game;
  }
  const choices = [];
  const kind = {
    ...REAL_GAME,
    rules: { ...GAME_RULES, create },
    start: { ...REAL_GAME.start, mode: 'gambit' },
    steer: (index) => () => ({ ...NO_COMMAND, buttons: choices[index] ?? 0 }),
  };
  const party = createParty({ size: 3, link: POOR_LINK, kind, hashEvery: 20 });
  const [host] = party.peers;
  party.start();
  party.play(host.game.tuning.round.breatherSeconds + 1);
  const offers = host.game.state.players.map(({ offer }) => [...offer]);
  expect(offers.map(({ length }) => length)).toEqual([3, 3, 3]);

  choices[0] = buttonsForChoice(0);
  const latecomer = party.join('Player 4');
  party.play(3);
  expect(latecomer.game.state).toMatchObject({ mode: 'gambit', round: { stage: 'draft' } });
  const lateCard = latecomer.game.state.players[3].offer[1];
  choices.push(buttonsForChoice(2), buttonsForChoice('decline'), buttonsForChoice(1));
  party.play(2);

  for (const { game } of party.peers) {
    expect(game.state.round.number).toBe(2);
    const held = game.state.players.map(({ gambits }) => gambits);
    expect(held).toEqual([[offers[0][0]], [offers[1][2]], [], [lateCard]]);
  }
  const { shared, differing } = compareHashes(party.peers);
  expect(differing).toEqual([]);
  expect(shared).toBeGreaterThan(5);
  for (const peer of [...party.peers]) party.leave(peer);
});

test('of two choices that reach the host together, the first stands', () => {
  const queue = createCommandQueue();
  const pressed = [0, buttonsForChoice(0), buttonsForChoice(1) | BUTTON.jump];
  // More than may wait, so the first few become one.
  const commands = [...pressed, ...Array(7).fill(0)].map((buttons) => ({ ...NO_COMMAND, buttons }));
  enqueue(queue, 0, commands);
  advanceQueue(queue);
  expect([choiceIn(queue.current), queue.current.buttons & BUTTON.jump]).toEqual([0, BUTTON.jump]);
});

test('a damaged save or start is refused', () => {
  const game = createGame(REAL_GAME.start);
  const { json, bytes } = splitContents(GAME_RULES.save(game));
  const restore = (change, physics = bytes) => {
    const packed = joinContents({ json: { ...json, ...change }, bytes: physics });
    freeGame(GAME_RULES.restore(REAL_GAME.start, packed, GAME_RULES.hash(game)));
  };
  expect(() => restore({ stateJson: JSON.stringify({ ...game.state, score: 9 }) })).toThrow(/hash/);
  expect(() => restore({ stateJson: '{}' })).toThrow();
  expect(() => restore({ owners: 5 })).toThrow();
  expect(() => restore({}, bytes.subarray(0, 500))).toThrow(/damaged/);
  expect(() => restore({})).not.toThrow();
  freeGame(game);

  const start = GAME_RULES.writeStart(REAL_GAME.start);
  for (const change of [
    { seed: -1 },
    { mode: 'chess' },
    { arena: '{}' },
    { tuning: { player: { nothing: 1 } } },
  ]) {
    expect(() => GAME_RULES.readStart({ ...start, ...change })).toThrow();
  }
});
