// Touching a removed body panics in WASM and poisons the world. So bodies are reached only by
// id, and an id that has no body (any more) makes each of these functions do nothing.

import RAPIER from '@dimforge/rapier3d-compat';
import type { Quat, ReadonlyQuat } from '../math/quat';
import { type ReadonlyVec3, type Vec3, ZERO, copy } from '../math/vec3';
import { type Group, colliderBits } from './groups';
import { type Shape, toRapierShape } from './shapes';
import type { BodyId, Physics } from './world';

export interface Material {
  mass: number;
  /** Of two that touch, the lower friction counts. */
  friction: number;
  bounce: number;
  linearDamping?: number;
  angularDamping?: number;
  gravityScale?: number;
  /** Looks for contacts up to this far ahead, or a small, fast body dips into what it meets. */
  foresight?: number;
  /** Contacts above this force, in newtons, are reported. Without it, none are. */
  reportedForce?: number;
}

export interface BodySpec {
  group: Group;
  shape: Shape;
  material: Material;
  position: ReadonlyVec3;
  rotation?: ReadonlyQuat;
  velocity?: ReadonlyVec3;
  /** `upright` moves freely but never turns or sleeps. */
  mobility: 'fixed' | 'free' | 'upright';
}

export function addBody(physics: Physics, id: BodyId, spec: BodySpec): void {
  if (physics.bodies.has(id)) throw new Error(`Body ${id} exists already.`);
  const { position, rotation, velocity = ZERO, mobility, group } = spec;
  const description =
    mobility === 'fixed' ? RAPIER.RigidBodyDesc.fixed() : RAPIER.RigidBodyDesc.dynamic();
  description.setTranslation(position.x, position.y, position.z);
  description.setLinvel(velocity.x, velocity.y, velocity.z);
  if (rotation) description.setRotation(rotation);
  if (mobility === 'upright') description.lockRotations().setCanSleep(false);

  const rigid = physics.world.createRigidBody(description);
  const collider = physics.world.createCollider(
    new RAPIER.ColliderDesc(toRapierShape(spec.shape))
      .setFrictionCombineRule(RAPIER.CoefficientCombineRule.Min)
      .setCollisionGroups(colliderBits(physics.matrix, group)),
    rigid,
  );
  physics.bodies.set(id, { rigid, collider, group });
  physics.idOfCollider.set(collider.handle, id);
  setMaterial(physics, id, spec.material);
}

export function removeBody(physics: Physics, id: BodyId): void {
  const body = physics.bodies.get(id);
  if (!body) return;
  physics.bodies.delete(id);
  physics.idOfCollider.delete(body.collider.handle);
  physics.world.removeRigidBody(body.rigid);
}

export function setMaterial(physics: Physics, id: BodyId, material: Material): void {
  const body = physics.bodies.get(id);
  if (!body) return;
  const { rigid, collider } = body;
  const { CONTACT_FORCE_EVENTS, NONE } = RAPIER.ActiveEvents;
  collider.setMass(material.mass);
  collider.setFriction(material.friction);
  collider.setRestitution(material.bounce);
  collider.setActiveEvents(material.reportedForce === undefined ? NONE : CONTACT_FORCE_EVENTS);
  collider.setContactForceEventThreshold(material.reportedForce ?? 0);
  rigid.setLinearDamping(material.linearDamping ?? 0);
  rigid.setAngularDamping(material.angularDamping ?? 0);
  rigid.setSoftCcdPrediction(material.foresight ?? 0);
  rigid.setGravityScale(material.gravityScale ?? 1, false);
  rigid.recomputeMassPropertiesFromColliders();
  rigid.wakeUp();
}

export function setGroup(physics: Physics, id: BodyId, group: Group): void {
  const body = physics.bodies.get(id);
  if (!body) return;
  body.group = group;
  body.collider.setCollisionGroups(colliderBits(physics.matrix, group));
}

export function setBallRadius(physics: Physics, id: BodyId, radius: number): void {
  const collider = physics.bodies.get(id)?.collider;
  if (collider && collider.radius() !== Math.fround(radius)) collider.setRadius(radius);
}

/** Lets a fixed body fall, with a new shape. */
export function unfix(physics: Physics, id: BodyId, shape: Shape): void {
  const body = physics.bodies.get(id);
  body?.collider.setShape(toRapierShape(shape));
  body?.rigid.setBodyType(RAPIER.RigidBodyType.Dynamic, true);
}

/**
 * Rapier sweeps every fast body against fixed ones, and a missile against moving ones too.
 * Two missiles can pass through each other, so mark shots and never their targets.
 */
export function setMissile(physics: Physics, id: BodyId, isMissile: boolean): void {
  physics.bodies.get(id)?.rigid.enableCcd(isMissile);
}

export function setBodyPosition(physics: Physics, id: BodyId, position: ReadonlyVec3): void {
  physics.bodies.get(id)?.rigid.setTranslation(position, true);
}

export function setBodyVelocity(physics: Physics, id: BodyId, velocity: ReadonlyVec3): void {
  physics.bodies.get(id)?.rigid.setLinvel(velocity, true);
}

export function setBodySpin(physics: Physics, id: BodyId, radiansPerSecond: ReadonlyVec3): void {
  physics.bodies.get(id)?.rigid.setAngvel(radiansPerSecond, true);
}

export function setBodyMass(physics: Physics, id: BodyId, mass: number): void {
  const body = physics.bodies.get(id);
  body?.collider.setMass(mass);
  body?.rigid.recomputeMassPropertiesFromColliders();
  body?.rigid.wakeUp();
}

/** What `setMaterial` or `setBodyMass` last gave it, even if it is fixed. */
export function givenMassOf(physics: Physics, id: BodyId): number {
  return physics.bodies.get(id)?.collider.mass() ?? 0;
}

export function isMovable(physics: Physics, id: BodyId): boolean {
  return physics.bodies.get(id)?.rigid.isDynamic() ?? false;
}

export function massOf(physics: Physics, id: BodyId): number {
  return physics.bodies.get(id)?.rigid.mass() ?? 0;
}

/** Writes where the body is and how it moves into `out`. A sleeping body costs one call. */
export function readBody(
  physics: Physics,
  id: BodyId,
  out: { position: Vec3; rotation: Quat; velocity: Vec3 },
): void {
  const rigid = physics.bodies.get(id)?.rigid;
  if (!rigid) return;
  if (rigid.isSleeping()) {
    copy(ZERO, out.velocity);
    return;
  }
  rigid.translation(out.position);
  rigid.rotation(out.rotation);
  rigid.linvel(out.velocity);
}
