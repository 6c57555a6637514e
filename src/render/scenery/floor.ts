import { type Arena, placementsOf } from '../../arena/arena';
import { changedChunks } from '../../arena/chunks';
import { type Cell, cellAt, cellCenter, orientationAt, tileAt } from '../../arena/grid';
import { TRANSPOSE } from '../../arena/orientation';
import { TILES } from '../../arena/tiles';
import { fromYaw } from '../../math/quat';
import { scramble } from '../../math/random';
import { ZERO, add, vec3 } from '../../math/vec3';
import type { Batch } from '../gpu/batch';
import { CulledBatch } from '../gpu/culled-batch';
import { addBitmap } from '../gpu/data-texture';
import type { DrawingOptions } from '../gpu/drawing';
import { SQUARE } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { ChunkPacks } from './chunk-packs';

/** As shaders/floor/tile.frag.glsl and shaders/probe/floor.frag.glsl number them. */
const SLAB_KINDS = ['white', 'black', 'paving', 'grass', 'ice', 'pad', 'planks'] as const;
const QUARTER_TURNS = [0, 1, 2, 3].map((quarters) => fromYaw((quarters * Math.PI) / 2));
const HALF_A_CELL = vec3(0.5, 0, 0.5);

type Slabs = Batch<'tile'>;

/** The first cell of a white square. The chequer runs on from it wherever marble is painted. */
function chequerOrigin(arena: Arena): Cell {
  return cellAt(arena, add(placementsOf(arena, 'board')[0]?.position ?? ZERO, HALF_A_CELL));
}

function seedOf({ column, row }: Cell): number {
  return row * 256 + column;
}

/** A whole square is one slab. Of one that is cut off, each cell is. */
function addMarble(slabs: Slabs, arena: Arena, cell: Cell, origin: Cell): void {
  const [file, rank] = [(cell.column - origin.column) >> 1, (cell.row - origin.row) >> 1];
  const [column, row] = [origin.column + 2 * file, origin.row + 2 * rank];
  const isWhole = [0, 1, 2, 3].every(
    (quarter) => tileAt(arena, column + (quarter & 1), row + (quarter >> 1)) === 'board',
  );
  if (isWhole && (cell.column !== column || cell.row !== row)) return;
  const center = add(cellCenter(arena, cell.column, cell.row), isWhole ? HALF_A_CELL : ZERO);
  slabs.add(center, QUARTER_TURNS[scramble(seedOf(cell)) & 3]);
  slabs.set('tile', (file + rank) & 1, seedOf(cell), isWhole ? 1 : 0.5);
}

/** Planks lie as their cell is turned, and other slabs are turned at random. */
function addSlab(slabs: Slabs, arena: Arena, cell: Cell, origin: Cell): void {
  const { column, row } = cell;
  const { mesh } = TILES[tileAt(arena, column, row)];
  if (mesh === 'marble') addMarble(slabs, arena, cell, origin);
  if (mesh === 'marble' || mesh === null) return;
  const isTransposed = (orientationAt(arena, column, row) & TRANSPOSE) !== 0;
  const quarters = mesh === 'planks' ? Number(isTransposed) : scramble(seedOf(cell)) & 3;
  slabs.add(cellCenter(arena, column, row), QUARTER_TURNS[quarters]);
  slabs.set('tile', SLAB_KINDS.indexOf(mesh), seedOf(cell), 0.5);
}

/** A texel a cell, as shaders/chunks/ground.glsl reads it. */
function paintGroundMap(gpu: Gpu, { columns, rows, tiles }: Arena): void {
  const bytes = new Uint8Array(columns * rows * 4);
  tiles.forEach((tile, index) => {
    bytes[index * 4] = tile === 'void' ? 0 : 255;
    bytes[index * 4 + 1] = tile === 'fence' ? 255 : 0;
  });
  gpu.textures.get('groundMap')?.dispose();
  addBitmap(gpu, 'groundMap', { width: columns, height: rows, bytes }, 'clamp');
  gpu.frameBlock.updateFloat4('arenaArea', -columns / 2, -rows / 2, columns, rows);
}

/** The floor's slabs as thin instances. */
export class Floor {
  readonly ice: Slabs;
  /** All slabs again, as the light probes see them. */
  readonly probed: Slabs;
  private readonly layers: { slabs: Slabs; chunks: ChunkPacks<'tile'> }[];
  private arena: Arena | undefined;
  private origin: Cell = { column: 0, row: 0 };

  constructor(private readonly gpu: Gpu) {
    const batchOf = (options: Pick<DrawingOptions, 'shader' | 'layer'>): Slabs =>
      new CulledBatch(gpu, {
        ...options,
        vertex: 'floor/tile',
        geometry: SQUARE,
        fields: ['tile'],
        radius: Math.SQRT2,
      });
    this.ice = batchOf({ shader: 'ice/ice', layer: 'floor' });
    this.probed = batchOf({ shader: 'probe/floor' });
    this.layers = [this.ice, batchOf({ shader: 'floor/tile', layer: 'floor' })].map((slabs) => ({
      slabs,
      chunks: new ChunkPacks(slabs, (arena, cell) => {
        const isIce = tileAt(arena, cell.column, cell.row) === 'ice';
        if (isIce === (slabs === this.ice)) addSlab(slabs, arena, cell, this.origin);
      }),
    }));
  }

  setArena(arena: Arena): void {
    const origin = chequerOrigin(arena);
    const isSameChequer = origin.column === this.origin.column && origin.row === this.origin.row;
    const changed = changedChunks(isSameChequer ? this.arena : undefined, arena, 1);
    this.arena = arena;
    this.origin = origin;
    if (changed.size === 0) return;

    this.probed.clear();
    for (const { slabs, chunks } of this.layers) {
      chunks.rebuild(arena, changed);
      slabs.addPacks(chunks.packs);
      this.probed.addPacks(chunks.packs);
    }
    paintGroundMap(this.gpu, arena);
  }
}
