import type { StatsView } from './world-view';

export type CoinColor = 'blue' | 'red' | 'green' | 'yellow' | 'violet';

/** How a coin shows in the world and in the HUD, and how it sounds. */
export interface CoinLook {
  name: string;
  readout(stats: StatsView): string;
  /** No two coins share both, so none is told by colour alone. */
  outline: 'diamond' | 'hexagon' | 'disc';
  emblem: 'lightning' | 'star' | 'chevrons';
  /** One, or the left and the right half. */
  colors: readonly [CoinColor, CoinColor?];
  /** Semitones above D, `gap` seconds apart. */
  tune: { on: 'glass' | 'chime'; notes: number[]; gap: number; seconds: number; level: number };
}
