import { forwardOf } from '../../math/heading';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  length,
  distance,
  dot,
  limitLength,
  normalize,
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
/** The share of its greatest range that a throw tries for. The rest would need a lob. */
const FARTHEST = 0.85;
const ARC_PASSES = 12;
/** Under strong drag no arc may reach. This bounds its time, against that of a straight line. */
const MOST_DELAY = 2;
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
  const { speed, gravity, mostSeconds = Infinity } = flight;
  const offset = subtract(player.aimPoint, from);
  const range = distance(player.aimPoint, from);
  if (range < PROBE_GAP) return scale(forwardOf(player.yaw, player.pitch), speed);
  if (player.aimTarget === null) {
    return addScaled(scale(offset, speed / range), UP, (gravity * EMPTY_ARC) / (2 * speed));
  }
  return velocityOver(offset, Math.min(range / speed, mostSeconds), flight);
}

/** Leaves at exactly the flight's speed, so it falls short of what is too far for that. */
export function throwTowardsAim(player: Player, from: ReadonlyVec3, flight: Flight): Vec3 {
  const offset = subtract(player.aimPoint, from);
  const isAhead = dot(offset, forwardOf(player.yaw, player.pitch)) > PROBE_GAP;
  if (!isAhead) return scale(forwardOf(player.yaw, player.pitch), flight.speed);
  return throwOver(player.aimTarget === null ? limitLength(offset, EMPTY_ARC) : offset, flight);
}

/** The lower of the two arcs that cover this offset at the flight's speed. */
export function throwOver(offset: ReadonlyVec3, flight: Flight): Vec3 {
  const { speed, gravity } = flight;
  const climb = Math.max(-0.5, normalize(offset).y);
  const reached = limitLength(offset, (FARTHEST * speed * speed) / (gravity * (1 + climb)));
  const straightSeconds = Math.max(PROBE_GAP, length(reached)) / speed;
  let seconds = straightSeconds;
  for (let pass = 0; pass < ARC_PASSES; pass++) {
    const needed = length(velocityOver(reached, seconds, flight));
    seconds = Math.min(MOST_DELAY * straightSeconds, (seconds * needed) / speed);
  }
  return scale(normalize(velocityOver(reached, seconds, flight)), speed);
}

/** By then a body has gone `reach` times its first velocity, and sunk by `drop`. */
export function flightOver(seconds: number, { gravity, damping }: Flight) {
  // The first terms of the series for a flight under drag.
  const drag = damping * seconds;
  const reach = seconds / (1 + drag / 2 + (drag * drag) / 12);
  return { reach, drop: reach * gravity * seconds * (1 / 2 + drag / 12) };
}

function velocityOver(offset: ReadonlyVec3, seconds: number, flight: Flight): Vec3 {
  const { reach, drop } = flightOver(seconds, flight);
  return scale(addScaled(offset, UP, drop), 1 / reach);
}
