import { type ReadonlyVec3, set, vec3 } from '../../math/vec3';

/** How far a model may be from its true shape: so many metres, and so many more for each of distance. */
export interface Tolerance {
  metres: number;
  perMetre: number;
}

const EXACT: Tolerance = { metres: 0, perMetre: 0 };

/** What the camera of a pass sees, and how sharply. */
export class Sight {
  tolerance = EXACT;
  readonly eye = vec3();
  /** Left, right, bottom and top: an inward normal and an offset each. */
  readonly planes = new Float64Array(16);

  aim(worldToClip: ArrayLike<number>, eye: ReadonlyVec3, tolerance = EXACT): void {
    const { planes } = this;
    this.tolerance = tolerance;
    set(this.eye, eye.x, eye.y, eye.z);
    for (let side = 0; side < 4; side++) {
      const term = (row: number) =>
        (worldToClip[row * 4 + 3] ?? 0) +
        (worldToClip[row * 4 + (side >> 1)] ?? 0) * (side % 2 === 0 ? 1 : -1);
      const length = Math.hypot(term(0), term(1), term(2));
      for (let row = 0; row < 4; row++) planes[side * 4 + row] = term(row) / length;
    }
  }
}
