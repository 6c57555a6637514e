import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { hashSimulation } from '../../scripts/webpack/simulation-hash.js';
import { makeTempFolder } from './support/temp-folder.js';

const RAPIER = 'node_modules/@dimforge/rapier3d-compat/package.json';
const CODE = '\nexport const added = 1;\n';

const copy = makeTempFolder();
let expected;

/** The hash of the copy while each of its files that `pattern` matches is changed. */
function hashWith(pattern, change) {
  const originals = readdirSync(copy, { recursive: true })
    .filter((name) => pattern.test(name.replaceAll(path.sep, '/')))
    .map((name) => path.join(copy, name))
    .map((file) => [file, readFileSync(file, 'utf8')]);
  expect(originals).not.toEqual([]);
  for (const [file, text] of originals) writeFileSync(file, change(text));
  try {
    return hashSimulation(copy);
  } finally {
    for (const [file, text] of originals) writeFileSync(file, text);
  }
}

beforeAll(() => {
  const manifest = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const packages = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  const manifests = packages.map((name) => `node_modules/${name}/package.json`);
  for (const name of ['src', 'shaders', ...manifests]) {
    cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  }
  expected = hashSimulation(ROOT);
});

test('another folder with CRLF line ends gives the same hash', () => {
  expect(hashWith(/\.(ts|json)$/, (text) => text.replaceAll('\n', '\r\n'))).toBe(expected);
});

test('the interface, the renderer, sound, input and shaders do not count', () => {
  const looks = /^(shaders|src\/(ui|render|audio|input|app|editor|debug))\/.*\.(tsx?|glsl|css)$/;
  expect(hashWith(looks, (text) => text + CODE)).toBe(expected);
});

test('comments and types do not count', () => {
  const added = '\n/** A comment. */\nexport type Added = 1;\n';
  expect(hashWith(/^src\/game\/.*\.ts$/, (text) => added + text)).toBe(expected);
});

test.each([
  ['a bot', /game\/bots\/kinds\/leaper\.ts$/, (text) => text + CODE],
  ['trigonometry', /math\/trig\.ts$/, (text) => text + CODE],
  ['the default tuning', /default-tuning\.json$/, (text) => text.replace('{', '{"added":1,')],
  ['Rapier', new RegExp(RAPIER), (text) => text.replace('"version": "', '"version": "1')],
  ['the messages', /lockstep\/messages\.ts$/, (text) => text + CODE],
  ['their pieces on the wire', /trystero\/pieces\.ts$/, (text) => text + CODE],
])('a change of %s gives another hash', (_what, pattern, change) => {
  expect(hashWith(pattern, change)).not.toBe(expected);
});

test('no path counts, so the rules may move and Windows gets the same hash', () => {
  const folder = makeTempFolder({
    'src/a/all.ts': 'export const GAME_RULES = 1;\nexport function openRoom() {}',
    'src/wire.ts': 'export function transportOver() {}',
  });
  const before = hashSimulation(folder);
  renameSync(path.join(folder, 'src/a'), path.join(folder, 'src/b'));
  expect(hashSimulation(folder)).toBe(before);
});

test('a root that is renamed stops the build', () => {
  const rename = (text) => text.replace('function openRoom', 'function enterRoom');
  expect(() => hashWith(/lockstep\/room\.ts$/, rename)).toThrow('named openRoom, and found 0');
});
