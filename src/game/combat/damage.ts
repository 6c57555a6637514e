import { isRockKind } from '../../arena/shapes/rocks';
import { copy } from '../../math/vec3';
import { hurtFigure } from '../board/figures';
import { bossOf, isShielded } from '../bosses/core';
import { hurtBot } from '../bots/deaths';
import type { Game } from '../core/context';
import type { Entity } from '../core/state';
import { hurtPlayer } from '../golem/players';
import type { EntityId } from '../view/world-view';
import { hurtProp } from '../world/rocks';
import { hurtBlock } from '../world/wall';
import type { Blow } from './blow';

/**
 * The one way that anything is hurt. A target that is gone already is left alone.
 * Returns the damage done.
 */
export function dealBlow(game: Game, targetId: EntityId, blow: Blow): number {
  const target = game.entities.get(targetId);
  const isGround = targetId < 0;
  if (!target && !isGround) return 0;

  // The hit is announced before what follows from it, and its damage is filled in afterwards.
  const hit = {
    type: 'hit' as const,
    cause: blow.cause,
    target: target?.kind ?? ('ground' as const),
    targetId: target?.id ?? null,
    ...(blow.playerId !== null && { strikerId: blow.playerId }),
    shielded: target?.kind === 'sphere' && blow.cause !== 'boardClear' && isShielded(target),
    position: copy(blow.position),
    normal: copy(blow.normal),
    damage: 0,
    launch: blow.launch,
    traits: blow.traits,
  };
  game.events.push(hit);
  // Once the run is over the world moves on, but its score and tally must not.
  if (target && game.state.phase === 'playing') hit.damage = hurt(game, target, blow);

  return hit.damage;
}

/** Blasts and impacts only move these. An uprooted figure breaks by a rule of its own. */
export function isUnbreakable(entity: Entity): boolean {
  if (entity.kind === 'slab') return entity.slot === null;
  if (entity.kind === 'prop') return !isRockKind(entity.prop);
  return entity.kind === 'shard' || entity.kind === 'toy' || entity.kind === 'uprooted';
}

/** `sparesPlayer` judges impacts. */
function isFriendlyFire(target: Entity, { cause, playerId }: Blow): boolean {
  return cause !== 'impact' && playerId !== null && playerId !== target.id;
}

/** Returns the damage done, a whole number. */
function hurt(game: Game, target: Entity, blow: Blow): number {
  switch (target.kind) {
    case 'player':
      return isFriendlyFire(target, blow) ? 0 : hurtPlayer(game, target, blow.damage, blow.cause);
    case 'sphere':
      return bossOf(game).hurt(game, blow);
    case 'figure':
      return hurtFigure(game, target, blow);
    case 'bot':
      return hurtBot(game, target, blow);
    case 'block':
      return hurtBlock(game, target, blow);
    case 'slab':
      return bossOf(game).hurtArmour?.(game, target, blow) ?? 0;
    case 'prop':
      return hurtProp(game, target, blow);
    default:
      return 0;
  }
}
