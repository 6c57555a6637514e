import { BODIES_TAB } from './bodies/tab';
import type { DebugTab } from './host';
import { IMPACTS_TAB } from './impacts/tab';
import { LAYERS_TAB } from './layers/tab';
import { STATS_TAB } from './stats/tab';

/** The tabs that follow Tuning, in order. */
export const TABS: readonly DebugTab[] = [LAYERS_TAB, BODIES_TAB, IMPACTS_TAB, STATS_TAB];
