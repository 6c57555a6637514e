// A puzzle's targets, and the move that its hint shows. Both are seen through cover.

import { groundAt } from '../../arena/ground';
import type { TargetView } from '../../game/view/puzzle-view';
import { fromYawPitchRoll } from '../../math/quat';
import { type ReadonlyVec3, UP, addScaled, atHeight, distance, vec3 } from '../../math/vec3';
import { markedBody } from '../effect-state/marked-bodies';
import { type FrameContext, type Painter, positionAt, pulseSince } from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { PALETTE } from '../palette';
import type { Guide } from '../view';
import { Signs } from './signs';

/** The least half sizes on screen, in radians. */
const TARGET_ANGLE = 0.036;
const AIM_ANGLE = 0.05;
const FALL_SECONDS = 0.9;
const RING_RADIUS = 1.25;
const THROUGH_ALL = 500;
const LEVEL = fromYawPitchRoll(0, -Math.PI / 2);

const point = vec3();

function paintTarget(context: FrameContext, signs: Signs, target: TargetView): void {
  const { glows, state, arena, eye, seconds } = context;
  const shown = target.isDown ? pulseSince(context, target.downTick, FALL_SECONDS) : 1;
  if (shown === 0) return;
  const body = markedBody(state, target.bodyId);
  const center = body ? positionAt(context, body.motion) : target.position;
  /** A target that falls throws its signs wide. */
  const spread = 1 + (1 - shown) * 1.5;

  const ground = groundAt(arena, center);
  if (ground) {
    const options = { cover: 0.85 * shown, height: ground.height + 0.02 };
    glows.mark('ring', center, RING_RADIUS * spread, PALETTE.amber, 2 * shown, options);
  }
  glows.light(addScaled(center, UP, target.halfHeight + 0.8, point), PALETTE.amber, 2 * shown, 4);
  if (context.hidesNumbers) return;
  const size = Math.max(distance(center, eye) * TARGET_ANGLE, 0.45);
  const rise = target.halfHeight + size * (1.25 + 0.08 * Math.sin(seconds * 3));
  const options = { opacity: shown, through: THROUGH_ALL };
  signs.add(
    'quarry',
    addScaled(center, UP, rise, point),
    size * spread,
    PALETTE.amber,
    2.2,
    options,
  );
}

function paintGuide({ glows, eye }: FrameContext, signs: Signs, { stand, aim, take }: Guide): void {
  const sizeAt = (spot: ReadonlyVec3) => distance(spot, eye) * AIM_ANGLE;
  const seen = { through: THROUGH_ALL };
  const floor = atHeight(stand, stand.y + 0.05, point);
  signs.add('grip', floor, 1.3, PALETTE.cyan, 2, {
    rotation: LEVEL,
    progress: 0.999,
    through: 0.6,
  });
  glows.mark('pool', stand, 1.2, PALETTE.cyan, 0.5, { height: stand.y + 0.02, cover: 0.5 });
  signs.add('landing', aim, sizeAt(aim), PALETTE.cyan, 2.6, seen);
  if (take) signs.add('brackets', take, Math.max(sizeAt(take), 1), PALETTE.cyan, 2.6, seen);
}

export function createPuzzleSigns(gpu: Gpu): Painter {
  const signs = new Signs(gpu);
  return (context) => {
    const { state, guide } = context;
    signs.clear();
    if (!state.puzzle) return;
    for (const target of state.puzzle.targets) paintTarget(context, signs, target);
    if (guide) paintGuide(context, signs, guide);
  };
}
