import { findBin, runNode } from './processes.js';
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

function runCheck({ name, bin, args }) {
  const passed = runNode([findBin(...bin), ...args]);
  console.log(`${passed ? 'PASS' : 'FAIL'} ${name}`);
  return passed ? ONE_PASS : ONE_FAILURE;
}

/** Runs every static check, even after one fails, and returns their tally. */
export function runChecks() {
  return addTallies(CHECKS.map(runCheck));
}
