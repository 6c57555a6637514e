// A route is a path as it is walked: a few points, with a straight leg to each.

import { type ReadonlyVec3, type Vec3, flatDistance, lerp, vec3 } from '../../math/vec3';
import { type ObstacleMap, canWalkStraight, hasFloorBetween } from './obstacles';
import { costAt, findPath } from './paths';
import { hasLineOfSight } from './sight';

/** In corners. It bounds the work of smoothing. */
const LONGEST_LEG = 12;
/** A shortcut may cost this much more than the path, since its cost is only sampled. */
const SHORTCUT_TOLERANCE = 1.05;

export function isWayClear(
  map: ObstacleMap,
  from: ReadonlyVec3,
  goal: ReadonlyVec3,
  radius: number,
): boolean {
  return (
    hasLineOfSight(map, from, goal) &&
    canWalkStraight(map, from, goal, radius) &&
    hasFloorBetween(map.arena, from, goal)
  );
}

/** The points on the floor that lead to the goal. There is at least one. */
export function findRoute(
  map: ObstacleMap,
  from: ReadonlyVec3,
  goal: ReadonlyVec3,
  radius: number,
): Vec3[] {
  const floorGoal = vec3(goal.x, 0, goal.z);
  if (isWayClear(map, from, goal, radius)) return [floorGoal];
  const corners = findPath(map, from, goal).slice(1);
  if (corners.length === 0) return [floorGoal];

  const route: Vec3[] = [];
  for (let next = 0; next < corners.length;) {
    const ahead = corners.slice(next, next + LONGEST_LEG);
    const reached = furthestShortcut(map, route.at(-1) ?? from, ahead, radius);
    route.push(ahead[reached] ?? floorGoal);
    next += reached + 1;
  }
  return route;
}

export function lengthOfRoute(from: ReadonlyVec3, route: readonly ReadonlyVec3[]): number {
  return route.reduce((sum, to, index) => sum + flatDistance(route[index - 1] ?? from, to), 0);
}

/** The last of the corners that a straight leg reaches with room, and over no dearer ground. */
function furthestShortcut(
  map: ObstacleMap,
  from: ReadonlyVec3,
  corners: readonly Vec3[],
  radius: number,
): number {
  let total = 0;
  const pathCosts = corners.map(
    (corner, index) => (total += costOfLeg(map, corners[index - 1] ?? from, corner)),
  );
  const furthest = corners.findLastIndex(
    (corner, index) =>
      canWalkStraight(map, from, corner, radius, 0) &&
      costOfLeg(map, from, corner) <= (pathCosts[index] ?? 0) * SHORTCUT_TOLERANCE,
  );
  return Math.max(0, furthest);
}

function costOfLeg(map: ObstacleMap, from: ReadonlyVec3, to: ReadonlyVec3): number {
  const span = flatDistance(from, to);
  const samples = Math.max(1, Math.round(span));
  let sum = 0;
  for (let sample = 1; sample <= samples; sample++) {
    sum += costAt(map, lerp(from, to, sample / samples));
  }
  return (sum * span) / samples;
}
