// Reads a map that Tiled saved as JSON: https://doc.mapeditor.org/en/stable/reference/json-map-format/

import { type JsonDocument, isObject } from '../../../document/json';
import { findName } from '../../../document/names';
import { quoted } from '../../../document/text';
import type { Arena } from '../../arena';
import { ARENA_LIMITS } from '../../limits';
import { findProblems } from '../../problems';
import type { ReadOptions } from '../arena-file';
import { readName } from '../name';
import { readGrid } from './cells';
import { visibleLayers } from './layers';
import { type TiledNode, customProperties, rootNode } from './node';
import { readTiledObject } from './objects';
import { type TileSetSource, readTileSets } from './tile-sets';

export interface TiledOptions extends ReadOptions {
  /** Without it, a map may refer to no tile set but ours. */
  tileSetSource?: TileSetSource;
}

export function isTiledFile({ value }: JsonDocument): boolean {
  return isObject(value) && !('format' in value) && ('layers' in value || 'tilewidth' in value);
}

export async function readTiledMap(document: JsonDocument, options: TiledOptions): Promise<Arena> {
  const map = rootNode(document);
  checkMapKind(map);
  const cellSize = { x: map.whole('tilewidth', 1), z: map.whole('tileheight', 1) };
  const sets = await readTileSets(map, options.tileSetSource);
  const layers = visibleLayers(map, cellSize);
  const ofType = (type: string) => layers.filter(({ node }) => node.text('type') === type);
  const { grid, corner } = readGrid(map, ofType('tilelayer'), sets);

  const objects = ofType('objectgroup').flatMap(({ node: layer, offset }) => {
    const origin = {
      x: offset.x - corner.column - grid.columns / 2,
      z: offset.z - corner.row - grid.rows / 2,
    };
    return layer
      .children('objects', 'Object')
      .filter(({ members }) => members.visible !== false && !('text' in members))
      .map((node) => ({ node, space: { cellSize, origin, sets } }));
  });
  const { maxObjects } = ARENA_LIMITS;
  const surplus = objects[maxObjects]?.node;
  if (surplus) {
    throw surplus.fault(`There are ${objects.length} objects, over the limit of ${maxObjects}.`);
  }

  const placements = objects.map(({ node, space }) => readTiledObject(node, space));
  const arena = { name: nameOf(map), ...grid, placements };
  const fatal = options.isDraft ? undefined : findProblems(arena).find(({ isFatal }) => isFatal);
  if (fatal) throw (objects[fatal.placement ?? -1]?.node ?? map).fault(fatal.message);
  return arena;
}

function checkMapKind(map: TiledNode): void {
  if (map.text('type') === 'tileset') throw map.fault('This is a tile set. Open a map instead.');
  const orientation = map.text('orientation') || 'orthogonal';
  if (orientation === 'orthogonal') return;
  throw map.fault(`The map's orientation must be orthogonal, not ${quoted(orientation)}.`);
}

function nameOf(map: TiledNode): string {
  const properties = customProperties(map);
  const key = findName('name', [...properties.keys()]);
  return readName(key ? properties.get(key) : '', map.fault);
}
