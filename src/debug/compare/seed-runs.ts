// Has workers play every seed with both tunings.

import type { SeedPair } from '../../balance/comparison';
import type { SimulationReport } from '../../balance/simulation';
import { messageOf } from '../../document/text';
import type { Tuning } from '../../game/tuning/tuning-schema';
import { SLOTS, type Slot } from '../game-link';
import type { Answer, Job } from './messages';

export interface Plan extends Pick<Job, 'pilot' | 'seconds' | 'mode' | 'difficulty'> {
  firstSeed: number;
  seedCount: number;
}

interface Task {
  slot: Slot;
  seed: number;
  share: number;
  report?: SimulationReport;
}

const MOST_WORKERS = 4;

function startWorker(): Worker {
  return new Worker(/* webpackChunkName: "seed-worker" */ new URL('./worker.ts', import.meta.url));
}

export class SeedRuns {
  status: 'playing' | 'done' | 'cancelled' | 'failed' = 'playing';
  failure = '';
  /** The seeds that both have played, in order. */
  pairs: SeedPair[] = [];
  private readonly tasks: Task[];
  private readonly waiting: Task[];
  private readonly workers: Worker[] = [];

  constructor(
    readonly plan: Plan,
    readonly tunings: Record<Slot, Tuning>,
    private readonly onChange: () => void,
  ) {
    const seeds = Array.from({ length: plan.seedCount }, (_, index) => plan.firstSeed + index);
    this.tasks = seeds.flatMap((seed) => SLOTS.map((slot) => ({ slot, seed, share: 0 })));
    this.waiting = [...this.tasks];
    // One core is left to the game.
    const count = Math.min(MOST_WORKERS, navigator.hardwareConcurrency - 1, this.tasks.length);
    try {
      do this.workers.push(startWorker());
      while (this.workers.length < count);
      for (const worker of this.workers) this.giveTask(worker);
    } catch (error) {
      this.end('failed', messageOf(error));
    }
  }

  /** From 0 to 1. */
  progress(): number {
    return this.tasks.reduce((sum, { share }) => sum + share, 0) / this.tasks.length;
  }

  cancel(): void {
    this.end('cancelled');
  }

  private end(status: SeedRuns['status'], failure = ''): void {
    if (this.status !== 'playing') return;
    Object.assign(this, { status, failure });
    for (const worker of this.workers) worker.terminate();
  }

  private giveTask(worker: Worker): void {
    const task = this.waiting.shift();
    if (!task) return;
    worker.onerror = (event) => {
      this.end('failed', event.message || 'The worker could not be downloaded.');
      this.onChange();
    };
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if (data.type === 'progress') task.share = data.share;
      else if (data.type === 'failed') this.end('failed', data.cause);
      else this.finishTask(worker, task, data.report);
      this.onChange();
    };
    const { pilot, seconds, mode, difficulty } = this.plan;
    const tuning = this.tunings[task.slot];
    worker.postMessage({ seed: task.seed, pilot, seconds, mode, difficulty, tuning } satisfies Job);
  }

  private finishTask(worker: Worker, task: Task, report: SimulationReport): void {
    Object.assign(task, { report, share: 1 });
    const { seed } = task;
    const [A, B] = this.tasks.filter((other) => other.seed === seed).map((it) => it.report);
    if (A && B) this.pairs = [...this.pairs, { seed, A, B }].sort((a, b) => a.seed - b.seed);
    if (this.pairs.length === this.plan.seedCount) this.end('done');
    else this.giveTask(worker);
  }
}
