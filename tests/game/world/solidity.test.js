import { PROPS } from '../../../src/arena/props';
import { GOLEM } from '../../../src/arena/shapes/sizes';
import { BUTTON } from '../../../src/game/core/command';
import { removeEntity } from '../../../src/game/core/entities';
import { teleport } from '../../../src/game/core/motion';
import { NEVER } from '../../../src/game/core/state';
import { placeBot, placePlayer, placeProp } from '../../../src/game/edits/staging';
import { EYE_CLEARANCE } from '../../../src/game/view/aim-rig';
import { clearanceProbe } from '../../../src/game/weapons/aim';
import { burstOrbs, fireOrb } from '../../../src/game/weapons/orbs';
import { findEscapes } from '../../../src/game/world/escapes';
import { dissolveShard, shatter } from '../../../src/game/world/shards';
import { NO_ROTATION } from '../../../src/math/quat';
import { between, createRandom } from '../../../src/math/random';
import { DOWN, ZERO, copy, distance, vec3 } from '../../../src/math/vec3';
import { isAwake } from '../../../src/physics/bodies';
import { setGroupsCollide } from '../../../src/physics/world';
import {
  PLAIN,
  WALL,
  emptyCourt,
  emptyGame,
  fling,
  golemOf,
  grab,
  lookAt,
  newGame,
  ofType,
  play,
  playUntil,
  standFigure,
  stun,
  tick,
} from '../support/stage.js';

const EAST = -Math.PI / 2;
const STRONG_WALL = { wall: { blockHp: 1000 }, impact: { damageRate: 0 } };
const BEFORE_WALL = vec3(8, 0, WALL.z);

test('a dashing golem does not pass through the wall or the fence', () => {
  const game = emptyCourt({ tuning: { ...STRONG_WALL, golem: { dashSpeed: 40 } } });
  const { position } = golemOf(game).motion;
  for (let gap = 0.5; gap < 3; gap += 0.45) {
    placePlayer(game, 0, vec3(WALL.face - gap, 0, WALL.z), EAST);
    play(game, 1.6, { yaw: EAST, advance: 1, buttons: BUTTON.dash });
    expect(position.x).toBeCloseTo(WALL.face - GOLEM.radius, 1);
    tick(game);
    placePlayer(game, 0, vec3(0, 0, 13.3 - gap), 0);
    play(game, 1.6, { advance: -1, buttons: BUTTON.dash });
    expect(position.z).toBeLessThan(13);
    tick(game);
  }
});

describe.each([
  ['bolt', 20],
  ['bolt', 550],
  ['orb', 20],
  ['orb', 260],
])('a %s at %d m/s', (hand, speed) => {
  const shootAt = (game, point) => {
    play(game, 0.1);
    const view = lookAt(game, point);
    return [...tick(game, { ...view, buttons: BUTTON[hand] }), ...play(game, 0.6, view)];
  };
  const landing = (events) => ofType(events, hand === 'bolt' ? 'hit' : 'blast')[0].position;
  const tuning = { ...STRONG_WALL, [hand]: { speed } };

  test('stops at the wall', () => {
    const events = shootAt(emptyCourt({ at: BEFORE_WALL, tuning }), vec3(WALL.face, 1.5, WALL.z));
    expect(landing(events).x).toBeLessThanOrEqual(WALL.face + 0.01);
    expect(landing(events).x).toBeGreaterThan(WALL.face - 0.5);
  });

  test('stops at the floor', () => {
    const events = shootAt(emptyGame({ tuning }), vec3(0, 0, -5));
    expect(landing(events).y).toBeGreaterThan(-0.01);
    expect(landing(events).y).toBeLessThan(0.5);
  });

  test.each(['prop', 'bot'])('stops at a %s', (kind) => {
    const game = emptyGame({ tuning });
    const place = vec3(0, 0, -7);
    const target =
      kind === 'bot' ? stun(placeBot(game, 'roller', place)) : placeProp(game, 'crate', place);
    const center = copy(target.motion.position);
    expect(distance(landing(shootAt(game, center)), center)).toBeLessThan(1.2);
  });

  test('fired with the hand in the wall stays on this side', () => {
    const game = emptyCourt({ at: vec3(WALL.face - GOLEM.radius, 0, WALL.z), tuning });
    const events = play(game, 0.2, { yaw: EAST, buttons: BUTTON[hand] });
    expect(landing(events).x).toBeLessThanOrEqual(WALL.face + 0.01);
  });
});

