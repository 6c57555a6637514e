import { hashGame } from '../../../src/game/core/hash';
import { EDIT_LIMITS, SPAWNABLES, applyEdit } from '../../../src/game/edits/edits';
import { placeProp, strike } from '../../../src/game/edits/staging';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { distance, vec3 } from '../../../src/math/vec3';
import { massOf } from '../../../src/physics/bodies';
import {
  WALL,
  emptyCourt,
  emptyGame,
  golemOf,
  keep,
  newGame,
  nonFiniteKeys,
  play,
} from '../support/stage.js';

function editsOf(id) {
  const far = vec3(3, 4, 5);
  return [
    { type: 'setBody', id, position: far, velocity: far, spin: far, hp: 5, mass: 7 },
    { type: 'drag', id, target: vec3(0, 9, 0) },
    { type: 'throw', id, velocity: vec3(EDIT_LIMITS.speed, 0, 0) },
    { type: 'remove', id },
  ];
}

test('each spawnable has a name of its own, and appears with a body', () => {
  const game = emptyGame();
  expect(new Set(SPAWNABLES.map(({ name }) => name)).size).toBe(SPAWNABLES.length);
  SPAWNABLES.forEach(({ name, kind }, index) => {
    const id = game.state.nextId;
    applyEdit(game, { type: 'spawn', name, position: vec3(3 * index - 25, 0, 9) });
    expect(game.entities.get(id).kind).toBe(kind);
    expect(game.physics.bodies.has(id)).toBe(true);
  });
});

test('an edit of a body that is gone only makes the run a practice run', () => {
  const game = newGame();
  const before = structuredClone(game.state);
  for (const edit of editsOf(99999)) applyEdit(game, edit);
  expect(game.state).toEqual({ ...before, isPractice: true });
});

test.each([
  { type: 'teleport' },
  { type: 'spawn', name: 'dragon', position: vec3() },
  { type: 'setBody', id: 2, position: vec3(NaN, 0, 0) },
  { type: 'setBody', id: 2, mass: 0 },
  { type: 'retune', changes: { world: { gravity: 3, friction: -1 } } },
  { type: 'retune', changes: { world: null } },
  { type: 'jumpToRound', round: 0 },
])('the edit %j is refused, and changes nothing', (edit) => {
  const game = newGame();
  const [hash, tuning] = [hashGame(game), game.tuning];
  expect(applyEdit(game, edit)).toBe(false);
  expect([hashGame(game), game.tuning]).toEqual([hash, tuning]);
});

test('every edit of every kind of body plays again from JSON to the same, finite state', () => {
  const game = newGame();
  applyEdit(game, { type: 'spawn', name: 'roller', position: vec3(4, 0, 9) });
  play(game, 1);
  const again = keep(restoreGame(saveGame(game)));
  const idOfKind = new Map([...game.entities.values()].map(({ kind, id }) => [kind, id]));
  const edits = [...idOfKind.values(), -1].flatMap(editsOf);
  for (const edit of [...edits, { type: 'jumpToRound', round: EDIT_LIMITS.round }]) {
    expect(applyEdit(game, edit)).toBe(true);
    applyEdit(again, JSON.parse(JSON.stringify(edit)));
    for (const each of [game, again]) play(each, 1 / 30);
  }
  expect(game.state.round.number).toBe(EDIT_LIMITS.round);
  expect(hashGame(again)).toBe(hashGame(game));
  expect(nonFiniteKeys(game.state)).toEqual([]);
});

test('a drag brings a body to its target, but not through a wall', () => {
  const game = emptyCourt();
  const { id, motion } = placeProp(game, 'crate', vec3(6, 0, WALL.z));
  applyEdit(game, { type: 'retune', changes: { impact: { damageRate: 0 } } });
  const dragTo = (target) =>
    play(game, 1, () => applyEdit(game, { type: 'drag', id, target }) && {});
  dragTo(vec3(8, 1.5, WALL.z));
  expect(distance(motion.position, vec3(8, 1.5, WALL.z))).toBeLessThan(0.05);
  dragTo(vec3(17, 1.5, WALL.z));
  expect(motion.position.x).toBeGreaterThan(WALL.face - 1);
  expect(motion.position.x).toBeLessThan(WALL.face);
});

test('an edited mass lasts until the mass of its kind changes', () => {
  const game = emptyGame();
  const { id } = placeProp(game, 'crate', vec3(5, 0, 0));
  applyEdit(game, { type: 'setBody', id, mass: 500 });
  applyEdit(game, { type: 'retune', changes: { world: { gravity: 9 } } });
  expect(massOf(game.physics, id)).toBeCloseTo(500);
  applyEdit(game, { type: 'retune', changes: { props: { crateMass: 40 } } });
  expect(massOf(game.physics, id)).toBeCloseTo(40);
});

test('a collision pair that is switched off is part of the tuning', () => {
  const game = emptyGame();
  const { motion } = placeProp(game, 'crate', vec3(5, 0, 0));
  applyEdit(game, { type: 'collide', a: 'prop', b: 'ground', collides: false });
  play(game, 0.5);
  expect(motion.position.y).toBeLessThan(-1);
  expect(game.tuning.collisions['ground-prop']).toBe(0);
});

test('an invulnerable golem loses no health', () => {
  const game = emptyGame();
  const golem = golemOf(game);
  const lossWhen = (isOn) => {
    applyEdit(game, { type: 'invulnerable', isOn });
    strike(game, golem, 2, vec3(1));
    return golem.maxHp - golem.hp;
  };
  expect([lossWhen(true), lossWhen(false)]).toEqual([0, 2]);
});
