import { BODIES_TAB } from './bodies/tab';
import { COMPARE_TAB } from './compare/tab';
import type { DebugTab } from './host';
import { IMPACTS_TAB } from './impacts/tab';
import { LAYERS_TAB } from './layers/tab';
import { PROBE_TAB } from './probe/tab';
import { STATS_TAB } from './stats/tab';

/** The tabs that follow Tuning and Range, in order. */
export const TABS: readonly DebugTab[] = [
  COMPARE_TAB,
  LAYERS_TAB,
  BODIES_TAB,
  PROBE_TAB,
  IMPACTS_TAB,
  STATS_TAB,
];