test.each([17, 60, 170])(
  'a bot blasted at %d m/s stays before the wall and on the floor',
  (speed) => {
    const game = emptyCourt({ at: vec3(-10, 0, 0), tuning: STRONG_WALL });
    const level = fling(game, stun(placeBot(game, 'roller', BEFORE_WALL)), speed, 0, 0);
    const diving = fling(game, stun(placeBot(game, 'roller', vec3(0, 3, 0))), 0, -speed, 0);
    for (let i = 0; i < 40; i++) {
      tick(game);
      expect(level.motion.position.x).toBeLessThan(WALL.face);
      expect(diving.motion.position.y).toBeGreaterThan(0);
      expect(findEscapes(game)).toEqual([]);
    }
  },
);

test('a body that sinks through the floor is an escape, and one off the edge is not', () => {
  const game = emptyGame();
  const faller = placeProp(game, 'crate', vec3(32, 0, 0));
  const sinker = placeProp(game, 'ball', vec3(5, 0, 0));
  setGroupsCollide(game.physics, 'prop', 'ground', false);
  const escaped = new Set();
  for (let i = 0; i < 50; i++) {
    tick(game);
    findEscapes(game).forEach((id) => escaped.add(id));
  }
  expect(faller.motion.position.y).toBeLessThan(-3);
  expect([...escaped]).toEqual([sinker.id]);
});

test('a ball rolls the length of the Court without a hop', () => {
  const game = emptyCourt({ at: vec3(0, 0, 10) });
  const rolling = placeProp(game, 'ball', vec3(-23, 0, -1.4));
  while (rolling.motion.position.x < 11) {
    fling(game, rolling, 12, rolling.motion.velocity.y, 0);
    tick(game);
    expect(rolling.motion.position.y).toBeCloseTo(PROPS.ball.shape.radius, 1);
  }
});

test('queries work before the first tick', () => {
  expect(clearanceProbe(newGame())(vec3(0, 2, 10), DOWN, 5)).toBeCloseTo(2 - EYE_CLEARANCE, 1);
});

test('a blast at the very centre of a crate leaves it finite and flying', () => {
  const game = emptyGame();
  const crate = placeProp(game, 'crate', vec3(0, 0, -8));
  play(game, 0.5);
  const orb = fireOrb(game, golemOf(game).id, crate.motion.position, ZERO);
  orb.bornTick = NEVER;
  burstOrbs(game, []);
  play(game, 0.2);
  expect(crate.motion.position.y).toBeGreaterThan(2);
});

test('a blast over 50 bodies sets off the orbs in it, each once', () => {
  const game = emptyGame({ at: vec3(0, 0, 20) });
  const crates = Array.from({ length: 50 }, (_, i) =>
    placeProp(
      game,
      'crate',
      vec3((i % 5) - 2, 0.9 * Math.floor(i / 25), (Math.floor(i / 5) % 5) - 2),
    ),
  );
  fireOrb(game, golemOf(game).id, vec3(0, 2.3, 0), vec3(0, -9, 0));
  for (const x of [-1, 1, 3.5]) fireOrb(game, golemOf(game).id, vec3(x, 3.5, 0), ZERO);
  const events = playUntil(game, () => game.state.orbs.length < 4, 1);
  expect(ofType(events, 'blast')).toHaveLength(4);
  expect(crates.filter(({ launch }) => launch).length).toBeGreaterThan(45);
});

test('the wall shelters from a blast', () => {
  const game = emptyCourt({ tuning: STRONG_WALL });
  const bot = stun(placeBot(game, 'roller', vec3(WALL.back + 0.8, 0, WALL.z)));
  fireOrb(game, golemOf(game).id, vec3(WALL.face - 1, 1, WALL.z), vec3(20, 0, 0));
  expect(ofType(play(game, 0.3), 'blast')).toHaveLength(1);
  expect(bot.hp).toBe(bot.maxHp);
});

test('shards that are flung at a figure and the floor sink into neither', () => {
  const game = emptyGame({ at: vec3(0, 0, 20) });
  standFigure(game, 'king', 0, 0);
  const escapes = [];
  for (let volley = 0; volley < 100; volley++) {
    const position = vec3(0.05 * (volley % 7), 0.8, 2 + 0.07 * (volley % 11));
    const source = ['rook', 'queen', 'block', 'bot'][volley % 4];
    const carry = vec3(0, -1.3 * (volley % 13), -18);
    shatter(game, { source, stuff: 'white', position, rotation: NO_ROTATION }, carry);
    for (let step = 0; step < 12; step++) {
      tick(game);
      escapes.push(...findEscapes(game));
    }
    for (const shard of [...game.state.shards]) dissolveShard(game, shard);
  }
  expect(escapes).toEqual([]);
});

