// What the title has chosen for the next run.

import * as v from 'valibot';
import type { ModeKind } from '../game/view/kinds';
import { DIFFICULTIES, type Difficulty, MODES, type RunMode } from '../game/view/names';
import { type StorageAccess, openStored, wholeFrom } from '../storage/storage';

/** Each takes the place of what is remembered, until the next choice. */
export interface VisitingChoices {
  mode?: RunMode | null;
  difficulty?: Difficulty | null;
  /** It need not be open. */
  rank?: number | null;
}

const MODE = v.object({ mode: v.picklist(MODES) });
const DIFFICULTY = v.object({ difficulty: v.picklist(DIFFICULTIES) });
const RANK = v.object({ rank: wholeFrom(0) });

/** Only Gambit has ranks and feats. */
export const hasProgression = (mode: ModeKind) => mode === 'gambit';

function createChoice<Value>(first: Value, remember: (value: Value) => void) {
  let current = first;
  return {
    current: () => current,
    /** For this visit only, as that of a saved run. */
    borrow: (value: Value) => void (current = value),
    choose(value: Value): void {
      current = value;
      remember(value);
    },
  };
}

export function openRunChoices(
  storage: StorageAccess,
  visiting: VisitingChoices,
  openRank: number,
) {
  const modes = openStored({ name: 'mode-choices', schema: MODE }, storage);
  const difficulties = openStored({ name: 'difficulty-choices', schema: DIFFICULTY }, storage);
  const ranks = openStored({ name: 'rank-choices', schema: RANK }, storage);
  const rank = createChoice(
    visiting.rank ?? Math.min(ranks.read()?.rank ?? 0, openRank),
    (chosen) => ranks.write({ rank: chosen }),
  );
  return {
    rank: { ...rank, inMode: (mode: ModeKind) => (hasProgression(mode) ? rank.current() : 0) },
    mode: createChoice(visiting.mode ?? modes.read()?.mode ?? 'gambit', (mode) =>
      modes.write({ mode }),
    ),
    difficulty: createChoice(
      visiting.difficulty ?? difficulties.read()?.difficulty ?? 'normal',
      (difficulty) => difficulties.write({ difficulty }),
    ),
  };
}
