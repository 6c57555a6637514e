// A* over the corners of cells. A corner whose four cells are open has a metre of room all
// round, which fits a bot. Other corners are dear rather than forbidden, so there is always a
// path, even from on top of a wall or to a golem that is boxed in.

import { memoize } from '../../math/memoize';
import { clamp } from '../../math/scalar';
import { type ReadonlyVec3, type Vec3, vec3 } from '../../math/vec3';
import type { Arena } from '../arena';
import { tileAt } from '../grid';
import { TILES } from '../tiles';
import { Frontier } from './frontier';
import { OPEN, type ObstacleMap, PIT, obstacleAt } from './obstacles';

/** Added to the cost of a metre. An edge is within two cells of the void. */
const TOLL = { edge: 1, blocked: 30, pit: 300 };

/** What the searches of one arena share. Nothing in it carries over from one to the next. */
interface Workspace {
  /** The part of each corner's cost that never changes. */
  floorCosts: Float64Array;
  costs: Float64Array;
  cameFrom: Int32Array;
  /** The number of the search that last reached or settled a corner, which spares clearing. */
  reachedIn: Uint32Array;
  settledIn: Uint32Array;
  searches: number;
  frontier: Frontier;
}

/** The cheapest line of corners, from the one nearest to `from` to the one nearest to `goal`. */
export function findPath(map: ObstacleMap, from: ReadonlyVec3, goal: ReadonlyVec3): Vec3[] {
  const { arena } = map;
  const width = arena.columns + 1;
  const workspace = workspaceOf(arena);
  const end = nearestCorner(arena, goal);
  search(map, workspace, nearestCorner(arena, from), end);

  const path: Vec3[] = [];
  for (let corner = end; corner >= 0; corner = workspace.cameFrom[corner] ?? -1) {
    const row = Math.floor(corner / width);
    path.push(vec3((corner % width) - arena.columns / 2, 0, row - arena.rows / 2));
  }
  return path.reverse();
}

/** What a metre costs at the corner nearest to a point: 1 on open stone, and never less. */
export function costAt(map: ObstacleMap, point: ReadonlyVec3): number {
  const width = map.arena.columns + 1;
  const corner = nearestCorner(map.arena, point);
  const floorCost = workspaceOf(map.arena).floorCosts[corner] ?? 1;
  return floorCost + tollAt(map, corner % width, Math.floor(corner / width));
}

function search(map: ObstacleMap, workspace: Workspace, start: number, end: number): void {
  const { floorCosts, costs, cameFrom, reachedIn, settledIn, frontier } = workspace;
  const { columns, rows } = map.arena;
  const width = columns + 1;
  const [endColumn, endRow] = [end % width, Math.floor(end / width)];
  const stamp = ++workspace.searches;
  costs[start] = 0;
  cameFrom[start] = -1;
  frontier.clear();

  for (let here = start; here >= 0 && here !== end; here = frontier.pop()) {
    if (settledIn[here] === stamp) continue;
    settledIn[here] = stamp;
    const hereColumn = here % width;
    const hereRow = (here - hereColumn) / width;
    const lastColumn = Math.min(columns, hereColumn + 1);
    const lastRow = Math.min(rows, hereRow + 1);
    for (let row = Math.max(0, hereRow - 1); row <= lastRow; row++) {
      for (let column = Math.max(0, hereColumn - 1); column <= lastColumn; column++) {
        const corner = row * width + column;
        if (settledIn[corner] === stamp) continue;
        // Every path pays the goal's toll, and the search would flood the map to avoid it.
        const rate = corner === end ? 1 : (floorCosts[corner] ?? 1) + tollAt(map, column, row);
        const length = row === hereRow || column === hereColumn ? 1 : Math.SQRT2;
        const cost = (costs[here] ?? 0) + length * rate;
        if (reachedIn[corner] === stamp && cost >= (costs[corner] ?? 0)) continue;
        reachedIn[corner] = stamp;
        costs[corner] = cost;
        cameFrom[corner] = here;
        frontier.push(corner, cost + stepsBetween(column - endColumn, row - endRow));
      }
    }
  }
}

const workspaceOf = memoize((arena: Arena): Workspace => {
  const width = arena.columns + 1;
  const corners = width * (arena.rows + 1);
  return {
    floorCosts: new Float64Array(corners).map((_, corner) =>
      floorCostAt(arena, corner % width, Math.floor(corner / width)),
    ),
    costs: new Float64Array(corners),
    cameFrom: new Int32Array(corners),
    reachedIn: new Uint32Array(corners),
    settledIn: new Uint32Array(corners),
    searches: 0,
    frontier: new Frontier(),
  };
});

function floorCostAt(arena: Arena, column: number, row: number): number {
  let dearest = 1;
  let edgeToll = 0;
  for (let down = -2; down < 2; down++) {
    for (let across = -2; across < 2; across++) {
      const tile = tileAt(arena, column + across, row + down);
      if (tile === 'void') edgeToll = TOLL.edge;
      // What cannot be crossed is in the obstacle map, for as long as it stands.
      const cost = TILES[tile].navigationCost;
      const touches = Math.abs(across + 0.5) < 1 && Math.abs(down + 0.5) < 1;
      if (touches && Number.isFinite(cost)) dearest = Math.max(dearest, cost);
    }
  }
  return dearest + edgeToll;
}

function stepsBetween(across: number, down: number): number {
  const long = Math.max(Math.abs(across), Math.abs(down));
  const short = Math.min(Math.abs(across), Math.abs(down));
  return long + (Math.SQRT2 - 1) * short;
}

function nearestCorner(arena: Arena, point: ReadonlyVec3): number {
  const column = clamp(Math.round(point.x + arena.columns / 2), 0, arena.columns);
  const row = clamp(Math.round(point.z + arena.rows / 2), 0, arena.rows);
  return row * (arena.columns + 1) + column;
}

function tollAt(map: ObstacleMap, column: number, row: number): number {
  const worst = Math.max(
    obstacleAt(map, column - 1, row - 1),
    obstacleAt(map, column, row - 1),
    obstacleAt(map, column - 1, row),
    obstacleAt(map, column, row),
  );
  if (worst === OPEN) return 0;
  return worst === PIT ? TOLL.pit : TOLL.blocked;
}
