// What the title has chosen for the next run.

import * as v from 'valibot';
import type { ModeKind } from '../game/view/kinds';
import { DIFFICULTIES, type Difficulty, MODES } from '../game/view/names';
import { type StorageAccess, openStored } from '../storage/storage';

/** Each takes the place of what is remembered, until the next choice. */
export interface VisitingChoices {
  mode?: ModeKind | null;
  difficulty?: Difficulty | null;
}

const MODE = v.object({ mode: v.picklist(MODES) });
const DIFFICULTY = v.object({ difficulty: v.picklist(DIFFICULTIES) });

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

export function openRunChoices(storage: StorageAccess, visiting: VisitingChoices) {
  const modes = openStored({ name: 'mode-choices', schema: MODE }, storage);
  const difficulties = openStored({ name: 'difficulty-choices', schema: DIFFICULTY }, storage);
  return {
    mode: createChoice(visiting.mode ?? modes.read()?.mode ?? 'gambit', (mode) =>
      modes.write({ mode }),
    ),
    difficulty: createChoice(
      visiting.difficulty ?? difficulties.read()?.difficulty ?? 'normal',
      (difficulty) => difficulties.write({ difficulty }),
    ),
  };
}
