// What makes an island look built: the plaza, terraces around it, and the roads between them.

import { type Random, nextIndex } from '../../math/random';
import type { Tile } from '../arena';
import { BOARD } from '../shapes/sizes';
import {
  type Plan,
  type Spot,
  areaAround,
  forEachCell,
  isKept,
  keep,
  paint,
  twinOfPoint,
} from './plan';

const CENTER: Spot = { x: 0, z: 0 };
const PLAZA = { reachX: 11, reachZ: 14, bevel: 3 };
const TERRACE = { reachX: 5, reachZ: 5, bevel: 2 };
const ROAD_REACH = 2;
/** Bots form on the first terrace and its twin, so those stay near however large the island is. */
const YARD_DISTANCE = 21;
const TERRACE_SPACING = 17;
const CELLS_PER_TRY = 120;

function lay(plan: Plan, x: number, z: number, tile: Tile): void {
  paint(plan, x, z, tile);
  keep(plan, x, z);
}

function layOctagon(plan: Plan, center: Spot, { reachX, reachZ, bevel }: typeof PLAZA): void {
  forEachCell(areaAround(center, reachX, reachZ), (x, z) => {
    const steps = Math.abs(x + 0.5 - center.x) + Math.abs(z + 0.5 - center.z);
    if (steps < reachX + reachZ - bevel) lay(plan, x, z, 'stone');
  });
}

/** A boardwalk, straight along x or z. Over the void it is a bridge. */
function layRoad(plan: Plan, from: Spot, to: Spot): void {
  const road = {
    left: Math.min(from.x, to.x) - ROAD_REACH,
    top: Math.min(from.z, to.z) - ROAD_REACH,
    right: Math.max(from.x, to.x) + ROAD_REACH,
    bottom: Math.max(from.z, to.z) + ROAD_REACH,
  };
  forEachCell(road, (x, z) => {
    if (!isKept(plan, x, z)) lay(plan, x, z, 'planks');
  });
}

function distanceBetween(a: Spot, b: Spot): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.z - b.z) * (a.z - b.z));
}

function nearestTo(goal: Spot, spots: Spot[]): Spot {
  return spots.reduce((best, other) =>
    distanceBetween(goal, other) < distanceBetween(goal, best) ? other : best,
  );
}

function chooseTerraces(plan: Plan, random: Random): [Spot, ...Spot[]] {
  const farthest = plan.half - TERRACE.reachX;
  const yard = { x: Math.min(farthest, YARD_DISTANCE), z: nextIndex(random, 19) - 9 };
  const terraces: [Spot, ...Spot[]] = [yard];
  for (let tries = plan.tiles.length / CELLS_PER_TRY; tries > 0; tries--) {
    const spot = { x: nextIndex(random, farthest), z: nextIndex(random, 2 * farthest) - farthest };
    // One that would overlap its mirror image stands on the axis instead.
    if (spot.x < 2 * TERRACE.reachX) spot.x = 0;
    const fromCenter = distanceBetween(spot, CENTER);
    const isApart = terraces
      .flatMap((terrace) => [terrace, twinOfPoint(plan, terrace)])
      .every((other) => distanceBetween(spot, other) >= TERRACE_SPACING);
    if (isApart && fromCenter >= YARD_DISTANCE && fromCenter <= farthest + 2) terraces.push(spot);
  }
  return terraces;
}

/** Gives one of each pair of terraces. The first is the bots' yard. */
export function layRoads(plan: Plan, random: Random): [Spot, ...Spot[]] {
  const terraces = chooseTerraces(plan, random);
  layOctagon(plan, CENTER, PLAZA);
  for (const terrace of terraces) layOctagon(plan, terrace, TERRACE);

  const joined = [CENTER];
  const outward = [...terraces].sort(
    (a, b) => distanceBetween(a, CENTER) - distanceBetween(b, CENTER),
  );
  for (const terrace of outward) {
    const start = terrace === terraces[0] ? CENTER : nearestTo(terrace, joined);
    const bend = nearestTo(CENTER, [
      { x: terrace.x, z: start.z },
      { x: start.x, z: terrace.z },
    ]);
    layRoad(plan, start, bend);
    layRoad(plan, bend, terrace);
    joined.push(terrace);
  }

  const boardReach = (BOARD.squares * BOARD.squareSide) / 2;
  forEachCell(areaAround(CENTER, boardReach), (x, z) => paint(plan, x, z, 'board'));
  return terraces;
}
