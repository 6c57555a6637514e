// Finds the corners that triangles share, and shades across them.

import type { Triangle } from '../../arena/shapes/loft';
import { type Vec3, add, cross, dot, normalize, subtract, vec3 } from '../../math/vec3';

/** Vectors count as one if they are equal to a ten-thousandth. */
const STEPS_PER_UNIT = 1e4;

/** Numbers vectors from 0, in the order in which it first sees them. */
export class VectorNumbers {
  private readonly byHash = new Map<number, number>();
  private readonly steps: number[] = [];

  numberOf(vector: Vec3): number {
    const { byHash, steps } = this;
    const x = Math.round(vector.x * STEPS_PER_UNIT);
    const y = Math.round(vector.y * STEPS_PER_UNIT);
    const z = Math.round(vector.z * STEPS_PER_UNIT);
    // A vector whose hash is taken gets the next free one.
    for (let hash = (Math.imul(Math.imul(x, 92_821) + y, 689_287_499) + z) & 0x1fffffff; ; hash++) {
      const known = byHash.get(hash);
      if (known === undefined) {
        byHash.set(hash, byHash.size);
        steps.push(x, y, z);
        return byHash.size - 1;
      }
      const at = known * 3;
      if (steps[at] === x && steps[at + 1] === y && steps[at + 2] === z) return known;
    }
  }
}

/** A normal for each corner of each triangle. `smoothUnder` is in degrees. */
export function cornerNormals(triangles: Triangle[], smoothUnder: number): Vec3[][] {
  const faces = triangles.map(({ corners, corners: [a, b, c] }) => ({
    corners,
    normal: normalize(cross(subtract(b, a), subtract(c, a))),
  }));
  if (smoothUnder === 0) return faces.map(({ normal }) => [normal, normal, normal]);

  const points = new VectorNumbers();
  const normalsByPoint: Vec3[][] = [];
  const normalsAt = (corner: Vec3) => (normalsByPoint[points.numberOf(corner)] ??= []);
  const joined = faces.map(({ corners, normal }) => ({ normal, meeting: corners.map(normalsAt) }));
  for (const { meeting, normal } of joined) {
    for (const known of meeting) {
      // Both triangles of a patch count as one, or the diagonals would show.
      if (known.every((other) => dot(other, normal) < 0.9999)) known.push(normal);
    }
  }

  const limit = Math.cos((smoothUnder * Math.PI) / 180);
  return joined.map(({ meeting, normal }) =>
    meeting.map((normals) => {
      const sum = vec3();
      for (const other of normals) if (dot(other, normal) > limit) add(sum, other, sum);
      return normalize(sum, sum);
    }),
  );
}
