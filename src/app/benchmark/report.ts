// Turns the benchmark's trials into the figures that it shows, and the text that it copies.

import { RULES_VERSION } from '../../game/core/hash';
import PINNED from '../../game/core/pinned-hashes.json';
import type { BenchmarkReport } from '../../ui/benchmark/benchmark-screen';
import { type Fact, formatFacts } from '../../ui/page/machine-facts';
import type { Trial } from './trial';

const PINNED_BY_VERSION: Record<number, { benchmark: string }> = PINNED;

const METHOD =
  'Times are in ms: the median, then the 95th percentile. A frame is timed until the GPU has finished it, so the display’s rate plays no part. 60 frames a second leave 16.7 ms for a frame and a tick.';

export function percentile(times: readonly number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? NaN;
}

function spread(times: readonly number[]): string {
  if (times.length === 0) return 'not drawn';
  const format = (ms: number) => ms.toFixed(ms < 99.95 ? 1 : 0);
  return `${format(percentile(times, 0.5))} / ${format(percentile(times, 0.95))}`;
}

function frameCount({ frameMs, isCutShort }: Trial): string {
  if (frameMs.length === 0) return 'too slow';
  return isCutShort ? `${frameMs.length}, cut short` : String(frameMs.length);
}

const MEASURES: Record<string, (trial: Trial) => string> = {
  Frame: ({ frameMs }) => spread(frameMs),
  'On CPU': ({ cpuMs }) => spread(cpuMs),
  Tick: ({ tickMs }) => spread(tickMs),
  Pixels: ({ picture }) => `${picture.width} x ${picture.height}`,
  Frames: frameCount,
};

function hashVerdict(trials: readonly Trial[]): string {
  if (trials.length === 0) return 'The hash was not checked.';
  const expected = PINNED_BY_VERSION[RULES_VERSION]?.benchmark;
  const wrong = trials.find(({ hash }) => hash !== expected);
  return wrong
    ? `The hash is WRONG: ${wrong.hash} on ${wrong.quality}, not ${expected}. Replays and co-op will not agree with other machines. Please report this.`
    : `The hash is the expected one, ${expected}.`;
}

/** `stop` says why the benchmark did not finish. */
export function reportOf(
  trials: readonly Trial[],
  machine: readonly Fact[],
  stop: string | null,
): BenchmarkReport {
  const verdict = [stop, hashVerdict(trials)].filter(Boolean).join(' ');
  const facts: Fact[] = [['Rules', String(RULES_VERSION)], ...machine];
  const presets = trials.map(({ quality }) => quality);
  const rows = Object.entries(MEASURES).map(([name, of]) => ({ name, cells: trials.map(of) }));

  const table = [{ name: '', cells: presets }, ...rows].map(({ name, cells }) =>
    (name.padEnd(8) + cells.map((cell) => cell.padEnd(16)).join('')).trimEnd(),
  );
  const times = trials.length > 0 ? [table.join('\n'), METHOD] : [];
  const text = ['Shard Gambit benchmark', verdict, ...times, formatFacts(facts)].join('\n\n');
  return { verdict, presets, rows, method: METHOD, facts, text };
}
