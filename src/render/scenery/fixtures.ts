// All that never moves, but for the floor: the island, what stands on it, and the far backdrop.

import type { Arena, PlacementOf } from '../../arena/arena';
import { changedChunks } from '../../arena/chunks';
import { fromYaw } from '../../math/quat';
import { vec3 } from '../../math/vec3';
import type { Gpu } from '../gpu/gpu';
import { BACKDROP, backdropModel } from '../models/backdrop';
import { DEEPEST_CELLS, footingAt, insetsOf } from '../models/cliff';
import { flagpoleModel, lampModel } from '../models/masonry';
import { type ModelBatch, modelBatch } from '../models/model-batch';
import { PieceBatch, PieceTable, modelsBy } from '../models/piece-batch';
import { treeModel } from '../models/tree';
import { PALETTE } from '../palette';
import { PIECE_REACH, placeBorders, placeCrags, placeFence, placeRamp } from './cell-pieces';
import { ChunkPacks } from './chunk-packs';
import { Crags } from './crags';
import { Underside } from './underside';

const lampOf = modelsBy((glow: PlacementOf<'lamp'>['glow']) => lampModel(PALETTE[glow]));

export class Fixtures {
  /** It starts with the fixtures, and painters add to it what moves. */
  readonly pieces: PieceBatch;
  private fixedCount = 0;
  private readonly crags: Crags;
  private readonly chunks: Record<'ramps' | 'fences' | 'borders' | 'crags', ChunkPacks<'look'>>;
  private readonly underside: Underside;
  private readonly backdrop: ModelBatch;
  private arena: Arena | undefined;
  private insets: Uint8Array = new Uint8Array(0);

  constructor(gpu: Gpu) {
    const table = new PieceTable(gpu);
    const pieces = new PieceBatch(gpu, table, {
      layer: 'solid',
      defines: ['SCENERY'],
      alsoIn: ['shadow', 'mirror'],
    });
    const crags = new Crags(gpu, table);
    this.crags = crags;
    this.pieces = pieces;
    this.chunks = {
      ramps: new ChunkPacks(pieces, (arena, cell) => placeRamp(pieces, arena, cell)),
      fences: new ChunkPacks(pieces, (arena, cell) => placeFence(pieces, arena, cell)),
      borders: new ChunkPacks(pieces, (arena, cell) => placeBorders(pieces, arena, cell)),
      crags: new ChunkPacks(crags, (arena, cell) => placeCrags(crags, arena, cell, this.insets)),
    };
    this.underside = new Underside(gpu);
    this.backdrop = modelBatch(gpu, backdropModel(), {
      shader: 'backdrop/backdrop',
      vertex: 'solid/model',
      layer: 'backdrop',
      blend: 'over',
      alsoIn: [],
    });
  }

  setArena(arena: Arena): void {
    this.rebuildChunks(arena);
    this.arena = arena;

    const { pieces, crags, chunks } = this;
    pieces.clear();
    this.placeObjects(arena);
    pieces.addPacks(chunks.ramps.packs);
    const firstFence = pieces.count;
    pieces.addPacks(chunks.fences.packs);
    const firstBorder = pieces.count;
    pieces.addPacks(chunks.borders.packs);
    pieces.hideIn('mirror', firstFence);
    pieces.hideIn('shadow', firstBorder);
    this.fixedCount = pieces.count;
    crags.clear();
    crags.addPacks(chunks.crags.packs);
    this.fitBackdrop(arena);
  }

  clearMoving(): void {
    this.pieces.count = this.fixedCount;
  }

  private rebuildChunks(arena: Arena): void {
    const { ramps, fences, borders, crags } = this.chunks;
    const repainted = changedChunks(this.arena, arena, PIECE_REACH);
    for (const packs of [ramps, fences, borders]) packs.rebuild(arena, repainted);

    const reshaped = changedChunks(this.arena, arena, DEEPEST_CELLS + 1, footingAt);
    if (reshaped.size === 0) return;
    this.insets = insetsOf(arena, 'rock');
    this.crags.island = { arena, insets: insetsOf(arena, 'floor') };
    crags.rebuild(arena, reshaped);
    this.underside.rebuild(arena, this.insets, reshaped);
  }

  private placeObjects({ placements }: Arena): void {
    let trees = 0;
    placements.forEach((placed, seed) => {
      const { position } = placed;
      if (placed.kind === 'lamp')
        this.pieces.place(lampOf(placed.glow), { position, seed: seed % 9 });
      if (placed.kind === 'flag') this.pieces.place(flagpoleModel, { position });
      if (placed.kind !== 'tree') return;
      // There is one model, so each tree is turned and grown a little differently.
      const size = 1 + 0.12 * Math.sin(trees * 4.4);
      this.pieces.place(treeModel, { position, rotation: fromYaw(trees++ * 2.4), size });
    });
  }

  /** It grows around a large arena, with its feet still in the clouds. */
  private fitBackdrop({ columns, rows }: Arena): void {
    const { arenaRadius, nearest, seaFloor } = BACKDROP;
    const size = Math.max((nearest + Math.hypot(columns, rows) / 2) / (nearest + arenaRadius), 1);
    this.backdrop.clear();
    this.backdrop.add(vec3(0, seaFloor * (1 - size), 0), undefined, size);
    this.backdrop.set('glow', 1, 1, 1, 1).set('look');
  }
}
