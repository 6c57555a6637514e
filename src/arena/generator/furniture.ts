// What stands on the island. Each thing has open ground all around it, so none can block a way.

import { type Random, chance, nextIndex, pick, shuffled } from '../../math/random';
import { vec3 } from '../../math/vec3';
import type { Placement, Tile } from '../arena';
import * as place from '../placing';
import type { PropKind } from '../props';
import type { Climate } from './climates';
import {
  type Plan,
  type Spot,
  areaAround,
  everyCell,
  forEachCell,
  isKept,
  keep,
  paint,
  tileOf,
  twinOfPoint,
} from './plan';

interface Site {
  plan: Plan;
  random: Random;
}

/** `side` is 1 in the east, and -1 for the twin. */
type Maker = (x: number, z: number, side: number) => Placement | Placement[];

const OPEN_GROUND: readonly Tile[] = ['stone', 'grass', 'ice'];
const TRIES = 120;
/** Counts are for an island of this reach. They grow with its width, to bound the bodies. */
const USUAL_HALF = 28;
/** No tree grows here, where it would stand between the title's camera and the board. */
const VISTA = { reachX: 12, reachZ: 24 };
const TOY_PAIRS = 2;
const LOOSE_PROPS: readonly PropKind[] = ['largeRock', 'largeRock', 'mediumRock', 'ball', 'crate'];

function pair(plan: Plan, spot: Spot, make: Maker): Placement[] {
  const twin = twinOfPoint(plan, spot);
  return [make(spot.x, spot.z, 1), make(twin.x, twin.z, -1)].flat();
}

/** Finds and keeps a free square. It looks near the plaza first, where the fight is. */
function claim({ plan, random }: Site, reach: number, ground = OPEN_GROUND): Spot | null {
  const isFree = (x: number, z: number) =>
    !isKept(plan, x, z) && OPEN_GROUND.includes(tileOf(plan, x, z));
  for (let tried = 0; tried < TRIES; tried++) {
    const range = Math.min(plan.half, 20 + Math.floor(tried / 2));
    const spot = {
      x: reach + nextIndex(random, range - reach),
      z: nextIndex(random, 2 * range) - range,
    };
    const area = areaAround(spot, reach);
    if (!ground.includes(tileOf(plan, spot.x, spot.z)) || !everyCell(area, isFree)) continue;
    forEachCell(area, (x, z) => keep(plan, x, z));
    return spot;
  }
  return null;
}

function claimSeveral(site: Site, usualCount: number, reach: number, ground?: Tile[]): Spot[] {
  const length = Math.round((usualCount * site.plan.half) / USUAL_HALF);
  return Array.from({ length }, () => claim(site, reach, ground) ?? []).flat();
}

function inward(side: number): number {
  return side > 0 ? place.WEST : place.EAST;
}

function furnishPlaza(random: Random): Placement[] {
  return [
    ...place.boardWithSphere(0, 0),
    place.well(0, 0),
    { kind: 'flag', position: vec3(-6.5, 0, -11.5), yaw: 0 },
    ...place.bothSides((side) => [
      place.hangingLamp(8.5 * side, -8.5, inward(side)),
      place.hangingLamp(8.5 * side, 8.5, inward(side)),
      place.lamp(3.5 * side, -11.5, 'amber'),
      place.prop('crate', 4.5 * side, 10.5, side * 0.25),
      place.prop('ball', 6.5 * side, 10.5),
      place.prop('largeRock', 2 * side, -9.5, nextIndex(random, 6)),
      place.prop('smallRock', 5.5 * side, -9.25),
    ]),
  ];
}

function furnishTerraces(plan: Plan, [yard, ...others]: [Spot, ...Spot[]], glow: place.Glow) {
  const near = (spot: Spot, x: number, z: number) => ({ x: spot.x + x, z: spot.z + z });
  const spawns = [near(yard, -1.5, 0), near(yard, 1.5, -1.5), near(yard, 1.5, 1.5)];
  const yardLamps = [near(yard, -2.5, -2.5), near(yard, -2.5, 2.5)];
  const lampAt: Maker = (x, z) => place.lamp(x, z, glow);
  return [
    ...spawns.flatMap((spot) => pair(plan, spot, place.botSpawn)),
    ...yardLamps.flatMap((spot) => pair(plan, spot, (x, z) => place.lamp(x, z, 'violet'))),
    ...others.flatMap((terrace) => pair(plan, near(terrace, 2.5, 2.5), lampAt)),
  ];
}

function buildWalls(site: Site, usualCount: number): void {
  for (const { x, z } of claimSeveral(site, usualCount, 3)) {
    // Across the line to the board, so that it gives cover from there.
    const runsAlongZ = x > Math.abs(z);
    for (let step = -2; step < 2; step++) {
      paint(site.plan, runsAlongZ ? x : x + step, runsAlongZ ? z + step : z, 'wall');
    }
  }
}

function placeToys(site: Site): Placement[] {
  const toys: [reach: number, make: Maker][] = [
    [4, (x, z) => ({ kind: 'wreckingBall', position: vec3(x, 0, z), yaw: place.WEST })],
    [
      4,
      (x, z, side) => ({
        kind: 'ram',
        position: vec3(x + 2 * side, 0, z),
        yaw: inward(side),
        travel: 4,
      }),
    ],
    [2, place.bumper],
    [2, place.updraft],
    [3, place.pool],
  ];
  const pairs: Placement[][] = [];
  for (const [reach, make] of shuffled(site.random, toys)) {
    const spot = pairs.length < TOY_PAIRS && claim(site, reach);
    if (spot) pairs.push(pair(site.plan, spot, make));
  }
  return pairs.flat();
}

export function furnish(
  plan: Plan,
  terraces: [Spot, ...Spot[]],
  climate: Climate,
  random: Random,
): Placement[] {
  const site = { plan, random };
  const placements = [...furnishPlaza(random), ...furnishTerraces(plan, terraces, climate.glow)];
  placements.push(...placeToys(site));
  buildWalls(site, climate.walls);

  for (const spot of claimSeveral(site, 2, 2, ['grass'])) {
    const hidesBoard = spot.x < VISTA.reachX && Math.abs(spot.z) < VISTA.reachZ;
    if (!hidesBoard) placements.push(...pair(plan, spot, place.tree));
  }
  for (const spot of claimSeveral(site, chance(random, 0.6) ? 1 : 0, 3)) {
    forEachCell(areaAround(spot, 1), (x, z) => paint(plan, x, z, 'pad'));
  }
  for (const spot of claimSeveral(site, 2, 2)) {
    placements.push(...pair(plan, spot, (x, z) => place.lamp(x, z, climate.glow)));
  }
  for (const spot of claimSeveral(site, 4, 2)) {
    const kind = pick(random, LOOSE_PROPS);
    placements.push(...pair(plan, spot, (x, z) => place.prop(kind, x, z, nextIndex(random, 6))));
  }
  return placements;
}
