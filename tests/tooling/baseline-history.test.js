import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BASELINES_PATH } from '../browser/support/screenshots/baselines.js';
import { exportCommit, findBaselineCommit } from '../browser/support/screenshots/history.js';
import { makeTempFolder, writeFiles } from './support/temp-folder.js';

const SETTINGS = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];

let repository;
let baselineCommit;
let lastCommit;

function git(cwd, ...args) {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  return execFileSync('git', [...settings, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
}

function commitFiles(files) {
  writeFiles(repository, files);
  git(repository, 'add', '.');
  git(repository, 'commit', '--message=Change files');
  return git(repository, 'rev-parse', 'HEAD').trim();
}

function cloneToDepth(depth) {
  const clone = makeTempFolder();
  git(clone, 'clone', `--depth=${depth}`, pathToFileURL(repository).href, '.');
  return clone;
}

beforeAll(() => {
  repository = makeTempFolder();
  git(repository, 'init');
  commitFiles({ 'README.md': 'first' });
  commitFiles({ 'src/look.ts': 'first', [`${BASELINES_PATH}/board.webp`]: 'first' });
  baselineCommit = commitFiles({ 'src/look.ts': 'drawn', [`${BASELINES_PATH}/board.webp`]: 'new' });
  lastCommit = commitFiles({ 'src/look.ts': 'later' });
});

test('the commit that last changed the baselines is found', () => {
  expect(findBaselineCommit(repository)).toEqual({ commit: baselineCommit, isExact: true });
});

test('a shallow clone that reaches past that commit finds it too', () => {
  expect(findBaselineCommit(cloneToDepth(3))).toEqual({ commit: baselineCommit, isExact: true });
});

test('a clone that is too shallow gives its oldest commit, and says so', () => {
  expect(findBaselineCommit(cloneToDepth(1))).toEqual({ commit: lastCommit, isExact: false });
});

test('a folder that is no repository has no such commit, even inside one', () => {
  expect(findBaselineCommit(makeTempFolder())).toBeUndefined();
  expect(findBaselineCommit(path.join(repository, 'src'))).toBeUndefined();
});

test('exporting a commit writes its files and leaves the repository clean', () => {
  const folder = makeTempFolder();
  exportCommit(repository, baselineCommit, folder);

  expect(readFileSync(path.join(folder, 'src/look.ts'), 'utf8')).toBe('drawn');
  expect(git(repository, 'status', '--porcelain')).toBe('');
});
