// Harm that no shot or collision deals, but a gambit or a boss.

import { type ReadonlyVec3, UP, ZERO, scale } from '../../math/vec3';
import type { Game } from '../core/context';
import { statsOf } from '../core/entities';
import { addVelocity } from '../core/motion';
import type { Entity, Launch, MovingEntity, Player } from '../core/state';
import type { DamageCause } from '../view/names';
import { dealBlow } from './damage';
import { awayFrom } from './knocks';

export function launchBy({ state }: Game, owner: Player, by: Launch['by']): Launch {
  return { playerId: owner.id, by, links: 0, tick: state.tick };
}

/** Damage grows with blue coins, as that of a throw does. */
export function harm(
  game: Game,
  target: Entity & { motion: MovingEntity['motion'] },
  damage: number,
  launch: Launch | null,
  cause: DamageCause = 'impact',
): void {
  const playerId = launch?.playerId ?? null;
  const blow = {
    cause,
    position: target.motion.position,
    normal: UP,
    carry: ZERO,
    playerId,
    launch,
  };
  dealBlow(game, target.id, { ...blow, damage: damage * statsOf(game, playerId).throwDamage });
}

/** One HP, and a shove away from `from`. */
export function strikeGolem(
  game: Game,
  player: Player,
  cause: DamageCause,
  from: ReadonlyVec3,
  shove = 0,
): void {
  const { position } = player.motion;
  const away = awayFrom(from, position, 0.5);
  const blow = { position, normal: scale(away, -1), carry: ZERO, playerId: null };
  addVelocity(game, player, scale(away, shove));
  dealBlow(game, player.id, { cause, damage: 1, ...blow });
}
