import { ORB_RADIUS } from '../../arena/shapes/sizes';
import { NO_ROTATION } from '../../math/quat';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  copy,
  distance,
  normalize,
  scale,
  subtract,
} from '../../math/vec3';
import { enableCcd } from '../../physics/bodies';
import { type Contact, contactPoint } from '../../physics/contacts';
import { maskOf } from '../../physics/groups';
import { bodiesIn, castLine, nearestPointOn } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { blastDomes } from '../bots/domes';
import { carriesCredit, creditLaunch } from '../combat/credit';
import { dealBlow, isUnbreakable } from '../combat/damage';
import { knock } from '../combat/knocks';
import type { Game } from '../core/context';
import { addWithBody, exists, removeEntity, statsOf, takeId } from '../core/entities';
import { motionAt } from '../core/motion';
import type { Entity, Orb } from '../core/state';
import { ticksIn } from '../core/timer';
import type { EntityId } from '../view/world-view';
import { WALLS } from '../world/surroundings';

export const FUSE_SECONDS = 2.5;
const FUSE_TICKS = ticksIn(FUSE_SECONDS);
/** Figures are left out: only a direct hit breaks one, so the player chooses which. */
const BLASTABLE = maskOf('wall', 'sphere', 'bot', 'prop', 'shard', 'orb');
/** Blasts throw things a little upward, or the floor would soak up most of the push. */
const LIFT = 0.35;
const SHATTER_SPEED = 8;
/** Stone takes this share of the splash, so one orb opens a hole and not a gate. */
const WALL_SPLASH = 0.7;

export function fireOrb(
  game: Game,
  ownerId: EntityId,
  position: ReadonlyVec3,
  velocity: ReadonlyVec3,
): Orb {
  const { state } = game;
  const motion = motionAt(position, NO_ROTATION, velocity);
  const id = takeId(state);
  const stats = statsOf(game, ownerId);
  const { damage, blastRadius, blastImpulse, blastTopSpeed } = stats.orb;
  const shot = {
    blast: { damage, blastRadius, blastImpulse, blastTopSpeed },
    traits: stats.traits.orb,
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

function burst(game: Game, orb: Orb, center: Vec3, struckId: EntityId | null): void {
  if (!exists(game, orb)) return;
  removeEntity(game, orb);
  const radius = orb.blast.blastRadius;
  game.events.push({ type: 'blast', position: copy(center), radius });
  blastDomes(game, center, orb.blast);

  // All targets are chosen first, so a block that this blast breaks still shelters from it.
  const splashed = bodiesIn(game.physics, ball(radius), center, BLASTABLE).filter(
    (id) => id !== struckId && isExposed(game, id, center),
  );
  for (const id of struckId === null ? splashed : [struckId, ...splashed]) {
    const target = game.entities.get(id);
    if (target?.kind === 'orb') burst(game, target, copy(target.motion.position), null);
    else if (target) blow(game, orb, center, target, id === struckId);
  }
}

function isExposed(game: Game, id: EntityId, center: Vec3): boolean {
  const hit = castLine(game.physics, center, nearestPointOn(game.physics, id, center), WALLS);
  return !hit || hit.id === id || hit.fraction > 0.95;
}

function blow(game: Game, orb: Orb, center: Vec3, target: Entity, isStruck: boolean): void {
  const { damage, blastRadius, blastImpulse, blastTopSpeed } = orb.blast;
  const position = nearestPointOn(game.physics, target.id, center);
  const strength = isStruck ? 1 : Math.max(0, 1 - distance(position, center) / blastRadius);
  const away = normalize(subtract('motion' in target ? target.motion.position : position, center));
  const direction = normalize(addScaled(away, UP, LIFT));

  knock(game, target.id, direction, blastImpulse * strength, blastTopSpeed * strength);
  if (carriesCredit(target)) creditLaunch(game, target, orb.ownerId, 'blast');
  if (isUnbreakable(target)) return;
  const share = target.kind === 'block' && !isStruck ? WALL_SPLASH : 1;
  dealBlow(game, target.id, {
    cause: 'blast',
    damage: damage * strength * share,
    position,
    normal: scale(away, -1),
    carry: scale(direction, SHATTER_SPEED * strength),
    playerId: orb.ownerId,
    traits: orb.traits,
  });
}
