import type { Arena } from '../../arena/arena';
import { cellsIn, chunksOf } from '../../arena/chunks';
import type { Cell } from '../../arena/grid';
import type { Batch, Pack } from '../gpu/batch';

/** The instances of a batch, kept chunk by chunk, so that only changed chunks are worked out. */
export class ChunkPacks<Field extends string> {
  packs: Pack[] = [];

  constructor(
    private readonly batch: Batch<Field>,
    /** Adds to the batch what a cell shows. */
    private readonly build: (arena: Arena, cell: Cell) => void,
  ) {}

  /** Leaves the batch empty. */
  rebuild(arena: Arena, changed: ReadonlySet<number>): void {
    this.batch.clear();
    this.packs = chunksOf(arena).map((chunk, index) => {
      const kept = this.packs[index];
      if (kept && !changed.has(index)) return kept;
      for (const cell of cellsIn(chunk)) this.build(arena, cell);
      return this.batch.takePack();
    });
  }
}