/** Stages `tries` collisions with random numbers, and returns the bodies that entered a solid. */
function escapesIn(game, tries, stage) {
  const random = createRandom(1);
  const escapes = [];
  for (let attempt = 0; attempt < tries; attempt++) {
    stage((low, high) => between(random, low, high));
    for (let step = 0; step < 14; step++) {
      tick(game);
      escapes.push(...findEscapes(game));
    }
    for (const prop of game.state.props.filter(({ id }) => id !== golemOf(game).heldId))
      removeEntity(game, prop);
  }
  return escapes;
}

test('a golem that lands on a plank does not press it into the floor', () => {
  const game = emptyGame();
  const escapes = escapesIn(game, 80, (any) => {
    placePlayer(game, 0, vec3(any(-1, 1), any(0.3, 1), any(-0.3, 0.3)), 0);
    placeProp(game, 'plank', vec3());
    fling(game, golemOf(game), any(-5, 5), -any(5, 16), any(-5, 5));
  });
  expect(escapes).toEqual([]);
});

test.each(['lamp', 'flag', 'tree'])(
  'small rocks that are flung at a %s stay outside it',
  (kind) => {
    const placements = [
      ...PLAIN.placements,
      { kind, position: vec3(10, 0, 0), yaw: 0, glow: 'amber' },
    ];
    const game = emptyGame({ arena: { ...PLAIN, placements } });
    const escapes = escapesIn(game, 150, (any) => {
      const rock = placeProp(game, 'smallRock', vec3(any(8.5, 9), any(0, 1.5), any(-0.2, 0.2)));
      fling(game, rock, any(5, 30), any(-3, 3), 0);
    });
    expect(escapes).toEqual([]);
  },
);

test.each([7, 12, 16])(
  'a golem that lands at %d m/s on a sleeping plank does not sink it',
  (speed) => {
    const game = emptyGame({ at: vec3(9, 0, 0) });
    const plank = placeProp(game, 'plank', vec3());
    playUntil(game, () => !isAwake(game.physics, plank.id), 5);
    const escapes = escapesIn(game, 1, () => {
      expect(isAwake(game.physics, plank.id)).toBe(false);
      placePlayer(game, 0, vec3(0, 0.7, 0), 0);
      fling(game, golemOf(game), 0, -speed, 0);
    });
    expect(escapes).toEqual([]);
  },
);

test('the grip does not drag a small rock into a figure', () => {
  const game = emptyGame();
  const held = placeProp(game, 'smallRock', vec3(0, 0, -2));
  grab(game);
  standFigure(game, 'king', -1.1, 0);

  const escapes = escapesIn(game, 120, (any) => {
    teleport(game, held, vec3(-0.2, any(2.1, 2.6), any(-0.3, 0.3)));
  });
  expect(golemOf(game).heldId).toBe(held.id);
  expect(escapes).toEqual([]);
});

test('a golem that dashes over a sleeping shard does not press it into the floor', () => {
  const game = emptyGame();
  const depths = Array.from({ length: 10 }, (_, attempt) => {
    placePlayer(game, 0, vec3(0, 0, 20), 0);
    shatter(
      game,
      { source: 'bishop', stuff: 'white', rotation: NO_ROTATION, position: vec3() },
      ZERO,
    );
    const shard = game.state.shards.at(-1 - attempt) ?? game.state.shards[0];
    for (const other of game.state.shards.filter((it) => it !== shard)) dissolveShard(game, other);
    playUntil(game, () => !isAwake(game.physics, shard.id), 8);
    const rest = copy(shard.motion.position);
    placePlayer(game, 0, vec3(rest.x - 1.5 - 0.03 * attempt, 0, rest.z), 0);
    let depth = 0;
    for (let step = 0; step < 8; step++) {
      fling(game, golemOf(game), 18, 0, 0);
      tick(game);
      depth = Math.max(depth, 1 - shard.motion.position.y / rest.y);
    }
    dissolveShard(game, shard);
    return depth;
  });
  expect(Math.max(...depths)).toBeLessThan(0.6);
});
