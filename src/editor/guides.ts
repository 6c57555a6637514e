// The lines over the picture, on the sheet: the grid, the brush, and what is unseen or selected.

import type { Placement } from '../arena/arena';
import type { Cell } from '../arena/grid';
import { uphillOf } from '../arena/orientation';
import { forwardOf, rightOf, yawOf } from '../math/heading';
import { type ReadonlyVec3, type Vec3, addScaled, vec3 } from '../math/vec3';
import type { Line } from '../render/view';
import { extentOf } from './catalog';
import { brushCorners, cellUnder } from './cells';
import { BOARD_REACH } from './picking';
import { movedTo, thingsOf } from './things';
import type { Workbench } from './workbench';

type Pen = Omit<Line, 'from' | 'to'>;

const PENS = {
  cursor: { color: 0x4fe3ff, width: 2.5 },
  selected: { color: 0xffb84d, width: 2.5 },
  unseen: { color: 0xb9c6e4, opacity: 0.45 },
  botSpawn: { color: 0xb48cff, width: 2 },
  problem: { color: 0xff2e63, width: 3 },
};
const GRID_REACH = 7;
const RING_SIDES = 28;

function loop(points: readonly Vec3[], pen: Pen): Line[] {
  return points.map((from, index) => ({ from, to: points.at(index - 1) ?? from, ...pen }));
}

function ring({ x, z }: ReadonlyVec3, radius: number, pen: Pen): Line[] {
  const points = Array.from({ length: RING_SIDES }, (_, side) =>
    addScaled(vec3(x, 0, z), forwardOf((2 * Math.PI * side) / RING_SIDES), radius),
  );
  return loop(points, pen);
}

function box({ x, z }: ReadonlyVec3, half: ReadonlyVec3, yaw: number, pen: Pen): Line[] {
  const corner = (right: number, ahead: number) =>
    addScaled(
      addScaled(vec3(x, 0, z), rightOf(yaw), right * half.x),
      forwardOf(yaw),
      ahead * half.z,
    );
  return loop([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], pen);
}

function chevron({ x, z }: ReadonlyVec3, yaw: number, reach: number, pen: Pen): Line[] {
  const tip = addScaled(vec3(x, 0, z), forwardOf(yaw), reach);
  const barb = (side: number) => addScaled(tip, forwardOf(yaw + side * 0.7), -0.6);
  return [-1, 1].map((side) => ({ from: tip, to: barb(side), ...pen }));
}

function footprint(thing: Placement, pen: Pen): Line[] {
  const { position } = thing;
  if (thing.kind === 'board') return box(position, vec3(BOARD_REACH, 0, BOARD_REACH), 0, pen);
  if (thing.kind !== 'field') return ring(position, extentOf(thing).radius + 0.2, pen);
  const { volume, yaw } = thing;
  if (volume.type === 'box') return box(position, volume.halfSize, yaw, pen);
  return [...ring(position, volume.radius, pen), ...ring(position, extentOf(thing).radius, pen)];
}

function outline(thing: Placement, pen: Pen): Line[] {
  const { position } = thing;
  const lines = footprint(thing, pen);
  if (position.y > 0) lines.push({ from: position, to: { ...position, y: 0 }, ...pen });
  if (!('yaw' in thing)) return lines;
  return [...lines, ...chevron(position, thing.yaw ?? 0, extentOf(thing).radius + 0.9, pen)];
}

function cellsOutline(from: Cell, to: Cell, pen: Pen): Line[] {
  const center = vec3((from.column + to.column + 1) / 2, 0, (from.row + to.row + 1) / 2);
  const half = (span: number) => (Math.abs(span) + 1) / 2;
  return box(center, vec3(half(to.column - from.column), 0, half(to.row - from.row)), 0, pen);
}

/** It fades with the distance from the pointer, and shows that the void can be painted too. */
function gridAround({ column, row }: Cell): Line[] {
  const lines: Line[] = [];
  for (let down = -GRID_REACH; down <= GRID_REACH; down++) {
    for (let across = -GRID_REACH; across <= GRID_REACH; across++) {
      const opacity = 0.5 * (1 - Math.hypot(across, down) / GRID_REACH);
      if (opacity <= 0) continue;
      const from = vec3(column + across, 0, row + down);
      for (const to of [vec3(from.x + 1, 0, from.z), vec3(from.x, 0, from.z + 1)]) {
        lines.push({ from, to, color: PENS.cursor.color, width: 1, opacity });
      }
    }
  }
  return lines;
}

function cursor(bench: Workbench, things: readonly Placement[]): Line[] {
  const { hover, tool, drag, stamp, paint } = bench;
  if (!hover) return [];
  const hovered = things[hover.thing ?? -1];
  if (hovered) return outline(hovered, PENS.cursor);
  if (tool === 'select' || tool === 'target') return [];

  const cell = cellUnder(hover.point);
  const grid = gridAround(cell);
  if (tool === 'place' && stamp) {
    return [...grid, ...outline(movedTo(stamp, hover.point), PENS.cursor)];
  }
  const size = tool === 'paint' || tool === 'erase' ? bench.brushSize : 1;
  const [from, to] = drag?.kind === 'rectangle' ? [drag.start, cell] : brushCorners(cell, size);
  const lines = [...grid, ...cellsOutline(from, to, PENS.cursor)];
  if (paint.tile !== 'ramp' || tool === 'erase' || tool === 'pick') return lines;
  const middle = vec3(cell.column + 0.5, 0, cell.row + 0.5);
  return [
    ...lines,
    ...chevron(middle, yawOf({ ...uphillOf(paint.orientation), y: 0 }), 0.3, PENS.selected),
  ];
}

export function guidesOf(bench: Workbench, troubles: readonly ReadonlyVec3[]): Line[] {
  const things = thingsOf(bench.draft);
  const unseen = things.flatMap((thing) => {
    if (thing.kind === 'botSpawn') return outline(thing, PENS.botSpawn);
    return ['field', 'spawn', 'sphere'].includes(thing.kind) ? outline(thing, PENS.unseen) : [];
  });
  const selected = things[bench.selected ?? -1];
  return [
    ...unseen,
    ...troubles.flatMap((point) => ring(point, 1.3, PENS.problem)),
    ...cursor(bench, things),
    ...(selected ? outline(selected, PENS.selected) : []),
  ];
}
