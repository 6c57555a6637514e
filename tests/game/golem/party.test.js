import { creditLaunch } from '../../../src/game/combat/credit';
import { BUTTON } from '../../../src/game/core/command';
import { hashGame } from '../../../src/game/core/hash';
import { applyEdit } from '../../../src/game/edits/edits';
import { placeBot, placePlayer, placeProp, strike } from '../../../src/game/edits/staging';
import { stepGame } from '../../../src/game/game';
import { createPilot } from '../../../src/game/pilots/pilot';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { between, chance, createRandom } from '../../../src/math/random';
import { DOWN, distance, vec3 } from '../../../src/math/vec3';
import { revivalPromptOf } from '../../../src/ui/hud/revival';
import { ownEvents } from '../../../src/ui/own-events';
import { seatsOf } from '../../../src/ui/party';
import {
  emptyGame,
  fling,
  keep,
  lookAt,
  newGame,
  nonFiniteKeys,
  ofType,
  play,
  playUntil,
  tick,
} from '../support/stage';

/** The first golem stands at the origin, and the second `gap` metres ahead of it. */
function pair(gap = 8, options = {}) {
  const game = emptyGame({ playerCount: 2, ...options });
  placePlayer(game, 1, vec3(0, 0, -gap), 0);
  play(game, 0.1);
  return [game, ...game.state.players];
}

const fell = (game, golem) => strike(game, golem, golem.hp, DOWN);
const join = (game, index) => applyEdit(game, { type: 'join', index });
const leave = (game, index) => applyEdit(game, { type: 'leave', index });

function clearRound(game) {
  const { sphere, round } = game.state;
  strike(game, sphere, sphere.shield, DOWN);
  strike(game, sphere, sphere.core, DOWN);
  playUntil(game, () => game.state.round.number > round.number, 5);
  expect(game.state.round.number).toBe(round.number + 1);
}

test('a run has one to four golems, and joining is no practice', () => {
  expect(() => newGame({ playerCount: 5 })).toThrow('1 to 4 players');
  const game = newGame();
  for (let count = 0; count < 5; count++) join(game);
  play(game, 0.5);
  const { players, isPractice } = game.state;
  expect(players.map(({ hp, grounded }) => [hp, grounded])).toEqual(Array(4).fill([12, true]));
  for (const [index, { motion }] of players.entries()) {
    for (const other of players.slice(index + 1)) {
      expect(distance(motion.position, other.motion.position)).toBeGreaterThan(0.9);
    }
  }
  expect(isPractice).toBe(false);
  expect(leave(game, 4)).toBe(false);
});

test('the sphere grows and shrinks with the party, and keeps its share of health', () => {
  const tuning = { sphere: { shield: 2000, core: 1600 } };
  const game = emptyGame({ tuning });
  const { sphere } = game.state;
  strike(game, sphere, 1000, DOWN);
  join(game);
  join(game);
  expect(sphere).toMatchObject({ shield: 2500, maxShield: 5000, core: 4000, maxCore: 4000 });
  expect(newGame({ playerCount: 3, tuning }).state.sphere.maxCore).toBe(4000);
  leave(game, 0);
  leave(game, 2);
  expect(sphere).toMatchObject({ shield: 1000, maxShield: 2000, core: 1600, maxCore: 1600 });
});

test('a friend who stays beside a downed golem revives it, and one who leaves does not', () => {
  const [game, , friend] = pair();
  fell(game, friend);
  expect(ofType(play(game, 3), 'playerDowned')).toMatchObject([{ playerId: friend.id }]);
  expect(friend).toMatchObject({ hp: 0, revival: 0 });

  placePlayer(game, 0, vec3(0, 0, -6), 0);
  play(game, 1);
  expect(friend.revival).toBeCloseTo(0.4);
  placePlayer(game, 0, vec3(), 0);
  play(game, 1.1);
  placePlayer(game, 0, vec3(0, 0, -6), 0);
  play(game, 2.4);
  expect(friend.hp).toBe(0);
  expect(ofType(play(game, 0.1), 'playerRevived')).toHaveLength(1);
  expect(friend.hp).toBe(3);
});

test('the downed stand again when the next round starts', () => {
  const [game, , friend] = pair();
  fell(game, friend);
  clearRound(game);
  expect(friend.hp).toBe(3);
});

test('the run ends when all who are present are down', () => {
  const [game, first, second] = pair();
  join(game);
  leave(game, 2);
  fell(game, first);
  expect(game.state.phase).toBe('playing');
  fell(game, second);
  expect(ofType(tick(game), 'gameOver')).toHaveLength(1);
});

test('shots and blasts do not hurt a friend, even when orbs collide with golems', () => {
  const [game, , friend] = pair(6, { tuning: { collisions: { 'player-orb': 1 } } });
  const view = lookAt(game, friend.motion.position);
  const events = play(game, 2, { ...view, buttons: BUTTON.bolt | BUTTON.orb });
  expect(ofType(events, 'hit').some(({ targetId }) => targetId === friend.id)).toBe(true);
  expect(friend.hp).toBe(12);
  expect(ofType(ownEvents(game.state, events, 0), 'hit')).toEqual(ofType(events, 'hit'));
  expect(ofType(ownEvents(game.state, events, 1), 'hit')).toEqual([]);
});

