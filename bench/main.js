// `npm run bench` prints one table, and exits with 1 if a target is missed.

import { cpus } from 'node:os';
import { Command } from 'commander';
import { integerBetween } from '../src/cli/options';
import { loadPhysics } from '../src/physics/engine';
import { measureArenas } from './arenas.js';
import { measureBudget } from './budget.js';
import { measurePages } from './co-op/pages.js';
import { measureLockstep } from './co-op/simulated.js';
import { measureDrawing, measureHour } from './drawing/drawing.js';
import { measureEscapes } from './escapes.js';
import { measurePaths } from './paths.js';
import { measurePuzzles } from './puzzles/puzzles.js';
import { RELEASE } from './release/checkout.js';
import { compareFrames } from './release/frames.js';
import { compareStarts } from './release/start.js';
import { compareTicks } from './release/ticks.js';
import { measureRestarts } from './restarts.js';
import { measureSimd } from './simd/simd.js';
import { measureTickAllocation } from './speed/allocation.js';
import { measureBossTicks } from './speed/boss-tick.js';
import { measureRuns } from './speed/runs.js';
import { measureMassBreak, measureTenfold, measureTicks } from './speed/ticks.js';
import { table } from './table.js';

/** Each returns rows of `{ measure, result, target, isMet }`. */
const TABLE_PARTS = {
  restarts: measureRestarts,
  allocation: measureTickAllocation,
  tick: measureTicks,
  tenfold: measureTenfold,
  break: measureMassBreak,
  boss: measureBossTicks,
  runs: measureRuns,
  simd: measureSimd,
  drawing: measureDrawing,
  frames: compareFrames,
  'tick-change': compareTicks,
  start: compareStarts,
  memory: ({ minutes }) => measureHour(minutes),
};
/** So do these, which run only when named. */
const NAMED_PARTS = { lockstep: measureLockstep, 'co-op-pages': measurePages };
const ROW_PARTS = { ...TABLE_PARTS, ...NAMED_PARTS };
/** These run only when named. Each prints its own report, and returns whether it passed. */
const TRIALS = {
  paths: measurePaths,
  arenas: measureArenas,
  escapes: measureEscapes,
  budget: measureBudget,
  puzzles: measurePuzzles,
};
const PARTS = [...Object.keys(ROW_PARTS), ...Object.keys(TRIALS)];

const program = new Command('npm run bench --')
  .argument('[parts...]', `${PARTS.join(', ')} (default: all up to memory)`)
  .option('--minutes <N>', 'the game time that memory is watched for', integerBetween(2, 600), 60)
  .option(
    '--count <N>',
    'how many arenas to try, or tries at each puzzle',
    integerBetween(1, 100_000),
    200,
  )
  .option('--first <N>', 'the seed of the first arena or try', integerBetween(0, 1_000_000), 1)
  .option('--only <TEXT>', 'try only the costly arenas, frames or co-op runs whose names match')
  .option('--against <COMMIT>', 'the build to compare with', RELEASE)
  .parse();
const names = program.args.length > 0 ? program.args : Object.keys(TABLE_PARTS);
const unknown = names.find((name) => !PARTS.includes(name));
if (unknown) program.error(`error: there is no part "${unknown}"`, { exitCode: 2 });

await loadPhysics();
console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}`);
const rows = [];
for (const name of names) {
  console.error(`Measuring: ${name}`);
  if (name in ROW_PARTS) rows.push(...(await ROW_PARTS[name](program.opts())));
  else if (!TRIALS[name](program.opts())) {
    console.error(`The "${name}" measurement is over its budget.`);
    process.exitCode = 1;
  }
}
if (rows.length > 0) console.log(table(['Measure', 'Result', 'Target', 'Met'], rows.map(cellsOf)));
if (rows.some(({ isMet }) => isMet === false)) process.exitCode = 1;

function cellsOf({ measure, result, target, isMet }) {
  return [measure, result, target, { true: 'yes', false: 'no', null: '' }[isMet]];
}
