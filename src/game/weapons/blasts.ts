import {
  UP,
  type Vec3,
  addScaled,
  copy,
  distance,
  normalize,
  scale,
  subtract,
} from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { bodiesIn, castLine, nearestPointOn } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { blastDomes } from '../bots/domes';
import { carriesCredit, creditLaunch } from '../combat/credit';
import { dealBlow, isUnbreakable } from '../combat/damage';
import { knock } from '../combat/knocks';
import type { Game } from '../core/context';
import { exists, removeEntity } from '../core/entities';
import type { Entity, Launch, Orb } from '../core/state';
import type { EntityId } from '../view/world-view';
import { WALLS } from '../world/surroundings';

/** Figures are left out: only a direct hit breaks one, so the player chooses which. */
const BLASTABLE = maskOf('wall', 'sphere', 'bot', 'prop', 'shard', 'orb');
/** Blasts throw things a little upward, or the floor would soak up most of the push. */
const LIFT = 0.35;
const SHATTER_SPEED = 8;
/** Stone takes this share of the splash, so one orb opens a hole and not a gate. */
const WALL_SPLASH = 0.7;

/** An orb, or anything else that explodes. It never hurts a golem. */
export interface Explosive extends Pick<Orb, 'blast' | 'traits'> {
  ownerId: EntityId | null;
  /** The deed behind it, if that was not an orb. */
  launch?: Launch | null;
}

export function burst(game: Game, orb: Orb, center: Vec3, struckId: EntityId | null): void {
  if (!exists(game, orb)) return;
  removeEntity(game, orb);
  explode(game, orb, center, struckId);
}

export function explode(
  game: Game,
  explosive: Explosive,
  center: Vec3,
  struckId: EntityId | null = null,
): void {
  const { ownerId: playerId, launch, traits } = explosive;
  const radius = explosive.blast.blastRadius;
  game.events.push({ type: 'blast', playerId, launch, traits, position: copy(center), radius });
  blastDomes(game, center, explosive.blast);

  // All targets are chosen first, so a block that this blast breaks still shelters from it.
  const splashed = bodiesIn(game.physics, ball(radius), center, BLASTABLE).filter(
    (id) => id !== struckId && isExposed(game, id, center),
  );
  for (const id of struckId === null ? splashed : [struckId, ...splashed]) {
    const target = game.entities.get(id);
    if (target?.kind === 'orb') burst(game, target, copy(target.motion.position), null);
    else if (target) blastTarget(game, explosive, center, target, id === struckId);
  }
}

function isExposed(game: Game, id: EntityId, center: Vec3): boolean {
  const hit = castLine(game.physics, center, nearestPointOn(game.physics, id, center), WALLS);
  return !hit || hit.id === id || hit.fraction > 0.95;
}

function blastTarget(
  game: Game,
  explosive: Explosive,
  center: Vec3,
  target: Entity,
  isStruck: boolean,
): void {
  const { damage, blastRadius, blastImpulse, blastTopSpeed } = explosive.blast;
  const position = nearestPointOn(game.physics, target.id, center);
  const strength = isStruck ? 1 : Math.max(0, 1 - distance(position, center) / blastRadius);
  const away = normalize(subtract('motion' in target ? target.motion.position : position, center));
  const direction = normalize(addScaled(away, UP, LIFT));

  knock(game, target.id, direction, blastImpulse * strength, blastTopSpeed * strength);
  if (carriesCredit(target) && explosive.ownerId !== null)
    creditLaunch(game, target, explosive.ownerId, 'blast');
  if (isUnbreakable(target)) return;
  const share = target.kind === 'block' && !isStruck ? WALL_SPLASH : 1;
  dealBlow(game, target.id, {
    cause: 'blast',
    damage: damage * strength * share,
    position,
    normal: scale(away, -1),
    carry: scale(direction, SHATTER_SPEED * strength),
    playerId: explosive.ownerId,
    traits: explosive.traits,
    launch: explosive.launch,
  });
}
