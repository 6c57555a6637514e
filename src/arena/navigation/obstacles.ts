import { memoize } from '../../math/memoize';
import { type ReadonlyVec3, flatDistance, lerp } from '../../math/vec3';
import { type Arena, placementsOf } from '../arena';
import { fieldContains } from '../fields';
import { cellCenter, cellsWhere, tileUnder } from '../grid';
import { TILES } from '../tiles';
import { toyPosts, toysOf } from '../toys';

// What a cell is to a walker. Of two things in one cell, the higher number counts.
export const OPEN = 0;
export const BLOCKED = 1;
/** Blocked, and too tall to see over. */
export const OPAQUE = 2;
export const PIT = 3;

export interface ObstacleMap {
  arena: Arena;
  /** In the arena's order. */
  cells: Uint8Array;
  /** The cells that were marked since the map was made or cleared. */
  marked: number[];
}

/** Void, fence, posts, pads, ramps and updrafts. Walls can fall, so the caller marks those that stand. */
export function createObstacleMap(arena: Arena): ObstacleMap {
  return { arena, cells: lastingCellsOf(arena).slice(), marked: [] };
}

/** Takes back every mark, at a cost that does not grow with the map. */
export function clearMarks({ arena, cells, marked }: ObstacleMap): void {
  const lasting = lastingCellsOf(arena);
  for (const index of marked) cells[index] = lasting[index] ?? PIT;
  marked.length = 0;
}

const lastingCellsOf = memoize((arena: Arena): Uint8Array => {
  const cells = Uint8Array.from(arena.tiles, (tile) => {
    if (tile === 'void') return PIT;
    // A ramp is a step from every side but one.
    const isCrossed = Number.isFinite(TILES[tile].navigationCost) && tile !== 'ramp';
    return isCrossed ? OPEN : BLOCKED;
  });
  const map = { arena, cells, marked: [] };
  for (const { kind, position } of arena.placements) {
    if (kind === 'lamp' || kind === 'flag') markObstacle(map, position, 0);
    if (kind === 'tree') markObstacle(map, position, 0, OPAQUE);
  }
  markUpdrafts(map);
  // A gate's posts are left out, or they would close the gap that it stands in.
  const posts = toysOf(arena).flatMap((toy) => (toy.kind === 'gate' ? [] : toyPosts(toy)));
  for (const { position } of posts) markObstacle(map, position, 0);
  return cells;
});

/** A walker that went into one would be carried off. */
function markUpdrafts(map: ObstacleMap): void {
  const updrafts = placementsOf(map.arena, 'field').filter(({ effect }) => effect === 'updraft');
  if (updrafts.length === 0) return;
  for (const { column, row } of cellsWhere(map.arena, (tile) => tile !== 'void')) {
    const waist = { ...cellCenter(map.arena, column, row), y: 1 };
    if (updrafts.some((updraft) => fieldContains(updraft, waist))) markObstacle(map, waist, 0);
  }
}

/** Blocks the cells under a square that reaches `halfSide` from `center`. */
export function markObstacle(
  map: ObstacleMap,
  center: ReadonlyVec3,
  halfSide: number,
  obstacle = BLOCKED,
): void {
  const { columns, rows } = map.arena;
  const across = center.x + columns / 2;
  const down = center.z + rows / 2;
  for (let row = Math.floor(down - halfSide); row <= down + halfSide; row++) {
    for (let column = Math.floor(across - halfSide); column <= across + halfSide; column++) {
      if (obstacleAt(map, column, row) >= obstacle) continue;
      map.cells[row * columns + column] = obstacle;
      map.marked.push(row * columns + column);
    }
  }
}

export function obstacleAt({ arena, cells }: ObstacleMap, column: number, row: number): number {
  if (column < 0 || column >= arena.columns) return PIT;
  return cells[row * arena.columns + column] ?? PIT;
}

/** Whether a walker of this radius, at most 1 m, has only open cells under it. */
export function hasRoom(map: ObstacleMap, x: number, z: number, radius: number): boolean {
  const column = x + map.arena.columns / 2;
  const row = z + map.arena.rows / 2;
  for (let r = Math.floor(row - radius); r <= row + radius; r++) {
    for (let c = Math.floor(column - radius); c <= column + radius; c++) {
      if (obstacleAt(map, c, r) !== OPEN) return false;
    }
  }
  return true;
}

const SAMPLE_SPACING = 0.4;

/** The start and the last `slack` metres are not tested, so either may be beside an obstacle. */
export function canWalkStraight(
  map: ObstacleMap,
  from: ReadonlyVec3,
  to: ReadonlyVec3,
  radius: number,
  slack = 2 * radius,
): boolean {
  const span = flatDistance(from, to);
  for (let walked = SAMPLE_SPACING; walked < span - slack; walked += SAMPLE_SPACING) {
    const x = from.x + ((to.x - from.x) * walked) / span;
    const z = from.z + ((to.z - from.z) * walked) / span;
    if (!hasRoom(map, x, z, radius)) return false;
  }
  return true;
}

/** Whether what slides or rolls from one point to the other stays over the floor. */
export function hasFloorBetween(arena: Arena, from: ReadonlyVec3, to: ReadonlyVec3): boolean {
  const samples = Math.ceil(flatDistance(from, to) / SAMPLE_SPACING);
  for (let sample = 1; sample <= samples; sample++) {
    if (tileUnder(arena, lerp(from, to, sample / samples)) === 'void') return false;
  }
  return true;
}
