import type { GameEvent } from '../game/core/events';
import type { EntityId, WorldView } from '../game/view/world-view';

function doerOf(event: GameEvent): EntityId | null {
  if (event.type === 'hit') return event.strikerId ?? null;
  if (event.type === 'gambitActed') return event.ownerId;
  return 'playerId' in event ? event.playerId : null;
}

/** Leaves out what the other golems of the party did. */
export function ownEvents(
  { players }: WorldView,
  events: readonly GameEvent[],
  playerIndex: number,
): readonly GameEvent[] {
  if (players.length < 2) return events;
  return events.filter((event) => [null, players[playerIndex]?.id].includes(doerOf(event)));
}
