// The tuning that runs start with: that of slot A or of slot B. Both are remembered.

import * as v from 'valibot';
import type { ChosenTuning, Slot } from '../../debug/game-link';
import {
  DEFAULT_TUNING,
  type TuningChanges,
  countRuleChanges,
  isTuningChanges,
} from '../../game/tuning/tuning';
import type { Tuning } from '../../game/tuning/tuning-schema';
import { type StorageAccess, openStored } from '../../storage/storage';
import { openSlot } from './tuning-slot';

export interface TuningStore extends ChosenTuning {
  /** For this visit only, as from a link, in slot A. It never costs the player their own tuning. */
  borrow(tuning: Tuning): void;
  /** The current one is remembered, and its rules differ from the defaults. */
  isOwn(): boolean;
  /** Keeps the feel, with which a run counts. */
  resetRules(): void;
}

const changes = v.custom<TuningChanges>(isTuningChanges);
/** B has a key of its own, which a release that knows only A leaves alone. */
const A_FORMAT = { name: 'tunings', schema: v.object({ changes }) } as const;
const B_FORMAT = {
  name: 'b-tunings',
  schema: v.object({ changes, isInUse: v.boolean() }),
} as const;

/** After each choice in A, `keepBorrowed` gets what is not remembered, or null. */
export function openChosenTuning(
  storage: StorageAccess,
  keepBorrowed?: (tuning: Tuning | null) => void,
): TuningStore {
  const storedB = openStored(B_FORMAT, storage);
  const writeB = (members: { changes?: TuningChanges; isInUse?: boolean }) =>
    storedB.write({ changes: {}, isInUse: false, ...storedB.read(), ...members });
  const slots = {
    A: openSlot(openStored(A_FORMAT, storage), keepBorrowed),
    B: openSlot({ read: () => storedB.read(), write: writeB }),
  };
  let inUse: Slot = storedB.read()?.isInUse ? 'B' : 'A';
  const current = () => slots[inUse].current();

  return {
    current,
    slot: () => inUse,
    of: (slot) => slots[slot].current(),
    use(slot) {
      if (slot === inUse) return;
      inUse = slot;
      writeB({ isInUse: slot === 'B' });
    },
    copyAToB: () => slots.B.choose(slots.A.current()),
    choose: (tuning, gesture) => slots[inUse].choose(tuning, gesture),
    canUndo: () => slots[inUse].canUndo(),
    undo: () => slots[inUse].undo(),
    isOwn: () => !slots[inUse].isBorrowed() && countRuleChanges(current(), DEFAULT_TUNING) > 0,
    resetRules: () => slots[inUse].choose({ ...DEFAULT_TUNING, feel: current().feel }),
    borrow(tuning) {
      inUse = 'A';
      slots.A.borrow(tuning);
    },
  };
}
