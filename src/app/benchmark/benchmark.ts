// The benchmark as a sub-screen. It plays a game of its own while the player's stands still, and
// sets the renderer directly, so that nothing is stored.

import { h } from 'preact';
import type { Arena } from '../../arena/arena';
import type { Quality } from '../../render/settings';
import {
  BenchmarkProgress,
  type BenchmarkReport,
  BenchmarkResults,
} from '../../ui/benchmark/benchmark-screen';
import type { MenuHost } from '../../ui/menus/menu-entry';
import { type Fact, machineFacts } from '../../ui/page/machine-facts';
import type { SubScreen } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { FIGHT_ARENA } from './fight';
import { percentile, reportOf } from './report';
import { type Trial, playTrial } from './trial';

export interface BenchmarkHost extends MenuHost {
  /** That of the player's game. */
  arena(): Arena;
}

const QUALITIES: readonly Quality[] = ['low', 'medium', 'high'];
/** After a preset this slow the heavier ones are not drawn, as one frame could hang the page. */
const TOO_SLOW_FRAME_MS = 500;
const TIMER_SAMPLES = 5;

/** Browsers coarsen their clock, some to whole milliseconds, and the times can be no finer. */
function timerStep(): Fact {
  const readings = new Set<number>();
  while (readings.size <= TIMER_SAMPLES) readings.add(performance.now());
  const step = (Math.max(...readings) - Math.min(...readings)) / TIMER_SAMPLES;
  return ['Timer step', `${Number(step.toPrecision(1))} ms`];
}

function allowsHeavier({ frameMs }: Trial): boolean {
  return frameMs.length > 0 && percentile(frameMs, 0.5) < TOO_SLOW_FRAME_MS;
}

export function openBenchmark(services: AppServices, host: BenchmarkHost): SubScreen {
  const { renderer, graphics, canvas } = services;
  let running: { controller: AbortController; trials: Trial[] } | null = null;
  let progress = { preset: '', fraction: 0 };
  let report: BenchmarkReport | null = null;

  async function playTrials(trials: Trial[], signal: AbortSignal): Promise<void> {
    await renderer.setArena(FIGHT_ARENA);
    for (const [index, quality] of QUALITIES.entries()) {
      signal.throwIfAborted();
      function onProgress(fraction: number): void {
        if (!renderer.isReady()) return stop('Stopped, as the browser reset the graphics.');
        progress = { preset: quality, fraction: (index + fraction) / QUALITIES.length };
        host.refresh();
      }
      const isDrawn = trials.every(allowsHeavier);
      trials.push(await playTrial(services, { quality, isDrawn, signal, onProgress }));
    }
  }

  function start(): void {
    running = { controller: new AbortController(), trials: [] };
    const { signal } = running.controller;
    progress = { preset: '', fraction: 0 };
    report = null;
    const stopIfHidden = () => document.hidden && stop('Stopped, as the page was hidden.');
    document.addEventListener('visibilitychange', stopIfHidden, { signal });
    playTrials(running.trials, signal).then(
      () => signal.aborted || stop(null),
      (error: unknown) => signal.aborted || stop(`Stopped by an error: ${String(error)}.`),
    );
  }

  /** Ends a benchmark that is running, and gives the picture back to the player's game. */
  function stop(cause: string | null): void {
    if (!running) return;
    running.controller.abort();
    report = reportOf(running.trials, [...machineFacts(canvas), timerStep()], cause);
    running = null;
    void renderer.setArena(host.arena());
    void renderer.configure(graphics.settings()).then(host.refresh);
    host.refresh();
  }

  const cancel = () => stop('Cancelled.');

  function again(): void {
    start();
    host.refresh();
  }

  start();
  return {
    holdsGame: true,
    ownsPicture: () => running !== null,
    content: () =>
      report
        ? h(BenchmarkResults, { report, onAgain: again, onBack: host.close })
        : h(BenchmarkProgress, { ...progress, onCancel: cancel }),
    onBack: () => (running ? cancel() : host.close()),
    onClose: cancel,
  };
}
