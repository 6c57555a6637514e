import { chmodSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { findChrome } from '../../scripts/lib/chrome.js';
import { findMissingPackages } from '../../scripts/lib/dependencies.js';
import { hashFiles } from '../../scripts/lib/hash-files.js';
import { ROOT } from '../../scripts/lib/paths.js';
import { tallyJestResults } from '../../scripts/lib/tally.js';
import { makeTempFolder, writeFiles } from './support/temp-folder.js';

test('a package is missing when it is absent or at another version, unless it is optional', () => {
  const packages = {
    '': { version: '0.1.0' },
    'node_modules/present': { version: '1.0.0' },
    'node_modules/absent': { version: '1.0.0' },
    'node_modules/old': { version: '2.0.0' },
    'node_modules/other-system': { version: '1.0.0', optional: true },
  };
  const project = makeTempFolder({
    'package-lock.json': JSON.stringify({ packages }),
    'node_modules/present/package.json': '{ "version": "1.0.0" }',
    'node_modules/old/package.json': '{ "version": "1.0.0" }',
  });

  expect(findMissingPackages(project)).toEqual(['node_modules/absent', 'node_modules/old']);
});

test('the lockfile names no registry, so it installs from any', () => {
  expect(readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved":');
});

test('the hash of build inputs changes with an edit or a new file, and with nothing else', () => {
  const project = makeTempFolder({ 'src/game/step.ts': 'one' });
  const hashAfter = (files) => {
    writeFiles(project, files);
    return hashFiles(project, ['src', 'shaders']);
  };
  const first = hashAfter({});

  expect(hashAfter({ 'src/game/step.ts': 'two' })).not.toBe(first);
  expect(hashAfter({ 'src/game/step.ts': 'one', 'README.md': 'new' })).toBe(first);
  expect(hashAfter({ 'shaders/sky.glsl': '' })).not.toBe(first);
});

describe('finding Chrome', () => {
  function makeProgram(name) {
    const file = path.join(makeTempFolder({ [name]: '' }), name);
    chmodSync(file, 0o755);
    return file;
  }

  test('PUPPETEER_EXECUTABLE_PATH comes before PATH', () => {
    const chosen = makeProgram('my-browser');
    const onPath = makeProgram('google-chrome');
    const PATH = [makeTempFolder(), path.dirname(onPath)].join(path.delimiter);

    expect(findChrome({ PATH, PUPPETEER_EXECUTABLE_PATH: chosen })).toBe(chosen);
    expect(findChrome({ PATH })).toBe(onPath);
    expect(findChrome({ PATH: makeTempFolder() })).toBeUndefined();
  });

  test('a wrong PUPPETEER_EXECUTABLE_PATH is an error', () => {
    const env = { PUPPETEER_EXECUTABLE_PATH: makeTempFolder() };
    expect(() => findChrome(env)).toThrow('is not a program');
  });
});

describe('the tally', () => {
  const results = { numPassedTests: 5, numFailedTests: 0, numRuntimeErrorTestSuites: 0 };

  test('counts a test file that does not load as a failure', () => {
    const broken = { ...results, numFailedTests: 1, numRuntimeErrorTestSuites: 2 };
    expect(tallyJestResults(broken, false)).toEqual({ passed: 5, failed: 3 });
  });

  test('shows no failure only when jest exits cleanly', () => {
    expect(tallyJestResults(results, true).failed).toBe(0);
    expect(tallyJestResults(results, false).failed).toBe(1);
  });
});
