import type { Pane } from 'tweakpane';

const SAMPLE_COUNT = 120;
/** The top of the graph, in milliseconds, is the first of these that holds every sample. */
const SCALES = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000];

/** A graph of times that scales itself. Returns the function that adds a sample. */
export function addTimeGraph(pane: Pane, title: string): (milliseconds: number) => void {
  const samples: number[] = [];
  const latest = { milliseconds: 0 };
  const binding = pane.addBinding(latest, 'milliseconds', {
    label: title,
    readonly: true,
    view: 'graph',
    min: 0,
    max: 1,
    rows: 2,
    bufferSize: SAMPLE_COUNT,
    interval: 0,
  });
  // A graph has this setter, but Tweakpane does not export its type.
  const graph = binding as typeof binding & { max: number };
  graph.element.classList.add('debug-graph');

  return (milliseconds) => {
    samples.push(milliseconds);
    if (samples.length > SAMPLE_COUNT) samples.shift();
    const peak = Math.max(...samples);
    const mean = samples.reduce((sum, sample) => sum + sample) / samples.length;
    latest.milliseconds = milliseconds;
    graph.max = SCALES.find((scale) => scale >= peak) ?? peak;
    graph.label = `${title}\nmean ${mean.toFixed(2)} ms\npeak ${peak.toFixed(2)} ms`;
    graph.refresh();
  };
}
