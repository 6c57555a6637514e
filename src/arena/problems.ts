// What would keep a round in an arena from being played or ended, and what merely looks amiss.

import {
  UP,
  type ReadonlyVec3,
  addScaled,
  distance,
  flatDistance,
  isWithin,
  vec3,
} from '../math/vec3';
import { type Arena, type Placement, type Tile, placementsOf } from './arena';
import { budgetProblem } from './budget';
import { PLACEMENT_KINDS } from './file/properties';
import { type Cell, cellAt, cellCenter, cellsWhere, describeCell, tileAt, tileUnder } from './grid';
import { ARENA_LIMITS } from './limits';
import { BOT_GAIT, GOLEM_GAIT, reachFrom } from './navigation/reach';
import type { Problem } from './problem';
import { BOARD, GOLEM, PIECE_SIZES, SPHERE_RADIUS } from './shapes/sizes';
import { toysOf } from './toys';

export interface ReadOptions {
  /** Lets an unfinished arena through, such as one with no spawn. It may not be playable. */
  isDraft?: boolean;
  /** Lets through one that is too slow to play, to be edited or looked at. */
  allowsOverBudget?: boolean;
  /** What it must have, if not all that a round needs. */
  needs?: Needs;
}

export type Needs = readonly Placement['kind'][];

/** `cause` completes "The spawn at row 3, column 4 ...". */
interface Finding {
  cause: string;
  isFatal: boolean;
  cell?: Cell;
}

type Rule = (placed: Placement) => Finding | undefined;

export const NEEDED_KINDS = ['spawn', 'board', 'sphere', 'botSpawn'] as const;
const BAD_FOOTING: Partial<Record<Tile, string>> = {
  void: 'over the void',
  wall: 'inside a wall',
  fence: 'in a fence',
  ramp: 'inside a ramp',
};
/** From the nearest floor, so that both hands can hit it. */
const FARTHEST_SPHERE = 25;
/** In m/s². A golem's own thrust is a little less. */
const STRONGEST_PULL = 25;

const fatal = (cause: string, cell?: Cell): Finding => ({ cause, isFatal: true, cell });
const warning = (cause: string): Finding => ({ cause, isFatal: false });

/** The fatal ones come first. An object has one problem at most: its worst. */
export function findProblems(arena: Arena, needs: Needs = NEEDED_KINDS): Problem[] {
  const about = (kind: Placement['kind'], ruleFor: (arena: Arena) => Rule) =>
    needs.includes(kind) ? [ruleFor(arena)] : [];
  const rules = [
    rangeRule,
    footingRule(arena),
    ...about('board', boardRule),
    ...about('sphere', sphereRule),
    crowdRule(arena),
    figureRule(arena),
    pullRule,
    ...about('board', reachRule),
    spareRule(arena),
  ];
  const ofObjects = arena.placements.flatMap((placed, placement): Problem[] => {
    const findings = rules.flatMap((rule) => rule(placed) ?? []);
    const worst = findings.find(({ isFatal }) => isFatal) ?? findings[0];
    if (!worst) return [];
    const own = cellAt(arena, placed.position);
    const message = `The ${nounOf(placed.kind)} at ${describeCell(own)} ${worst.cause}.`;
    return [{ message, cell: worst.cell ?? own, placement, isFatal: worst.isFatal }];
  });
  return [
    ...wholeArenaFaults(arena, needs).map((message) => ({ message, isFatal: true })),
    ...ofObjects
      .concat(budgetProblem(arena) ?? [])
      .sort((a, b) => Number(b.isFatal) - Number(a.isFatal)),
  ];
}

/** The problem for which a reader refuses the arena, if there is one. */
export function findRefusal(arena: Arena, options: ReadOptions): Problem | undefined {
  if (options.isDraft) return undefined;
  return findProblems(arena, options.needs).find(
    ({ isFatal, isOverBudget }) => isFatal && !(isOverBudget && options.allowsOverBudget),
  );
}

function nounOf(kind: Placement['kind']): string {
  return PLACEMENT_KINDS[kind].label.toLowerCase();
}

function wholeArenaFaults(arena: Arena, needs: Needs): string[] {
  const { columns, rows, placements } = arena;
  const { maxSide, maxObjects, maxToys, maxWallCells } = ARENA_LIMITS;
  const faults = needs
    .filter((kind) => placementsOf(arena, kind).length === 0)
    .map((kind) => `The arena has no ${nounOf(kind)}. Add an object of kind ${kind}.`);
  if (Math.max(columns, rows) > maxSide) {
    faults.push(`The arena is ${columns} x ${rows}, over the limit of ${maxSide} x ${maxSide}.`);
  }
  for (const [{ length }, things, limit] of [
    [placements, 'objects', maxObjects],
    [toysOf(arena), 'toys', maxToys],
    [arena.tiles.filter((tile) => tile === 'wall'), 'wall cells', maxWallCells],
  ] as const) {
    if (length > limit) faults.push(`There are ${length} ${things}, over the limit of ${limit}.`);
  }
  return faults;
}

function rangeRule({ position: { x, z } }: Placement): Finding | undefined {
  const { maxReach } = ARENA_LIMITS;
  if (Math.max(Math.abs(x), Math.abs(z)) <= maxReach) return undefined;
  return fatal(`is over ${maxReach} m from the middle of the arena`);
}

