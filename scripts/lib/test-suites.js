import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildSiteUnderTest } from './build.js';
import { findOrInstallChrome } from './chrome.js';
import { findOrInstallFfmpeg, HOW_TO_GET_FFMPEG } from './ffmpeg.js';
import { findOrInstallFirefox, needsVirtualDisplay } from './firefox.js';
import { findOrInstallMesa, HOW_TO_GET_MESA } from './mesa.js';
import { findBin, run } from './processes.js';
import { addTallies, ONE_FAILURE, tallyJestResults, tallyStep } from './tally.js';

/** `launcher` is a command that starts Node in its turn. */
export function runJest(args, env = process.env, launcher = []) {
  const folder = mkdtempSync(path.join(tmpdir(), 'shard-gambit-jest-'));
  const resultsFile = path.join(folder, 'results.json');
  try {
    const command = [findBin('jest'), '--json', `--outputFile=${resultsFile}`, ...args];
    const [program, ...programArgs] = [...launcher, process.execPath, ...command];
    const exitedCleanly = run(program, programArgs, { env });
    if (!existsSync(resultsFile)) return ONE_FAILURE;
    return tallyJestResults(JSON.parse(readFileSync(resultsFile, 'utf8')), exitedCleanly);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function runBrowserTests(jestArgs = []) {
  buildSiteUnderTest();
  const env = { ...process.env, PUPPETEER_EXECUTABLE_PATH: await findOrInstallChrome() };
  if (!findOrInstallMesa()) {
    console.error(`Mesa is missing, so NO TEST DRAWS WITH 16 BITS; ${HOW_TO_GET_MESA}.`);
  }
  if (!findOrInstallFfmpeg()) {
    console.error(
      `ffmpeg is missing, so the tests that read a video clip will fail; ${HOW_TO_GET_FFMPEG}.`,
    );
  }
  return runJest(['--config=tests/browser/jest.config.js', ...jestArgs], env);
}

export function runFirefoxTests(jestArgs = []) {
  const env = { ...process.env, FIREFOX_PATH: findOrInstallFirefox() };
  buildSiteUnderTest();
  const args = [
    '--testMatch=**/*.firefox.js',
    '--config=tests/browser/jest.config.js',
    ...jestArgs,
  ];
  return runJest(args, env, needsVirtualDisplay() ? ['xvfb-run', '--auto-servernum'] : []);
}

export async function runAllTests() {
  const unit = await tallyStep(() => runJest([]));
  const browser = await tallyStep(() => runBrowserTests());
  return addTallies([unit, browser]);
}
