import * as v from 'valibot';
import { type Remembered, openRemembered } from '../../storage/remembered';
import { type StorageAccess, within } from '../../storage/storage';
import { TOUCH_CONTROLS, type TouchLayout } from '../../ui/touch/layout';

export const TOUCH_RANGES = {
  scale: { min: 0.85, max: 1.4 },
  opacity: { min: 0.2, max: 1 },
  aimSpeed: { min: 0.3, max: 2.5 },
};

const SHARE = within({ min: 0, max: 1 });
const PLACES = v.record(v.picklist(TOUCH_CONTROLS), v.object({ x: SHARE, y: SHARE }));

const CHOICES = v.object({
  scale: within(TOUCH_RANGES.scale),
  opacity: within(TOUCH_RANGES.opacity),
  aimSpeed: within(TOUCH_RANGES.aimSpeed),
  aimFires: v.picklist(['nothing', 'bolt', 'both']),
  hasVolleyButton: v.optional(v.boolean(), false),
  landscape: PLACES,
  portrait: PLACES,
});

export type TouchChoices = v.InferOutput<typeof CHOICES>;

const DEFAULTS: TouchChoices = {
  scale: 1,
  opacity: 0.85,
  aimSpeed: 1,
  aimFires: 'nothing',
  hasVolleyButton: false,
  landscape: {},
  portrait: {},
};

export function openTouchChoices(storage: StorageAccess | null): Remembered<TouchChoices> {
  return openRemembered({ name: 'touch-controls', schema: CHOICES }, DEFAULTS, storage);
}

export interface ChosenTouch {
  choices(): TouchChoices;
  choose(change: Partial<TouchChoices>): void;
  /** For the way that the screen is held now. */
  layout(): TouchLayout;
}
