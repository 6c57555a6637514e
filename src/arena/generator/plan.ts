// An island while it is made. Cell (x, z) covers x to x + 1 and z to z + 1, so the cells run from
// -half to half - 1. Whatever is done to a cell is done to its twin, which keeps the symmetry.

import type { Tile } from '../arena';

export type Symmetry = 'mirror' | 'halfTurn';

export interface Spot {
  x: number;
  z: number;
}

/** The cells from `left` and `top` up to, but without, `right` and `bottom`. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Plan {
  half: number;
  symmetry: Symmetry;
  tiles: Tile[];
  /** Cells that must stay as they are: the plaza, the roads, and the room around objects. */
  isKept: boolean[];
}

export function createPlan(half: number, symmetry: Symmetry): Plan {
  const count = 4 * half * half;
  const tiles = new Array<Tile>(count).fill('void');
  return { half, symmetry, tiles, isKept: new Array<boolean>(count).fill(false) };
}

/** -1 outside the plan. */
export function indexOf({ half }: Pick<Plan, 'half'>, x: number, z: number): number {
  const isInside = x >= -half && x < half && z >= -half && z < half;
  return isInside ? (z + half) * 2 * half + x + half : -1;
}

export function twinIndexOf(plan: Pick<Plan, 'half' | 'symmetry'>, x: number, z: number): number {
  return indexOf(plan, -1 - x, plan.symmetry === 'mirror' ? z : -1 - z);
}

export function twinOfPoint({ symmetry }: Plan, { x, z }: Spot): Spot {
  return { x: -x, z: symmetry === 'mirror' ? z : 0 - z };
}

export function tileOf(plan: Plan, x: number, z: number): Tile {
  const index = indexOf(plan, x, z);
  return index < 0 ? 'void' : (plan.tiles[index] ?? 'void');
}

export function isKept(plan: Plan, x: number, z: number): boolean {
  return plan.isKept[indexOf(plan, x, z)] ?? true;
}

export function paint(plan: Plan, x: number, z: number, tile: Tile): void {
  if (indexOf(plan, x, z) < 0) return;
  plan.tiles[indexOf(plan, x, z)] = plan.tiles[twinIndexOf(plan, x, z)] = tile;
}

export function keep(plan: Plan, x: number, z: number): void {
  if (indexOf(plan, x, z) < 0) return;
  plan.isKept[indexOf(plan, x, z)] = plan.isKept[twinIndexOf(plan, x, z)] = true;
}

/** Around a corner of four cells. */
export function areaAround({ x, z }: Spot, reachX: number, reachZ = reachX): Area {
  return { left: x - reachX, top: z - reachZ, right: x + reachX, bottom: z + reachZ };
}

export function eastHalf({ half }: Pick<Plan, 'half'>): Area {
  return { left: 0, top: -half, right: half, bottom: half };
}

export function forEachCell(area: Area, visit: (x: number, z: number) => void): void {
  for (let z = area.top; z < area.bottom; z++) {
    for (let x = area.left; x < area.right; x++) visit(x, z);
  }
}

export function everyCell(area: Area, accepts: (x: number, z: number) => boolean): boolean {
  for (let z = area.top; z < area.bottom; z++) {
    for (let x = area.left; x < area.right; x++) if (!accepts(x, z)) return false;
  }
  return true;
}

/** Among the cell and the eight around it. */
export function touches(plan: Plan, x: number, z: number, tile: Tile): boolean {
  const block = { left: x - 1, top: z - 1, right: x + 2, bottom: z + 2 };
  return !everyCell(block, (nearX, nearZ) => tileOf(plan, nearX, nearZ) !== tile);
}

export const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;
