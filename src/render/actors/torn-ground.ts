import { PIECE_SIZES } from '../../arena/shapes/sizes';
import { fromYawPitchRoll } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { UP, addScaled, vec3 } from '../../math/vec3';
import type { Signs } from '../effects/signs';
import { type FrameContext, secondsSince } from '../frame-context';
import { PALETTE } from '../palette';

/** As long as an event is remembered. */
const HEALING_SECONDS = 2;
/** Of the figure's base. */
const CRACK_REACH = 2.8;

const point = vec3();
const crater = { opacity: 1, progress: 0, rotation: fromYawPitchRoll(0, -Math.PI / 2) };

/** The hole that an uprooted figure leaves. Its edge cools, and then it closes. */
export function paintTornGround(context: FrameContext, signs: Signs): void {
  for (const { tick, event } of context.effectState.recent) {
    if (event.type !== 'uprooted') continue;
    const age = secondsSince(context, tick);
    const size = PIECE_SIZES[event.piece].radius * CRACK_REACH * smoothstep(-0.1, 0.12, age);
    const heat = smoothstep(HEALING_SECONDS, 0, age) * Math.sqrt(context.glare);
    crater.opacity = smoothstep(HEALING_SECONDS, HEALING_SECONDS * 0.6, age);
    crater.progress = tick % 997;
    addScaled(event.position, UP, 0.03, point);
    signs.add('crater', point, size, PALETTE.amber, 0.3 + 2 * heat, crater);
  }
}
