import { type FileFormat, type Member, readMembers } from '../../document/header';
import { type JsonDocument, describeValue, readJsonDocument } from '../../document/json';
import type { Source } from '../../document/text';
import type { Arena, Placement } from '../arena';
import { ARENA_LIMITS } from '../limits';
import { type ReadOptions, findRefusal } from '../problems';
import { TILES } from '../tiles';
import { UNNAMED, plainName, readName } from './name';
import { readObject } from './read-object';
import { ORIENTATION_DIGITS, TILE_LETTERS, readRows, writeRows } from './rows';
import { writeObject } from './write-object';

export const ARENA_FORMAT: FileFormat = {
  name: 'shard-gambit-arena',
  version: 1,
  members: ['$schema', 'name', 'tiles', 'orientations', 'objects'],
};

export type { ReadOptions };

/** Throws a `DocumentError` that names place and cause, for a bad file or a fatal problem. */
export function parseArenaFile(source: Source, options: ReadOptions = {}): Arena {
  return readArena(readJsonDocument(source, ARENA_LIMITS), options);
}

export function formatArenaFile(arena: Arena): string {
  const { columns, orientations = [] } = arena;
  const letters = arena.tiles.map((tile) => TILES[tile].letter);
  const digits = orientations.map((bits) => (bits === 0 ? '.' : String(bits)));
  const members = [
    `"format": "${ARENA_FORMAT.name}"`,
    `"version": ${ARENA_FORMAT.version}`,
    `"name": ${JSON.stringify(plainName(arena.name))}`,
    writeList('tiles', writeRows(letters, columns)),
    ...(orientations.some(Boolean) ? [writeList('orientations', writeRows(digits, columns))] : []),
    writeList('objects', arena.placements.map(writeObject)),
  ];
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}

export function writeList(name: string, lines: string[]): string {
  return lines.length > 0 ? `"${name}": [\n    ${lines.join(',\n    ')}\n  ]` : `"${name}": []`;
}

export function readArena(document: JsonDocument, options: ReadOptions = {}): Arena {
  const members = readMembers(document, ARENA_FORMAT);
  const required = (name: string): Member => {
    const member = members.get(name);
    if (!member) throw document.errorAt([], `${name} is missing. Add "${name}": [...].`);
    return member;
  };
  const name = members.get('name') ?? { key: 'name', value: UNNAMED };
  const { columns, rows, cells: tiles } = readRows(document, required('tiles'), TILE_LETTERS);
  const objects = required('objects');
  const arena: Arena = {
    name: readName(name.value, (cause) => document.errorAt([name.key], cause)),
    columns,
    rows,
    tiles,
    ...readOrientations(document, members.get('orientations'), { columns, rows }),
    placements: readObjects(document, objects),
  };

  const fatal = findRefusal(arena, options);
  if (!fatal) return arena;
  const index = fatal.placement;
  throw document.errorAt(index === undefined ? [objects.key] : [objects.key, index], fatal.message);
}

function readOrientations(
  document: JsonDocument,
  member: Member | undefined,
  grid: Pick<Arena, 'columns' | 'rows'>,
): Pick<Arena, 'orientations'> {
  if (!member) return {};
  const { columns, rows, cells } = readRows(document, member, ORIENTATION_DIGITS);
  if (columns === grid.columns && rows === grid.rows) return { orientations: cells };
  const cause = `orientations is ${columns} x ${rows}, but tiles is ${grid.columns} x ${grid.rows}.`;
  throw document.errorAt([member.key], cause);
}

function readObjects(document: JsonDocument, { key, value }: Member): Placement[] {
  const { maxObjects } = ARENA_LIMITS;
  if (!Array.isArray(value)) {
    throw document.errorAt([key], `objects must be a list, not ${describeValue(value)}.`);
  }
  if (value.length > maxObjects) {
    const cause = `There are ${value.length} objects, over the limit of ${maxObjects}.`;
    throw document.errorAt([key, maxObjects], cause);
  }
  return value.map((object, index) =>
    readObject(object, (cause) => document.errorAt([key, index], `Object ${index + 1}: ${cause}`)),
  );
}
