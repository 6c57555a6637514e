import Ajv from 'ajv';
import fc from 'fast-check';
import { COURT } from '../../src/arena/court';
import { DESIGNED_ARENAS } from '../../src/arena/designed/designed';
import { formatArenaFile, parseArenaFile } from '../../src/arena/file/arena-file';
import { arenaSchema } from '../../src/arena/file/schema';
import { generateArena } from '../../src/arena/generator/generate';
import { findProblems } from '../../src/arena/problems';
import { runSimulation } from '../../src/balance/simulation';
import { loadPhysics } from '../../src/physics/engine';
import { anyCell, anyPlacements, plainFile, readJson } from './support/arena-files.js';

const parse = (file, options) => parseArenaFile(JSON.stringify(file, null, 1), options);
const hashIn = (arena) => runSimulation({ seed: 1, pilot: 'expert', seconds: 0.25, arena }).hash;
const withRows = (rows, file = plainFile()) => ({
  ...file,
  tiles: Object.assign(file.tiles, rows),
});
const withObject = (index, changes, file = plainFile()) => {
  Object.assign(file.objects[index], changes);
  return file;
};
const at = (kind, rest) => ({ kind, position: [12.5, 0, 0.5], ...rest });
const VOID_ROW = '.'.repeat(40);
const moat = (from, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, row) => [from + row, VOID_ROW]));

const PLAIN = parse(plainFile());
const validate = new Ajv().compile(readJson('public/arena.schema.json'));

/** The plain arena with random tiles down its sides, and random objects, some pulled onto it. */
const anyArena = fc
  .tuple(fc.array(anyCell, { minLength: 23, maxLength: 23 }), anyPlacements, fc.boolean())
  .map(([cells, placements, isPulledIn]) => {
    const cellAt = (index) =>
      Math.abs((index % 40) - 19.5) < 9 ? ['stone', 1] : cells[index % 23];
    const pull = ({ x, y, z }) => (isPulledIn ? { x: x / 5, y: y / 8, z: z / 5 } : { x, y, z });
    const extra = placements.filter(({ kind }) => kind !== 'spawn' && kind !== 'botSpawn');
    return {
      ...PLAIN,
      tiles: PLAIN.tiles.map((_, index) => cellAt(index)[0]),
      orientations: PLAIN.tiles.map((_, index) => cellAt(index)[1]),
      placements: [
        ...PLAIN.placements,
        ...extra.map((placed) => ({ ...placed, position: pull(placed.position) })),
      ],
    };
  });

beforeAll(loadPhysics);

test('any arena is saved as a file that fits the schema and loads to the same numbers', () => {
  const roundTrips = fc.property(anyArena, (arena) => {
    const text = formatArenaFile(arena);
    expect(parseArenaFile(text)).toEqual(arena);
    expect(validate(JSON.parse(text))).toBe(true);
  });
  fc.assert(roundTrips, { seed: 1, numRuns: 15 });
});

test('any file that loads can be played, and to the hash of the arena that was saved', () => {
  for (const arena of [COURT, ...fc.sample(anyArena, { seed: 2, numRuns: 4 })]) {
    expect(hashIn(parseArenaFile(formatArenaFile(arena)))).toBe(hashIn(arena));
  }
});

test('our own arenas have no problem, and load as they were saved', () => {
  const designed = Object.values(DESIGNED_ARENAS).map((entry) => entry.arena ?? entry);
  for (const arena of [...designed, generateArena(1, 40), generateArena(2, 128)]) {
    expect(findProblems(arena)).toEqual([]);
    expect(parseArenaFile(formatArenaFile(arena)).placements).toEqual(arena.placements);
  }
});

test('the letters, angles and defaults of version 1 keep their meaning', () => {
  const { tiles, orientations, placements } = parse(
    {
      ...plainFile(),
      tiles: ['.-big=o^W+'],
      orientations: ['.......5..'],
      objects: [at('ram', { yaw: 90 }), at('prop', { yaw: '0.3 rad' }), at('figure'), at('field')],
    },
    { isDraft: true },
  );
  expect(tiles.join(' ')).toBe('void stone board ice grass planks pad ramp wall fence');
  expect(orientations[7]).toBe(5);
  expect(placements).toMatchObject([
    { position: { x: 12.5, y: 0, z: 0.5 }, yaw: Math.PI / 2, travel: 6 },
    { yaw: 0.3, prop: 'crate' },
    { piece: 'pawn', side: 'white', coin: 'rate' },
    { effect: 'updraft', volume: { type: 'box', halfSize: { x: 1.5 } }, priority: 0 },
  ]);
});

