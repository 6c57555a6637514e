import { ZERO, vec3 } from '../../src/math/vec3';
import * as bodies from '../../src/physics/bodies';
import { drainContacts } from '../../src/physics/contacts';
import { loadPhysics } from '../../src/physics/engine';
import { GROUPS, defaultMatrix, maskOf } from '../../src/physics/groups';
import { bodiesIn, castLine } from '../../src/physics/queries';
import { ball, box } from '../../src/physics/shapes';
import { restoreSnapshot, takeSnapshot } from '../../src/physics/snapshot';
import { createPhysics, freePhysics, setGroupsCollide, stepWorld } from '../../src/physics/world';

const FLOOR = 100;
let physics;

beforeAll(loadPhysics);
beforeEach(() => {
  physics = createPhysics({ gravity: 18, solverIterations: 3, stepSeconds: 1 / 60 });
  add(FLOOR, {
    group: 'ground',
    shape: box(vec3(9, 1, 9)),
    position: vec3(0, -1),
    mobility: 'fixed',
  });
});
afterEach(() => freePhysics(physics));

function add(id, { material, ...spec }) {
  bodies.addBody(physics, id, {
    group: 'prop',
    shape: ball(0.5),
    mobility: 'free',
    material: { mass: 10, friction: 0.5, bounce: 0, ...material },
    ...spec,
  });
}

function step(ticks) {
  return Array.from({ length: ticks }).flatMap(() => {
    stepWorld(physics);
    return drainContacts(physics);
  });
}

function read(id) {
  const out = { position: vec3(), rotation: {}, velocity: vec3() };
  bodies.readBody(physics, id, out);
  return out;
}

test.each([0, 0.7, 1])('balls of unequal mass conserve momentum at bounce %d', (bounce) => {
  const weightless = { gravityScale: 0, bounce };
  add(1, { position: vec3(-2, 5), velocity: vec3(9), material: { ...weightless, mass: 5 } });
  add(2, { position: vec3(2, 5, 0.3), velocity: vec3(-2), material: { ...weightless, mass: 40 } });
  step(40);
  const [light, heavy] = [read(1).velocity, read(2).velocity];
  expect(light.x).toBeLessThan(2);
  expect(5 * light.x + 40 * heavy.x).toBeCloseTo(5 * 9 - 40 * 2, 2);
  expect(5 * light.z + 40 * heavy.z).toBeCloseTo(0, 2);
});

test('a removed body can be removed again, moved and read without harm to the world', () => {
  add(1, { position: vec3(0, 3) });
  add(2, { position: vec3(3, 3) });
  step(1);
  bodies.removeBody(physics, 1);
  bodies.removeBody(physics, 1);
  bodies.setBodyVelocity(physics, 1, vec3(1));
  bodies.setGroup(physics, 1, 'held');
  expect(read(1).position).toEqual(ZERO);
  expect(bodiesIn(physics, ball(5), vec3(0, 3), maskOf('prop'))).toEqual([2]);
  step(40);
  expect(read(2).position.y).toBeCloseTo(0.5, 1);
});

test('a contact reports its impulse and direction, and lying still reports nothing', () => {
  add(1, { position: vec3(0, 2), material: { reportedForce: 2 * 10 * 18 } });
  const landing = step(60);
  const impulse = landing.reduce((sum, contact) => sum + contact.impulse, 0);
  expect(impulse / (10 * Math.sqrt(2 * 18 * 1.5))).toBeCloseTo(1, 0);
  expect(landing[0].normal.y).toBeCloseTo(landing[0].first === FLOOR ? 1 : -1);
  expect(step(60)).toEqual([]);
});

test('a sleeping body falls when its support is removed', () => {
  const cube = box(vec3(0.5, 0.5, 0.5));
  add(1, { shape: cube, position: vec3(0, 0.5), mobility: 'fixed' });
  add(2, { shape: cube, position: vec3(0, 1.5) });
  step(240);
  expect(physics.bodies.get(2).rigid.isSleeping()).toBe(true);
  bodies.removeBody(physics, 1);
  step(30);
  expect(read(2).position.y).toBeCloseTo(0.5, 1);
});

test('the table of groups is symmetric', () => {
  const matrix = defaultMatrix();
  const collides = (a, b) => (matrix[a] & maskOf(b)) !== 0;
  for (const a of GROUPS) {
    expect(GROUPS.map((b) => collides(a, b))).toEqual(GROUPS.map((b) => collides(b, a)));
  }
  expect(collides('player', 'orb')).toBe(false);
});

test('an edit of the table acts on bodies that exist, and hides none from queries', () => {
  add(1, { position: vec3(0, 0.5) });
  step(120);
  for (const group of GROUPS) setGroupsCollide(physics, 'ground', group, false);
  step(60);
  expect(read(1).position.y).toBeLessThan(-3);
  expect(castLine(physics, vec3(3, 1), vec3(3, -1), maskOf('ground')).id).toBe(FLOOR);
});

test('a snapshot keeps which body is whose', () => {
  add(1, { position: vec3(-3, 3) });
  add(2, { position: vec3(0, 3) });
  bodies.removeBody(physics, 1);
  add(3, { position: vec3(3, 3) });
  step(5);
  const original = physics;
  physics = restoreSnapshot(takeSnapshot(original));
  freePhysics(original);
  expect(read(3).position.x).toBe(3);
  expect(castLine(physics, vec3(0, 9), ZERO, maskOf('prop')).id).toBe(2);
});

test('a damaged snapshot is refused with a message', () => {
  const snapshot = takeSnapshot(physics);
  const bytes = snapshot.bytes.slice(0, 40);
  expect(() => restoreSnapshot({ ...snapshot, bytes })).toThrow('snapshot is damaged');
});

test('a kinematic body goes where it is told, and shoves a ball out of its way', () => {
  add(1, { shape: box(vec3(0.5, 0.5, 0.5)), position: vec3(-2, 0.5), mobility: 'kinematic' });
  add(2, { position: vec3(0, 0.5), material: { mass: 900 } });
  for (let tick = 1; tick <= 60; tick++) {
    bodies.moveKinematic(physics, 1, vec3(-2 + tick / 20, 0.5));
    step(1);
  }
  expect(read(1).position).toEqual(vec3(1, 0.5));
  expect(read(2).position.x).toBeGreaterThan(1.9);
});
