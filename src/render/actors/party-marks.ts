// On the floor: a ring in each golem's colour, and round a downed one the place to revive it from.

import { REVIVE_RADIUS, golemColor } from '../../game/view/party';
import type { PlayerView } from '../../game/view/world-view';
import { UP, type Vec3, addScaled, vec3 } from '../../math/vec3';
import type { FrameContext } from '../frame-context';
import { rgb } from '../palette';

/** The ring's line lies this far out in its mark. */
const RING_SHARE = 0.95;
const BEACON = vec3(0.3, 4, 0.3);

export function markPartyMember(
  context: FrameContext,
  player: PlayerView,
  index: number,
  feet: Vec3,
): void {
  const { glows, state } = context;
  if (state.players.length < 2 || state.phase === 'over') return;
  const color = rgb(golemColor(index));
  if (player.hp > 0) return glows.mark('ring', feet, 1, color, 1.2, { cover: 0.7 });

  const { revival: progress } = player;
  const radius = REVIVE_RADIUS / RING_SHARE;
  glows.mark('ring', feet, radius, color, 1.8, { cover: 0.9 });
  glows.mark('sigil', feet, REVIVE_RADIUS, color, 1.2, { progress, cover: 0.8 });
  if (progress > 0) glows.mark('ring', feet, radius * progress, color, 2.5, { cover: 0.9 });
  glows.light(addScaled(feet, UP, 2.2), color, 4 + 8 * progress, 5);
  if (index !== context.followedIndex) glows.halo(addScaled(feet, UP, 6), BEACON, color, 0.7);
}