test('a file in capitals, with a BOM, CRLF and a comment, loads like a clean one', () => {
  const text = `\uFEFF// mine\n${formatArenaFile(COURT).toUpperCase()}`.replaceAll('\n', '\r\n');
  const bytes = Buffer.from(text, 'utf16le');
  expect(parseArenaFile(bytes)).toEqual({ ...COURT, name: 'THE COURT' });
});

test('a name keeps its text and loses what could steer a terminal', () => {
  const name = '<b>é</b>\u001b[2J\u009b\u202e\nend';
  expect(parse({ ...plainFile(), name }).name).toBe('<b>é</b> [2J end');
  expect(() => parse(plainFile(at('\u009b2J')))).toThrow('"\\u009b2J"');
});

test('the published schema is current: run "npm run arena:files"', () => {
  expect(readJson('public/arena.schema.json')).toEqual(JSON.parse(JSON.stringify(arenaSchema())));
});

test.each([
  [/line 8: Row 3, column 2: unknown tile "\?"/, withRows({ 2: '-?'.repeat(20) })],
  [/Row 1 of tiles has 129 cells, over the limit of 128/, withRows({ 0: '-'.repeat(129) })],
  [/129 rows, over the limit of 128/, { ...plainFile(), tiles: new Array(129).fill('-') }],
  [/2001 objects, over the limit of 2000/, plainFile(...new Array(1997).fill(at('lamp')))],
  [/has no spawn/, withObject(0, { kind: 'tree' })],
  [/Object 5: kind .* Did you mean lamp/, plainFile(at('lamb'))],
  [/Object 5: Unknown key "colour"/, plainFile(at('lamp', { colour: 'teal' }))],
  [/Object 5: position is missing/, plainFile({ kind: 'lamp' })],
  [/x of position must be a number from -80 to 80/, withObject(0, { position: [1e30, 0, 0] })],
  [/volume.radius must be/, plainFile(at('field', { volume: { type: 'sphere', radius: 0 } }))],
  [/version 2 is newer/, { ...plainFile(), version: 2 }],
  [/name has 61 characters/, { ...plainFile(), name: 'n'.repeat(61) }],
])('the reader and the schema both refuse: %s', (message, file) => {
  expect(() => parse(file)).toThrow(message);
  expect(validate(file)).toBe(false);
});

test.each([
  [/line 6: Row 1 of tiles has 3 cells, but the others have 40/, withRows({ 0: '---' })],
  [/orientations is 1 x 1/, { ...plainFile(), orientations: ['1'] }],
  [/over the limit of 4 MB/, { ...plainFile(), name: 'n'.repeat(5e6) }],
  [/The spawn at row 38, column 21 is over the void/, withRows({ 37: VOID_ROW })],
  [/The bot spawn .* is inside a wall/, withRows({ 2: 'W'.repeat(40) })],
  [/The spawn .* is unreachable/, withRows(moat(29, 7))],
  [/The board .* but row 13, column 13 is void/, withRows({ 12: VOID_ROW })],
  [/The sphere .* from any floor/, withObject(2, { position: [70, 5, 0] })],
  [/The spawn .* is inside the sphere/, withObject(2, { position: [0, 3, 17] })],
  [/101 toys, over the limit/, plainFile(...new Array(101).fill(at('gate')))],
  [/4900 wall cells/, { ...plainFile(), tiles: new Array(70).fill('W'.repeat(70)) }],
  [/8 props and toys/, plainFile(...new Array(9).fill(at('prop')))],
])('the reader refuses: %s', (message, file) => {
  expect(() => parse(file)).toThrow(message);
});

test.each([
  [/The bot spawn .* is cut off/, 3, withRows(moat(4, 6))],
  [/The lamp .* over the void/, 4, plainFile(at('lamp', { position: [30, 0, 0] }))],
  [/The sphere .* sunk/, 2, withObject(2, { position: [0, 1, -11] })],
  [/The board .* unused/, 4, plainFile(at('board'))],
  [
    /The field .* may hold/,
    4,
    plainFile(at('field', { effect: { gravity: { type: 'point', strength: 60 } } })),
  ],
])('an arena loads with the warning %s', (message, placement, file) => {
  const problem = { message: expect.stringMatching(message), placement, isFatal: false };
  expect(findProblems(parse(file))).toMatchObject([problem]);
});
