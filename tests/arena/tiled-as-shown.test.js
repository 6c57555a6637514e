// What Tiled shows is read as shown, or draws a warning. Tiled 1.8.2 wrote the maps in `saved`.

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { sampleMap, tileSet } from '../../scripts/lib/tiled-kit.js';
import { importArena, importPicked, mainFileOf } from '../../src/arena/file/import';
import { readJson } from './support/arena-files.js';

const FIXTURES = path.join(ROOT, 'tests/arena/fixtures/tiled');
const bytesOf = (name) => readFileSync(path.join(FIXTURES, name));
const [FIGURE, FLAG, POOL, CRATE] = [15, 19, 25, 27];

/** `files` has JSON values or texts by path, which come before the fixtures in `folder`. */
async function read(source, { folder = '.', files = {}, ...options } = {}) {
  const warnings = [];
  const arena = await importArena(source, {
    isDraft: true,
    onWarning: ({ message }) => warnings.push(message),
    async readLinked(name) {
      const given = files[name];
      if (given) return typeof given === 'string' ? given : JSON.stringify(given);
      const file = path.join(FIXTURES, folder, name);
      return existsSync(file) ? readFileSync(file) : undefined;
    },
    ...options,
  });
  return { arena, warnings, last: arena.placements.at(-1) };
}

const readFixture = (name) => read(bytesOf(name), { folder: path.dirname(name) });

/** A floor of 20 x 20 cells with one object, number 5, in its middle. */
function mapWith(object, change = () => {}) {
  const map = readJson('tests/arena/fixtures/tiled/oval-field.tmj');
  map.layers[1].objects = [{ id: 5, x: 320, y: 320, ...object }];
  change(map, ...map.layers);
  return JSON.stringify(map);
}

const listOf = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
const withSet = (changes) => (map) => (map.tilesets = [{ firstgid: 1, ...tileSet(), ...changes }]);
const at = (x, z, y = expect.any(Number)) => ({ position: { x, y, z } });
const box = (x, z) => ({ volume: { type: 'box', halfSize: { x: x / 2, z: z / 2 } } });

test.each([
  ['tile-properties', { piece: 'queen', side: 'black' }],
  ['polygon-field', { effect: 'pool', ...at(-5, -5), ...box(6, 6) }],
  ['stretched-marker', { effect: 'pool', ...at(-5, -5), ...box(6, 6) }],
  ['edited-tile-set', { piece: 'queen' }],
  ['nudged-group', { kind: 'botSpawn', ...at(9, 0) }],
  ['flat-cells-turned', { ...at(-2.5, -1), ...box(8, 1), yaw: -Math.PI / 2 }],
  ['flags-enum', { layers: ['bot', 'prop'], ...box(3, 3) }],
  ['number-as-text', { prop: 'crate', ...at(-9, 0, 2) }],
])('%s.tmj is read as shown, with no warning', async (name, last) => {
  expect(await readFixture(`${name}.tmj`)).toMatchObject({ last, warnings: [] });
});

test('an oval field keeps its size, and a warning says that it has corners', async () => {
  expect(await readFixture('oval-field.tmj')).toMatchObject({
    last: { ...at(0, -5), ...box(12, 2) },
    warnings: [expect.stringMatching(/^Layer "Objects", object 5: .* a box of 12 x 2 m/)],
  });
});

test.each(['csv', 'xml', 'base64', 'zlib', 'gzip', 'infinite-zstd'])(
  '%s.tmx gives the same arena as the JSON that it was saved from',
  async (name) => {
    const { arena, warnings } = await readFixture(`saved/${name}.tmx`);
    expect([arena, warnings]).toEqual([await importArena(JSON.stringify(sampleMap())), []]);
  },
);

