import { forwardOf } from '../../math/heading';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  distance,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { bodiesIn, castLine, castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import type { Game } from '../core/context';
import { kindOf } from '../core/entities';
import type { Player } from '../core/state';
import { type ClearanceProbe, EYE_CLEARANCE, shoulderOf } from '../view/aim-rig';
import type { EntityId } from '../view/world-view';
import { COVER } from '../world/surroundings';

/** All that a shot stops at. */
export const SHOOTABLE = COVER | maskOf('post', 'sphere', 'bot', 'prop', 'shard');

/** Across the largest arena. */
const AIM_RANGE = 190;
/** With nothing under the crosshair, shots meet the line of sight this far off. */
const EMPTY_RANGE = 70;
/** Nor is their arc lifted for more than this, or a throw at the sky would be a lob. */
const EMPTY_ARC = 28;
/** The probe stops this short, so the next leg of the rig does not start in contact. */
const PROBE_GAP = 0.02;
const OPAQUE = COVER | maskOf('sphere');
const THIN = maskOf('post', 'prop');
const BACK_OFF = 0.05;
const PROBE = ball(EYE_CLEARANCE);
const probed = vec3();

/**
 * Reads the world and never changes it, so the camera may call it at any time. Posts and toys may
 * pass before the camera, which only keeps out of them: stopping at each would make it jump.
 */
export function clearanceProbe(game: Game): ClearanceProbe {
  return (from, unitDirection, maxDistance) => {
    const travel = scale(unitDirection, maxDistance, probed);
    const hit = castShape(game.physics, { shape: PROBE, from, travel }, OPAQUE);
    let reach = hit ? hit.fraction * maxDistance - PROBE_GAP : maxDistance;
    while (reach > 0 && isInThin(game, addScaled(from, unitDirection, reach, probed))) {
      reach -= BACK_OFF;
    }
    return Math.max(0, reach);
  };
}

function isInThin(game: Game, point: ReadonlyVec3): boolean {
  return bodiesIn(game.physics, PROBE, point, THIN).some((id) => kindOf(game, id) !== 'prop');
}

/** Where the line of sight starts, and the body at which it ends. */
export interface Sight {
  shoulder: Vec3;
  targetId: EntityId | null;
}

/** Finds what is under the crosshair. */
export function takeAim(game: Game, player: Player): Sight {
  const { motion, yaw, pitch } = player;
  const shoulder = shoulderOf(motion.position, yaw, clearanceProbe(game));
  const direction = forwardOf(yaw, pitch);
  const far = addScaled(shoulder, direction, AIM_RANGE);
  const hit = castLine(game.physics, shoulder, far, SHOOTABLE);
  addScaled(shoulder, direction, hit ? AIM_RANGE * hit.fraction : EMPTY_RANGE, player.aimPoint);
  player.aimTarget = hit ? kindOf(game, hit.id) : null;
  return { shoulder, targetId: hit?.id ?? null };
}

export interface Flight {
  speed: number;
  gravity: number;
  /** Of its speed, per second. */
  damping: number;
  /** It leaves faster where it would take longer than this to reach a target. */
  mostSeconds?: number;
}

/** The velocity that takes a body from `from` to the aim point. */
export function velocityToAimPoint(player: Player, from: ReadonlyVec3, flight: Flight): Vec3 {
  const { speed, gravity, damping, mostSeconds = Infinity } = flight;
  const offset = subtract(player.aimPoint, from);
  const range = distance(player.aimPoint, from);
  if (range < PROBE_GAP) return scale(forwardOf(player.yaw, player.pitch), speed);
  if (player.aimTarget === null) {
    return addScaled(scale(offset, speed / range), UP, (gravity * EMPTY_ARC) / (2 * speed));
  }
  const seconds = Math.min(range / speed, mostSeconds);
  // The first terms of the series for a flight under drag.
  const drag = damping * seconds;
  const pace = (1 + drag / 2 + (drag * drag) / 12) / seconds;
  return addScaled(scale(offset, pace), UP, gravity * seconds * (1 / 2 + drag / 12));
}
