import { ALL_LAYERS } from '../../../src/arena/fields';
import { hashGame } from '../../../src/game/core/hash';
import { jumpToRound, placeBot, placeProp, strike } from '../../../src/game/edits/staging';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { retune } from '../../../src/game/tuning/retune';
import { fireOrb } from '../../../src/game/weapons/orbs';
import { UP, distance, flatLength, length, vec3 } from '../../../src/math/vec3';
import { setBodySpin } from '../../../src/physics/bodies';
import * as stage from '../support/stage.js';

const { PLAIN, emptyGame, fling, golemOf, keep, ofType, play, playUntil, tick } = stage;

function field(effect, more = {}) {
  const place = { position: vec3(0, 10, 0), yaw: 0, volume: { type: 'sphere', radius: 20 } };
  return { kind: 'field', effect, priority: 0, layers: ALL_LAYERS, ...place, ...more };
}

function gameWith(fields, options = {}) {
  const arena = { ...PLAIN, placements: [...PLAIN.placements, ...fields] };
  return emptyGame({ arena, at: vec3(25, 0, 25), ...options });
}

function pull(mode, x, y, z) {
  return { type: 'directional', mode, acceleration: vec3(x, y, z) };
}

function expectVector(actual, [x, y, z], digits = 2) {
  expect(actual.x).toBeCloseTo(x, digits);
  expect(actual.y).toBeCloseTo(y, digits);
  expect(actual.z).toBeCloseTo(z, digits);
}

function rigidOf(game, { id }) {
  return game.physics.bodies.get(id).rigid;
}

// The mode under test lies between two fields that combine. The world's gravity is (0, -18, 0),
// and a crate's own damping is 0, and 0.2 for its spin.
//   priority   gravity      damping   of spin
//   3          (1, 0, 0)    1         0.5
//   2, tested  (0, 4, 0)    2         1
//   1          (0, 0, 8)    4         2
describe.each([
  ['disabled', [1, -18, 8], 5, 2.7],
  ['combine', [1, -14, 8], 7, 3.7],
  ['combineReplace', [1, 4, 0], 3, 1.5],
  ['replace', [0, 4, 0], 2, 1],
  ['replaceCombine', [0, -14, 8], 6, 3.2],
])('the mode %s', (mode, gravity, damping, spinDamping) => {
  function crateBetween(low, tested, high) {
    const priority = (value) => ({ priority: value });
    const game = gameWith([
      field(tested, priority(2)),
      field(low, priority(1)),
      field(high, priority(3)),
    ]);
    return { game, crate: placeProp(game, 'crate', vec3(0, 20, 0)) };
  }

  test(`gives a gravity of ${gravity}`, () => {
    const { game, crate } = crateBetween(
      { gravity: pull('combine', 0, 0, 8) },
      { gravity: pull(mode, 0, 4, 0) },
      { gravity: pull('combine', 1, 0, 0) },
    );
    play(game, 1);
    expectVector(crate.motion.velocity, gravity);
  });

  test(`gives a damping of ${damping}, and ${spinDamping} for spin`, () => {
    const damp = (how, rate) => ({
      linearDamping: { mode: how, rate },
      angularDamping: { mode: how, rate: rate / 2 },
    });
    const { game, crate } = crateBetween(damp('combine', 4), damp(mode, 2), damp('combine', 1));
    fling(game, crate, 10, 0, 0);
    setBodySpin(game.physics, crate.id, vec3(0, 10, 0));
    play(game, 0.25);
    // Each of the 15 ticks divides a speed by 1 + damping / 60.
    expect(crate.motion.velocity.x).toBeCloseTo(10 / (1 + damping / 60) ** 15, 2);
    expect(rigidOf(game, crate).angvel().y).toBeCloseTo(10 / (1 + spinDamping / 60) ** 15, 2);
  });
});

test.each([
  [2, -12],
  [8, -3],
  [0, 0],
])('point gravity of 12 that falls off from 4 m gives, at %d m, %d', (gap, expected) => {
  const point = { type: 'point', offset: vec3(), strength: 12, falloffDistance: 4 };
  const game = gameWith([field({ gravity: { ...point, mode: 'replace' } })]);
  const ball = placeProp(game, 'ball', vec3(gap, 9.55, 0));
  tick(game);
  expectVector(ball.motion.velocity, [expected / 60, 0, 0], 4);
});