test.each(['tmx', 'tmj'])(
  'templates, groups, offsets and turns in a .%s lie as drawn',
  async (type) => {
    const { arena, warnings } = await readFixture(`saved/features.${type}`);
    expect([arena.name, warnings]).toEqual(['Rock & Rôle', []]);
    expect(arena.placements).toMatchObject([
      { piece: 'rook', side: 'black', coin: 'power', ...at(-7, -6.75) },
      { piece: 'rook', side: 'black', coin: 'jump', ...at(-5, -6.75) },
      { effect: 'pool', volume: { radius: 1 }, ...at(-2, -7) },
      { effect: 'pool', ...box(4, 2), yaw: -Math.PI / 2, ...at(4.5, -4) },
      { effect: 'updraft', ...box(2, 1), ...at(-5.5, 3) },
      { kind: 'spawn', yaw: Math.PI, ...at(0, 7) },
      { prop: 'crate', ...at(-8, 7, 1.5) },
      { effect: { wind: { rate: 3 } }, ...box(2, 3), ...at(5, 5.5) },
    ]);
  },
);

const triangle = [0, 64, 0].map((x, index) => ({ x, y: index * 32 }));

test.each([
  [/object 5: .* a box of 2 x 2 m/, mapWith({ type: 'pool', polygon: triangle })],
  [/object 5: .* a box of 2 x 0.2 m/, mapWith({ type: 'pool', polyline: [{}, { x: 64 }] })],
  [/object 5: .* round, 4.25 m/, mapWith({ type: 'pool', ellipse: true, width: 128, height: 144 })],
  [
    /object 5 "big": A prop has a size/,
    mapWith({ name: 'big', gid: CRATE, width: 64, height: 64 }),
  ],
  [/object 5: A tree has a size/, mapWith({ type: 'tree', width: 320, height: 32 })],
  [/object 5: A board cannot be turned/, mapWith({ type: 'board', rotation: 45 })],
  [/object 5: A flag cannot be mirrored/, mapWith({ gid: 0x80000000 + FLAG })],
  [
    /object 5: .*"yaw" overrules/,
    mapWith({ gid: CRATE, rotation: 9, properties: listOf({ yaw: 0 }) }),
  ],
  [/object 5: A text is a note/, mapWith({ type: 'crate', text: {} })],
  [/"Objects": Its parallax/, mapWith({ gid: CRATE }, (_, __, layer) => (layer.parallaxx = 2))],
  [/"Floor": Its opacity is 0/, mapWith({ gid: CRATE }, (_, floor) => (floor.opacity = 0))],
  [
    /"Floor": The drawing offset/,
    mapWith({ gid: CRATE }, withSet({ tileoffset: { x: 32, y: 0 } })),
  ],
  [
    /"Top": It lies between the cells/,
    mapWith({ gid: CRATE }, (map, floor) => map.layers.push({ ...floor, name: 'Top', offsetx: 9 })),
  ],
  [
    /"Sky": An arena has no pictures/,
    mapWith({ gid: CRATE }, (map) =>
      map.layers.push({ name: 'Sky', type: 'imagelayer', image: 'a' }),
    ),
  ],
  [
    /"gone\/shard-gambit.tsx" was not found, so the game's own is used/,
    mapWith({ gid: CRATE }, (map) => (map.tilesets[0].source = 'gone/shard-gambit.tsx')),
  ],
])('what cannot be read as shown draws one warning: %s', async (warning, map) => {
  expect((await read(map)).warnings).toEqual([expect.stringMatching(warning)]);
});

test('an object keeps its place on a floor that alone is nudged', async () => {
  const { last } = await read(mapWith({ gid: CRATE }, (_, floor) => (floor.offsetx = 8)));
  expect(last).toMatchObject(at(-0.25, 0));
});

