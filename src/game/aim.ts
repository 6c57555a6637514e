import { type ClearanceProbe, EYE_CLEARANCE, shoulderOf } from '../arena/shapes/aim-rig';
import { forwardOf } from '../math/heading';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  distance,
  dot,
  normalize,
  scale,
  subtract,
} from '../math/vec3';
import { maskOf } from '../physics/groups';
import { castLine, castShape } from '../physics/queries';
import { ball } from '../physics/shapes';
import type { Game } from './context';
import { kindOf } from './entities';
import type { Player } from './state';
import { COVER } from './surroundings';

/** All that a shot stops at. */
export const SHOOTABLE = COVER | maskOf('post', 'sphere', 'bot', 'prop', 'shard');

const AIM_RANGE = 70;
/** Arcs are not lifted for more than this distance, or a throw at the sky would be a lob. */
const LONGEST_ARC = 28;
/** The probe stops this short, so the next leg of the rig does not start in contact. */
const PROBE_GAP = 0.02;

/** Reads the world and never changes it, so the camera may call it at any time. */
export function clearanceProbe(game: Game): ClearanceProbe {
  const shape = ball(EYE_CLEARANCE);
  return (from, unitDirection, maxDistance) => {
    const travel = scale(unitDirection, maxDistance);
    const hit = castShape(game.physics, { shape, from, travel }, COVER);
    return hit ? Math.max(0, hit.fraction * maxDistance - PROBE_GAP) : maxDistance;
  };
}

/** Finds what is under the crosshair. */
export function takeAim(game: Game, player: Player): void {
  const { motion, yaw, pitch } = player;
  const shoulder = shoulderOf(motion.position, yaw, clearanceProbe(game));
  const direction = forwardOf(yaw, pitch);
  const far = addScaled(shoulder, direction, AIM_RANGE);
  const hit = castLine(game.physics, shoulder, far, SHOOTABLE);
  addScaled(shoulder, direction, AIM_RANGE * (hit?.fraction ?? 1), player.aimPoint);
  player.aimTarget = hit ? kindOf(game, hit.id) : null;
}

/** The velocity that takes a body from `from` to the aim point, arcing under `gravity`. */
export function velocityToAimPoint(
  player: Player,
  from: ReadonlyVec3,
  speed: number,
  gravity: number,
): Vec3 {
  const view = forwardOf(player.yaw, player.pitch);
  const offset = subtract(player.aimPoint, from);
  // What is beside or behind the hand cannot be converged on.
  if (dot(offset, view) < 0.3) return scale(view, speed);
  const flightSeconds = Math.min(LONGEST_ARC, distance(player.aimPoint, from)) / speed;
  return addScaled(scale(normalize(offset), speed), UP, (gravity * flightSeconds) / 2);
}
