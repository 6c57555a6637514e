import type { Batch } from '../gpu/batch';
import type { PieceBatch } from '../models/piece-batch';
import type { Emblems } from './emblems';
import type { ZoneShapes } from './zone-shapes';

/** What the painters of gambits draw into, besides the frame's glows. */
export interface GambitBatches {
  shapes: ZoneShapes;
  emblems: Emblems;
  iceCases: Batch;
  pieces: PieceBatch;
}
