// Changes to single bodies that last for one step. Nothing of them is left in a snapshot, and
// nothing has to be undone when a body moves on, is retuned or is removed.

import RAPIER from '@dimforge/rapier3d-compat';
import { type ReadonlyVec3, scale } from '../math/vec3';
import { awakeBody } from './bodies';
import type { BodyId, Physics } from './world';

/** Puts a body back as it was. Call those of one step in reverse order. */
export type Undo = () => void;

export interface Drift {
  linearDamping: number;
  angularDamping: number;
  gravityScale: number;
}

export function wakeBody(physics: Physics, id: BodyId): void {
  physics.bodies.get(id)?.rigid.wakeUp();
}

/** Given the body's own drift, `change` tells its damping and what it gains besides gravity. */
export function imposeDrift(
  physics: Physics,
  id: BodyId,
  change: (own: Drift) => Omit<Drift, 'gravityScale'> & { acceleration: ReadonlyVec3 },
): Undo | null {
  const rigid = awakeBody(physics, id)?.rigid;
  if (!rigid) return null;
  const own = {
    linearDamping: rigid.linearDamping(),
    angularDamping: rigid.angularDamping(),
    gravityScale: rigid.gravityScale(),
  };
  const { linearDamping, angularDamping, acceleration } = change(own);
  rigid.setLinearDamping(linearDamping);
  rigid.setAngularDamping(angularDamping);
  rigid.addForce(scale(acceleration, rigid.mass()), false);
  return () => {
    rigid.setLinearDamping(own.linearDamping);
    rigid.setAngularDamping(own.angularDamping);
    rigid.resetForces(false);
  };
}

/** Multiplies the friction of whatever the body touches, and adds to its bounce and damping. */
export function imposeFooting(
  physics: Physics,
  id: BodyId,
  footing: { frictionFactor: number; addedBounce: number; addedDamping: number },
): Undo | null {
  const body = awakeBody(physics, id);
  if (!body) return null;
  const { rigid, collider } = body;
  const friction = collider.friction();
  const rule = collider.frictionCombineRule();
  const bounce = collider.restitution();
  const damping = rigid.linearDamping();
  collider.setFriction(friction === 0 ? 0 : footing.frictionFactor);
  collider.setFrictionCombineRule(RAPIER.CoefficientCombineRule.Multiply);
  collider.setRestitution(Math.max(0, bounce + footing.addedBounce));
  rigid.setLinearDamping(damping + footing.addedDamping);
  return () => {
    collider.setFriction(friction);
    collider.setFrictionCombineRule(rule);
    collider.setRestitution(bounce);
    rigid.setLinearDamping(damping);
  };
}
