// Turns an object of a file into a placement, by the table of properties.

import { describeValue, isObject } from '../../document/json';
import { findName, nearestName } from '../../document/names';
import { quoted } from '../../document/text';
import { type Vec3, vec3 } from '../../math/vec3';
import type { Placement } from '../arena';
import {
  MAX_DEGREES,
  PLACEMENT_KINDS,
  type Properties,
  type Property,
  type PropertyOf,
  defaultValue,
  radiansOf,
} from './properties';

/** Makes the error for a fault, and adds where in the file it is. */
export type Fault = (cause: string) => Error;

/** For the angles that no short number of degrees gives exactly, such as "0.3 rad". */
export const RADIANS = /^(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?) ?rad$/;

const PROPERTIES_OF_KIND = Object.fromEntries(
  Object.entries(PLACEMENT_KINDS).map(([kind, { properties }]) => [kind, properties]),
);

export function readObject(value: unknown, fault: Fault): Placement {
  if (!isObject(value)) throw fault(`It must be an object, not ${describeValue(value)}.`);
  return readTagged(value, 'kind', PROPERTIES_OF_KIND, '', fault) as Placement;
}

/** `tag` is the member that picks one of `variants`. `prefix` leads each name in a message. */
function readTagged(
  given: Record<string, unknown>,
  tag: string,
  variants: Readonly<Record<string, Properties>>,
  prefix: string,
  fault: Fault,
): Record<string, unknown> {
  const key = findName(tag, Object.keys(given));
  if (key === undefined) throw fault(`${prefix}${tag} is missing.`);
  const choices = Object.keys(variants);
  const variant = readChoice(given[key], choices, prefix + tag, fault);
  const tagProperty: Property = { type: 'choice', choices, default: variant, help: '' };
  return readGroup(given, { [tag]: tagProperty, ...variants[variant] }, prefix, fault);
}

/** The result is in the table's order, whatever the file's is. */
function readGroup(
  given: Record<string, unknown>,
  properties: Properties,
  prefix: string,
  fault: Fault,
): Record<string, unknown> {
  const names = Object.keys(properties);
  const values = new Map<string, unknown>();
  for (const [key, value] of Object.entries(given)) {
    const name = findName(key, names);
    if (!name) {
      throw fault(`Unknown key ${quoted(prefix + key)}. The keys here are ${names.join(', ')}.`);
    }
    if (values.has(name)) throw fault(`${prefix}${name} is given twice.`);
    values.set(name, value);
  }

  const group: Record<string, unknown> = {};
  for (const [name, property] of Object.entries(properties)) {
    if (values.has(name)) group[name] = readValue(values.get(name), property, prefix + name, fault);
    else if (property.isRequired) throw fault(`${prefix}${name} is missing.`);
    else if (!property.isOptional) group[name] = defaultValue(property);
  }
  return group;
}

export function readValue(value: unknown, property: Property, name: string, fault: Fault): unknown {
  const mustBe = (what: string) => fault(`${name} must be ${what}, not ${describeValue(value)}.`);
  switch (property.type) {
    case 'number':
      return readNumber(value, property, name, fault);
    case 'angle':
      return readAngle(value, name, fault);
    case 'vector':
      if (!Array.isArray(value)) throw mustBe('a list like [x, y, z]');
      return readVector(value, property, name, fault);
    case 'choice':
      return readChoice(value, property.choices, name, fault);
    case 'set':
      if (!Array.isArray(value)) throw mustBe('a list');
      return [...new Set(value.map((item) => readChoice(item, property.choices, name, fault)))];
    case 'group':
      if (!isObject(value)) throw mustBe('an object');
      return readGroup(value, property.properties, `${name}.`, fault);
    case 'variant':
      if (!isObject(value)) throw mustBe('an object');
      return readTagged(value, 'type', property.variants, `${name}.`, fault);
    case 'preset':
      if (isObject(value)) return readGroup(value, property.properties, `${name}.`, fault);
      return readChoice(value, property.choices, name, fault);
  }
}

export function readNumber(
  value: unknown,
  { min, max, isWhole }: { min: number; max: number; isWhole?: boolean },
  name: string,
  fault: Fault,
): number {
  const isInRange = typeof value === 'number' && value >= min && value <= max;
  if (isInRange && (!isWhole || Number.isInteger(value))) return value;
  const expected = `${isWhole ? 'a whole number' : 'a number'} from ${min} to ${max}`;
  throw fault(`${name} must be ${expected}, not ${describeValue(value)}.`);
}

function readAngle(value: unknown, name: string, fault: Fault): number {
  const radians = typeof value === 'string' ? Number(RADIANS.exec(value.toLowerCase())?.[1]) : NaN;
  if (Math.abs(radians) <= radiansOf(MAX_DEGREES)) return radians;
  return radiansOf(readNumber(value, { min: -MAX_DEGREES, max: MAX_DEGREES }, name, fault));
}

function readVector(
  list: unknown[],
  { min, max }: PropertyOf<'vector'>,
  name: string,
  fault: Fault,
): Vec3 {
  if (list.length !== 3) throw fault(`${name} needs 3 numbers, [x, y, z], and has ${list.length}.`);
  const along = (axis: keyof Vec3, value: unknown) =>
    readNumber(value, { min: min[axis], max: max[axis] }, `${axis} of ${name}`, fault);
  return vec3(along('x', list[0]), along('y', list[1]), along('z', list[2]));
}

function readChoice(value: unknown, choices: readonly string[], name: string, fault: Fault) {
  const isText = typeof value === 'string';
  const found = isText ? findName(value, choices) : undefined;
  if (found) return found;
  const hint = isText ? ` Did you mean ${nearestName(value, choices)}?` : '';
  throw fault(`${name} must be one of ${choices.join(', ')}, not ${describeValue(value)}.${hint}`);
}
