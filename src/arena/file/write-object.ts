// Writes a placement as one line of JSON that reads back to the very same numbers.

import { TURN } from '../../math/trig';
import type { Vec3 } from '../../math/vec3';
import type { Placement } from '../arena';
import { PLACEMENT_KINDS, type Properties, type Property, radiansOf } from './properties';

export function writeObject(placement: Placement): string {
  return writeGroup(placement, PLACEMENT_KINDS[placement.kind].properties, 'kind');
}

function writeGroup(value: unknown, properties: Properties = {}, tag?: string): string {
  const group = value as Record<string, unknown>;
  const members = Object.entries(properties)
    .filter(([name, property]) => !goesWithoutSaying(group[name], property))
    .map(([name, property]) => `"${name}": ${writeValue(group[name], property)}`);
  if (tag) members.unshift(`"${tag}": ${JSON.stringify(group[tag])}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

function goesWithoutSaying(value: unknown, property: Property): boolean {
  if (value === undefined) return true;
  if (property.type === 'angle') return Object.is(value, property.default);
  return property.type === 'set' && String(value) === String(property.default);
}

function writeValue(value: unknown, property: Property): string {
  switch (property.type) {
    case 'number':
      return writeNumber(value as number);
    case 'angle':
      return writeAngle(value as number);
    case 'vector': {
      const { x, y, z } = value as Vec3;
      return `[${[x, y, z].map(writeNumber).join(', ')}]`;
    }
    case 'set':
      return `[${(value as string[]).map((item) => JSON.stringify(item)).join(', ')}]`;
    case 'variant':
      return writeGroup(value, property.variants[(value as { type: string }).type], 'type');
    case 'group':
    case 'preset':
      if (typeof value === 'string') return JSON.stringify(value);
      return writeGroup(value, property.properties);
    case 'choice':
      return JSON.stringify(value);
  }
}

/** The sign of a zero can decide a heading, so it is kept. */
function writeNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

function writeAngle(radians: number): string {
  const degrees = Math.round((radians / TURN) * 360_000) / 1000;
  return radiansOf(degrees) === radians ? writeNumber(degrees) : `"${radians} rad"`;
}