test.each([
  ['throw', false],
  ['bolt', false],
  [null, true],
])('a crate sent flying by a friend’s %s hurts: %s', (by, hurts) => {
  const [game, thrower, friend] = pair();
  const crate = fling(game, placeProp(game, 'crate', vec3(0, 0.7, -4)), 0, 0, -25);
  if (by) creditLaunch(game, crate, thrower.id, by);
  const impacts = ofType(play(game, 0.5), 'impact');
  expect(impacts.some(({ ids }) => ids.includes(friend.id))).toBe(true);
  expect(friend.hp < 12).toBe(hurts);
});

test('a golem that leaves drops what it holds, and bots go for those who stay', () => {
  const [game, leaver, friend] = pair(14);
  const crate = placeProp(game, 'crate', vec3(0, 0, -2));
  tick(game);
  play(game, 0.5, { buttons: BUTTON.grab });
  expect(leaver.heldId).toBe(crate.id);
  leave(game, 0);
  const bot = placeBot(game, 'roller', vec3(3, 0, 0));
  const events = play(game, 2, { advance: 1, buttons: BUTTON.bolt });
  expect(crate.motion.position.y).toBeLessThan(0.7);
  expect(game.physics.bodies.has(leaver.id)).toBe(false);
  expect(ofType(events, 'shot')).toEqual([]);
  expect(distance(bot.motion.position, friend.motion.position)).toBeLessThan(9);
});

test('a golem comes back with its upgrades and its wounds, even rounds later', () => {
  const [game, , friend] = pair();
  friend.upgrades.power = 2;
  strike(game, friend, 7, DOWN);
  leave(game, 1);
  clearRound(game);
  join(game, 1);
  expect(game.state.players).toHaveLength(2);
  expect(friend).toMatchObject({ hp: 5, isAway: false, upgrades: { power: 2 } });

  play(game, 2.1);
  fell(game, friend);
  leave(game, 1);
  join(game, 1);
  expect(friend.hp).toBe(0);
});

test('the last golem standing leaves one of its HP to a downed friend, and the run goes on', () => {
  const [game, first, second] = pair();
  fell(game, second);
  leave(game, 0);
  join(game, 0);
  expect([first.hp, second.hp, game.state.phase]).toEqual([11, 1, 'playing']);
});

test('a pilot walks over to a downed friend and revives it', () => {
  const [game, , friend] = pair(15);
  const pilot = createPilot('expert', 1);
  fell(game, friend);
  for (let ticks = 0; ticks < 480 && friend.hp === 0; ticks++)
    stepGame(game, [pilot.command(game)]);
  expect(friend.hp).toBe(3);
  expect(game.state.round.number).toBe(1);
});

test('a restored party plays on like the original, whoever comes and goes', () => {
  const game = newGame({ playerCount: 2 });
  const random = createRandom(7);
  const pilots = ['expert', 'random', 'novice', 'random'].map((name, index) =>
    createPilot(name, 1, index),
  );
  const seen = new Set();
  let twin = keep(restoreGame(saveGame(game)));
  for (let ticks = 1; ticks <= 300; ticks++) {
    if (chance(random, 0.12)) {
      const index = Math.floor(between(random, 0, 4));
      const edit = { type: chance(random, 0.6) ? 'join' : 'leave', index };
      for (const each of [game, twin]) applyEdit(each, edit);
    }
    if (ticks % 100 === 50) {
      expect(hashGame(twin)).toBe(hashGame(game));
      twin = keep(restoreGame(saveGame(game)));
    }
    const commands = pilots.map((pilot) => pilot.command(game));
    for (const { type } of stepGame(game, commands)) seen.add(type);
    stepGame(twin, commands);
  }
  expect(hashGame(twin)).toBe(hashGame(game));
  expect(nonFiniteKeys(game.state)).toEqual([]);
  expect([...seen]).toEqual(expect.arrayContaining(['playerJoined', 'playerLeft', 'shot']));
  expect(game.state.players).toHaveLength(4);
});

test('each player is told of a revival from their own side', () => {
  const [game, , friend] = pair();
  const party = [{ name: 'Ada' }];
  const prompts = () =>
    [0, 1].map((index) => revivalPromptOf(seatsOf(game.state, index, party))?.text);
  expect(prompts()).toEqual([undefined, undefined]);
  fell(game, friend);
  expect(prompts()).toEqual([
    'Golem 2 is down: stand in the ring',
    'You are down: a friend can revive you',
  ]);
  placePlayer(game, 0, vec3(0, 0, -6), 0);
  expect(prompts()).toEqual(['Reviving Golem 2: stay close', 'Ada is reviving you']);
  leave(game, 1);
  expect(seatsOf(game.state).map(({ status }) => status)).toEqual(['', 'Left']);
});
