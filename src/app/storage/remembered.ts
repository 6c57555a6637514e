import { type StorageAccess, type StoredFormat, openStored } from './storage';

/** Choices that are changed one at a time, and last from visit to visit. */
export interface Remembered<Choices> {
  current: () => Choices;
  change: (change: Partial<Choices>) => void;
}

/** With no storage they start as the defaults, and last for the visit. */
export function openRemembered<Choices extends object>(
  format: StoredFormat<Choices>,
  defaults: Choices,
  storage: StorageAccess | null,
): Remembered<Choices> {
  const stored = storage && openStored(format, storage);
  let current = stored?.read() ?? defaults;
  return {
    current: () => current,
    change(change) {
      // Another tab may have changed something else meanwhile.
      current = { ...(stored?.read() ?? current), ...change };
      stored?.write(current);
    },
  };
}
