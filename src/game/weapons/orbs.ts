import { ORB_RADIUS } from '../../arena/shapes/sizes';
import { NO_ROTATION } from '../../math/quat';
import { type ReadonlyVec3, addScaled, copy, scale } from '../../math/vec3';
import { enableCcd } from '../../physics/bodies';
import { type Contact, contactPoint } from '../../physics/contacts';
import type { Game } from '../core/context';
import { addWithBody, statsOf, takeId } from '../core/entities';
import { motionAt } from '../core/motion';
import type { Orb } from '../core/state';
import { ticksIn } from '../core/timer';
import type { EntityId } from '../view/world-view';
import { burst } from './blasts';

export const FUSE_SECONDS = 2.5;
const FUSE_TICKS = ticksIn(FUSE_SECONDS);

export function fireOrb(
  game: Game,
  ownerId: EntityId,
  position: ReadonlyVec3,
  velocity: ReadonlyVec3,
  traits = statsOf(game, ownerId).traits.orb,
): Orb {
  const { state } = game;
  const motion = motionAt(position, NO_ROTATION, velocity);
  const id = takeId(state);
  const stats = statsOf(game, ownerId);
  const { damage, blastRadius, blastImpulse, blastTopSpeed } = stats.orb;
  const shot = {
    blast: { damage, blastRadius, blastImpulse, blastTopSpeed },
    traits,
  };
  const orb = addWithBody(game, {
    kind: 'orb',
    id,
    ownerId,
    ...shot,
    motion,
    bornTick: state.tick,
  });
  enableCcd(game.physics, id, true);
  return orb;
}

/** Bursts the orbs that touched something or whose fuse ran out. */
export function burstOrbs(game: Game, contacts: readonly Contact[]): void {
  for (const orb of [...game.state.orbs]) {
    const contact = contacts.find(({ first, second }) => first === orb.id || second === orb.id);
    if (contact) {
      const isFirst = contact.first === orb.id;
      const outward = scale(contact.normal, isFirst ? -1 : 1);
      // By now the orb may have glanced off, so the blast goes where it touched.
      const touch = contactPoint(game.physics, contact);
      const center = touch ? addScaled(touch, outward, ORB_RADIUS) : orb.motion.position;
      burst(game, orb, copy(center), isFirst ? contact.second : contact.first);
    } else if (game.state.tick - orb.bornTick >= FUSE_TICKS) {
      burst(game, orb, copy(orb.motion.position), null);
    }
  }
}
