import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { findBin } from '../../scripts/lib/processes.js';
import { makeTempFolder } from './support/temp-folder.js';

const INEXACT_MATH = 'random sin cos tan atan2 asin acos pow exp log hypot cbrt'.split(' ');
const IMPURE_GLOBALS = 'Date performance setTimeout requestAnimationFrame window document process';

const exporting = (expression) => `export const value = ${expression};\n`;

/** Each is the folder of a file, its source, and the rules that it breaks. */
const CASES = [
  ...INEXACT_MATH.map((name) => ['game', exporting(`Math.${name}`), ['no-restricted-properties']]),
  ...IMPURE_GLOBALS.split(' ').map((name) => ['game', exporting(name), ['no-restricted-globals']]),
  ['math', exporting('Math.random()'), ['no-restricted-properties']],
  ['physics', exporting('Math.random()'), ['no-restricted-properties']],
  ['arena', exporting('Math.random()'), ['no-restricted-properties']],
  ['game/bots', exporting('Math.random()'), ['no-restricted-properties']],
  ['game', exporting('2 ** 0.5'), ['no-restricted-syntax']],
  ['game', 'export let value = 2;\nvalue **= 0.5;\n', ['no-restricted-syntax']],
  ['game', exporting('Math'), ['no-restricted-syntax']],
  ['game', exporting('globalThis.Math.random()'), ['no-restricted-globals']],
  ['game', exporting('Math.sqrt(Math.abs(Math.PI))'), []],
  ['render', exporting('Math.sin(performance.now()) ** 2'), []],
  ['render', exporting(`[\n${'0,\n'.repeat(400)}]`), ['max-lines']],
].map(([folder, source, rules], index) => ({
  file: `src/${folder}/case-${index}.ts`,
  title: source.split('\n')[0],
  folder,
  source,
  rules,
}));

const FOCUSED_TEST = 'tests/focused.test.js';

let results;

beforeAll(() => {
  const project = makeTempFolder({
    ...Object.fromEntries(CASES.map(({ file, source }) => [file, source])),
    [FOCUSED_TEST]: "test.only('one', () => {});\n",
  });
  const args = [`--config=${path.join(ROOT, 'eslint.config.js')}`, '--format=json', '.'];
  const options = { cwd: project, encoding: 'utf8' };
  results = JSON.parse(spawnSync(process.execPath, [findBin('eslint'), ...args], options).stdout);
});

function rulesBrokenBy(file) {
  const { messages } = results.find(({ filePath }) => filePath.endsWith(path.normalize(file)));
  return messages.map(({ ruleId }) => ruleId);
}

test.each(CASES)('in $folder, $title breaks $rules', ({ file, rules }) => {
  expect(rulesBrokenBy(file)).toEqual(rules);
});

test('a test may not switch the others off', () => {
  expect(rulesBrokenBy(FOCUSED_TEST)).toEqual(['no-restricted-properties']);
});
