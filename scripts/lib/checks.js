import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ROOT } from './paths.js';
import { findBin } from './processes.js';
import { addTallies, ONE_FAILURE, ONE_PASS } from './tally.js';

const CHECKS = [
  { name: 'format', bin: ['prettier'], args: ['--check', '--log-level=warn', '.'] },
  { name: 'ESLint', bin: ['eslint'], args: ['--max-warnings=0', '.'] },
  {
    name: 'layers',
    bin: ['dependency-cruiser', 'depcruise'],
    args: ['--config=scripts/layers.config.js', '--output-type=err-long', 'src'],
  },
  { name: 'types', bin: ['typescript', 'tsc'], args: [] },
  { name: 'dead code', bin: ['knip'], args: ['--no-progress'] },
];

async function runCheck({ name, bin, args }) {
  const options = { cwd: ROOT, maxBuffer: Infinity };
  const running = promisify(execFile)(process.execPath, [findBin(...bin), ...args], options);
  const outcome = await running.catch((error) => error);
  const passed = !(outcome instanceof Error);
  console.log(`${outcome.stdout}${outcome.stderr}${passed ? 'PASS' : 'FAIL'} ${name}`);
  return passed ? ONE_PASS : ONE_FAILURE;
}

/** Runs every static check side by side, since each keeps only one core busy. Returns their tally. */
export async function runChecks() {
  return addTallies(await Promise.all(CHECKS.map(runCheck)));
}
