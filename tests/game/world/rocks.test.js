import fc from 'fast-check';
import { ROCK_KINDS, ROCK_SHAPES, ROCK_SPLITS } from '../../../src/arena/shapes/rocks';
import { BUTTON } from '../../../src/game/core/command';
import { hashGame } from '../../../src/game/core/hash';
import { clearProps, placeProp, strike } from '../../../src/game/edits/staging';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { retune } from '../../../src/game/tuning/retune';
import { findEscapes } from '../../../src/game/world/escapes';
import { trimShards } from '../../../src/game/world/shards';
import { rotate } from '../../../src/math/quat';
import { UP, add, addScaled, distance, dot, subtract, vec3 } from '../../../src/math/vec3';
import { massOf } from '../../../src/physics/bodies';
import {
  WALL,
  emptyCourt,
  emptyGame,
  fling,
  golemOf,
  keep,
  lookAt,
  ofType,
  play,
  playUntil,
  tick,
} from '../support/stage.js';

const kindsOf = (game) => game.state.props.map(({ prop }) => prop);

function settledRock(game, kind, base, yaw) {
  const rock = placeProp(game, kind, base, yaw);
  play(game, 0.3);
  return rock;
}

/** As the physics engine has them. */
function totalsOf(game, bodies) {
  const rigids = bodies.map(({ id }) => game.physics.bodies.get(id).rigid);
  return {
    mass: rigids.reduce((sum, rigid) => sum + rigid.mass(), 0),
    momentum: rigids.reduce((sum, rigid) => addScaled(sum, rigid.linvel(), rigid.mass()), vec3()),
  };
}

test('a split conserves mass and momentum, and sends the pieces apart', () => {
  const game = emptyGame({ at: vec3(0, 0, 20), tuning: { shards: { budget: 1024 } } });
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const cases = fc.record({
    kind: fc.constantFrom(...ROCK_KINDS),
    yaw: between(-3, 3),
    velocity: fc.tuple(between(-40, 40), between(-40, 40), between(-40, 40)),
    rocks: fc.record({ mass: between(27, 900), spreadSpeed: between(0, 20) }),
  });
  const property = fc.property(cases, ({ kind, yaw, velocity, rocks }) => {
    clearProps(game);
    trimShards(game, 0);
    retune(game, { rocks });
    const rock = fling(game, placeProp(game, kind, vec3(0, 5, 0), yaw), ...velocity);
    rock.bornTick -= 60;
    const before = totalsOf(game, [rock]);
    strike(game, rock, 100, UP);

    const pieces = [...game.entities.values()].filter(({ id }) => id > rock.id);
    const after = totalsOf(game, pieces);
    expect(pieces).toHaveLength(3);
    expect(after.mass / before.mass).toBeCloseTo(1, 5);
    expect(distance(after.momentum, before.momentum) / before.mass).toBeLessThan(1e-4);
    for (const { motion } of pieces) {
      expect(distance(motion.velocity, rock.motion.velocity)).toBeCloseTo(rocks.spreadSpeed, 6);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

describe.each(ROCK_KINDS)('the pieces of a %s', (kind) => {
  const { shape, places } = ROCK_SPLITS[kind];
  const solids = places.map(({ center, rotation }) =>
    shape.corners.map((corner) => add(center, rotate(rotation, corner))),
  );

  test('lie inside it, and so inside nothing else', () => {
    for (const { normal, offset } of ROCK_SHAPES[kind].planes) {
      expect(Math.max(...solids.flat().map((corner) => dot(corner, normal)))).toBeLessThan(offset);
    }
  });

  test('have a gap between them', () => {
    places.forEach(({ center }, index) => {
      const next = (index + 1) % places.length;
      const along = (corner) => dot(corner, subtract(places[next].center, center));
      expect(Math.max(...solids[index].map(along))).toBeLessThan(
        Math.min(...solids[next].map(along)),
      );
    });
  });
});

test('large splits into medium, medium into small, and small into shards', () => {
  const game = emptyGame({ at: vec3(0, 0, 20) });
  settledRock(game, 'largeRock', vec3());
  const stages = [0, 1, 2].map(() => {
    for (const rock of [...game.state.props]) strike(game, rock, 100, UP);
    play(game, 0.3);
    return [new Set(kindsOf(game)), game.state.props.length + game.state.shards.length];
  });
  expect(stages).toEqual([
    [new Set(['mediumRock']), 3],
    [new Set(['smallRock']), 9],
    [new Set(), 27],
  ]);
});

test('bolts leave a rock whole, and an orb splits it once', () => {
  const game = emptyGame();
  const rock = settledRock(game, 'largeRock', vec3(0, 0, -6));
  const view = lookAt(game, rock.motion.position);
  play(game, 1, { ...view, buttons: BUTTON.bolt });
  expect(kindsOf(game)).toEqual(['largeRock']);
  tick(game, { ...view, buttons: BUTTON.orb });
  play(game, 2, view);
  expect(kindsOf(game)).toEqual(new Array(3).fill('mediumRock'));
});

test.each([
  ['largeRock', false],
  ['mediumRock', true],
  ['smallRock', true],
])('a %s can be grabbed: %s', (kind, canBeGrabbed) => {
  const game = emptyGame();
  const rock = settledRock(game, kind, vec3(0, 0, -3));
  play(game, 1, { buttons: BUTTON.grab });
  expect(golemOf(game).heldId).toBe(canBeGrabbed ? rock.id : null);
  expect(rock.motion.position.y > 1.2).toBe(canBeGrabbed);
});

test('a rock that bursts on a wall leaves nothing in it, and a save of it runs on the same', () => {
  const game = emptyCourt({ tuning: { wall: { blockHp: 1000 } } });
  fling(game, settledRock(game, 'mediumRock', vec3(WALL.face - 2, 0, WALL.z)), 27, 3, 0);
  playUntil(game, () => game.state.props.length > 1, 1);
  expect(kindsOf(game)).toEqual(new Array(3).fill('smallRock'));
  const restored = keep(restoreGame(saveGame(game)));
  for (let i = 0; i < 60; i++) {
    tick(game);
    tick(restored);
    expect(findEscapes(game)).toEqual([]);
  }
  expect(hashGame(restored)).toBe(hashGame(game));
});

test('a rock that is set out lies still, with the mass of its size', () => {
  const game = emptyGame({ at: vec3(0, 0, 20) });
  const rocks = ROCK_KINDS.map((kind, index) => placeProp(game, kind, vec3(4 * index)));
  expect(ofType(play(game, 3), 'impact')).toEqual([]);
  rocks.forEach(({ prop, motion }, index) => {
    const start = vec3(4 * index, ROCK_SHAPES[prop].halfHeight);
    expect(distance(motion.position, start)).toBeLessThan(0.02);
  });
  expect(rocks.map(({ id }) => Math.round(massOf(game.physics, id)))).toEqual([135, 45, 15]);
});
