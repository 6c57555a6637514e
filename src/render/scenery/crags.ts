import type { Arena } from '../../arena/arena';
import type { Gpu } from '../gpu/gpu';
import { PieceBatch, type PieceTable } from '../models/piece-batch';

/** No crag reaches higher. */
const UNDERSIDE = -1;
/** From a crag's axis, in metres. */
const WIDEST = 2.5;

/** What hangs under the island. From above, the floor hides nearly all of it. */
export class Crags extends PieceBatch {
  /** `insets` are those of the floor. */
  island: { arena: Arena; insets: Uint8Array } | undefined;

  constructor(gpu: Gpu, table: PieceTable) {
    super(gpu, table, { layer: 'underside' });
  }

  /** Every line of sight to it meets the floor. */
  protected override isCovered(x: number, y: number, z: number, radius: number): boolean {
    const { eye } = this.gpu.sight;
    if (!this.island || eye.y <= 0) return false;
    const { arena, insets } = this.island;
    const shareAt = (height: number) => eye.y / (eye.y - Math.min(height, UNDERSIDE));
    const range = Math.sqrt((x - eye.x) ** 2 + (z - eye.z) ** 2) + 1;
    // From where its foot is seen through the floor to where its top is, as far as is safe at a time.
    for (let share = shareAt(y - radius); share <= shareAt(y + radius) + 1 / range;) {
      const column = Math.round(eye.x + (x - eye.x) * share + arena.columns / 2);
      const row = Math.round(eye.z + (z - eye.z) * share + arena.rows / 2);
      if (column < 0 || column > arena.columns) return false;
      const spare = (insets[row * (arena.columns + 1) + column] ?? 0) - WIDEST * share;
      if (spare < 0.5) return false;
      share += spare / range;
    }
    return true;
  }
}
