// `npm run balance`: plays a batch of runs, judges the balance targets by it, and plots it.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readOptions } from './options.js';
import { judgeGambit, planBossFights } from './gambit-targets.js';
import { ALL_PILOTS, PILOTS_OF_MODE } from './pilots.js';
import { plotBatch } from './plots.js';
import { STANCES, spotsInCourt } from './safe-spots.js';
import { hashSources, loadResult, saveResult } from './saved-results.js';
import { campTable, pilotTable, runTable, targetTable } from './tables.js';
import { judge } from './targets.js';
import { workThrough } from './workers.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Camps and boss fights are many and short, so only some get a line of progress. */
const JOBS_PER_LINE = 50;

const options = readOptions();
try {
  const batch = await playBatch(options);
  const verdicts = options.mode === 'gambit' ? judgeGambit(batch) : judge(batch);
  const tables = [
    ...(options.verbose ? [runTable(batch.runs)] : []),
    ...(options.verbose && batch.camps.length > 0 ? [campTable(batch.camps)] : []),
    pilotTable(batch.runs),
    targetTable(verdicts),
  ];
  console.log([batch.title, ...tables].join('\n\n'));
  console.log('\nProgress is the rounds cleared plus the share of the last sphere destroyed.');
  console.log("A lead is the expert's in progress, seed by seed, with its 95% interval.");

  mkdirSync(dirname(options.out), { recursive: true });
  writeFileSync(options.out, plotBatch(batch));
  console.log(`The plots are in ${options.out}.`);
  if (verdicts.some(({ verdict }) => verdict === 'missed')) process.exitCode = 1;
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}

async function playBatch({ seeds, first, rounds, tuning, difficulty, mode, ...options }) {
  const pilots = ALL_PILOTS.filter((name) =>
    (options.pilots ?? PILOTS_OF_MODE[mode]).includes(name),
  );
  const seedList = Array.from({ length: seeds }, (_, index) => first + index);
  // Seed by seed, so that the finished part of an interrupted batch can already be compared.
  const runJobs = seedList.flatMap((seed) =>
    pilots.map((pilot) => ({ task: 'run', pilot, seed, rounds, tuning, difficulty, mode })),
  );
  const campJobs = (options.spots && mode === 'classic' ? spotsInCourt() : []).flatMap((spot) =>
    STANCES.map((stance) => ({ task: 'camp', spot, stance, tuning, difficulty })),
  );
  const bossJobs = (options.bosses && mode === 'gambit' ? planBossFights(seedList) : []).map(
    (fight) => ({ task: 'boss', ...fight, tuning, difficulty }),
  );
  const results = await resultsOf([...runJobs, ...campJobs, ...bossJobs], options.jobs);

  const runsOf = (name) =>
    runJobs.filter(({ pilot }) => pilot === name).map((job) => results.get(job));
  const conditions = [
    seeds === 1 ? `Seed ${first}` : `Seeds ${first} to ${first + seeds - 1}`,
    `${mode} mode`,
    `${difficulty} difficulty`,
    ...(rounds ? [`stopped after round ${rounds}`] : []),
    ...(Object.keys(tuning).length > 0 ? [`tuned ${JSON.stringify(tuning)}`] : []),
  ];
  return {
    title: conditions.join(', '),
    runs: Object.fromEntries(pilots.map((name) => [name, runsOf(name)])),
    camps: campJobs.map((job) => results.get(job)),
    bossFights: bossJobs.map((job) => ({ ...job, ...results.get(job) })),
    isCutShort: rounds !== undefined,
  };
}

async function resultsOf(jobs, workerCount) {
  const folder = join(ROOT, '.cache', 'balance', hashSources(ROOT));
  const results = new Map(jobs.map((job) => [job, loadResult(folder, job)]));
  const missing = jobs.filter((job) => !results.get(job));
  console.error(`${jobs.length - missing.length} of ${jobs.length} results are saved already.`);

  let done = 0;
  await workThrough(missing, workerCount, (job, result) => {
    saveResult(folder, job, result);
    results.set(job, result);
    const count = `[${++done}/${missing.length}, ${Math.round(process.uptime())} s]`;
    if (job.task === 'run') {
      console.error(`${count} ${job.pilot}, seed ${job.seed}: round ${result.round}`);
    } else if (done % JOBS_PER_LINE === 0) {
      console.error(
        `${count} ${job.task === 'camp' ? 'looking for safe spots' : 'fighting bosses'}`,
      );
    }
  });
  return results;
}
