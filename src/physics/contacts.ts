import { type Vec3, addScaled, vec3 } from '../math/vec3';
import type { BodyId, Physics } from './world';

/** Two bodies that pressed on each other in the last step. It repeats while they do. */
export interface Contact {
  first: BodyId;
  second: BodyId;
  /** In newton-seconds. */
  impulse: number;
  /** Points from the first body to the second. */
  normal: Vec3;
}

/** Rapier's events are valid only inside its callback, so this copies them out. */
export function drainContacts(physics: Physics): Contact[] {
  const contacts: Contact[] = [];
  const stepSeconds = physics.world.timestep;
  physics.eventQueue.drainContactForceEvents((event) => {
    const first = physics.idOfCollider.get(event.collider1());
    const second = physics.idOfCollider.get(event.collider2());
    if (first === undefined || second === undefined) return;
    const normal = vec3();
    event.maxForceDirection(normal);
    contacts.push({ first, second, normal, impulse: event.totalForceMagnitude() * stepSeconds });
  });
  return contacts.sort((a, b) => a.first - b.first || a.second - b.second);
}

/** The middle of where the two bodies touch, or null if they no longer do. */
export function contactPoint(physics: Physics, contact: Contact): Vec3 | null {
  const first = physics.bodies.get(contact.first);
  const second = physics.bodies.get(contact.second);
  if (!first || !second) return null;

  const points: Vec3[] = [];
  physics.world.contactPair(first.collider, second.collider, (manifold) => {
    for (let i = 0; i < manifold.numSolverContacts(); i++) {
      const point = manifold.solverContactPoint(i, vec3());
      if (point) points.push(point);
    }
  });
  if (points.length === 0) return null;
  return points.reduce((sum, point) => addScaled(sum, point, 1 / points.length, sum), vec3());
}
