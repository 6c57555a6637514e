// Touching a removed body panics in WASM and poisons the world. So bodies are reached only by
// id, and an id that has no body (any more) makes each of these functions do nothing.

import RAPIER from '@dimforge/rapier3d-compat';
import type { ReadonlyQuat } from '../math/quat';
import { type ReadonlyVec3, type Vec3, ZERO, vec3 } from '../math/vec3';
import { type Group, type GroupMask, colliderBits, coreBits } from './groups';
import { type Shape, ball, toRapierShape } from './shapes';
import { type BodyMotion, readMotion, setVelocity } from './shortcuts';
import { type Body, type BodyId, type Physics, applyGroup } from './world';

export interface Material {
  mass: number;
  /** Of two that touch, the lower friction counts. */
  friction: number;
  bounce: number;
  linearDamping?: number;
  angularDamping?: number;
  gravityScale?: number;
  /** Looks for contacts up to this far ahead, or a small, fast body dips into what it meets. */
  softCcdDistance?: number;
  /** Solver iterations on top of the world's, for it and all that it touches. */
  extraIterations?: number;
  /** Contacts above this force, in newtons, are reported. Without it, none are. */
  reportedForce?: number;
}

export interface BodySpec {
  group: Group;
  shape: Shape;
  /**
   * Shards need one: they meet each other as balls of this radius. Two balls touch at one point
   * and two boxes at up to four, which makes a heap a third cheaper.
   */
  coreRadius?: number;
  material: Material;
  position: ReadonlyVec3;
  rotation?: ReadonlyQuat;
  velocity?: ReadonlyVec3;
  /** `upright` moves freely but never turns or sleeps. `kinematic` moves only by `moveKinematic`. */
  mobility: 'fixed' | 'free' | 'upright' | 'kinematic';
}

export function addBody(physics: Physics, id: BodyId, spec: BodySpec): void {
  if (physics.bodies.has(id)) throw new Error(`Body ${id} exists already.`);
  const { world, matrix } = physics;
  const { group, material, coreRadius } = spec;
  const rigid = world.createRigidBody(describeBody(spec));
  const outline = describeCollider(spec.shape, material)
    .setMass(material.mass)
    .setActiveEvents(eventsOf(material))
    .setContactForceEventThreshold(material.reportedForce ?? 0)
    .setCollisionGroups(colliderBits(matrix, group));
  const collider = world.createCollider(outline, rigid);
  let core = null;
  if (coreRadius !== undefined) {
    const inner = describeCollider(ball(coreRadius), material).setDensity(0);
    core = world.createCollider(inner.setCollisionGroups(coreBits(matrix, group)), rigid);
  }
  registerBody(physics, id, {
    rigid,
    collider,
    core,
    group,
    softCcdDistance: material.softCcdDistance ?? 0,
  });
}

function bodyTypeOf(mobility: BodySpec['mobility']): RAPIER.RigidBodyType {
  const { Dynamic, Fixed, KinematicPositionBased } = RAPIER.RigidBodyType;
  if (mobility === 'kinematic') return KinematicPositionBased;
  return mobility === 'fixed' ? Fixed : Dynamic;
}

function describeBody(spec: BodySpec): RAPIER.RigidBodyDesc {
  const { position, rotation, velocity = ZERO, mobility, material } = spec;
  const description = new RAPIER.RigidBodyDesc(bodyTypeOf(mobility));
  if (rotation) description.setRotation(rotation);
  if (mobility === 'upright') description.lockRotations().setCanSleep(false);
  return description
    .setTranslation(position.x, position.y, position.z)
    .setLinvel(velocity.x, velocity.y, velocity.z)
    .setLinearDamping(material.linearDamping ?? 0)
    .setAngularDamping(material.angularDamping ?? 0)
    .setSoftCcdPrediction(material.softCcdDistance ?? 0)
    .setAdditionalSolverIterations(material.extraIterations ?? 0)
    .setGravityScale(material.gravityScale ?? 1);
}

function describeCollider(shape: Shape, material: Material): RAPIER.ColliderDesc {
  return new RAPIER.ColliderDesc(toRapierShape(shape))
    .setFriction(material.friction)
    .setFrictionCombineRule(RAPIER.CoefficientCombineRule.Min)
    .setRestitution(material.bounce);
}

function eventsOf({ reportedForce }: Material): RAPIER.ActiveEvents {
  const { CONTACT_FORCE_EVENTS, NONE } = RAPIER.ActiveEvents;
  return reportedForce === undefined ? NONE : CONTACT_FORCE_EVENTS;
}

export function registerBody(physics: Physics, id: BodyId, body: Body): void {
  physics.bodies.set(id, body);
  physics.idOfCollider.set(body.collider.handle, id);
  if (body.core) physics.idOfCollider.set(body.core.handle, id);
}

