// A joint belongs to the body that it holds, and is found through that body's id. So there is no
// handle to outlive a removed body, and a snapshot needs nothing besides Rapier's own bytes.

import RAPIER from '@dimforge/rapier3d-compat';
import { NO_ROTATION, type ReadonlyQuat, compose, copyQuat, rotate } from '../math/quat';
import { type ReadonlyVec3, type Vec3, ZERO, add, vec3 } from '../math/vec3';
import type { BodyId, Physics } from './world';

/** Drives a hinge or a slider back to 0, like a damped spring of limited strength. */
interface Motor {
  stiffness: number;
  damping: number;
  maxForce: number;
}

/** A hinge turns about its frame's x axis, a slider moves along it, and a plane is its x-z plane. */
export type JointKind =
  | { type: 'ball' | 'plane' }
  | { type: 'hinge' | 'slider'; min: number; max: number; motor: Motor }
  | { type: 'spring'; stiffness: number; damping: number }
  | { type: 'rope'; length: number };

/** One end of a joint, in the space of the body that it is on. */
interface JointEnd {
  anchor: ReadonlyVec3;
  frame?: ReadonlyQuat;
}

export interface JointSpec {
  kind: JointKind;
  /** Null is the world itself. */
  holderId: BodyId | null;
  onHolder: JointEnd;
  onBody: JointEnd;
  /** Without this, the two pass through each other. */
  collides?: boolean;
}

/** A joint as it stands now, in world space. */
export interface JointListing {
  /** Ball joints, planes, springs and ropes all read back from Rapier alike, as `other`. */
  type: 'hinge' | 'slider' | 'other';
  holderId: BodyId | null;
  bodyId: BodyId;
  holderAnchor: Vec3;
  bodyAnchor: Vec3;
  /** What a hinge turns about, or a slider moves along. */
  axis: Vec3;
  /** In radians for a hinge, and in metres for a slider. */
  limits: [min: number, max: number] | null;
}

const X_AXIS = vec3(1, 0, 0);
/** A heavy ball stretches a light chain at the few iterations that do for loose bodies. */
const EXTRA_ITERATIONS = 8;

/** Does nothing if either body is gone. */
export function addJoint(physics: Physics, id: BodyId, spec: JointSpec): void {
  const { kind, holderId, onHolder, onBody } = spec;
  const body = physics.bodies.get(id)?.rigid;
  const holder = holderId === null ? worldBody(physics) : physics.bodies.get(holderId)?.rigid;
  if (!body || !holder) return;

  const joint = physics.world.createImpulseJoint(describe(kind), holder, body, true);
  joint.setLocalFrame1(onHolder.anchor, onHolder.frame ?? NO_ROTATION);
  joint.setLocalFrame2(onBody.anchor, onBody.frame ?? NO_ROTATION);
  joint.setContactsEnabled(spec.collides ?? false);
  body.setAdditionalSolverIterations(EXTRA_ITERATIONS);
  if ('motor' in kind && joint instanceof RAPIER.UnitImpulseJoint) {
    joint.setLimits(kind.min, kind.max);
    joint.configureMotorModel(RAPIER.MotorModel.ForceBased);
    joint.configureMotorPosition(0, kind.motor.stiffness, kind.motor.damping);
    joint.setMotorMaxForce(kind.motor.maxForce);
  }
}

/** Removes the joints that hold a body, and wakes it. Those by which it holds others stay. */
export function removeJoints({ world, bodies }: Physics, id: BodyId): void {
  const body = bodies.get(id)?.rigid;
  if (!body) return;
  const holding = world.impulseJoints.getAll().filter((joint) => joint.body2() === body);
  for (const joint of holding) world.removeImpulseJoint(joint, true);
  body.setAdditionalSolverIterations(0);
}

/** Reads the world and never changes it. */
export function listJoints(physics: Physics): JointListing[] {
  const ids = new Map([...physics.bodies].map(([id, { rigid }]) => [rigid.handle, id]));
  return physics.world.impulseJoints.getAll().flatMap((joint) => {
    const holder = joint.body1();
    const bodyId = ids.get(joint.body2().handle);
    if (bodyId === undefined) return [];
    const isLimited = joint instanceof RAPIER.UnitImpulseJoint;
    return {
      type: typeOf(joint),
      holderId: ids.get(holder.handle) ?? null,
      bodyId,
      holderAnchor: pointOn(holder, joint.anchor1()),
      bodyAnchor: pointOn(joint.body2(), joint.anchor2()),
      axis: rotate(compose(copyQuat(holder.rotation()), joint.frameX1()), X_AXIS),
      limits: isLimited ? [joint.limitsMin(), joint.limitsMax()] : null,
    };
  });
}

function pointOn(body: RAPIER.RigidBody, anchor: ReadonlyVec3): Vec3 {
  return add(body.translation(), rotate(body.rotation(), anchor));
}

/** The one body with no collider and no id. It stands at the origin. */
function worldBody({ world }: Physics): RAPIER.RigidBody {
  const known = world.bodies.getAll().find((body) => body.numColliders() === 0);
  return known ?? world.createRigidBody(RAPIER.RigidBodyDesc.fixed());
}

function describe(kind: JointKind): RAPIER.JointData {
  const { JointData, JointAxesMask: Axis } = RAPIER;
  switch (kind.type) {
    case 'ball':
      return JointData.spherical(ZERO, ZERO);
    case 'plane':
      return JointData.generic(ZERO, ZERO, X_AXIS, Axis.LinY | Axis.AngX | Axis.AngY | Axis.AngZ);
    case 'hinge':
      return JointData.revolute(ZERO, ZERO, X_AXIS);
    case 'slider':
      return JointData.prismatic(ZERO, ZERO, X_AXIS);
    case 'spring':
      return JointData.spring(0, kind.stiffness, kind.damping, ZERO, ZERO);
    case 'rope':
      return JointData.rope(kind.length, ZERO, ZERO);
  }
}

function typeOf(joint: RAPIER.ImpulseJoint): JointListing['type'] {
  if (joint instanceof RAPIER.RevoluteImpulseJoint) return 'hinge';
  return joint instanceof RAPIER.PrismaticImpulseJoint ? 'slider' : 'other';
}