function footingRule(arena: Arena): Rule {
  return ({ kind, position }) => {
    if (kind === 'sphere' || kind === 'field' || kind === 'board') return undefined;
    const tile = tileUnder(arena, position);
    const footing = BAD_FOOTING[tile];
    if (!footing) return undefined;
    if (kind === 'spawn' || kind === 'botSpawn') return fatal(`is ${footing}`);
    const isFencePost = tile === 'fence' && kind !== 'prop' && kind !== 'figure';
    const isOnTop = tile !== 'void' && kind === 'prop' && position.y > 0;
    return isFencePost || isOnTop ? undefined : warning(`is ${footing}`);
  };
}

function boardRule(arena: Arena): Rule {
  const [board] = placementsOf(arena, 'board');
  const side = BOARD.squares * BOARD.squareSide;
  return (placed) => {
    if (placed !== board) return undefined;
    const { x, z } = board.position;
    const corner = cellAt(arena, vec3(x - (side - 1) / 2, 0, z - (side - 1) / 2));
    for (let index = 0; index < side * side; index++) {
      const column = corner.column + (index % side);
      const cell = { column, row: corner.row + Math.floor(index / side) };
      const tile = tileAt(arena, cell.column, cell.row);
      if (!BAD_FOOTING[tile]) continue;
      const need = `needs ${side} x ${side} cells of flat floor`;
      return fatal(`${need}, but ${describeCell(cell)} is ${tile}`, cell);
    }
    return undefined;
  };
}

function sphereRule(arena: Arena): Rule {
  const [sphere] = placementsOf(arena, 'sphere');
  return (placed) => {
    if (!sphere) return undefined;
    const center = sphere.position;
    if (placed.kind === 'spawn' || placed.kind === 'botSpawn') {
      const gap = distance(addScaled(placed.position, UP, GOLEM.halfHeight), center);
      return gap < SPHERE_RADIUS.shield + GOLEM.radius ? fatal('is inside the sphere') : undefined;
    }
    if (placed !== sphere) return undefined;
    const isUnder = (point: ReadonlyVec3) => flatDistance(point, center) < SPHERE_RADIUS.shield;
    const touches = (accepts: (tile: Tile) => boolean) =>
      cellsWhere(arena, accepts).some(({ column, row }) => isUnder(cellCenter(arena, column, row)));
    if (center.y >= SPHERE_RADIUS.shield || !touches((tile) => tile !== 'void')) return undefined;
    return warning(`is sunk into the floor. Raise it to ${SPHERE_RADIUS.shield} m or more`);
  };
}

function crowdRule(arena: Arena): Rule {
  const { maxCrowd } = ARENA_LIMITS;
  const counts = new Map<string, number>();
  const surplus = new Set<Placement>();
  for (const placed of [...placementsOf(arena, 'prop'), ...toysOf(arena)]) {
    const { x, y, z } = placed.position;
    const cube = [x, y, z].map(Math.floor).join();
    const count = (counts.get(cube) ?? 0) + 1;
    counts.set(cube, count);
    if (count === maxCrowd + 1) surplus.add(placed);
  }
  const cause = `is past the limit of ${maxCrowd} props and toys in one cubic metre`;
  return (placed) => (surplus.has(placed) ? fatal(cause) : undefined);
}

/** Figures on neighbouring cells may touch, and stand as placed. */
function figureRule(arena: Arena): Rule {
  const figures = placementsOf(arena, 'figure');
  return (placed) => {
    if (placed.kind !== 'figure') return undefined;
    const { radius } = PIECE_SIZES[placed.piece];
    const first = figures.find(({ position }) => isWithin(position, placed.position, radius));
    if (!first || first === placed) return undefined;
    return warning(`overlaps the figure at ${describeCell(cellAt(arena, first.position))}`);
  };
}

function pullRule(placed: Placement): Finding | undefined {
  if (placed.kind !== 'field' || typeof placed.effect === 'string') return undefined;
  const { gravity } = placed.effect;
  if (gravity?.type !== 'point' || gravity.mode === 'disabled') return undefined;
  if (gravity.strength <= STRONGEST_PULL || !placed.layers.includes('golem')) return undefined;
  return warning('pulls harder than a golem can walk, and may hold one for good');
}

/** Everything is measured from the board, so that a stray spawn is the one that gets the blame. */
function reachRule(arena: Arena): Rule {
  const [board] = placementsOf(arena, 'board');
  const [sphere] = placementsOf(arena, 'sphere');
  if (!board || BAD_FOOTING[tileUnder(arena, board.position)]) return () => undefined;
  const start = cellAt(arena, board.position);
  const golemReaches = reachFrom(arena, start, GOLEM_GAIT);
  const botReaches = reachFrom(arena, start, BOT_GAIT);
  const isInRange = (target: ReadonlyVec3) =>
    cellsWhere(arena, GOLEM_GAIT.canStandOn)
      .filter(golemReaches)
      .some(
        ({ column, row }) => distance(cellCenter(arena, column, row), target) < FARTHEST_SPHERE,
      );

  return (placed) => {
    const cell = cellAt(arena, placed.position);
    if (placed === sphere && !isInRange(placed.position)) {
      return fatal(`is over ${FARTHEST_SPHERE} m from any floor that a golem can reach`);
    }
    if (placed.kind !== 'spawn' && placed.kind !== 'botSpawn') return undefined;
    if (!golemReaches(cell)) return fatal('is unreachable: a wide gap cuts it off from the board');
    return botReaches(cell)
      ? undefined
      : warning('is cut off: no bot can walk to it from the board');
  };
}

function spareRule(arena: Arena): Rule {
  const spares = new Set<Placement>([
    ...placementsOf(arena, 'board').slice(1),
    ...placementsOf(arena, 'sphere').slice(1),
  ]);
  return (placed) => (spares.has(placed) ? warning('is unused: only the first counts') : undefined);
}
