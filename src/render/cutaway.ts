// Tells shaders/chunks/cutaway.glsl where the followed golem and its load are.

import { GOLEM, PIECE_SIZES } from '../arena/shapes/sizes';
import { bodyWithId } from './bodies';
import { type FrameContext, positionAt } from './frame-context';
import type { Gpu } from './gpu/gpu';

/** Over the golem's centre, so that the way to the crosshair is cleared too. */
const RISE = 0.6;
const USUAL_LOAD_RADIUS = 1.1;

export function openCutaway({ viewBlock }: Gpu, context: FrameContext): void {
  const golem = context.state.players[context.followedIndex ?? -1];
  if (!golem) return;
  const center = positionAt(context, golem.motion);
  viewBlock.updateFloat4(
    'cutawayCenter',
    center.x,
    center.y + RISE,
    center.z,
    RISE + GOLEM.halfHeight,
  );

  const load = bodyWithId(context.state, golem.heldId);
  const radius =
    load?.kind === 'uprooted' ? PIECE_SIZES[load.piece].height * 0.6 : USUAL_LOAD_RADIUS;
  const { x, y, z } = load ? positionAt(context, load.motion) : center;
  viewBlock.updateFloat4('cutawayLoad', x, y, z, load ? radius : 0);
}

/** Mirror images and probes show everything. */
export function closeCutaway({ viewBlock }: Gpu): void {
  viewBlock.updateFloat4('cutawayCenter', 0, 0, 0, 0);
}
