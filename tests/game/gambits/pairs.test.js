// Gambits meet through facts about bodies, and never name each other.

import { COURT } from '../../../src/arena/court';
import { BUTTON } from '../../../src/game/core/command';
import { giveBody } from '../../../src/game/core/entities';
import { teleport } from '../../../src/game/core/motion';
import { placePlayer, placeProp } from '../../../src/game/edits/staging';
import { markOn } from '../../../src/game/gambits/marks';
import { MOST_LOOSE_SLABS, addSlab } from '../../../src/game/world/slabs';
import { vec3 } from '../../../src/math/vec3';
import { massOf } from '../../../src/physics/bodies';
import {
  dummy,
  eventsOf,
  fire,
  gameWith,
  harmTo,
  holdProp,
  kill,
  press,
  sturdy,
  throwProp,
  travelOf,
  volley,
} from '../support/gambits.js';
import { WALL, fling, golemOf, grab, play, playUntil, throwAt, tick } from '../support/stage.js';

test('an exploding throw on a chain comes back, and explodes again', () => {
  const game = gameWith(['shortFuse', 'flail']);
  const crate = throwProp(game, vec3(0, 0, -10));
  playUntil(game, () => golemOf(game).heldId === crate.id, 4);
  throwAt(game, vec3(0, 0, -10));
  play(game, 1);
  expect(eventsOf(game, 'threw').map(({ id }) => id)).toEqual([crate.id, crate.id]);
  expect(eventsOf(game, 'blast')).toHaveLength(2);
  expect(harmTo(golemOf(game))).toBe(0);
});

test('a chain brings back what would glide on after a bot', () => {
  const game = gameWith(['curlingStone', 'flail']);
  dummy(game, 4, -14);
  const crate = throwProp(game, vec3(0, 0, -8));
  play(game, 2.8);
  expect(golemOf(game).heldId).toBe(crate.id);
});

test('of the things that a volley hurls, only one comes back on the chain', () => {
  const game = gameWith(['muster', 'flail']);
  for (const x of [-3, 2, 4]) placeProp(game, 'crate', vec3(x, 0, -1));
  volley(game, 1, vec3(0, 0, -14), 4);
  expect(eventsOf(game, 'threw')).toHaveLength(3);
  expect([eventsOf(game, 'grabbed').length, harmTo(golemOf(game))]).toEqual([1, 0]);
});

test('a throw shatters a frozen bot that would else outlive it', () => {
  const survivors = [['coldSnap'], []].map((ids) => {
    const game = gameWith(ids);
    holdProp(game);
    const bot = Object.assign(dummy(game, 0, -9), { hp: 240 });
    fire(game, 'orb', bot, 0.4);
    teleport(game, bot, vec3(0, bot.radius, -9));
    throwAt(game, vec3(0, bot.radius, -9));
    play(game, 0.5);
    return game.state.bots.length;
  });
  expect(survivors).toEqual([0, 1]);
});

test('a burning crate lights the bot that it strikes, that bot lights the next, and the fire goes out', () => {
  const game = gameWith(['wildfire']);
  const crate = placeProp(game, 'crate', vec3(0, 0, -9));
  fire(game, 'orb', crate, 0.5);
  const bots = [dummy(game, 12, 0), dummy(game, 12, 2), dummy(game, 12, 12)];
  teleport(game, crate, vec3(9.5, 0.7, 0));
  fling(game, crate, 9, 0, 0);
  play(game, 1);
  expect(bots.map(({ id }) => Boolean(markOn(game.state, id, 'burning')))).toEqual([
    true,
    true,
    false,
  ]);
  play(game, 4);
  expect(game.state.marks).toEqual([]);
});

test.each([
  ['wildfire', 'burning'],
  ['uppercut', 'floating'],
])('%s answers an exploding throw as it does an orb', (id, mark) => {
  const game = gameWith(['shortFuse', id]);
  const bot = dummy(game, 0, -9);
  throwProp(game, bot);
  play(game, 0.6);
  expect(markOn(game.state, bot.id, mark)).toBeDefined();
});

test('a thrown bot that dies of the impact still explodes', () => {
  const game = gameWith(['shortFuse']);
  dummy(game, 0, -2.5).hp = 1;
  grab(game);
  throwAt(game, vec3(0, 0, -5));
  play(game, 1);
  expect([game.state.bots.length, eventsOf(game, 'blast').length]).toEqual([0, 1]);
});

test('lead bolts bowl over a bot that weighs double', () => {
  const game = gameWith(['leadBolts', 'batteringRam']);
  const bot = sturdy(game, 0, -12);
  fire(game, 'bolt', bot, 0.4);
  expect(bot.mode).toBe('overturned');
});

test('a heavy bot stays heavy after a throw that weighs things down for a moment', () => {
  const game = gameWith(['deadWeight', 'batteringRam']);
  const bot = dummy(game, 0, -2.5);
  grab(game);
  throwAt(game, vec3(0, 0, -12));
  play(game, 2.6);
  expect(massOf(game.physics, bot.id)).toBeCloseTo(2 * game.tuning.bots.mass);
});

test('a battering dash strikes a bot once, also one that a wall holds in its way', () => {
  const game = gameWith(['batteringRam'], { arena: COURT, at: vec3(WALL.face - 3, 0, WALL.z) });
  dummy(game, WALL.face - 0.75, WALL.z);
  press(game, 'dash', { yaw: -Math.PI / 2 });
  play(game, 0.3, { yaw: -Math.PI / 2 });
  expect(
    eventsOf(game, 'hit').filter(({ damage }) => damage === game.tuning.rookGambits.ramDamage),
  ).toHaveLength(1);
});

test('a dive goes on while jump is held to glide, and leaves its wall on the floor', () => {
  const game = gameWith(['meteor', 'pegasus', 'rampart']);
  placePlayer(game, 0, vec3(0, 6, 0), 0);
  play(game, 0.3);
  tick(game, { buttons: BUTTON.jump | BUTTON.dash });
  expect(game.state.slabs.map(({ motion }) => motion.position.y < 2)).toEqual(
    new Array(6).fill(true),
  );
  play(game, 0.6, { buttons: BUTTON.jump });
  expect(eventsOf(game, 'blast')).toHaveLength(1);
});

test('a whirlwind leaves a throw on its course', () => {
  const game = gameWith(['thermal']);
  const bot = dummy(game, 0, -12);
  holdProp(game);
  press(game, 'jump');
  play(game, 0.2);
  throwAt(game, bot.motion.position, 0.6);
  play(game, 0.7);
  expect(harmTo(bot)).toBeGreaterThan(40);
});

test('a new block takes the place of one old one, also where a boss’s wreck lies', () => {
  const game = gameWith(['quarry']);
  const wreck = MOST_LOOSE_SLABS + 5;
  for (let index = 0; index < wreck; index++)
    giveBody(game, addSlab(game, null, vec3(2 * index - 25, 0.5, 9)));
  kill(game, dummy(game, 0, -5), 0.3);
  expect(eventsOf(game, 'gambitActed')).toHaveLength(1);
  expect(game.state.slabs).toHaveLength(wreck);
});

test('a golem’s own shocks spare its allies', () => {
  const game = gameWith(['stomp', 'coronation'], { tuning: { kingGambits: { crownedBots: 1 } } });
  const ally = dummy(game, 2, 0);
  press(game, 'jump');
  play(game, 1.2);
  expect(eventsOf(game, 'shockWave')).toHaveLength(1);
  expect(travelOf(ally, 2, 0)).toBeLessThan(0.1);
});