export function removeBody(physics: Physics, id: BodyId): void {
  const body = physics.bodies.get(id);
  if (!body) return;
  physics.bodies.delete(id);
  physics.idOfCollider.delete(body.collider.handle);
  if (body.core) physics.idOfCollider.delete(body.core.handle);
  physics.world.removeRigidBody(body.rigid);
}

export function setMaterial(physics: Physics, id: BodyId, material: Material): void {
  const body = physics.bodies.get(id);
  if (!body) return;
  const { rigid, collider, core } = body;
  for (const part of [collider, core]) {
    part?.setFriction(material.friction);
    part?.setRestitution(material.bounce);
  }
  collider.setMass(material.mass);
  collider.setActiveEvents(eventsOf(material));
  collider.setContactForceEventThreshold(material.reportedForce ?? 0);
  rigid.setLinearDamping(material.linearDamping ?? 0);
  rigid.setAngularDamping(material.angularDamping ?? 0);
  setSoftCcdDistance(physics, id, material.softCcdDistance ?? 0);
  rigid.setGravityScale(material.gravityScale ?? 1, false);
  rigid.recomputeMassPropertiesFromColliders();
  rigid.wakeUp();
}

export function setSoftCcdDistance(physics: Physics, id: BodyId, metres: number): void {
  const body = physics.bodies.get(id);
  if (!body || body.softCcdDistance === metres) return;
  body.softCcdDistance = metres;
  body.rigid.setSoftCcdPrediction(metres);
}

export function setGroup(physics: Physics, id: BodyId, group: Group): void {
  const body = physics.bodies.get(id);
  if (!body) return;
  body.group = group;
  applyGroup(physics, body);
}

export function setBallRadius(physics: Physics, id: BodyId, radius: number): void {
  const collider = physics.bodies.get(id)?.collider;
  if (collider && collider.radius() !== Math.fround(radius)) collider.setRadius(radius);
}

/** For a body that stays in its place, or only goes where `moveKinematic` takes it. */
export function setMobility(physics: Physics, id: BodyId, mobility: 'fixed' | 'kinematic'): void {
  physics.bodies.get(id)?.rigid.setBodyType(bodyTypeOf(mobility), true);
}

/** Lets a fixed body fall, with a new shape. */
export function unfix(physics: Physics, id: BodyId, shape: Shape): void {
  const body = physics.bodies.get(id);
  body?.collider.setShape(toRapierShape(shape));
  body?.rigid.setBodyType(RAPIER.RigidBodyType.Dynamic, true);
}

/**
 * Rapier sweeps every fast body against fixed ones, and one with CCD against moving ones too.
 * Two with CCD can pass through each other, so mark shots and never their targets.
 */
export function enableCcd(physics: Physics, id: BodyId, isEnabled: boolean): void {
  physics.bodies.get(id)?.rigid.enableCcd(isEnabled);
}

export function setBodyPosition(physics: Physics, id: BodyId, position: ReadonlyVec3): void {
  physics.bodies.get(id)?.rigid.setTranslation(position, true);
}

/** It gets there in the next step, and shoves what is in its way with unlimited force. */
export function moveKinematic(
  physics: Physics,
  id: BodyId,
  position: ReadonlyVec3,
  rotation?: ReadonlyQuat,
): void {
  const rigid = physics.bodies.get(id)?.rigid;
  rigid?.setNextKinematicTranslation(position);
  if (rotation) rigid?.setNextKinematicRotation(rotation);
}

export function setBodyVelocity(physics: Physics, id: BodyId, velocity: ReadonlyVec3): void {
  const body = physics.bodies.get(id);
  if (body) setVelocity(physics.world, body.rigid, velocity);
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

export function hasBody(physics: Physics, id: BodyId): boolean {
  return physics.bodies.has(id);
}

/** The groups that the body does not pass through. */
export function groupsMetBy(physics: Physics, id: BodyId): GroupMask {
  const body = physics.bodies.get(id);
  return body ? physics.matrix[body.group] : 0;
}

export function isMovable(physics: Physics, id: BodyId): boolean {
  return physics.bodies.get(id)?.rigid.isDynamic() ?? false;
}

export function isAwake(physics: Physics, id: BodyId): boolean {
  return awakeBody(physics, id) !== undefined;
}

export function awakeBody(physics: Physics, id: BodyId): Body | undefined {
  const body = physics.bodies.get(id);
  return body?.rigid.isDynamic() && !body.rigid.isSleeping() ? body : undefined;
}

export function massOf(physics: Physics, id: BodyId): number {
  return physics.bodies.get(id)?.rigid.mass() ?? 0;
}

export function velocityOf(physics: Physics, id: BodyId): Vec3 {
  return physics.bodies.get(id)?.rigid.linvel(vec3()) ?? vec3();
}

/** Writes where the body is and how it moves into `out`. Of a sleeper, only its velocity. */
export function readBody(physics: Physics, id: BodyId, out: BodyMotion): void {
  const body = physics.bodies.get(id);
  if (body) readMotion(physics.world, body.rigid, out);
}
