// What a person has chosen to make the game easier to see, bear and play.

import * as v from 'valibot';
import type { Comfort } from '../../render/view';
import { type Remembered, openRemembered } from '../../storage/remembered';
import type { StorageAccess } from '../../storage/storage';

export const SCALE_PERCENTS = [85, 100, 120, 140] as const;
export const SPEED_PERCENTS = [50, 70, 85, 100] as const;

const CHOICES = v.object({
  reducedMotion: v.optional(v.picklist(['system', 'on', 'off']), 'system'),
  noFlashing: v.optional(v.boolean(), false),
  scalePercent: v.optional(v.picklist(SCALE_PERCENTS), 100),
  speedPercent: v.optional(v.picklist(SPEED_PERCENTS), 100),
  toggleFire: v.optional(v.boolean(), false),
  toggleCharge: v.optional(v.boolean(), false),
});

export type AccessChoices = v.InferOutput<typeof CHOICES>;

export interface Access extends Remembered<AccessChoices> {
  /** Calls `apply` now, and after every change. */
  follow(apply: (choices: AccessChoices) => void): void;
}

/** No storage gives the defaults. */
export function openAccess(storage: StorageAccess | null): Access {
  const choices = openRemembered(
    { name: 'assists', schema: CHOICES },
    v.parse(CHOICES, {}),
    storage,
  );
  const followers: ((choices: AccessChoices) => void)[] = [];

  return {
    current: choices.current,
    change(change) {
      choices.change(change);
      for (const apply of followers) apply(choices.current());
    },
    follow(apply) {
      followers.push(apply);
      apply(choices.current());
    },
  };
}

const SYSTEM_WISH = '(prefers-reduced-motion: reduce)';

export function wantsReducedMotion({ reducedMotion }: AccessChoices): boolean {
  return reducedMotion === 'system' ? matchMedia(SYSTEM_WISH).matches : reducedMotion === 'on';
}

/** Keeps the picture and the page in step with the choices, and with the system's wish. */
export function showAccess(access: Access, setComfort: (comfort: Comfort) => void): void {
  const system = matchMedia(SYSTEM_WISH);
  const { classList, style } = document.documentElement;
  let shownPercent = 100;

  function apply(choices: AccessChoices): void {
    const { noFlashing, scalePercent } = choices;
    const isMotionReduced = wantsReducedMotion(choices);
    setComfort({ isMotionReduced, noFlashing });
    classList.toggle('reduced-motion', isMotionReduced);
    classList.toggle('no-flashing', noFlashing);
    if (scalePercent === shownPercent) return;
    shownPercent = scalePercent;
    style.setProperty('--interface-scale', String(scalePercent / 100));
    // Whatever has measured the page must do so again.
    window.dispatchEvent(new Event('resize'));
  }

  access.follow(apply);
  system.addEventListener('change', () => apply(access.current()));
}
