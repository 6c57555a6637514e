// Levels of detail: a model, and its simpler forms.

import { trianglesOf } from '../../arena/shapes/loft';
import type { Vec3 } from '../../math/vec3';
import type { Level } from '../gpu/run-batch';
import { type Finish, type Part, forEachCorner } from './model';
import { simplified } from './simplify';

/** In metres. The first takes out only what adds nothing to the shape. */
const ERRORS = [0.0001, 0.016, 0.04, 0.09];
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

function coarser(part: Part, error: number, isFinest: boolean): Part {
  const { lofts, finish } = part;
  if (!lofts) return { ...part, triangles: part.simplify?.(error) ?? part.triangles };
  const smoothUnder = finish.smoothUnder && finish.smoothUnder + (isFinest ? 0 : COARSE_SMOOTHING);
  const triangles = lofts.flatMap((loft) => trianglesOf(simplified(loft, error)));
  return { ...part, triangles, finish: { ...finish, smoothUnder } };
}

export function levelsOf(parts: Part[], writeCorner: CornerWriter): Level[] {
  let mostTriangles = Infinity;
  return ERRORS.flatMap((error, level) => {
    const simpler = parts.map((each) => coarser(each, error, level === 0));
    const triangles = simpler.reduce((sum, each) => sum + (each.triangles?.length ?? 0), 0);
    if (triangles > mostTriangles) return [];
    mostTriangles = triangles * WORTHWHILE;
    const values: number[] = [];
    for (const each of simpler) {
      forEachCorner(each, (point, normal, finish) =>
        writeCorner(values, point, normal, finish, each),
      );
    }
    return { error, values };
  });
}
