import type { PlayerView, WorldView } from '../../game/view/world-view';
import { hasNothingToGrab } from '../../input/grab-button';

export type GrabUse = 'grab' | 'uproot' | 'throw' | 'volley';

/** What a press of grab would do on a pad or a touch screen. A keyboard's volley has its own key. */
export function grabUseOf({ figures }: WorldView, player: PlayerView): GrabUse | null {
  if (hasNothingToGrab(player)) return player.orbit.length > 0 ? 'volley' : null;
  if (player.heldId !== null) return 'throw';
  return figures.some(({ id }) => id === player.grabbableId) ? 'uproot' : 'grab';
}
