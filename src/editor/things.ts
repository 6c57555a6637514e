// Placing, changing and deleting the things of a draft. Positions here are on the sheet.

import type { Placement } from '../arena/arena';
import type { Cell } from '../arena/grid';
import { type ReadonlyVec3, add, subtract, vec3 } from '../math/vec3';
import { isUnique } from './catalog';
import { cellUnder, rectangleCells } from './cells';
import { type Draft, Refusal, centerOf, paintAt, withPaint, withPlacements } from './draft';
import { BOARD_REACH } from './picking';
import { withTargetsClosedUp, withUsualTarget } from './puzzle-rules';

export function thingsOf(draft: Draft): Placement[] {
  const center = centerOf(draft);
  return draft.arena.placements.map((thing) => ({
    ...thing,
    position: add(thing.position, center),
  }));
}

/** To the nearest half cell. The board keeps to whole cells, as its squares are painted. */
export function movedTo(thing: Placement, { x, z }: ReadonlyVec3): Placement {
  const step = thing.kind === 'board' ? 1 : 0.5;
  const snap = (metres: number) => Math.round(metres / step) * step + 0;
  return { ...thing, position: vec3(snap(x), thing.position.y, snap(z)) };
}

function boardCells({ position }: Placement): Cell[] {
  const corner = (reach: number) => cellUnder(add(position, vec3(reach, 0, reach)));
  return rectangleCells(corner(0.5 - BOARD_REACH), corner(BOARD_REACH - 0.5));
}

/** Puts a thing at an index, which may be the one after the last. The board takes its tiles along. */
export function withThing(draft: Draft, index: number, thing: Placement): Draft {
  const old = thingsOf(draft)[index];
  if (JSON.stringify(old) === JSON.stringify(thing)) return draft;
  let floored = draft;
  if (thing.kind === 'board') {
    const vacated = old ? boardCells(old) : [];
    const squares = vacated.filter((cell) => paintAt(draft, cell).tile === 'board');
    floored = withPaint(floored, squares, { tile: 'stone', orientation: 0 });
    floored = withPaint(floored, boardCells(thing), { tile: 'board', orientation: 0 });
  }
  const placed = { ...thing, position: subtract(thing.position, centerOf(floored)) };
  const changed = withPlacements(floored, floored.arena.placements.toSpliced(index, 1, placed));
  return old ? changed : withUsualTarget(changed, index);
}

/** Where a new thing goes in the list: a unique one takes the place of its like. */
export function indexForNew({ arena: { placements } }: Draft, thing: Placement): number {
  const like = isUnique(thing) ? placements.findIndex(({ kind }) => kind === thing.kind) : -1;
  return like < 0 ? placements.length : like;
}

/** A puzzle does without the board and the sphere. */
export function isNeeded({ puzzle }: Draft, thing: Placement): boolean {
  return puzzle ? thing.kind === 'spawn' : isUnique(thing);
}

export function withoutThing(draft: Draft, index: number): Draft {
  const { placements } = draft.arena;
  const thing = placements[index];
  if (!thing) return draft;
  if (isNeeded(draft, thing) && placements.filter(({ kind }) => kind === thing.kind).length === 1) {
    throw new Refusal(`Every arena needs its ${thing.kind}. Drag it somewhere else instead.`);
  }
  return withTargetsClosedUp(withPlacements(draft, placements.toSpliced(index, 1)), index);
}
