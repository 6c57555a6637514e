// An arena is centred on the origin, so it shifts as it grows. A draft pins it to a sheet of
// 1 m cells that has no edge and never shifts. A draft is never changed in place.

import type { Arena, Placement, Tile } from '../arena/arena';
import { ARENA_LIMITS } from '../arena/limits';
import { type Cell, orientationAt, tileAt } from '../arena/grid';
import { fromArena, setCell, toArena, usedBounds } from '../arena/tile-map';
import type { PuzzleDraft } from '../game/puzzles/puzzle';
import { type Vec3, vec3 } from '../math/vec3';

/** An arena, or a puzzle, which has the name of its arena. */
export interface Design {
  arena: Arena;
  puzzle?: Omit<PuzzleDraft, 'name' | 'arena'>;
}

export interface Draft extends Design {
  /** The same through every edit, and new each time that a draft is opened. */
  id: string;
  /** Where on the sheet the arena's first cell is. */
  corner: Cell;
}

export interface Paint {
  tile: Tile;
  orientation: number;
}

/** An edit that is not allowed. Its message is for people. */
export class Refusal extends Error {}

export function newDraftId(): string {
  return Math.random().toString(36).slice(2);
}

export function draftOf(arena: Arena, puzzle?: Design['puzzle']): Draft {
  const corner = { column: -Math.floor(arena.columns / 2), row: -Math.floor(arena.rows / 2) };
  return { id: newDraftId(), arena, corner, ...(puzzle && { puzzle }) };
}

/** Where on the sheet the arena's origin is. */
export function centerOf({ arena, corner }: Draft): Vec3 {
  return vec3(corner.column + arena.columns / 2, 0, corner.row + arena.rows / 2);
}

function inArena({ corner }: Draft, { column, row }: Cell): Cell {
  return { column: column - corner.column, row: row - corner.row };
}

export function contains(draft: Draft, cell: Cell): boolean {
  const { column, row } = inArena(draft, cell);
  return column >= 0 && column < draft.arena.columns && row >= 0 && row < draft.arena.rows;
}

export function paintAt(draft: Draft, cell: Cell): Paint {
  const { column, row } = inArena(draft, cell);
  const tile = tileAt(draft.arena, column, row);
  return { tile, orientation: tile === 'void' ? 0 : orientationAt(draft.arena, column, row) };
}

/** The arena grows and shrinks to fit its cells. If nothing differs, it is the same draft. */
export function withPaint(draft: Draft, cells: readonly Cell[], paint: Paint): Draft {
  const changed = cells.filter((cell) => {
    const { tile, orientation } = paintAt(draft, cell);
    return tile !== paint.tile || orientation !== paint.orientation;
  });
  if (changed.length === 0) return draft;

  const map = fromArena(draft.arena);
  for (const cell of changed) setCell(map, inArena(draft, cell), paint.tile, paint.orientation);
  const bounds = usedBounds(map);
  const { maxSide } = ARENA_LIMITS;
  if (bounds.columns === 0) throw new Refusal('An arena needs some floor.');
  if (Math.max(bounds.columns, bounds.rows) > maxSide) {
    throw new Refusal(`An arena is at most ${maxSide} × ${maxSide} cells.`);
  }
  const corner = {
    column: draft.corner.column + bounds.column,
    row: draft.corner.row + bounds.row,
  };
  const arena = toArena(map, draft.arena, bounds);
  return withPlacements({ ...draft, corner, arena }, arena.placements);
}

export function withPlacements(draft: Draft, placements: readonly Placement[]): Draft {
  const { maxObjects, maxReach } = ARENA_LIMITS;
  // No file could hold it, so the draft could not be saved.
  if (placements.some(({ position: { x, z } }) => Math.max(Math.abs(x), Math.abs(z)) > maxReach)) {
    throw new Refusal(`Nothing may stand over ${maxReach} m from the arena's middle.`);
  }
  if (placements.length > maxObjects) {
    throw new Refusal(`An arena holds at most ${maxObjects.toLocaleString('en')} objects.`);
  }
  return { ...draft, arena: { ...draft.arena, placements } };
}

export function withName(draft: Draft, name: string): Draft {
  return { ...draft, arena: { ...draft.arena, name } };
}
