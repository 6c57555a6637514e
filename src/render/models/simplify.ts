// A coarser loft for the distance: bevels close up, round things lose sides, and specks go.

import { type Loft, centerOf } from '../../arena/shapes/loft';
import { clamp } from '../../math/scalar';
import { type Vec3, distance, lerp } from '../../math/vec3';

/** A ring, or the points that run along one side. */
interface Row {
  points: Vec3[];
  isTrim?: boolean;
}

/** However thin a thing is, no more than this share of it is lost, so a pole never vanishes. */
const MOST_LOST = 0.25;

function gapBetween(a: Row, b: Row): number {
  return a.points.reduce(
    (most, point, at) => Math.max(most, distance(point, b.points[at] ?? point)),
    0,
  );
}

function gapToSegment(point: Vec3, from = point, to = point): number {
  const [x, y, z] = [to.x - from.x, to.y - from.y, to.z - from.z];
  const along = (point.x - from.x) * x + (point.y - from.y) * y + (point.z - from.z) * z;
  return distance(point, lerp(from, to, clamp(along / (x * x + y * y + z * z || 1), 0, 1)));
}

/** Two rows that lie close together meet halfway. */
function merged(rows: readonly Row[], tolerance: number): Row[] {
  const result: Row[] = [];
  for (let at = 0; at < rows.length; at++) {
    const [row, next] = [rows[at], rows[at + 1]];
    if (!row) break;
    if (!next || row.isTrim || gapBetween(row, next) > 2 * tolerance) {
      result.push(row);
      continue;
    }
    result.push({
      ...next,
      points: row.points.map((point, i) => lerp(point, next.points[i] ?? point, 0.5)),
    });
    at++;
  }
  return result;
}

/** Leaves out the rows that lie between their neighbours anyway. The ends stay. */
function thinned(rows: readonly Row[], tolerance: number): Row[] {
  let last = 0;
  return rows.filter((row, at) => {
    const [from, to] = [rows[last], rows[at + 1]];
    if (at === 0 || !from || !to) return true;
    const isBetween = ({ points }: Row) =>
      points.every((point, i) => gapToSegment(point, from.points[i], to.points[i]) <= tolerance);
    if (row.isTrim === from.isTrim && rows.slice(last + 1, at + 1).every(isBetween)) return false;
    last = at;
    return true;
  });
}

function transposed(rows: readonly Row[]): Row[] {
  return (rows[0]?.points ?? []).map((first, at) => ({
    points: rows.map(({ points }) => points[at] ?? first),
  }));
}

/** No point moves much more than `tolerance`. A loft that is too small to see comes back empty. */
export function simplified(loft: Loft, tolerance: number): Loft {
  const centers = loft.map(({ points }) => centerOf(points));
  const reachesOf = (points: Vec3[], from?: Vec3) =>
    points.map((point) => distance(point, from ?? point));
  const radii = loft.map(({ points }, ring) => reachesOf(points, centers[ring]));
  const length = Math.max(...reachesOf(centers, centers[0]));
  if (Math.max(...radii.flat(), length / 2) < tolerance / 2) return [];

  // Half its thickness, at its thickest ring.
  const girth = Math.max(...radii.map((ring) => Math.min(...ring)));
  const across = Math.min(tolerance, MOST_LOST * girth);
  const along = Math.min(across, (MOST_LOST * length) / 4);
  const rings = thinned(merged(loft, along), along);
  const sides = merged(transposed(rings), across / 1.5);
  // Sides go round, so they are cut open at the farthest corner, which stays whatever happens.
  const reaches = sides.map(({ points }) =>
    Math.max(...points.map((point, ring) => distance(point, centerOf(rings[ring]?.points ?? [])))),
  );
  const start = reaches.indexOf(Math.max(...reaches));
  const kept = thinned([...sides.slice(start), ...sides.slice(0, start + 1)], across).slice(0, -1);
  return transposed(kept.length < 4 ? transposed(rings) : kept).map(({ points }, ring) => ({
    points,
    isTrim: rings[ring]?.isTrim ?? false,
  }));
}
