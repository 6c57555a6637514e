// Quick hits on one target add up to one number.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import type { EntityId } from '../../game/view/world-view';
import { type Vec3, copy, lerp } from '../../math/vec3';

export interface DamageTotal {
  targetId: EntityId | null;
  isOnGolem: boolean;
  /** Some of it came from more than a bolt. */
  isHeavy: boolean;
  damage: number;
  position: Vec3;
  firstTick: number;
  lastTick: number;
}

/** How long a total shows after its last hit. */
export const TOTAL_TICKS = 0.8 * TICKS_PER_SECOND;
/** A later hit than this after the last starts a new total, and so does steady fire after the second. */
const MERGE_TICKS = { afterLast: 0.5 * TICKS_PER_SECOND, afterFirst: 3 * TICKS_PER_SECOND };
/** A total follows its target by this share with each hit, or it would jump about a large one. */
const FOLLOWING = 0.35;

export function addUpDamage(
  totals: readonly DamageTotal[],
  events: readonly GameEvent[],
  tick: number,
): DamageTotal[] {
  const shown = totals.filter(({ lastTick }) => tick - lastTick <= TOTAL_TICKS);
  for (const event of events) {
    if (event.type !== 'hit' || event.damage <= 0 || event.target === 'block') continue;
    const { targetId, damage, position } = event;
    const isHeavy = event.cause !== 'bolt';
    const total = shown.findLast((each) => each.targetId === targetId);
    if (total && isOpen(total, tick)) {
      total.damage += damage;
      total.isHeavy ||= isHeavy;
      total.lastTick = tick;
      lerp(total.position, position, FOLLOWING, total.position);
      continue;
    }
    const isOnGolem = event.target === 'player';
    const ticks = { firstTick: tick, lastTick: tick };
    shown.push({ targetId, isOnGolem, isHeavy, damage, position: copy(position), ...ticks });
  }
  return shown;
}

function isOpen({ firstTick, lastTick }: DamageTotal, tick: number): boolean {
  return tick - lastTick <= MERGE_TICKS.afterLast && tick - firstTick <= MERGE_TICKS.afterFirst;
}
