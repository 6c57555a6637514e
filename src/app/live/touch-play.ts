// Joins the fingers, the controls that they hold, and what the player has chosen about those.

import * as v from 'valibot';
import { BUTTON } from '../../game/command';
import type { Devices } from '../../input/devices';
import { listenToTouch } from '../../input/touch';
import { fingerOn } from '../../input/touch-fingers';
import { TOUCH_CONTROLS, type TouchLayout } from '../../ui/touch/layout';
import type { TouchView } from '../../ui/touch/touch-controls';
import { type StorageAccess, openStored } from '../storage/storage';

export const TOUCH_RANGES = {
  scale: { min: 0.85, max: 1.4 },
  opacity: { min: 0.2, max: 1 },
  aimSpeed: { min: 0.3, max: 2.5 },
};

const within = ({ min, max }: { min: number; max: number }) =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const SHARE = within({ min: 0, max: 1 });
const PLACES = v.record(v.picklist(TOUCH_CONTROLS), v.object({ x: SHARE, y: SHARE }));

const CHOICES = v.object({
  scale: within(TOUCH_RANGES.scale),
  opacity: within(TOUCH_RANGES.opacity),
  aimSpeed: within(TOUCH_RANGES.aimSpeed),
  aimFires: v.picklist(['nothing', 'bolt', 'both']),
  landscape: PLACES,
  portrait: PLACES,
});

export type TouchChoices = v.InferOutput<typeof CHOICES>;

const DEFAULTS: TouchChoices = {
  scale: 1,
  opacity: 0.85,
  aimSpeed: 1,
  aimFires: 'nothing',
  landscape: {},
  portrait: {},
};

const AIM_BUTTONS = { nothing: 0, bolt: BUTTON.bolt, both: BUTTON.bolt | BUTTON.orb };

export interface TouchPlay {
  choices(): TouchChoices;
  choose(change: Partial<TouchChoices>): void;
  /** For the way that the screen is held now. */
  layout(): TouchLayout;
  /** Null unless fingers steer the golem. */
  view(onPause: () => void): TouchView | null;
}

/** No storage gives the defaults. */
export function startTouchPlay(devices: Devices, storage: StorageAccess | null): TouchPlay {
  const format = { name: 'touch-controls', version: 1, schema: CHOICES };
  const stored = storage && openStored(format, storage);
  const portrait = matchMedia('(orientation: portrait)');
  let choices = stored?.read() ?? DEFAULTS;

  const fingers = listenToTouch(devices, () => ({
    aimSpeed: choices.aimSpeed,
    aimButtons: AIM_BUTTONS[choices.aimFires],
  }));
  // A phone shows no keys, even before its first touch.
  if (matchMedia('(pointer: coarse)').matches) devices.noteUse('touch');

  function layout(): TouchLayout {
    const orientation = portrait.matches ? 'portrait' : 'landscape';
    const { scale, opacity } = choices;
    return { orientation, places: choices[orientation], scale, opacity };
  }

  return {
    layout,
    choices: () => choices,
    choose(change) {
      choices = { ...(stored?.read() ?? choices), ...change };
      stored?.write(choices);
    },
    view(onPause) {
      if (devices.lastUsed() !== 'touch' || !devices.isActive()) return null;
      const holdOf: TouchView['holdOf'] = (name) =>
        name === 'pause' ? undefined : fingerOn(fingers, name);
      return { layout: layout(), holdOf, onPause };
    },
  };
}
