// A grid in a file is a list of rows, with one character a cell.

import { type JsonDocument, describeValue } from '../../document/json';
import type { Member } from '../../document/header';
import { quoted } from '../../document/text';
import type { Tile } from '../arena';
import { ARENA_LIMITS } from '../limits';
import { TILES } from '../tiles';

export interface Alphabet<Value> {
  noun: string;
  values: ReadonlyMap<string, Value>;
}

export const TILE_LETTERS: Alphabet<Tile> = {
  noun: 'tile',
  values: new Map(Object.entries(TILES).map(([tile, { letter }]) => [letter, tile as Tile])),
};

/** A dot is 0, so that the few turned cells stand out. */
export const ORIENTATION_DIGITS: Alphabet<number> = {
  noun: 'orientation',
  values: new Map([['.', 0], ...[...'01234567'].map((digit) => [digit, Number(digit)] as const)]),
};

export function readRows<Value>(
  document: JsonDocument,
  { key, value: lines }: Member,
  { noun, values }: Alphabet<Value>,
): { columns: number; rows: number; cells: Value[] } {
  const { maxSide } = ARENA_LIMITS;
  if (!Array.isArray(lines) || lines.length === 0) {
    throw document.errorAt([key], `${noun}s must be a list of one or more rows of text.`);
  }
  if (lines.length > maxSide) {
    const cause = `${noun}s has ${lines.length} rows, over the limit of ${maxSide}.`;
    throw document.errorAt([key, maxSide], cause);
  }

  const columns = commonestLength(lines);
  const cells = lines.flatMap((line: unknown, row) => {
    const fault = (cause: string) => document.errorAt([key, row], `Row ${row + 1}${cause}`);
    if (typeof line !== 'string') throw fault(` must be text, not ${describeValue(line)}.`);
    const size = ` of ${noun}s has ${line.length} cells`;
    if (line.length > maxSide) throw fault(`${size}, over the limit of ${maxSide}.`);
    if (line === '') throw fault(` of ${noun}s is empty.`);
    const found = [...line].map((letter, column) => {
      const cell = [letter, letter.toLowerCase(), letter.toUpperCase()]
        .map((spelling) => values.get(spelling))
        .find((value) => value !== undefined);
      if (cell !== undefined) return cell;
      const known = `The ${noun}s are ${[...values.keys()].join(' ')}`;
      throw fault(`, column ${column + 1}: unknown ${noun} ${quoted(letter)}. ${known}`);
    });
    if (line.length !== columns) throw fault(`${size}, but the others have ${columns}.`);
    return found;
  });
  return { columns, rows: lines.length, cells };
}

/** So that the odd row gets the blame, even if it is the first. */
function commonestLength(lines: unknown[]): number {
  const lengths = lines.map((line) => (typeof line === 'string' ? line.length : 0));
  const counts = lengths.map((length) => lengths.filter((other) => other === length).length);
  return lengths[counts.indexOf(Math.max(...counts))] ?? 0;
}

export function writeRows(letters: readonly string[], columns: number): string[] {
  return Array.from({ length: letters.length / columns }, (_, row) =>
    JSON.stringify(letters.slice(row * columns, (row + 1) * columns).join('')),
  );
}
