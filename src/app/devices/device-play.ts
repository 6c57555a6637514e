// Joins the pad and the keyboard's layout to the menus and to the running game.

import type { GameEvent } from '../../game/core/events';
import type { Game } from '../../game/game';
import { actionsOf } from '../../input/bindings';
import { watchKeyboardLayout } from '../../input/keyboard-layout';
import type { Pad } from '../../input/pad/pad';
import { MENU_KEYS, TAB_STEPS, createRepeater } from '../../input/pad/pad-menus';
import { createRumbler } from '../../input/pad/rumble';
import { sendKey, startFocusNavigator, turnTab } from '../../ui/focus/navigator';
import type { SubScreen } from '../screens/sub-screens';
import type { AppServices } from '../services';

interface DeviceActions {
  subScreen(): SubScreen | null;
  onPauseKey(): void;
  onPhotoKey(): void;
  pause(): void;
}

export interface DevicePlay {
  /** Call it after every tick. */
  observe(game: Game, events: readonly GameEvent[], playerIndex?: number): void;
}

const UNPLUGGED_NOTICE = 'The gamepad was disconnected.';
const UNMAPPED_NOTICE =
  'The browser does not know this gamepad’s layout. Pull each trigger once. If it still acts oddly, see Settings, Controls.';

/** Looks once a frame, for as long as a pad is there. */
function keepPolling(pad: Pad, onFound: () => void): void {
  let request = 0;
  function poll(): boolean {
    cancelAnimationFrame(request);
    pad.poll();
    const isPlugged = pad.status() === 'standard' || pad.status() === 'unmapped';
    if (isPlugged) request = requestAnimationFrame(poll);
    return isPlugged;
  }
  window.addEventListener('gamepadconnected', () => poll() && onFound());
  window.addEventListener('gamepaddisconnected', poll);
  // A pad that the browser already knows sends no event.
  request = requestAnimationFrame(() => poll() && onFound());
}

export function startDevicePlay(services: AppServices, app: DeviceActions): DevicePlay {
  const { devices, prompter, pad, ui } = services;
  const repeater = createRepeater();
  const rumbleOf = createRumbler();

  /** Tells whether the menus have a use for it. */
  function pressInMenu(control: string): boolean {
    const key = MENU_KEYS.get(control);
    const tabStep = TAB_STEPS.get(control);
    if (control.startsWith('Axis') && app.subScreen()?.ownsSticks) return true;
    if (tabStep) turnTab(tabStep);
    // The code tells the summary that this may be a leftover from the fight.
    sendKey(key ?? 'Unidentified', key === 'Escape' ? key : control);
    // Only now, or a slow answer, such as a new arena, would count as holding the button.
    if (key?.startsWith('Arrow')) repeater.start(control, performance.now());
    return key !== undefined;
  }

  pad.listen({
    onPress(control) {
      const isInPlay = devices.isActive();
      if (!isInPlay && pressInMenu(control)) return;
      const actions = actionsOf(devices.preferences().bindings, control);
      if (actions.includes('pause')) app.onPauseKey();
      else if (actions.includes('photo')) app.onPhotoKey();
      // A screen may have a use for a spare button, as it has for a spare key.
      else if (actions.length === 0 && isInPlay) sendKey('Unidentified', control);
    },
    onHeld(controls) {
      const control = repeater.due(controls, performance.now());
      if (control && !devices.isActive()) sendKey(MENU_KEYS.get(control) ?? '', control);
    },
    onUnplug() {
      ui.notify(UNPLUGGED_NOTICE, 'pad');
      app.pause();
      ui.refresh();
    },
  });
  keepPolling(pad, () => {
    if (pad.status() === 'unmapped') ui.notify(UNMAPPED_NOTICE, 'pad');
    ui.refresh();
  });

  startFocusNavigator(
    ({ isTrusted }) => !devices.isActive() && !(isTrusted && app.subScreen()?.ownsArrows),
  );
  devices.onDeviceChange(() => {
    document.documentElement.dataset.device = devices.lastUsed();
    ui.refresh();
  });
  watchKeyboardLayout((keyLabels) => {
    prompter.note({ keyLabels });
    ui.refresh();
  });

  return {
    observe({ state: { tick, players }, tuning }, events, playerIndex = 0) {
      const player = players[playerIndex];
      const rumble = player && rumbleOf(tick, player, events, tuning.feel);
      if (rumble && devices.isActive()) pad.rumble(rumble);
    },
  };
}
