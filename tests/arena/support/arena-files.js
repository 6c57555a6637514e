import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../../scripts/lib/paths.js';
import { PLACEMENT_KINDS, radiansOf } from '../../../src/arena/file/properties';
import { TILES } from '../../../src/arena/tiles';

export const readJson = (file) => JSON.parse(readFileSync(path.join(ROOT, file), 'utf8'));

/** A playable square of stone, as the JSON of a file, with `extra` objects from index 4. */
export function plainFile(...extra) {
  return {
    format: 'shard-gambit-arena',
    version: 1,
    name: 'Plain',
    tiles: new Array(40).fill('-'.repeat(40)),
    objects: [
      { kind: 'spawn', position: [0.5, 0, 17.5] },
      { kind: 'board', position: [0, 0, 0] },
      { kind: 'sphere', position: [0, 5, -11] },
      { kind: 'botSpawn', position: [0.5, 0, -17.5] },
      ...extra,
    ],
  };
}

const between = (min, max) =>
  fc.oneof(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true }));

function anyGroup(properties, tags = {}) {
  const entries = Object.entries(properties);
  const requiredKeys = entries.filter(([, { isOptional }]) => !isOptional).map(([name]) => name);
  const members = Object.fromEntries(entries.map(([name, property]) => [name, anyValue(property)]));
  // The keys come in another order than the reader's, as they may from the editor.
  return fc.record(members, { requiredKeys }).map((group) => ({ ...group, ...tags }));
}

function anyValue(property) {
  const { type, min, max, choices } = property;
  if (type === 'number') return property.isWhole ? fc.integer({ min, max }) : between(min, max);
  if (type === 'angle') return fc.oneof(between(-60, 60), fc.nat(360).map(radiansOf));
  if (type === 'choice') return fc.constantFrom(...choices);
  if (type === 'set') return fc.shuffledSubarray([...choices]);
  if (type === 'group') return anyGroup(property.properties);
  if (type === 'preset')
    return fc.oneof(fc.constantFrom(...choices), anyGroup(property.properties));
  if (type === 'vector') {
    const axes = ['x', 'y', 'z'].map((axis) => between(min[axis], max[axis]));
    return fc.tuple(...axes).map(([x, y, z]) => ({ x, y, z }));
  }
  const variants = Object.entries(property.variants);
  return fc.oneof(...variants.map(([name, properties]) => anyGroup(properties, { type: name })));
}

/** One of each kind, with numbers from all over their ranges. */
export const anyPlacements = fc.tuple(
  ...Object.entries(PLACEMENT_KINDS).map(([kind, { properties }]) =>
    anyGroup(properties, { kind }),
  ),
);

export const anyCell = fc.tuple(fc.constantFrom(...Object.keys(TILES)), fc.nat(7));
