// What is in the world, for tools that show it. Nothing here changes the world or wakes a body.

import RAPIER from '@dimforge/rapier3d-compat';
import { type Quat, quat } from '../math/quat';
import { type ReadonlyVec3, type Vec3, addScaled, copy, vec3 } from '../math/vec3';
import { GROUPS, type Group, maskOf } from './groups';
import { type Shape, toRapierShape } from './shapes';
import type { Body, BodyId, Physics } from './world';

/** A hull comes with its faces, as three indices into its corners each. */
export type ListedShape =
  Exclude<Shape, { type: 'hull' }> | (Extract<Shape, { type: 'hull' }> & { triangles: number[] });

export interface BodyListing {
  id: BodyId;
  group: Group;
  shape: ListedShape;
  position: Vec3;
  rotation: Quat;
  velocity: Vec3;
  /** In radians a second. */
  spin: Vec3;
  activity: 'fixed' | 'awake' | 'asleep';
}

/** Two bodies that touch, however lightly. */
export interface Touch {
  first: BodyId;
  second: BodyId;
  /** The middle of the patch. */
  point: Vec3;
  /** Points from the first body to the second. */
  normal: Vec3;
  /** What the last step pushed them apart with, in newton-seconds. */
  impulse: number;
}

export interface RayHit {
  id: BodyId;
  distance: number;
  point: Vec3;
  /** Points out of the body. */
  normal: Vec3;
}

const RAY_REACH = 500;

export function listBodies(physics: Physics): BodyListing[] {
  return [...physics.bodies].map(([id, body]) => listingOf(id, body));
}

export function listBody(physics: Physics, id: BodyId): BodyListing | null {
  const body = physics.bodies.get(id);
  return body ? listingOf(id, body) : null;
}

/** In the body's own frame. */
export function centerOfMass(physics: Physics, id: BodyId): Vec3 {
  return copy(physics.bodies.get(id)?.rigid.localCom() ?? vec3());
}

export function countBodies(physics: Physics): Record<BodyListing['activity'], number> {
  const counts = { fixed: 0, awake: 0, asleep: 0 };
  for (const body of physics.bodies.values()) counts[activityOf(body)]++;
  return counts;
}

/** Slower than a query, but it also finds what was added or moved since the last step. */
export function firstBodyOnRay(
  physics: Physics,
  origin: ReadonlyVec3,
  unitDirection: ReadonlyVec3,
): RayHit | null {
  const ray = new RAPIER.Ray(origin, unitDirection);
  let first: RayHit | null = null;
  for (const { id, shape, position, rotation } of listBodies(physics)) {
    const reach: number = first?.distance ?? RAY_REACH;
    const hit = toRapierShape(shape).castRayAndGetNormal(ray, position, rotation, reach, true);
    // At 0 the ray starts inside the body.
    if (!hit || hit.timeOfImpact === 0) continue;
    const point = addScaled(origin, unitDirection, hit.timeOfImpact);
    first = { id, distance: hit.timeOfImpact, point, normal: copy(hit.normal) };
  }
  return first;
}

/** Those that the solver works on: at least one of the two is awake, and in the mask. */
export function listTouches(physics: Physics, mask = maskOf(...GROUPS)): Touch[] {
  const touches: Touch[] = [];
  const done = new Set<BodyId>();
  for (const [first, body] of physics.bodies) {
    if (!(mask & maskOf(body.group)) || activityOf(body) !== 'awake') continue;
    done.add(first);
    for (const collider of body.core ? [body.collider, body.core] : [body.collider]) {
      for (const other of collidersNear(physics, collider)) {
        const second = physics.idOfCollider.get(other.handle);
        if (second === undefined || done.has(second)) continue;
        touches.push(...touchesBetween(physics, [first, collider], [second, other]));
      }
    }
  }
  return touches;
}

/** Until the next step Rapier reports a collider that was removed as null, whatever its types say. */
function collidersNear({ world }: Physics, collider: RAPIER.Collider): RAPIER.Collider[] {
  const others: (RAPIER.Collider | null)[] = [];
  world.contactPairsWith(collider, (other) => others.push(other));
  return others.filter((other) => other !== null);
}

type OwnedCollider = [owner: BodyId, collider: RAPIER.Collider];

function touchesBetween(
  physics: Physics,
  [first, one]: OwnedCollider,
  [second, other]: OwnedCollider,
): Touch[] {
  const touches: Touch[] = [];
  physics.world.contactPair(one, other, (manifold, isFlipped) => {
    const count = manifold.numSolverContacts();
    if (count === 0) return;
    const point = vec3();
    for (let i = 0; i < count; i++) {
      addScaled(point, manifold.solverContactPoint(i, vec3()) ?? point, 1 / count, point);
    }
    let impulse = 0;
    for (let i = 0; i < manifold.numContacts(); i++) impulse += manifold.contactImpulse(i);
    const normal = copy(manifold.normal(vec3()));
    const pair = isFlipped ? { first: second, second: first } : { first, second };
    touches.push({ ...pair, point, normal, impulse });
  });
  return touches;
}

function activityOf({ rigid }: Body): BodyListing['activity'] {
  if (rigid.isFixed()) return 'fixed';
  return rigid.isSleeping() ? 'asleep' : 'awake';
}

function listingOf(id: BodyId, body: Body): BodyListing {
  const [position, rotation, velocity, spin] = [vec3(), quat(), vec3(), vec3()];
  body.rigid.translation(position);
  body.rigid.rotation(rotation);
  body.rigid.linvel(velocity);
  body.rigid.angvel(spin);
  const shape = shapeOf(body.collider);
  const activity = activityOf(body);
  return { id, group: body.group, shape, position, rotation, velocity, spin, activity };
}

function shapeOf(collider: RAPIER.Collider): ListedShape {
  switch (collider.shapeType()) {
    case RAPIER.ShapeType.Ball:
      return { type: 'ball', radius: collider.radius() };
    case RAPIER.ShapeType.Cuboid:
      return { type: 'box', halfSize: copy(collider.halfExtents(vec3()) ?? vec3()) };
    case RAPIER.ShapeType.Capsule: {
      const radius = collider.radius();
      return { type: 'capsule', radius, halfHeight: collider.halfHeight() + radius };
    }
    case RAPIER.ShapeType.ConvexPolyhedron: {
      const numbers = collider.vertices();
      const corners = Array.from({ length: numbers.length / 3 }, (_, index) =>
        vec3(...numbers.subarray(index * 3, index * 3 + 3)),
      );
      return { type: 'hull', corners, triangles: [...(collider.indices() ?? [])] };
    }
    default:
      throw new Error('A collider has a shape that cannot be listed.');
  }
}
