// A difficulty is a set of tuning changes under which a run still counts.

import type { Difficulty } from '../view/names';
import {
  DEFAULT_TUNING,
  type TuningChanges,
  changeTuning,
  countRuleChanges,
  tuningDifference,
} from './tuning';
import type { Tuning } from './tuning-schema';

const CHANGES: Record<Difficulty, TuningChanges> = {
  easy: {
    golem: { hp: 16, graceSeconds: 1.2 },
    sphere: { shield: 1600, core: 1350, growth: 1.38 },
    rings: { firstRoundDelay: 70, interval: 7.5, warningSeconds: 1.4 },
    bots: { maxCount: 4, hp: 70 },
    round: { healing: 3 },
    opponent: { moveSeconds: 6.5, warningSeconds: 1.4 },
    giants: { restSeconds: 2.6 },
    gambit: { health: 1.3, healthGrowth: 1.08, addedBots: 0.25 },
  },
  normal: {},
  hard: {
    golem: { hp: 9, graceSeconds: 0.6 },
    sphere: { growth: 1.51 },
    rings: { firstRoundDelay: 25, interval: 4.9 },
    eruptions: { firstRound: 3 },
    bots: { hp: 110, walkSpeed: 5.4 },
    opponent: { moveSeconds: 4 },
    giants: { restSeconds: 1 },
  },
};

/** A value of `chosen` that differs from the default wins over the difficulty's. */
export function tuningAt(difficulty: Difficulty, chosen: TuningChanges = {}): Tuning {
  const base = changeTuning(DEFAULT_TUNING, CHANGES[difficulty]);
  return changeTuning(base, tuningDifference(changeTuning(DEFAULT_TUNING, chosen)));
}

/** How many rules differ from those of the difficulty. With any, a run is practice. */
export function countTuned(tuning: Tuning, difficulty: Difficulty): number {
  return countRuleChanges(tuning, tuningAt(difficulty));
}
