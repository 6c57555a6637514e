// Makes bodies stand and move as those with the same ids do in another world, which is only read.

import RAPIER from '@dimforge/rapier3d-compat';
import { ZERO, distance } from '../math/vec3';
import { setBallRadius, setGroup } from './bodies';
import { type Body, type BodyId, type Physics, stepWorld } from './world';

/** Too short for anything to move. */
const INSTANT_SECONDS = 1e-7;

/** Both have the body, and it is fixed, kinematic or free in both. */
export function hasSameMobility(from: Physics, to: Physics, id: BodyId): boolean {
  const type = from.bodies.get(id)?.rigid.bodyType();
  return type !== undefined && type === to.bodies.get(id)?.rigid.bodyType();
}

/** Queries see the bodies in their new places at once. The `idle` ones sleep until they are struck. */
export function mirrorBodies(
  from: Physics,
  to: Physics,
  ids: Iterable<BodyId>,
  idle: ReadonlySet<BodyId>,
): void {
  const moving: [BodyId, RAPIER.RigidBody, RAPIER.RigidBody][] = [];
  for (const id of ids) {
    const [original, copy] = [from.bodies.get(id), to.bodies.get(id)];
    if (!original || !copy) continue;
    if (copy.group !== original.group) setGroup(to, id, original.group);
    if (restsAlike(original.rigid, copy.rigid)) continue;
    const isBall = original.collider.shapeType() === RAPIER.ShapeType.Ball;
    if (isBall) setBallRadius(to, id, original.collider.radius());
    mirrorBody(original, copy);
    if (original.rigid.isDynamic()) moving.push([id, original.rigid, copy.rigid]);
  }

  // Only a step brings the search tree up to date, and the bodies must stand still through it.
  const { timestep } = to.world;
  to.world.timestep = INSTANT_SECONDS;
  stepWorld(to);
  to.world.timestep = timestep;
  for (const [id, original, copy] of moving) {
    copy.setLinvel(original.linvel(), false);
    copy.setAngvel(original.angvel(), false);
    if (original.isSleeping() || idle.has(id)) copy.sleep();
  }
}

function restsAlike(original: RAPIER.RigidBody, copy: RAPIER.RigidBody): boolean {
  const isAtRest = (rigid: RAPIER.RigidBody) => rigid.isFixed() || rigid.isSleeping();
  if (!isAtRest(original) || !isAtRest(copy)) return false;
  return distance(original.translation(), copy.translation()) < 0.001;
}

function mirrorBody({ rigid: original, collider }: Body, copy: Body): void {
  const { rigid } = copy;
  if (rigid.bodyType() !== original.bodyType()) rigid.setBodyType(original.bodyType(), true);
  rigid.setTranslation(original.translation(), true);
  rigid.setRotation(original.rotation(), true);
  if (!original.isDynamic()) return;
  rigid.setLinvel(ZERO, false);
  rigid.setAngvel(ZERO, false);
  rigid.enableCcd(original.isCcdEnabled());
  if (copy.collider.mass() === collider.mass()) return;
  copy.collider.setMass(collider.mass());
  rigid.recomputeMassPropertiesFromColliders();
}
