// The bindings and the feel of the controls, as they are remembered.

import * as v from 'valibot';
import { ACTIONS, DEFAULT_BINDINGS, type Slot, fitsSlot } from '../../input/bindings';
import { DEFAULT_PREFERENCES, type Preferences, RANGES } from '../../input/preferences';
import { type Remembered, openRemembered } from '../../storage/remembered';
import { type StorageAccess, type StoredFormat, within } from '../../storage/storage';

export type ControlChoices = Remembered<Preferences>;

const MAX_CONTROL_LENGTH = 32;

const controlIn = (slot: Slot) =>
  v.pipe(
    v.string(),
    v.maxLength(MAX_CONTROL_LENGTH),
    v.check((control) => fitsSlot(control, slot)),
  );

function amount(name: keyof typeof RANGES) {
  return v.optional(within(RANGES[name]), DEFAULT_PREFERENCES[name]);
}

const FORMAT: StoredFormat<Preferences> = {
  name: 'controls',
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

export function openControlChoices(storage: StorageAccess | null): ControlChoices {
  return openRemembered(FORMAT, DEFAULT_PREFERENCES, storage);
}
