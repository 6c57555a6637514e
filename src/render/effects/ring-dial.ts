// A dial at the golem's feet, which closes as the next shock ring arrives.

import { GOLEM } from '../../arena/shapes/sizes';
import { TICK_SECONDS } from '../../game/core/command';
import type { WorldView } from '../../game/view/world-view';
import { yawOf } from '../../math/heading';
import { smoothstep } from '../../math/scalar';
import { type ReadonlyVec3, flatDistance, subtract } from '../../math/vec3';
import { type FrameContext, positionAt } from '../frame-context';
import { PALETTE } from '../palette';

const DIAL_SECONDS = 1.6;
const DIAL_RADIUS = 1.55;
/** In metres a tick. A view tells the speed only of a ring that has left. */
const USUAL_RING_STEP = 10 * TICK_SECONDS;

/** Infinite if no ring is announced or on its way to the spot. */
export function ticksUntilRing(
  { rings, sphere }: Pick<WorldView, 'rings' | 'sphere'>,
  spot: ReadonlyVec3,
): number {
  let step = USUAL_RING_STEP;
  let soonest = Infinity;
  for (const { center, radius, previousRadius } of rings) {
    if (radius > previousRadius) step = radius - previousRadius;
    const gap = flatDistance(spot, center) - radius;
    if (gap >= 0) soonest = Math.min(soonest, gap / step);
  }
  const { ringWarning, position } = sphere;
  if (ringWarning.left <= 0) return soonest;
  return Math.min(soonest, ringWarning.left + flatDistance(spot, position) / step);
}

export function paintRingDial(context: FrameContext): void {
  const { state, glows, followedIndex, blend } = context;
  const golem = state.players[followedIndex ?? -1];
  if (!golem || golem.hp <= 0 || golem.isAway) return;
  const seconds = (ticksUntilRing(state, golem.motion.position) + 1 - blend) * TICK_SECONDS;
  if (seconds > DIAL_SECONDS) return;

  const center = positionAt(context, golem.motion);
  const progress = 1 - seconds / DIAL_SECONDS;
  const shown = smoothstep(0, 0.1, progress);
  glows.mark('dial', center, DIAL_RADIUS, PALETTE.danger, 1.3 * shown, {
    progress,
    cover: 1.6 * shown,
    yaw: yawOf(subtract(state.sphere.position, center)),
    // It stays on the floor under a jump, and comes along onto a ramp or a crate.
    height: (golem.grounded ? center.y - GOLEM.halfHeight : 0) + 0.03,
  });
}
