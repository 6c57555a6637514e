import type { GameEvent } from '../../game/core/events';
import type { PlayerView } from '../../game/view/world-view';
import type { FrameContext } from '../frame-context';

type Deed = Extract<GameEvent, { playerId: number }>;

/** The golem's last event of this type, if that is recent. */
export function lastDeed<Type extends Deed['type']>(
  { effectState: { recent } }: FrameContext,
  { id }: PlayerView,
  type: Type,
) {
  for (let index = recent.length - 1; index >= 0; index--) {
    const entry = recent[index];
    if (entry?.event.type === type && (entry.event as Deed).playerId === id)
      return entry as { tick: number; event: Deed & { type: Type } };
  }
  return undefined;
}
