// Spreads jobs over child processes. Each has its own Rapier, and a crash names its job.

import { fork } from 'node:child_process';

const WORKER = new URL('./worker.js', import.meta.url);

/** Calls `onResult(job, result)` as each job is done, in any order. */
export async function workThrough(jobs, workerCount, onResult) {
  const waiting = [...jobs];
  const workers = Array.from({ length: Math.min(workerCount, jobs.length) }, () => fork(WORKER));
  try {
    await Promise.all(workers.map((worker) => keepBusy(worker, waiting, onResult)));
  } finally {
    for (const worker of workers) worker.kill();
  }
}

function keepBusy(worker, waiting, onResult) {
  return new Promise((resolve, reject) => {
    let job;
    worker.on('error', reject);
    worker.on('exit', (code, signal) => {
      const when = job ? `on ${JSON.stringify(job)}` : 'as it started';
      reject(new Error(`A worker stopped (${signal ?? `exit code ${code}`}) ${when}.`));
    });
    worker.on('message', ({ isReady, result }) => {
      if (!isReady) onResult(job, result);
      job = waiting.shift();
      if (job) worker.send(job);
      else resolve();
    });
  });
}
