// Levels of detail: a model, and its simpler forms.

import { trianglesOf } from '../../arena/shapes/loft';
import type { Vec3 } from '../../math/vec3';
import type { CornerTable, DetailLevel } from '../gpu/run-batch';
import { type Finish, type Part, forEachCorner } from './model';
import { simplified } from './simplify';

/** In metres. This takes out only what adds nothing to the shape. */
const FINEST_ERROR = 0.0001;
const COARSE_ERRORS = [0.016, 0.04, 0.09];
/** A level must have no more than this share of the last one's triangles. */
const WORTHWHILE = 0.85;
/** In degrees. With fewer sides, a round thing bends more at each. */
const COARSE_SMOOTHING = 22;

type CornerWriter = (
  values: number[],
  point: Vec3,
  normal: Vec3,
  finish: Finish,
  part: Part,
) => void;

function simpler(part: Part, error: number): Part {
  const { lofts, finish } = part;
  if (!lofts) return { ...part, triangles: part.simplify?.(error) ?? part.triangles };
  const smoothUnder =
    finish.smoothUnder && finish.smoothUnder + (error === FINEST_ERROR ? 0 : COARSE_SMOOTHING);
  const triangles = lofts.flatMap((loft) => trianglesOf(simplified(loft, error)));
  return { ...part, triangles, finish: { ...finish, smoothUnder } };
}

function levelOf(parts: Part[], error: number, writeCorner: CornerWriter): DetailLevel {
  const values: number[] = [];
  for (const part of parts) {
    forEachCorner(simpler(part, error), (point, normal, finish) =>
      writeCorner(values, point, normal, finish, part),
    );
  }
  return { error, values };
}

/** Adds a model at every level that is worth having, and gives its number. */
export function tabulate(
  table: CornerTable,
  parts: Part[],
  writeCorner: CornerWriter,
  slack: number,
): number {
  const finest = levelOf(parts, FINEST_ERROR, writeCorner);
  let last = finest;
  const coarser = () =>
    COARSE_ERRORS.flatMap((error) => {
      const level = levelOf(parts, error, writeCorner);
      return level.values.length > last.values.length * WORTHWHILE ? [] : (last = level);
    });
  return table.add(finest, { slack, coarser });
}
