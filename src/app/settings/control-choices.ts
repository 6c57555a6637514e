// The bindings and the feel of the controls, as they are remembered.

import * as v from 'valibot';
import { ACTIONS, DEFAULT_BINDINGS, type Slot, fitsSlot } from '../../input/bindings';
import { DEFAULT_PREFERENCES, type Preferences, RANGES } from '../../input/preferences';
import { type StorageAccess, openStored } from '../storage/storage';

export interface ControlChoices {
  current: () => Preferences;
  change(change: Partial<Preferences>): void;
}

const MAX_CONTROL_LENGTH = 32;

const controlIn = (slot: Slot) =>
  v.pipe(
    v.string(),
    v.maxLength(MAX_CONTROL_LENGTH),
    v.check((control) => fitsSlot(control, slot)),
  );

function amount(name: keyof typeof RANGES) {
  const { min, max } = RANGES[name];
  const inRange = v.pipe(v.number(), v.minValue(min), v.maxValue(max));
  return v.optional(inRange, DEFAULT_PREFERENCES[name]);
}

const FORMAT = {
  name: 'controls',
  version: 1,
  schema: v.object({
    bindings: v.pipe(
      v.record(v.picklist(ACTIONS), v.tuple([controlIn(0), controlIn(1), controlIn(2)])),
      v.transform((bindings): Preferences['bindings'] => ({ ...DEFAULT_BINDINGS, ...bindings })),
    ),
    mouseSensitivity: amount('mouseSensitivity'),
    stickSensitivity: amount('stickSensitivity'),
    invertX: v.optional(v.boolean(), false),
    invertY: v.optional(v.boolean(), false),
    deadZone: amount('deadZone'),
    aimAssist: amount('aimAssist'),
    rumble: amount('rumble'),
  }),
};

/** No storage gives the defaults. */
export function openControlChoices(storage: StorageAccess | null): ControlChoices {
  const stored = storage && openStored(FORMAT, storage);
  let current: Preferences = stored?.read() ?? DEFAULT_PREFERENCES;
  return {
    current: () => current,
    change(change) {
      // Another tab may have changed something else meanwhile.
      current = { ...(stored?.read() ?? current), ...change };
      stored?.write(current);
    },
  };
}
