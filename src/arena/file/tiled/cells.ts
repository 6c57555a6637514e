// Flattens the tile layers of a map into one grid.

import { findName } from '../../../document/names';
import { MEGABYTE, quoted } from '../../../document/text';
import type { Arena, Tile } from '../../arena';
import type { Cell } from '../../grid';
import { ARENA_LIMITS } from '../../limits';
import { TILES } from '../../tiles';
import type { Layer } from './layers';
import type { TiledNode } from './node';
import { type TileSet, lookUpTile } from './tile-sets';
import { BYTES_PER_CELL, unpackCells } from './unpack';

export type Grid = Omit<Arena, 'name' | 'placements'>;

interface PaintedCell extends Cell {
  tile: Tile;
  orientation: number;
}

const TILE_NAMES = Object.keys(TILES);

/** `corner` is the map's cell that the grid starts at. An infinite map is cut to what is painted. */
export function readGrid(
  map: TiledNode,
  layers: readonly Layer[],
  sets: readonly TileSet[],
): { grid: Grid; corner: Cell } {
  const isInfinite = map.members.infinite === true;
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const include = ({ column, row }: Cell, { fault }: TiledNode) => {
    bounds.left = Math.min(bounds.left, column);
    bounds.top = Math.min(bounds.top, row);
    bounds.right = Math.max(bounds.right, column + 1);
    bounds.bottom = Math.max(bounds.bottom, row + 1);
    const { maxSide } = ARENA_LIMITS;
    const size = [bounds.right - bounds.left, bounds.bottom - bounds.top];
    if (Math.max(...size) <= maxSide) return;
    throw fault(`The map spans ${size.join(' x ')} cells, over the limit of ${maxSide} a side.`);
  };
  if (!isInfinite) {
    include({ column: 0, row: 0 }, map);
    include({ column: map.whole('width', 1) - 1, row: map.whole('height', 1) - 1 }, map);
  }

  const painted = new Map<string, PaintedCell>();
  for (const { layer, piece } of piecesOf(layers)) {
    for (const cell of paintedCells(layer, piece, sets)) {
      include(cell, layer.node);
      painted.set(`${cell.column},${cell.row}`, cell);
    }
  }
  if (painted.size === 0) throw map.fault('The map has no tile on a visible layer.');

  const columns = bounds.right - bounds.left;
  const rows = bounds.bottom - bounds.top;
  const tiles = new Array<Tile>(columns * rows).fill('void');
  const orientations = new Array<number>(columns * rows).fill(0);
  for (const { column, row, tile, orientation } of painted.values()) {
    const index = (row - bounds.top) * columns + column - bounds.left;
    tiles[index] = tile;
    orientations[index] = orientation;
  }
  const grid = { columns, rows, tiles, ...(orientations.some(Boolean) && { orientations }) };
  return { grid, corner: { column: bounds.left, row: bounds.top } };
}

/** Each chunk of each layer, or the layer itself if it has none. All are sized before any is read. */
function piecesOf(layers: readonly Layer[]): { layer: Layer; piece: TiledNode }[] {
  const { maxBytes } = ARENA_LIMITS;
  let bytes = 0;
  return layers.flatMap((layer) => {
    const { node } = layer;
    const pieces = 'chunks' in node.members ? node.children('chunks', 'Chunk') : [node];
    return pieces.map((piece) => {
      bytes += piece.whole('width', 0) * piece.whole('height', 0) * BYTES_PER_CELL;
      if (bytes <= maxBytes) return { layer, piece };
      throw piece.fault(`Unpacked, the layers are over the limit of ${maxBytes / MEGABYTE} MB.`);
    });
  });
}

function paintedCells(layer: Layer, piece: TiledNode, sets: readonly TileSet[]): PaintedCell[] {
  const width = piece.whole('width');
  const left = piece.whole('x') + Math.round(layer.offset.x);
  const top = piece.whole('y') + Math.round(layer.offset.z);
  const { compression } = layer.node.members;
  const count = width * piece.whole('height');
  const meanings = new Map<unknown, Omit<PaintedCell, keyof Cell>>();

  return unpackCells(piece.members.data, compression, count, piece.fault).flatMap((gid, index) => {
    if (gid === 0) return [];
    const cell = { column: left + (index % width), row: top + Math.floor(index / width) };
    const meaning = meanings.get(gid) ?? readTile(gid, cell, layer, sets);
    meanings.set(gid, meaning);
    return { ...meaning, ...cell };
  });
}

function readTile(gid: unknown, { column, row }: Cell, layer: Layer, sets: readonly TileSet[]) {
  const fault = (cause: string) => layer.node.fault(`At ${column}, ${row}: ${cause}`);
  const { name, orientation } = lookUpTile(sets, gid, fault);
  const tile = findName(name, TILE_NAMES) as Tile | undefined;
  if (tile) return { tile, orientation };
  const cure = `A tile layer takes ${TILE_NAMES.join(', ')}. Objects go on an object layer.`;
  throw fault(`Unknown tile ${quoted(name)}. ${cure}`);
}
