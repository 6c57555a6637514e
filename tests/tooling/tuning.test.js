import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { formatTuningFile } from '../../src/game/tuning/tuning-file';
import { makeTempFolder } from './support/temp-folder.js';

const DEFAULT_FILE = 'src/game/tuning/default-tuning.json';

function runTuning(root, ...words) {
  const options = { cwd: root, encoding: 'utf8', env: { ...process.env, INIT_CWD: root } };
  return spawnSync(process.execPath, ['scripts/tuning.js', ...words], options);
}

function copyOfProject() {
  const root = makeTempFolder({ 'package.json': '{ "type": "module" }' });
  for (const part of ['src', 'scripts', 'docs/reference/tuning.md']) {
    cpSync(path.join(ROOT, part), path.join(root, part), { recursive: true });
  }
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  return root;
}

test('docs/reference/tuning.md matches the schema', () => {
  expect(runTuning(ROOT, 'reference', '--check')).toMatchObject({ status: 0, stderr: '' });
});

test('a file becomes the default on top of the old one, which had made the reference stale', () => {
  const root = copyOfProject();
  const read = (file) => readFileSync(path.join(root, file), 'utf8');
  writeFileSync(path.join(root, DEFAULT_FILE), formatTuningFile({ golem: { hp: 37 } }));
  expect(runTuning(root, 'reference', '--check').stderr).toContain(
    'docs/reference/tuning.md is stale',
  );

  writeFileSync(
    path.join(root, 'a.json'),
    `// Low\n${formatTuningFile({ world: { gravity: 7.7 } })}`,
  );
  const made = runTuning(root, 'default', 'a.json');
  expect(made).toMatchObject({ status: 0, stderr: '' });
  expect(made.stdout).toMatch(/RULES_VERSION[^]*pin-rules\.js --seen/);
  expect(JSON.parse(read(DEFAULT_FILE)).tuning).toEqual({
    world: { gravity: 7.7 },
    golem: { hp: 37 },
  });
  expect(read('docs/reference/tuning.md')).toContain('`gravity`: **7.7 m/s²** (1–50).');
});

test('a bad default fails the check that the build runs', () => {
  const root = copyOfProject();
  const text = formatTuningFile({ world: { gravity: 7.7 } }).replace('7.7', '77');
  writeFileSync(path.join(root, DEFAULT_FILE), text);
  const { status, stderr } = runTuning(root, 'check-default');
  expect(status).toBe(1);
  expect(stderr).toContain(`${DEFAULT_FILE} does not load: world.gravity must be a number`);
});
