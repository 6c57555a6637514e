import { hashGame } from '../../../src/game/core/hash';
import { placeBot, placeProp, strike } from '../../../src/game/edits/staging';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { retune } from '../../../src/game/tuning/retune';
import { DEFAULT_TUNING, changeTuning } from '../../../src/game/tuning/tuning';
import { vec3 } from '../../../src/math/vec3';
import { massOf } from '../../../src/physics/bodies';
import {
  emptyCourt,
  emptyGame,
  fling,
  golemOf,
  keep,
  newGame,
  play,
  standFigure,
} from '../support/stage.js';

test('every default is inside its own range', () => {
  expect(changeTuning(DEFAULT_TUNING, DEFAULT_TUNING)).toEqual(DEFAULT_TUNING);
});

test.each([
  [{ world: { gravty: 9 } }, 'There is no tuning value world.gravty.'],
  [{ world: { gravity: -1 } }, 'world.gravity must be a number from 1 to 50, not -1.'],
  [{ world: { gravity: NaN } }, 'world.gravity must be a number'],
  [{ bots: { maxCount: 2.5 } }, 'bots.maxCount must be a whole number'],
])('the change %j is refused', (changes, message) => {
  expect(() => changeTuning(DEFAULT_TUNING, changes)).toThrow(message);
});

test('a new tuning acts on the bodies that exist', () => {
  const game = emptyGame();
  const crate = placeProp(game, 'crate', vec3(5, 20, 0));
  retune(game, { world: { gravity: 2 }, props: { crateMass: 99 } });
  play(game, 1);
  expect(crate.motion.velocity.y).toBeCloseTo(-2, 2);
  expect(massOf(game.physics, crate.id)).toBeCloseTo(99);
  expect(DEFAULT_TUNING.world.gravity).toBe(18);
});

function sleepingCrate(game) {
  const crate = placeProp(game, 'crate', vec3(5, 0, 0));
  play(game, 3);
  const { rigid } = game.physics.bodies.get(crate.id);
  expect(rigid.isSleeping()).toBe(true);
  return { crate, rigid };
}

test('with sleeping off, a sleeper wakes and stays awake', () => {
  const game = emptyGame();
  const { rigid } = sleepingCrate(game);
  retune(game, { world: { sleeping: 0 } });
  play(game, 3);
  expect(rigid.isSleeping()).toBe(false);
});

test('a sleeper falls at the new gravity through a floor that it no longer meets', () => {
  const game = emptyGame();
  const { crate } = sleepingCrate(game);
  retune(game, { world: { gravity: 4 }, collisions: { 'ground-prop': 0 } });
  play(game, 0.5);
  expect(crate.motion.velocity.y).toBeCloseTo(-2, 1);
});

test('damping slows a body in flight', () => {
  const game = emptyGame();
  const crate = fling(game, placeProp(game, 'crate', vec3(5, 40, 0)), 10, 0, 0);
  retune(game, { world: { linearDamping: 1 } });
  play(game, 1);
  expect(crate.motion.velocity.x).toBeCloseTo(10 / Math.E, 0);
});

test('friction and bounce change for a body that exists', () => {
  const slide = (world) => {
    const game = emptyGame();
    const crate = fling(game, placeProp(game, 'crate', vec3(5, 0, 0)), 4, 0, 0);
    retune(game, { world });
    play(game, 1);
    return crate.motion.velocity.x;
  };
  expect(slide({})).toBeCloseTo(0, 1);
  expect(slide({ friction: 0 })).toBeCloseTo(4, 1);

  const game = emptyGame();
  const crate = fling(game, placeProp(game, 'crate', vec3(5, 0.2, 0)), 0, -10, 0);
  retune(game, { world: { bounce: 0.9 } });
  play(game, 0.1);
  expect(crate.motion.velocity.y).toBeGreaterThan(6);
});

test('a new maximum of health leaves each thing its share', () => {
  const game = emptyCourt();
  const { sphere, blocks } = game.state;
  const bot = placeBot(game, 'roller', vec3(3, 0, 9));
  const rook = standFigure(game, 'rook', -3, 3);
  bot.hp = bot.maxHp / 2;
  golemOf(game).hp = 1;
  retune(game, {
    golem: { hp: 3 },
    bots: { hp: 400 },
    bolt: { damage: 50 },
    wall: { blockHp: 7 },
    sphere: { core: 50, shield: 0 },
  });
  expect(golemOf(game)).toMatchObject({ hp: 1, maxHp: 3 });
  expect(bot).toMatchObject({ hp: 200, maxHp: 400 });
  expect(rook).toMatchObject({ hp: 150, maxHp: 150 });
  expect(blocks[0]).toMatchObject({ hp: 7, maxHp: 7 });
  expect(sphere).toMatchObject({ core: 50, maxCore: 50, shield: 0, maxShield: 0 });
});

test('lowered caps queue the newest bots and dissolve the oldest shards', () => {
  const game = emptyGame();
  const first = placeBot(game, 'roller', vec3(5, 0, 9));
  placeBot(game, 'framer', vec3(-5, 0, 9));
  for (const x of [-9, -6, 6, 9]) strike(game, standFigure(game, 'king', x, -5), 999, vec3(1));
  expect(game.state.shards.length).toBeGreaterThan(32);
  retune(game, { bots: { maxCount: 1 }, shards: { budget: 32 } });
  expect(game.state.bots).toEqual([first]);
  expect(game.state.botQueue[0].bot).toBe('framer');
  expect(game.state.shards).toHaveLength(32);
});

test('only a tuning that differs from the default makes a practice run', () => {
  expect(newGame({ tuning: DEFAULT_TUNING }).state.isPractice).toBe(false);
  const game = newGame({ tuning: { collisions: { 'wall-bot': 0 } } });
  retune(game, DEFAULT_TUNING);
  expect(game.state.isPractice).toBe(true);
});

test('a retuned game runs on from a save to the same hash', () => {
  const game = newGame();
  retune(game, { world: { gravity: 5, sleeping: 0 }, collisions: { 'ground-prop': 0 } });
  const restored = keep(restoreGame(saveGame(game)));
  for (const each of [game, restored]) play(each, 0.5, { advance: 1 });
  expect(hashGame(restored)).toBe(hashGame(game));
});
