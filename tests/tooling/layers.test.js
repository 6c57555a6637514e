import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { findBin } from '../../scripts/lib/processes.js';
import { makeTempFolder } from './support/temp-folder.js';

const RAPIER = '@dimforge/rapier3d-compat';
const BABYLON = '@babylonjs/core/scene';

const value = (from) => `import { value } from '${from}'; console.log(value);`;
const type = (from) => `import type { Type } from '${from}'; export type Alias = Type;`;

/** Each is the layer of a file, its source, and the rules that it breaks. */
const CASES = [
  ['math', value('../arena/part'), ['math-layer']],
  ['arena', type('../game/part'), ['arena-layer']],
  ['physics', value('../game/part'), ['physics-layer']],
  ['game', value('../render/part'), ['game-layer']],
  ['input', value('../arena/part'), ['input-layer']],
  ['render', type('../physics/part'), ['render-layer']],
  ['ui', value('../app/part'), ['ui-layer']],
  ['saves', value('../app/part'), ['saves-layer']],
  ['settings', value('../app/part'), ['settings-layer']],
  ['scenes', value('../app/part'), ['scenes-layer']],
  ['cli', value('../app/part'), ['cli-layer']],
  ['game', value('../physics/part'), []],
  ['physics', value('../math/part'), []],
  ['app', value('../render/part'), []],
  ...['input', 'render', 'audio', 'ui'].flatMap((layer) => [
    [layer, value('../game/part'), ['game-types-only']],
    [layer, type('../game/part'), []],
    [layer, value('../game/core/command'), []],
  ]),
  ['ui', `${type('../game/part')} ${value('../game/part')}`, ['game-types-only']],
  ['ui', "void import('../game/part');", ['game-types-only']],
  ['game', type(RAPIER), ['rapier-only-in-physics']],
  ['physics', value(RAPIER), []],
  ['app', value(BABYLON), ['babylon-only-in-render']],
  ['render', value(BABYLON), []],
  ['ui', value('../../shaders/sky.glsl'), ['shaders-only-in-render']],
  ['render', value('../../shaders/sky.glsl'), []],
  ['game', value('node:fs'), ['node-only-in-cli']],
  ['cli', value('node:fs'), []],
  ['stray', value('../math/part'), ['unknown-layer']],
  ['game', value('./nowhere'), ['unresolved']],
].map(([layer, source, rules], index) => ({
  file: `src/${layer}/case-${index}.ts`,
  layer,
  source,
  rules,
}));

const PART = 'export const value = 1; export type Type = number;';
const PART_LAYERS = ['math', 'physics', 'arena', 'game', 'render', 'app'];

let violations;

beforeAll(() => {
  const project = makeTempFolder({
    ...Object.fromEntries(PART_LAYERS.map((layer) => [`src/${layer}/part.ts`, PART])),
    ...Object.fromEntries(CASES.map(({ file, source }) => [file, source])),
    'shaders/sky.glsl': '',
    'src/game/core/command.ts': PART,
    'src/game/value-cycle-a.ts': value('./value-cycle-b'),
    'src/game/value-cycle-b.ts': value('./value-cycle-a'),
    'src/game/type-cycle-a.ts': value('./type-cycle-b'),
    'src/game/type-cycle-b.ts': type('./type-cycle-a'),
  });
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(project, 'node_modules'), 'junction');

  const bin = findBin('dependency-cruiser', 'depcruise');
  const config = `--config=${path.join(ROOT, 'scripts/layers.config.js')}`;
  const { stdout } = spawnSync(process.execPath, [bin, config, '--output-type=json', 'src'], {
    cwd: project,
    encoding: 'utf8',
  });
  violations = JSON.parse(stdout).summary.violations;
});

function rulesBrokenBy(filePrefix) {
  const errors = violations.filter(({ rule }) => rule.severity === 'error');
  return errors.filter(({ from }) => from.startsWith(filePrefix)).map(({ rule }) => rule.name);
}

test.each(CASES)('in $layer, $source breaks $rules', ({ file, rules }) => {
  expect(rulesBrokenBy(file)).toEqual(rules);
});

test('a cycle is forbidden, even of types', () => {
  expect(rulesBrokenBy('src/game/value-cycle')).toContain('no-cycles');
  expect(rulesBrokenBy('src/game/type-cycle')).toContain('no-cycles');
});
