import type { Arena } from '../../arena/arena';
import type { Gpu } from '../gpu/gpu';
import { PieceBatch, type PieceTable } from '../models/piece-batch';

/** The rock is no thinner than this, so it hides whatever is higher. */
const UNDERSIDE = -1.5;

/** What hangs under the island. From above, the floor hides nearly all of it. */
export class Crags extends PieceBatch {
  /** `insets` is `insetsOf(arena)`. */
  island: { arena: Arena; insets: Uint8Array } | undefined;

  constructor(gpu: Gpu, table: PieceTable) {
    super(gpu, table, { layer: 'underside' });
  }

  /** The line of sight meets the floor, with more floor around it than the thing is wide. */
  protected override isCovered(x: number, y: number, z: number, radius: number): boolean {
    const { eye } = this.gpu.sight;
    if (!this.island || eye.y <= 0) return false;
    const { arena, insets } = this.island;
    // Its top is seen through a farther point of the floor than its foot.
    for (let height = -1; height <= 1; height++) {
      const share = eye.y / (eye.y - Math.min(y + height * radius, UNDERSIDE));
      const column = Math.round(eye.x + (x - eye.x) * share + arena.columns / 2);
      const row = Math.round(eye.z + (z - eye.z) * share + arena.rows / 2);
      if (column < 0 || column > arena.columns) return false;
      if ((insets[row * (arena.columns + 1) + column] ?? 0) < radius * share + 1) return false;
    }
    return true;
  }
}
