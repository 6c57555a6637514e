// A golem and the person who plays it, as the HUD and the summary name them.

import { golemColor } from '../game/view/party';
import type { PlayerView, WorldView } from '../game/view/world-view';
import { cssColor } from './css-color';
import type { UiModel } from './model';

export interface Seat {
  player: PlayerView;
  /** From 1, as it floats over the golem. */
  number: number;
  name: string;
  /** For CSS. */
  color: string;
  isLocal: boolean;
  /** The round trip between a guest and the host. One's own shows on the host's seat. */
  pingMs: number | null;
  /** Empty while all is well. */
  status: string;
}

export function cssColorOf(index: number): string {
  return cssColor(golemColor(index));
}

export function seatsOf(state: WorldView, playerIndex = 0, party: UiModel['party'] = []): Seat[] {
  const ownPingMs = party[playerIndex]?.pingMs ?? null;
  return state.players.map((player, index) => {
    const { name = '', pingMs = null, status } = party[index] ?? {};
    const isLocal = index === playerIndex;
    const down = player.hp === 0 && !player.isAway && state.phase === 'playing' ? 'Down' : '';
    const choosing = player.offer.length > 0 && !player.isAway ? 'Choosing' : '';
    return {
      player,
      number: index + 1,
      name: name || `Golem ${index + 1}`,
      color: cssColorOf(index),
      isLocal,
      pingMs: player.isAway || isLocal ? null : (pingMs ?? ownPingMs),
      status: [choosing, down, status].filter(Boolean).join(' · ') || (player.isAway ? 'Left' : ''),
    };
  });
}
