// The bindings and the feel of the controls, as they are remembered.

import * as v from 'valibot';
import {
  ACTIONS,
  type Action,
  type Bindings,
  DEFAULT_BINDINGS,
  type Slot,
  UNBOUND,
  completeBindings,
  fitsSlot,
} from '../../input/bindings';
import { DEFAULT_PREFERENCES, type Preferences, RANGES } from '../../input/preferences';
import { type Remembered, openRemembered } from '../../storage/remembered';
import { type StorageAccess, type StoredFormat, within } from '../../storage/storage';
import { ACTION_NAMES, nameOfControl } from '../../ui/control-names';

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

const formatWith = (complete: typeof completeBindings): StoredFormat<Preferences> => ({
  name: 'controls',
  schema: v.object({
    bindings: v.pipe(
      v.record(v.picklist(ACTIONS), v.tuple([controlIn(0), controlIn(1), controlIn(2)])),
      v.transform((chosen): Bindings => complete(chosen)),
    ),
    mouseSensitivity: amount('mouseSensitivity'),
    stickSensitivity: amount('stickSensitivity'),
    invertX: v.optional(v.boolean(), false),
    invertY: v.optional(v.boolean(), false),
    deadZone: amount('deadZone'),
    aimAssist: amount('aimAssist'),
    rumble: amount('rumble'),
  }),
});

function takenKeyNotice(action: Action, key: string): string {
  const outcome = key === UNBOUND ? 'has none yet' : `is on ${nameOfControl(key)}`;
  const usual = nameOfControl(DEFAULT_BINDINGS[action][0]);
  return `${ACTION_NAMES[action]} is a new move. You already use the ${usual} key, so it ${outcome}. See Settings, Controls.`;
}

export function openControlChoices(storage: StorageAccess | null): ControlChoices {
  let added: Action[] = [];
  const format = formatWith((chosen) => {
    added = ACTIONS.filter((action) => !chosen[action]);
    return completeBindings(chosen);
  });
  const choices = openRemembered(format, DEFAULT_PREFERENCES, storage);

  const { bindings } = choices.current();
  const displaced = added.filter((action) => bindings[action][0] !== DEFAULT_BINDINGS[action][0]);
  for (const action of displaced) storage?.notify(takenKeyNotice(action, bindings[action][0]));
  // Stored now, so that the notice comes once.
  if (displaced.length > 0) choices.change({});
  return choices;
}
