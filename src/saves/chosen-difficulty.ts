import * as v from 'valibot';
import { DIFFICULTIES, type Difficulty } from '../game/view/names';
import { type StorageAccess, openStored } from '../storage/storage';

const SCHEMA = v.object({ difficulty: v.picklist(DIFFICULTIES) });

/** `visiting` takes the place of the remembered difficulty, until the next choice. */
export function openChosenDifficulty(storage: StorageAccess, visiting: Difficulty | null) {
  const stored = openStored({ name: 'difficulty-choices', schema: SCHEMA }, storage);
  let current = visiting ?? stored.read()?.difficulty ?? 'normal';
  return {
    current: () => current,
    /** For this visit only, as that of a saved run. */
    borrow: (difficulty: Difficulty) => void (current = difficulty),
    choose(difficulty: Difficulty): void {
      current = difficulty;
      stored.write({ difficulty });
    },
  };
}
