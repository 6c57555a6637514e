import { readFileSync } from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { ROOT } from '../../../scripts/lib/paths.js';
import { RULES_VERSION } from '../../../src/game/core/hash';
import { newsOfSolution, playAttempt } from '../../../src/game/puzzles/attempts';
import { formatPuzzleFile, parsePuzzleFile } from '../../../src/game/puzzles/puzzle-file';
import { puzzleSchema } from '../../../src/game/puzzles/schema';
import { shippedPuzzle } from '../../../src/game/puzzles/shipped/table';
import { SETTINGS } from '../../../src/game/tuning/tuning';
import { mapValues } from '../../../src/math/records';
import { loadPhysics } from '../../../src/physics/engine';

const published = JSON.parse(readFileSync(path.join(ROOT, 'public/puzzle.schema.json'), 'utf8'));
const validate = new Ajv().compile(published);
const WAIT = [1, 0, 0, 0, 0, 0];

let text;

const changed = (change) => ({ ...JSON.parse(text), ...change });
const parse = (file) => parsePuzzleFile(JSON.stringify(file, null, 1));

function newsOf(file) {
  const puzzle = parse(file);
  return newsOfSolution(puzzle, playAttempt(puzzle, puzzle.solution).outcome === 'solved');
}

beforeAll(async () => {
  await loadPhysics();
  text = formatPuzzleFile(shippedPuzzle('pendulum'));
});

test('the published schema is current: run "npm run arena:files"', () => {
  expect(published).toEqual(JSON.parse(JSON.stringify(puzzleSchema())));
});

test('a file fits the schema, has the whole tuning, and is written again as it was read', () => {
  const file = JSON.parse(text);
  expect(validate(file)).toBe(true);
  expect(mapValues(file.tuning, Object.keys)).toEqual(mapValues(SETTINGS, Object.keys));
  expect(formatPuzzleFile(parsePuzzleFile(text))).toBe(text);
});

test('it opens as Notepad saves it, and with its keys in another case', () => {
  const saved = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  for (const source of [new Uint8Array(saved), text.replace('"par"', '"Par"')]) {
    expect(parsePuzzleFile(source)).toEqual(parsePuzzleFile(text));
  }
});

test.each([
  [/version 2 is newer/, { version: 2 }],
  [/name is missing/, { name: undefined }],
  [/idea has 141 characters, over the limit of 140/, { idea: 'i'.repeat(141) }],
  [/Unknown key "parr". Did you mean par/, { parr: 1 }],
  [/line \d+: moves.bolt must be .* 0 to 9/, { moves: { bolt: 10 } }],
  [/Unknown key "moves.kick"/, { moves: { kick: 1 } }],
  [/condition .* Did you mean quick/, { condition: 'quik' }],
  [/has no target/, { targets: [] }],
  [/17 targets, over the limit of 16/, { targets: Array(17).fill({ object: 3 }) }],
  [/Target 1: .*bot/, { targets: [{ object: 3, bot: 'dragon' }] }],
  [/arena must hold a whole arena file/, { arena: 'court' }],
  [/solution is empty/, { solution: [] }],
  [/Row 2 of the solution: It must be a list like/, { solution: [WAIT, [1, 2]] }],
  [/Row 1 of the solution: ticks must be/, { solution: [[1e9, 0, 0, 0, 0, 0]] }],
])('the reader and the schema both refuse: %s', (message, change) => {
  expect(() => parse(changed(change))).toThrow(message);
  expect(validate(JSON.parse(JSON.stringify(changed(change))))).toBe(false);
});

test.each([
  [/Target 1 is object 1, a spawn/, { targets: [{ object: 1 }] }],
  [/Target 1 is object 99, but the arena has 5/, { targets: [{ object: 99 }] }],
  [/a target already/, { targets: [{ object: 3 }, { object: 3 }] }],
  [/allows no move/, { moves: {} }],
  [/Par must be from 1 to 2/, { par: 3 }],
  [/gravity must be/, { tuning: { world: { gravity: 1e9 } } }],
  [/past the limit of 10800 ticks/, { solution: [[10800, 0, 0, 0, 0, 0], WAIT] }],
])('the reader refuses: %s', (message, change) => {
  expect(() => parse(changed(change))).toThrow(message);
});

test('a file that is too large, too deep or cut short is refused', () => {
  expect(() => parsePuzzleFile(text + ' '.repeat(5e6))).toThrow(/over the limit of .* MB/);
  expect(() => parsePuzzleFile('['.repeat(500))).toThrow(/deep|nest/);
  expect(() => parsePuzzleFile(text.slice(0, 900))).toThrow(/^line \d+/);
});

test('under other rules it opens, whatever became of its values, and tells if its solution holds', () => {
  const { tuning } = JSON.parse(text);
  const other = { ...tuning, gone: { value: 1 }, sphere: { core: 1e12 } };
  const earlier = changed({ rules: RULES_VERSION + 1, tuning: other });
  expect(newsOf(changed())).toBeNull();
  expect(newsOf(changed({ solution: [WAIT] }))).toMatch(/does not solve/);
  expect(newsOf(earlier)).toMatch(/rules version.*still holds/);
  expect(newsOf({ ...earlier, solution: [WAIT] })).toMatch(/rules version.*no longer holds/);
});
