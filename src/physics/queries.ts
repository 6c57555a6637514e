// Queries see a new or teleported body only after the next step. None of them changes the
// world, and none runs the caller's code inside a Rapier callback.

import type RAPIER from '@dimforge/rapier3d-compat';
import { NO_ROTATION } from '../math/quat';
import { type ReadonlyVec3, type Vec3, ZERO, copy, subtract, vec3 } from '../math/vec3';
import { type GroupMask, queryBits } from './groups';
import { type Shape, type Sweep, toRapierShape } from './shapes';
import { collidersIn, firstOnRay, firstOnSweep } from './shortcuts';
import type { BodyId, Physics } from './world';

export interface PathHit {
  id: BodyId;
  /** How much of the path lies before the hit, from 0 to 1. */
  fraction: number;
}

export interface SweepHit extends PathHit {
  point: Vec3;
  /** Points out of the body that was hit. */
  normal: Vec3;
}

const lineTravel = vec3();

/** The first body on the line between two points. A line that starts inside one hits at 0. */
export function castLine(
  physics: Physics,
  from: ReadonlyVec3,
  to: ReadonlyVec3,
  mask: GroupMask,
): PathHit | null {
  const hit = firstOnRay(physics.world, from, subtract(to, from, lineTravel), queryBits(mask));
  return hit && { id: idOf(physics, hit.collider), fraction: hit.fraction };
}

/** The first body that a moving shape meets. It may leave one that it starts in. */
export function castShape(physics: Physics, sweep: Sweep, mask: GroupMask): SweepHit | null {
  const hit = firstOnSweep(physics.world, sweep, queryBits(mask));
  if (!hit) return null;
  const { collider, fraction, point, normal } = hit;
  return { id: idOf(physics, collider), fraction, point, normal };
}

/** Whether a moving shape meets a still one that is no part of the world. */
export function sweepMeets(sweep: Sweep, target: Shape, targetPosition: ReadonlyVec3): boolean {
  const { from, travel, rotation = NO_ROTATION } = sweep;
  const mover = toRapierShape(sweep.shape);
  const still = toRapierShape(target);
  // A cast can miss a shape that lies at the very centre of its start.
  if (mover.intersectsShape(from, rotation, still, targetPosition, NO_ROTATION)) return true;
  return Boolean(
    mover.castShape(from, rotation, travel, still, targetPosition, NO_ROTATION, ZERO, 0, 1, true),
  );
}

/** The bodies that overlap a shape, lowest id first. */
export function bodiesIn(
  physics: Physics,
  shape: Shape,
  position: ReadonlyVec3,
  mask: GroupMask,
  rotation = NO_ROTATION,
): BodyId[] {
  const colliders = collidersIn(physics.world, shape, position, rotation, queryBits(mask));
  if (colliders.length === 0) return [];
  // A leaf of the search tree outlives its collider until the next step, and can name another.
  const ids = new Set(colliders.map((collider) => idOf(physics, collider)));
  return [...ids].sort((a, b) => a - b);
}

/** The point of a body that is nearest to `point`, which is `point` itself when inside. */
export function nearestPointOn(physics: Physics, id: BodyId, point: ReadonlyVec3): Vec3 {
  return copy(physics.bodies.get(id)?.collider.projectPoint(point, true)?.point ?? point);
}

function idOf(physics: Physics, collider: RAPIER.Collider | null): BodyId {
  const id = collider ? physics.idOfCollider.get(collider.handle) : undefined;
  if (id === undefined) throw new Error('A query met a collider that no body owns.');
  return id;
}
