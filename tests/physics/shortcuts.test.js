import RAPIER from '@dimforge/rapier3d-compat';
import { NO_ROTATION, fromAxisAngle, quat } from '../../src/math/quat';
import { between, createRandom, nextDirection } from '../../src/math/random';
import { UP, ZERO, addScaled, copy, scale, vec3 } from '../../src/math/vec3';
import { addBody, readBody, removeBody, setBodyVelocity } from '../../src/physics/bodies';
import { loadPhysics } from '../../src/physics/engine';
import { maskOf, queryBits } from '../../src/physics/groups';
import { listBodies } from '../../src/physics/listings';
import { ball, box, toRapierShape } from '../../src/physics/shapes';
import { collidersIn, firstOnRay, firstOnSweep } from '../../src/physics/shortcuts';
import { restoreSnapshot, takeSnapshot } from '../../src/physics/snapshot';
import { createPhysics, freePhysics, stepWorld } from '../../src/physics/world';

const BODIES = 24;
const FLOOR = 100;
const MATERIAL = { mass: 10, friction: 0.8, bounce: 0 };
const GROUPS = queryBits(maskOf('ground', 'prop'));
const { instantiate } = WebAssembly;
let physics;

function drop(id) {
  addBody(physics, id, {
    group: id % 4 === 0 ? 'bot' : 'prop',
    shape: box(vec3(0.5, 0.3, 0.4)),
    mobility: 'free',
    material: MATERIAL,
    position: vec3((id % 5) - 2, 1 + id / 2, (id % 3) * 0.7),
  });
}

beforeAll(loadPhysics);
beforeEach(() => {
  physics = createPhysics({ gravity: 18, solverIterations: 3, stepSeconds: 1 / 60 });
  const floor = { group: 'ground', shape: box(vec3(30, 1, 30)), position: vec3(0, -1) };
  addBody(physics, FLOOR, { ...floor, mobility: 'fixed', material: MATERIAL });
  for (let id = 1; id <= BODIES; id++) drop(id);
});
afterEach(() => freePhysics(physics));

test('loading leaves WebAssembly as it was', () => {
  expect(WebAssembly.instantiate).toBe(instantiate);
});

test("steps, removals and pushes give the same world, to the bit, as Rapier's own", () => {
  const plain = restoreSnapshot(takeSnapshot(physics));
  delete plain.world.colliders.unmapRemovedColliders;
  for (let tick = 1; tick <= 120; tick++) {
    if (tick % 30 === 0) for (const each of [physics, plain]) removeBody(each, tick / 30);
    const velocity = vec3(0.1, tick / 70, -0.3);
    setBodyVelocity(physics, 9, velocity);
    plain.bodies.get(9).rigid.setLinvel(velocity, true);
    stepWorld(physics);
    plain.world.step(plain.eventQueue);
  }
  const listed = listBodies(plain);
  expect(plain.world.colliders.len()).toBe(physics.world.colliders.len());
  freePhysics(plain);
  expect(listBodies(physics)).toEqual(listed);
});

describe("a body reads as it does by Rapier's getters", () => {
  /** Gives the activities that it met. */
  function expectSameMotions(world) {
    const unread = () => ({ position: vec3(7), rotation: quat(7), velocity: vec3(7) });
    return listBodies(world).map(({ id, activity, position, rotation, velocity }) => {
      const read = unread();
      readBody(world, id, read);
      const isSleeping = world.bodies.get(id).rigid.isSleeping();
      expect(read).toEqual(
        isSleeping ? { ...unread(), velocity: ZERO } : { position, rotation, velocity },
      );
      return activity;
    });
  }

  test('awake and asleep', () => {
    const activities = Array.from({ length: 12 }).flatMap(() => {
      for (let tick = 0; tick < 30; tick++) stepWorld(physics);
      return expectSameMotions(physics);
    });
    expect(new Set(activities)).toEqual(new Set(['fixed', 'awake', 'asleep']));
  });

  test("in a removed body's place, and when the array of bodies has moved", () => {
    expectSameMotions(physics);
    for (const id of [3, 11]) removeBody(physics, id);
    for (let id = FLOOR + 1; id < FLOOR + 80; id++) drop(id);
    stepWorld(physics);
    expectSameMotions(physics);
  });

  test("when Rapier's memory has grown", () => {
    expectSameMotions(physics);
    RAPIER.reserveMemory(64_000_000);
    stepWorld(physics);
    expectSameMotions(physics);
  });

  test('in a restored world beside the first', () => {
    const restored = restoreSnapshot(takeSnapshot(physics));
    stepWorld(physics);
    for (const world of [restored, physics]) expectSameMotions(world);
    freePhysics(restored);
  });
});

describe("a query finds what the world's own does", () => {
  /** Some of the queries must hit, and some miss. */
  function expectSameResults(short, plain) {
    for (let tick = 0; tick < 60; tick++) stepWorld(physics);
    removeBody(physics, 2);
    const random = createRandom(1);
    const hits = Array.from({ length: 300 }, (_, index) => {
      const query = {
        shape: index % 3 ? ball(between(random, 0.1, 1)) : box(vec3(0.2, 0.5, 0.9)),
        from: addScaled(scale(UP, 2), nextDirection(random), 2.5),
        rotation: index % 2 ? NO_ROTATION : fromAxisAngle(nextDirection(random), 1),
        travel: scale(nextDirection(random), 4),
      };
      const result = plain(physics.world, query);
      expect(short(physics.world, query)).toEqual(result);
      return result !== null && result.length !== 0;
    });
    expect(new Set(hits)).toEqual(new Set([true, false]));
  }

  const byHandle = (hit) => hit && { ...hit, collider: hit.collider.handle };

  test('along a ray', () => {
    expectSameResults(
      (world, { from, travel }) => byHandle(firstOnRay(world, from, travel, GROUPS)),
      (world, { from, travel }) => {
        const hit = world.castRay(new RAPIER.Ray(from, travel), 1, true, undefined, GROUPS);
        return hit && { collider: hit.collider.handle, fraction: hit.timeOfImpact };
      },
    );
  });

  test('along a sweep', () => {
    expectSameResults(
      (world, sweep) => byHandle(firstOnSweep(world, sweep, GROUPS)),
      (world, { shape, from, rotation, travel }) => {
        const moving = [from, rotation, travel, toRapierShape(shape)];
        const hit = world.castShape(...moving, 0, 1, false, undefined, GROUPS);
        if (!hit) return null;
        const [point, normal] = [copy(hit.witness1), copy(hit.normal1)];
        return { collider: hit.collider.handle, fraction: hit.time_of_impact, point, normal };
      },
    );
  });

  test('in a shape', () => {
    expectSameResults(
      (world, { shape, from, rotation }) =>
        collidersIn(world, shape, from, rotation, GROUPS).map(({ handle }) => handle),
      (world, { shape, from, rotation }) => {
        const handles = [];
        const note = (collider) => {
          if (collider) handles.push(collider.handle);
          return true;
        };
        world.intersectionsWithShape(from, rotation, toRapierShape(shape), note, undefined, GROUPS);
        return handles;
      },
    );
  });
});
