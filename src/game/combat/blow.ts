import type { ReadonlyVec3 } from '../../math/vec3';
import type { Launch } from '../core/state';
import type { Trait } from '../core/stats';
import type { DamageCause } from '../view/names';
import type { EntityId } from '../view/world-view';

/** One strike on one target. */
export interface Blow {
  cause: DamageCause;
  /** In whole pips for the golem, and in HP for all else. */
  damage: number;
  position: ReadonlyVec3;
  /** Points out of the target. */
  normal: ReadonlyVec3;
  /** The velocity that the target's shards get if it breaks. */
  carry: ReadonlyVec3;
  /** Who is behind it, if a player is. */
  playerId: EntityId | null;
  /** How an impact traces back to that player. */
  launch?: Launch | null;
  /** Of the shot that dealt it. */
  traits?: readonly Trait[];
}
