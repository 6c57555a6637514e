import * as v from 'valibot';
import { DIFFICULTIES, type Difficulty } from '../game/tuning/difficulty';
import { type StorageAccess, type Stored, openStored } from '../storage/storage';

const SCHEMA = v.object({ difficulty: v.picklist(DIFFICULTIES) });

export function openChosenDifficulty(storage: StorageAccess): Stored<{ difficulty: Difficulty }> {
  return openStored({ name: 'difficulty-choices', schema: SCHEMA }, storage);
}
