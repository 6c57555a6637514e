// The JSON Schema of an arena file, in its usual spelling.

import { ARENA_LIMITS } from '../limits';
import { ARENA_FORMAT } from './arena-file';
import { MAX_DEGREES, PLACEMENT_KINDS, type Properties, type Property } from './properties';
import { RADIANS } from './read-object';
import { type Alphabet, ORIENTATION_DIGITS, TILE_LETTERS } from './rows';
import { NEEDED_KINDS, type Needs } from '../problems';

export function arenaSchema(needs: Needs = NEEDED_KINDS) {
  const { maxNameLength, maxObjects } = ARENA_LIMITS;
  const kinds = Object.entries(PLACEMENT_KINDS).map(([kind, { help, properties }]) => ({
    description: help,
    ...groupSchema(properties, { kind }),
  }));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Shard Gambit arena',
    description: '`shard-gambit check` also finds ragged rows, and what would stop a round.',
    type: 'object',
    required: ['format', 'version', 'tiles', 'objects'],
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      format: { const: ARENA_FORMAT.name },
      version: { const: ARENA_FORMAT.version },
      name: { type: 'string', maxLength: maxNameLength },
      tiles: rowsSchema(TILE_LETTERS, 'Rows from north to south, with one letter a cell.'),
      orientations: rowsSchema(ORIENTATION_DIGITS, '1 flips x, 2 flips z, 4 transposes first.'),
      objects: {
        type: 'array',
        maxItems: maxObjects,
        items: { oneOf: kinds },
        allOf: needs.map((kind) => ({
          contains: { type: 'object', required: ['kind'], properties: { kind: { const: kind } } },
        })),
      },
    },
  };
}

function rowsSchema({ values }: Alphabet<unknown>, description: string): object {
  const { maxSide } = ARENA_LIMITS;
  const letters = [...values.keys()].join('').replace(/[-^\\\]]/g, '\\$&');
  const items = { type: 'string', pattern: `^[${letters}]{1,${maxSide}}$` };
  return { description, type: 'array', minItems: 1, maxItems: maxSide, items };
}

/** `tags` are members with one value, which tell this object from its alternatives. */
export function groupSchema(properties: Properties, tags: Record<string, string> = {}) {
  const entries = Object.entries(properties);
  const required = entries.filter(([, { isRequired }]) => isRequired).map(([name]) => name);
  return {
    type: 'object',
    required: [...Object.keys(tags), ...required],
    additionalProperties: false,
    properties: Object.fromEntries([
      ...Object.entries(tags).map(([name, value]) => [name, { const: value }]),
      ...entries.map(([name, property]) => [
        name,
        { description: property.help, ...valueSchema(property), default: defaultOf(property) },
      ]),
    ]) as object,
  };
}

function defaultOf(property: Property): unknown {
  if (property.isRequired || property.isOptional || property.type === 'group') return undefined;
  if (property.type === 'variant') return { type: property.default };
  return property.type === 'vector' ? Object.values(property.default) : property.default;
}

export function valueSchema(property: Property): object {
  const range = (minimum: number, maximum: number, type = 'number') => ({ type, minimum, maximum });
  switch (property.type) {
    case 'number':
      return range(property.min, property.max, property.isWhole ? 'integer' : 'number');
    case 'angle':
      return {
        anyOf: [range(-MAX_DEGREES, MAX_DEGREES), { type: 'string', pattern: RADIANS.source }],
      };
    case 'vector': {
      const axes = ['x', 'y', 'z'] as const;
      const items = axes.map((axis) => range(property.min[axis], property.max[axis]));
      return { type: 'array', items, minItems: 3, maxItems: 3 };
    }
    case 'choice':
      return { enum: property.choices };
    case 'set':
      return { type: 'array', items: { enum: property.choices } };
    case 'group':
      return groupSchema(property.properties);
    case 'variant': {
      const variants = Object.entries(property.variants);
      return { oneOf: variants.map(([type, properties]) => groupSchema(properties, { type })) };
    }
    case 'preset':
      return { oneOf: [{ enum: property.choices }, groupSchema(property.properties)] };
  }
}
