import { spawnSync } from 'node:child_process';
import { ROOT } from '../../../scripts/lib/paths.js';
import { findBin } from '../../../scripts/lib/processes.js';

const FAULTY_SITE = 'tests/browser/support/faulty-site';

let outcomes;

// Only another jest can show that a hook fails a test.
beforeAll(() => {
  const config = '--config=tests/browser/jest.config.js';
  const { stdout } = spawnSync(
    process.execPath,
    [findBin('jest'), config, `--testMatch=**/${FAULTY_SITE}/cases.js`, '--json'],
    { cwd: ROOT, env: { ...process.env, SITE_DIR: FAULTY_SITE }, encoding: 'utf8' },
  );
  const [{ assertionResults }] = JSON.parse(stdout).testResults;
  outcomes = Object.fromEntries(assertionResults.map((result) => [result.title, result]));
});

test.each([
  ['a console error', 'console', /console error: a logged error/],
  ['an uncaught error', 'exception', /page error: .*an uncaught error/],
  ['an unhandled rejection', 'rejection', /page error: .*an unhandled rejection/],
  ['a GL error', 'gl', /GL error: .*INVALID_ENUM/],
  ['a failed request', 'request', /failed request: .*missing\.png 404/],
  ['a game that does not start', 'start', /did not become ready: .*no way to start/],
])('%s fails the test that opened the page', (_name, fault, message) => {
  expect(outcomes[fault].status).toBe('failed');
  expect(outcomes[fault].failureMessages.join('\n')).toMatch(message);
});

test('a clean page passes, also after faulty ones', () => {
  expect(outcomes.none.status).toBe('passed');
});

test('an expected problem passes', () => {
  expect(outcomes.expected.status).toBe('passed');
});
