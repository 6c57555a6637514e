// Collects the lines and labels of one frame, from shapes, arrows and the like.

import { NO_ROTATION, type ReadonlyQuat, rotate } from '../../math/quat';
import { TURN } from '../../math/trig';
import {
  type ReadonlyVec3,
  UP,
  ZERO,
  add,
  addScaled,
  cross,
  length,
  normalize,
  vec3,
} from '../../math/vec3';
import type { ListedShape } from '../../physics/listings';
import type { Line } from '../../render/view';

export type Pen = Omit<Line, 'from' | 'to'>;

export interface Label {
  text: string;
  position: ReadonlyVec3;
  color: number;
}

export interface Pose {
  position: ReadonlyVec3;
  rotation?: ReadonlyQuat;
}

type Segment = [ReadonlyVec3, ReadonlyVec3];

const EAST = vec3(1, 0, 0);
const SOUTH = vec3(0, 0, 1);
const AXES = [EAST, UP, SOUTH];
const SEGMENTS_PER_CIRCLE = 24;
const LONGEST_ARROWHEAD = 0.25;

export class Sketch {
  readonly lines: Line[] = [];
  readonly labels: Label[] = [];

  line(from: ReadonlyVec3, to: ReadonlyVec3, pen: Pen): void {
    this.lines.push({ from, to, color: pen.color, opacity: pen.opacity, width: pen.width });
  }

  label(text: string, position: ReadonlyVec3, color: number): void {
    this.labels.push({ text, position, color });
  }

  /** Three strokes through a point. */
  star(center: ReadonlyVec3, radius: number, pen: Pen): void {
    for (const axis of AXES) {
      this.line(addScaled(center, axis, -radius), addScaled(center, axis, radius), pen);
    }
  }

  /** A level circle. */
  ring(center: ReadonlyVec3, radius: number, pen: Pen): void {
    for (const [from, to] of arc(center, EAST, SOUTH, radius)) this.line(from, to, pen);
  }

  arrow(from: ReadonlyVec3, span: ReadonlyVec3, pen: Pen): void {
    const tip = add(from, span);
    const along = normalize(span);
    const head = Math.min(LONGEST_ARROWHEAD, length(span) * 0.35);
    const neck = addScaled(tip, along, -head);
    const side = normalize(cross(along, Math.abs(along.y) > 0.9 ? EAST : UP));
    this.line(from, tip, pen);
    for (const barb of [side, cross(along, side)]) {
      this.line(tip, addScaled(neck, barb, head * 0.4), pen);
      this.line(tip, addScaled(neck, barb, -head * 0.4), pen);
    }
  }

  shape(shape: ListedShape, { position, rotation = NO_ROTATION }: Pose, pen: Pen): void {
    const place = (point: ReadonlyVec3) => add(position, rotate(rotation, point));
    for (const [from, to] of outlineOf(shape)) this.line(place(from), place(to), pen);
  }
}

function outlineOf(shape: ListedShape): Segment[] {
  if (shape.type === 'box') return boxEdges(shape.halfSize);
  if (shape.type === 'hull') return hullEdges(shape.corners, shape.triangles);
  const { radius } = shape;
  if (shape.type === 'ball') {
    return [
      ...arc(ZERO, EAST, SOUTH, radius),
      ...arc(ZERO, EAST, UP, radius),
      ...arc(ZERO, SOUTH, UP, radius),
    ];
  }

  const rimHeight = shape.halfHeight - radius;
  const [top, bottom] = [vec3(0, rimHeight, 0), vec3(0, -rimHeight, 0)];
  const segments = [...arc(top, EAST, SOUTH, radius), ...arc(bottom, EAST, SOUTH, radius)];
  for (const side of [EAST, SOUTH]) {
    for (const reach of [radius, -radius]) {
      segments.push([addScaled(top, side, reach), addScaled(bottom, side, reach)]);
    }
    segments.push(...arc(top, side, UP, radius, 0.5), ...arc(bottom, side, UP, -radius, 0.5));
  }
  return segments;
}

function boxEdges({ x, y, z }: ReadonlyVec3): Segment[] {
  const edges: Segment[] = [];
  for (const a of [-1, 1]) {
    for (const b of [-1, 1]) {
      edges.push(
        [vec3(-x, a * y, b * z), vec3(x, a * y, b * z)],
        [vec3(a * x, -y, b * z), vec3(a * x, y, b * z)],
        [vec3(a * x, b * y, -z), vec3(a * x, b * y, z)],
      );
    }
  }
  return edges;
}

function hullEdges(corners: readonly ReadonlyVec3[], triangles: readonly number[]): Segment[] {
  return triangles.flatMap((from, index): Segment[] => {
    const to = triangles[index % 3 === 2 ? index - 2 : index + 1] ?? from;
    // Two triangles share each edge, and run along it in opposite directions.
    return from < to ? [[corners[from] ?? ZERO, corners[to] ?? ZERO]] : [];
  });
}

/** Starts in the direction `start`, and turns towards `quarter`. */
function arc(
  center: ReadonlyVec3,
  start: ReadonlyVec3,
  quarter: ReadonlyVec3,
  radius: number,
  turns = 1,
): Segment[] {
  const pointAt = (index: number) => {
    const angle = (index / SEGMENTS_PER_CIRCLE) * TURN;
    const point = addScaled(center, start, Math.cos(angle) * radius);
    return addScaled(point, quarter, Math.sin(angle) * radius, point);
  };
  const count = SEGMENTS_PER_CIRCLE * turns;
  return Array.from({ length: count }, (_, index) => [pointAt(index), pointAt(index + 1)]);
}
