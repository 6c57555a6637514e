// What the tile numbers of a map stand for.

import { readJsonDocument } from '../../../document/json';
import { DocumentError, type Source, quoted } from '../../../document/text';
import { ARENA_LIMITS } from '../../limits';
import { FLIP_X, FLIP_Z, TRANSPOSE } from '../../orientation';
import { type Fault, readNumber } from '../read-object';
import { type TiledNode, classOf, rootNode } from './node';

export const TILE_SET_NAME = 'shard-gambit';

/** The classes of our tile set, by id. Maps hold these ids, so new ones go at the end. */
export const TILE_SET_CLASSES: readonly string[] = [
  ...['stone', 'board', 'ice', 'grass', 'planks', 'pad', 'ramp', 'wall', 'fence', 'void'],
  ...['spawn', 'botSpawn', 'board', 'sphere', 'figure', 'lamp', 'hangingLamp', 'tree', 'flag'],
  ...['wreckingBall', 'gate', 'ram', 'bumper', 'updraft', 'pool', 'well', 'crate', 'ball'],
  ...['plank', 'largeRock', 'mediumRock', 'smallRock'],
];

/** Gives the file of a tile set that a map refers to, or nothing if it cannot be had. */
export type TileSetSource = (path: string) => Promise<Source | undefined>;

export interface TileSet {
  firstGid: number;
  name: string;
  /** By id. Null if the set's file was not to be had. */
  classes: ReadonlyMap<number, string> | null;
  /** Which point of a tile object its position is. */
  alignment: string;
}

const OUR_CLASSES = new Map(TILE_SET_CLASSES.entries());
const OUR_FILE = new RegExp(`(^|[\\\\/])${TILE_SET_NAME}\\.(tsj|tsx|json)$`, 'i');
const MAX_TILE_SETS = 32;
/** The bit above these turns hexagons, and is left over in some maps. */
const ID_BITS = 0x0fffffff;

export async function readTileSets(map: TiledNode, source?: TileSetSource): Promise<TileSet[]> {
  const nodes = map.children('tilesets', 'Tile set');
  if (nodes.length > MAX_TILE_SETS) {
    throw map.fault(`There are ${nodes.length} tile sets, over the limit of ${MAX_TILE_SETS}.`);
  }
  const sets: TileSet[] = [];
  for (const node of nodes) {
    const set = node.text('source') ? await readExternal(node, source) : readEmbedded(node);
    sets.push({ ...set, firstGid: node.whole('firstgid', 1) });
  }
  return sets.sort((a, b) => a.firstGid - b.firstGid);
}

function readEmbedded(node: TiledNode): Omit<TileSet, 'firstGid'> {
  const tiles = node.children('tiles', 'Tile');
  const classes = new Map(tiles.map((tile) => [tile.whole('id', 0), classOf(tile)]));
  return { name: node.text('name'), classes, alignment: node.text('objectalignment') };
}

async function readExternal(node: TiledNode, source?: TileSetSource) {
  const name = node.text('source');
  if (OUR_FILE.test(name)) return { name, classes: OUR_CLASSES, alignment: 'center' };
  const file = await source?.(name);
  if (file === undefined) return { name, classes: null, alignment: '' };
  try {
    return readEmbedded(rootNode(readJsonDocument(file, ARENA_LIMITS)));
  } catch (error) {
    throw error instanceof DocumentError ? node.fault(`${quoted(name)}, ${error.message}`) : error;
  }
}

export function lookUpTile(
  sets: readonly TileSet[],
  number: unknown,
  fault: Fault,
): { name: string; orientation: number; set: TileSet } {
  const bits = readNumber(number, { min: 0, max: 0xffffffff, isWhole: true }, 'A tile', fault);
  const gid = bits & ID_BITS;
  const set = sets.findLast(({ firstGid }) => firstGid <= gid);
  if (!set) throw fault(`Tile ${gid} is in no tile set.`);
  if (!set.classes) {
    throw fault(`The tile set ${quoted(set.name)} cannot be read here. Embed it in the map.`);
  }
  const id = gid - set.firstGid;
  const name = set.classes.get(id);
  if (!name) throw fault(`Unknown tile: tile ${id} of ${quoted(set.name)} has no class.`);
  const orientation =
    (bits & 0x80000000 ? FLIP_X : 0) |
    (bits & 0x40000000 ? FLIP_Z : 0) |
    (bits & 0x20000000 ? TRANSPOSE : 0);
  return { name, orientation, set };
}
