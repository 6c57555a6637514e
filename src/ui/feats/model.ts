// What the menus are told about feats, looks and ranks.

import type { Garment, Outfit } from '../../game/view/outfits';

/** A feat, or a win that is still to come. */
export interface Goal {
  name: string;
  text: string;
  /** It is met when the two are equal. */
  reached: number;
  goal: number;
  unit?: string;
  /** What it unlocks. */
  reward?: string;
}

export interface FeatRow extends Goal {
  unlocks: Garment;
}

/** For the end of a run. */
export interface Outlook {
  /** The feats that it earned, and the rank that it opened. */
  earned: readonly string[];
  openedRank: number | null;
  nearest: Goal;
}

export interface FeatsView {
  feats: readonly FeatRow[];
  outfit: Outfit;
  wear: (garment: Garment) => void;
  rank: number;
  openRank: number;
  rankWon: number | null;
  chooseRank: (rank: number) => void;
}

export const FEATS_LABEL = 'Feats';
/** The title's link to the same screen, on its tab of ranks. */
export const RANKS_LABEL = 'Ranks';
