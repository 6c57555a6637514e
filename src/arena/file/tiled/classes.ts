// The classes and enums of a project. A map holds only the values that differ from their defaults.

import { DocumentError, quoted } from '../../../document/text';
import { type Links, pathFrom } from './links';
import type { TiledNode, Warn } from './node';

export interface CustomTypes {
  /** The members of each class, which have the form of properties. */
  classes: Map<string, TiledNode[]>;
  enums: Map<string, TiledNode>;
}

/** The file may have nothing to do with the map, so a bad one only draws a warning. */
export async function readCustomTypes(
  map: TiledNode,
  path: string | undefined,
  links: Links,
  warn: Warn,
): Promise<CustomTypes> {
  const types: CustomTypes = { classes: new Map(), enums: new Map() };
  try {
    const file = path ? await links.open(path) : undefined;
    if (!path || !file) return types;
    // Before Tiled 1.9, the classes of objects were in a file of their own.
    const older = file.text('objectTypesFile');
    const objectTypes = older ? await links.open(pathFrom(path, older)) : file;
    if (!objectTypes) {
      const cause = `The project's object types ${quoted(older)} were not found`;
      warn(map, `${cause}, so their defaults are left out. To use them, ${links.cure}.`);
    }
    for (const type of objectTypes?.children('objecttypes', 'Type') ?? []) {
      types.classes.set(type.text('name'), type.children('properties', 'Property'));
    }
    for (const type of file.children('propertyTypes', 'Type')) {
      if ('values' in type.members) types.enums.set(type.text('name'), type);
      else types.classes.set(type.text('name'), type.children('members', 'Member'));
    }
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    warn(map, `The defaults of classes are left out: ${error.message}`);
  }
  return types;
}
