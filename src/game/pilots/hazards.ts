// Places that are about to be struck: lit squares, a leaper's mark, and beams.

import { canWalkStraight, hasRoom } from '../../arena/navigation/obstacles';
import { GOLEM } from '../../arena/shapes/sizes';
import { forwardOf } from '../../math/heading';
import { clamp } from '../../math/scalar';
import { TURN } from '../../math/trig';
import { type ReadonlyVec3, ZERO, addScaled, dot, flatDistance, subtract } from '../../math/vec3';
import { isOnSquares } from '../board/squares';
import { nearestInZone } from '../gambits/zones';
import { currentObstacles } from '../world/surroundings';
import { notices } from './dodging';
import type { Situation } from './situation';

const WAYS = Array.from({ length: 16 }, (_, index) => forwardOf((index * TURN) / 16));
/** How far it looks for safe ground, nearest first, in metres. */
const ESCAPES = [0.8, 1.6, 2.4, 3.2, 4.2];
const MARGIN = { square: 0.3, shock: 0.5, beam: 1 };
/** It judges where it would come to rest: this far on at its speed, and a step more. */
const COAST_SECONDS = 0.15;
const STEP = 0.7;

type Hazard = (point: ReadonlyVec3) => boolean;

/** Leaves a hazard by the shortest way, and does not walk into one. */
export function shunHazards(situation: Situation, heading: ReadonlyVec3): ReadonlyVec3 {
  const hazards = findHazards(situation);
  if (hazards.length === 0) return heading;
  const { position, velocity } = situation.me.motion;
  const isSafe = (point: ReadonlyVec3) => !hazards.some((covers) => covers(point));
  const rest = addScaled(position, velocity, COAST_SECONDS);
  if (isSafe(rest)) return isSafe(addScaled(rest, heading, STEP)) ? heading : ZERO;

  const map = currentObstacles(situation.game);
  const ways = WAYS.toSorted((a, b) => dot(b, velocity) - dot(a, velocity));
  for (const metres of ESCAPES) {
    const escape = ways.find((way) => {
      const spot = addScaled(rest, way, metres);
      return (
        isSafe(spot) &&
        hasRoom(map, spot.x, spot.z, GOLEM.radius / 2) &&
        canWalkStraight(map, position, spot, GOLEM.radius / 2)
      );
    });
    if (escape) return escape;
  }
  return heading;
}

function findHazards(situation: Situation): Hazard[] {
  const { bots, litSquares, zones } = situation.seen;
  const hazards: Hazard[] = [];
  for (const { squares, overhang } of litSquares) {
    hazards.push((point) => isOnSquares(squares, point, MARGIN.square + overhang));
  }
  for (const zone of zones.filter(({ position }) => notices(situation, position))) {
    hazards.push(
      (point) => flatDistance(point, nearestInZone(zone, point)) < zone.radius + MARGIN.shock,
    );
  }
  for (const { position, landing, beams } of bots) {
    if (landing && notices(situation, landing.center)) {
      hazards.push((point) => flatDistance(point, landing.center) < landing.radius + MARGIN.shock);
    }
    if (!notices(situation, position)) continue;
    for (const { from, direction, length } of beams) {
      hazards.push((point) => {
        const along = clamp(dot(subtract(point, from), direction), 0, length);
        return flatDistance(point, addScaled(from, direction, along)) < MARGIN.beam;
      });
    }
  }
  return hazards;
}
