// Joins the fingers, the controls that they hold, and what the player has chosen about those.

import { BUTTON } from '../../game/core/command';
import type { Devices } from '../../input/devices';
import { listenToTouch } from '../../input/touch/touch';
import { fingerOn } from '../../input/touch/touch-fingers';
import { type ChosenTouch, openTouchChoices } from '../../settings/controls/touch-choices';
import type { StorageAccess } from '../../storage/storage';
import type { TouchLayout } from '../../ui/touch/layout';
import type { TouchView } from '../../ui/touch/touch-controls';

const AIM_BUTTONS = { nothing: 0, bolt: BUTTON.bolt, both: BUTTON.bolt | BUTTON.orb };

export interface TouchPlay extends ChosenTouch {
  /** Null unless fingers steer the golem. */
  view(onPause: () => void): TouchView | null;
}

/** No storage gives the defaults. */
export function startTouchPlay(devices: Devices, storage: StorageAccess | null): TouchPlay {
  const { current: choices, change: choose } = openTouchChoices(storage);
  const portrait = matchMedia('(orientation: portrait)');

  const fingers = listenToTouch(devices, () => ({
    aimSpeed: choices().aimSpeed,
    aimButtons: devices.isSparing() ? 0 : AIM_BUTTONS[choices().aimFires],
  }));
  // A phone shows no keys, even before its first touch.
  if (matchMedia('(pointer: coarse)').matches) devices.noteUse('touch');

  function layout(): TouchLayout {
    const orientation = portrait.matches ? 'portrait' : 'landscape';
    const { scale, opacity, hasVolleyButton } = choices();
    return { orientation, places: choices()[orientation], scale, opacity, hasVolleyButton };
  }

  return {
    layout,
    choices,
    choose,
    view(onPause) {
      if (devices.lastUsed() !== 'touch' || !devices.isActive()) return null;
      const holdOf: TouchView['holdOf'] = (name) =>
        name === 'pause' ? undefined : fingerOn(fingers, name);
      return { layout: layout(), holdOf, onPause };
    },
  };
}
