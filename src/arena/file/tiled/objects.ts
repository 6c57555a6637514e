// Turns an object of a map into one of an arena file, which is then read like any other.

import { findName } from '../../../document/names';
import { quoted } from '../../../document/text';
import { fromYaw, rotate } from '../../../math/quat';
import { type Vec3, vec3 } from '../../../math/vec3';
import type { Placement } from '../../arena';
import { FLIP_Z } from '../../orientation';
import { PLACEMENT_KINDS, type Properties, radiansOf } from '../properties';
import { readObject } from '../read-object';
import type { MapPoint } from './layers';
import { type TiledNode, classOf, customProperties } from './node';
import { type TileSet, lookUpTile } from './tile-sets';

export interface ObjectSpace {
  /** In pixels. */
  cellSize: MapPoint;
  /** Where the layer's pixel 0, 0 is in the arena. */
  origin: MapPoint;
  sets: readonly TileSet[];
}

/** A class may be a value of one of these, as `crate` is. It then stands for the kind too. */
const SHORTHANDS = [
  ['prop', 'prop'],
  ['figure', 'piece'],
  ['field', 'effect'],
] as const;

export function readTiledObject(node: TiledNode, space: ObjectSpace): Placement {
  const { fault, members } = node;
  if ('template' in members) throw fault('Templates are not read. Detach the object from its own.');
  const tile = 'gid' in members ? lookUpTile(space.sets, members.gid, fault) : undefined;
  const className = classOf(node) || tile?.name || node.text('name');
  if (!className) throw fault('It has no class. Give it one, such as spawn or crate.');

  const object = expandClass(className);
  const kind = findName(String(object.kind), Object.keys(PLACEMENT_KINDS));
  if (!kind) return readObject(object, fault);
  const { properties } = PLACEMENT_KINDS[kind as Placement['kind']];
  const size = {
    x: node.number('width') / space.cellSize.x,
    z: node.number('height') / space.cellSize.z,
  };
  const halfTurn = (tile?.orientation ?? 0) & FLIP_Z ? 180 : 0;
  if (properties.yaw) object.yaw = halfTurn - node.number('rotation');
  if (kind === 'field' && !tile && size.x > 0) object.volume = volumeOf(node, size);

  const anchor = tile ? anchorOf(tile.set.alignment) : { x: 0, z: 0 };
  const { x, z } = centerOf(node, space, size, anchor);
  const { y = defaultHeight(properties), ...custom } = readCustom(node, properties);
  return readObject({ ...object, position: [x, y, z], ...custom }, fault);
}

function expandClass(className: string): Record<string, unknown> {
  for (const [kind, name] of SHORTHANDS) {
    const property = PLACEMENT_KINDS[kind].properties[name];
    const value = property && 'choices' in property && findName(className, property.choices);
    if (value) return { kind, [name]: value };
  }
  return { kind: className };
}

function defaultHeight({ position }: Properties): number {
  return position?.type === 'vector' ? position.default.y : 0;
}

function volumeOf(node: TiledNode, size: MapPoint): object {
  if (node.members.ellipse === true) return { type: 'sphere', radius: (size.x + size.z) / 4 };
  const halfHeight = defaultHeight(PLACEMENT_KINDS.field.properties);
  return { type: 'box', halfSize: [size.x / 2, halfHeight, size.z / 2] };
}

/** As shares of the object's size, from its top left. Unless told, Tiled takes the bottom left. */
function anchorOf(alignment: string): MapPoint {
  const share = (low: string, high: string) => {
    if (alignment.includes(low)) return 0;
    return alignment.includes(high) ? 1 : 0.5;
  };
  if (alignment === '' || alignment === 'unspecified') return { x: 0, z: 1 };
  return { x: share('left', 'right'), z: share('top', 'bottom') };
}

/** Tiled turns an object clockwise about its anchor. */
function centerOf(node: TiledNode, space: ObjectSpace, size: MapPoint, anchor: MapPoint): Vec3 {
  const unturned = vec3((0.5 - anchor.x) * size.x, 0, (0.5 - anchor.z) * size.z);
  const offset = rotate(fromYaw(radiansOf(-node.number('rotation') % 360)), unturned);
  const toMillimetre = (metres: number) => Math.round(metres * 1000) / 1000 + 0;
  return vec3(
    toMillimetre(space.origin.x + node.number('x') / space.cellSize.x + offset.x),
    0,
    toMillimetre(space.origin.z + node.number('y') / space.cellSize.z + offset.z),
  );
}

/** Tiled has no lists, so a list or an object is typed into a text property as JSON. */
function readCustom(node: TiledNode, properties: Properties): Record<string, unknown> {
  const names = ['y', ...Object.keys(properties)];
  const entries = [...customProperties(node)].map(([typed, value]): [string, unknown] => {
    const name = findName(typed, names) ?? typed;
    if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return [name, value];
    try {
      return [name, JSON.parse(value)];
    } catch {
      throw node.fault(`The property ${quoted(name)} is not valid JSON.`);
    }
  });
  return Object.fromEntries(entries);
}