describe('a project', () => {
  const inProject = (map, project, files) =>
    read(map, { classFile: 'a.tiled-project', files: { 'a.tiled-project': project, ...files } });

  test('gives defaults, which the tile and then the object overrule', async () => {
    const members = listOf({ piece: 'king', side: 'black', coin: 'jump' });
    const tiles = [
      { id: 0, type: 'stone' },
      { id: FIGURE - 1, type: 'figure', properties: listOf({ piece: 'rook', coin: 'rate' }) },
    ];
    const map = mapWith({ gid: FIGURE, properties: listOf({ coin: 'power' }) }, withSet({ tiles }));
    const { last } = await inProject(map, { propertyTypes: [{ name: 'figure', members }] });
    expect(last).toMatchObject({ piece: 'rook', side: 'black', coin: 'power' });
  });

  test('may keep its classes in a file of object types', async () => {
    const types = `<objecttypes><objecttype name="crate">
      <property name="y" type="float" default="3"/></objecttype></objecttypes>`;
    const project = { objectTypesFile: 'types.xml' };
    const { last } = await inProject(mapWith({ gid: CRATE }), project, { 'types.xml': types });
    expect(last).toMatchObject(at(0, 0, 3));
  });

  test('whose file of object types is missing draws a warning', async () => {
    const { warnings } = await inProject(mapWith({ gid: CRATE }), { objectTypesFile: 'types.xml' });
    expect(warnings).toEqual([expect.stringMatching(/"types.xml" were not found.*defaults/)]);
  });

  test('completes a value of a class, and names the flags in a number', async () => {
    const properties = [
      { name: 'volume', propertytype: 'Ball', value: { radius: 4 } },
      { name: 'layers', propertytype: 'Layers', value: 5 },
    ];
    const propertyTypes = [
      { name: 'Ball', members: listOf({ type: 'sphere', radius: 1 }) },
      { name: 'Layers', values: ['golem', 'bot', 'prop'], valuesAsFlags: true },
    ];
    const { last } = await inProject(mapWith({ gid: POOL, properties }), { propertyTypes });
    expect(last).toMatchObject({
      volume: { type: 'sphere', radius: 4 },
      layers: ['golem', 'prop'],
    });
  });

  test('that is broken only draws a warning', async () => {
    const { warnings } = await inProject(mapWith({ gid: CRATE }), '{oops');
    expect(warnings).toEqual([expect.stringContaining('"a.tiled-project", line 1')]);
  });
});

test('files that are picked together find each other by name, in any order', async () => {
  const names = [
    'parts/rook.tx',
    'shard-gambit.tsx',
    'features.tmx',
    'parts/offset.tsx',
    'parts/pond.tj',
  ];
  const files = names.map((name) => new File([bytesOf(`saved/${name}`)], path.basename(name)));
  const pick = (picked) => importPicked(mainFileOf(picked), picked, { isDraft: true });
  const { arena } = await readFixture('saved/features.tmx');
  expect(await pick(files)).toEqual({ arena, warnings: [] });
  await expect(pick(files.slice(1))).rejects.toThrow(
    /^line 16: .*object 1: Its template "parts\/rook.tx" was not found.* together with the map/,
  );
});

const many = (object) => (_, __, layer) =>
  (layer.objects = Array.from({ length: 300 }, (_, id) => object(id)));

test.each([
  [
    /"y" must be a number .* Make it a float/,
    mapWith({ gid: CRATE, properties: listOf({ y: '2,5' }) }),
  ],
  [/Unknown key "hieght"/, mapWith({ gid: CRATE, properties: listOf({ hieght: 2 }) })],
  [/This is a tile set/, bytesOf('saved/shard-gambit.tsx')],
  [/This is a template/, bytesOf('saved/parts/pond.tj')],
  [/not a Tiled map: its root is "svg"/, '<svg/>'],
  [
    /over 256 other files/,
    mapWith(
      {},
      many((id) => ({ template: `${id}.tj` })),
    ),
  ],
  [
    /that they inherit, the objects are over/,
    mapWith(
      {},
      many(() => ({ template: '0.tj' })),
    ),
  ],
])('a bad file is refused: %s', async (message, source) => {
  const template = JSON.stringify({ object: { type: 'crate', name: 'x'.repeat(20_000) } });
  const readLinked = async (name) => (name.endsWith('.tj') ? template : undefined);
  await expect(read(source, { readLinked })).rejects.toThrow(message);
});