test('a turned box turns its wind, and tells of each entry and exit once', () => {
  const effect = { gravity: pull('replace', 0, 0, 0), wind: { velocity: vec3(0, 0, -5), rate: 9 } };
  const volume = { type: 'box', halfSize: vec3(1, 2, 6) };
  const game = gameWith([field(effect, { volume, yaw: Math.PI / 2 })]);
  const crate = placeProp(game, 'crate', vec3(4, 10, 0));
  placeProp(game, 'crate', vec3(0, 10, 4));

  const entries = ofType(play(game, 1.5), 'fieldEntered');
  expect(entries).toMatchObject([{ id: crate.id, field: 0 }]);
  expectVector(crate.motion.velocity, [-5, 0, 0]);
  expect(ofType(play(game, 1), 'fieldLeft')).toMatchObject([{ id: crate.id, field: 0 }]);
  expect(crate.motion.velocity.y).toBeLessThan(-2);
});

test.each(['golem', 'bot', 'prop', 'orb', 'shard'])('a mask of %s lifts only that', (layer) => {
  const lift = field({ gravity: pull('replace', 0, 30, 0) }, { layers: [layer] });
  const game = gameWith([lift], { at: vec3(), tuning: { shards: { burstSpeed: 0 } } });
  strike(game, stage.standFigure(game, 'pawn', -6, 0), 100, vec3(-1, 0, 0));
  const bodies = {
    golem: golemOf(game),
    bot: stage.stun(placeBot(game, 'roller', vec3(3, 0, 0))),
    prop: placeProp(game, 'crate', vec3(6, 0, 0)),
    orb: fireOrb(game, golemOf(game).id, vec3(9, 8, 0), vec3()),
    shard: game.state.shards[0],
  };
  play(game, 0.5);
  const rising = Object.keys(bodies).filter((name) => bodies[name].motion.velocity.y > 4);
  expect(rising).toEqual([layer]);
});

test('a gust wakes a sleeping crate and lifts it, and the lull lets it down', () => {
  const volume = { type: 'box', halfSize: vec3(2, 3, 2) };
  const tuning = { updraft: { gustSeconds: 1, restSeconds: 6 } };
  const game = gameWith([field('updraft', { volume, position: vec3(0, 3, 0) })], { tuning });
  play(game, 1);
  const crate = placeProp(game, 'crate', vec3());
  play(game, 5.5);
  expect(rigidOf(game, crate).isSleeping()).toBe(true);
  play(game, 1.4);
  expect(crate.motion.position.y).toBeGreaterThan(4);
  play(game, 2.5);
  expect(crate.motion.position.y).toBeLessThan(1);
});

test('the pool halves a walk, lets a crate sleep, and follows the tuning at once', () => {
  const game = gameWith([field('pool')], { at: vec3(0, 0, 8) });
  const crate = placeProp(game, 'crate', vec3(5, 0, 0));
  play(game, 4, { advance: 1 });
  expect(flatLength(golemOf(game).motion.velocity)).toBeCloseTo(7 / 0.3 / 7.5, 1);
  expect(rigidOf(game, crate).isSleeping()).toBe(true);
  retune(game, { pool: { damping: 0 } });
  play(game, 0.5, { advance: 1 });
  expect(flatLength(golemOf(game).motion.velocity)).toBeCloseTo(7, 1);
});

describe('the gravity well', () => {
  const center = vec3(0, 4.6, 0);

  function litteredRound(round) {
    const volume = { type: 'sphere', radius: 10 };
    const well = field('well', { position: center, volume, layers: ['prop', 'shard'] });
    const tuning = { well: { restSeconds: 1 }, figures: { maxCount: 0 }, rings: { interval: 60 } };
    const game = gameWith([well], { at: vec3(3, 0, 3), tuning });
    jumpToRound(game, round);
    strike(game, stage.standFigure(game, 'queen', -4, 2), 100, UP);
    game.state.botQueue.length = 0;
    return { game, debris: [placeProp(game, 'crate', vec3(8, 0, 0)), ...game.state.shards] };
  }

  test('is shut before round 4', () => {
    const { game } = litteredRound(3);
    expect(ofType(play(game, 3), 'fieldEntered')).toEqual([]);
  });

  test('gathers debris but not the golem, warns for 1.5 s, and flings it', () => {
    const { game, debris } = litteredRound(4);
    const [well] = game.state.fields;
    const warning = playUntil(game, () => well.phase === 'warning', 9);
    expect(ofType(warning, 'wellWarned')).toHaveLength(1);
    expect(ofType(play(game, 89 / 60), 'wellFlung')).toEqual([]);
    for (const { motion } of debris) expect(distance(motion.position, center)).toBeLessThan(2);
    expect(golemOf(game)).toMatchObject({ hp: 12, grounded: true });

    expect(ofType(play(game, 0.2), 'wellFlung')).toHaveLength(1);
    for (const { motion } of debris) expect(length(motion.velocity)).toBeGreaterThan(10);
  });

  test('runs on from a save to the same hash', () => {
    const { game } = litteredRound(4);
    play(game, 3);
    const restored = keep(restoreGame(saveGame(game)));
    expect(play(restored, 4)).toEqual(play(game, 4));
    expect(hashGame(restored)).toBe(hashGame(game));
  });
});
