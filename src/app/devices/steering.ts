// Listens to the devices, and answers the keys that steer the app and not the golem.

import type { DebugOverlay } from '../../debug/game-link';
import { listenToKeyboardMouse } from '../../input/keyboard-mouse';
import { claimInput, fileDrop } from '../../input/router';
import { guardHistory } from '../../ui/links/history';
import type { Hint } from '../../ui/model';
import { type Session, pause, togglePause } from '../runs/session';
import { PHOTO_MODE } from '../screens/photo-mode';
import type { SubScreens } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { startDevicePlay } from './device-play';

interface SteeringHost {
  session: Session;
  subScreens: SubScreens;
  overlay(): DebugOverlay | null;
  isStopped(): boolean;
  redraw(): void;
  drawUi: () => void;
}

const STRAY_FILE_NOTICE =
  'No file can be opened here. Drop a replay on the title, an arena on the editor, or a tuning on the overlay.';

export type Steering = ReturnType<typeof startSteering>;

export function startSteering(services: AppServices, app: SteeringHost) {
  const { session, subScreens } = app;

  const controls = listenToKeyboardMouse(services.canvas, services, {
    onPauseKey,
    onPhotoKey: togglePhotoMode,
    onLockLost: () => (app.overlay() ? setCursorFree(true) : pause(session)),
  });

  const devicePlay = startDevicePlay(services, {
    subScreen: () => subScreens.current(),
    onPauseKey,
    onPhotoKey: togglePhotoMode,
    pause: interrupt,
    refresh: app.drawUi,
  });

  // The browser would leave the game to show it.
  claimInput(
    'fallback',
    fileDrop(() => {
      services.ui.notify(STRAY_FILE_NOTICE);
      app.drawUi();
    }),
  );

  const isMouseCaptured = () => controls.lockStatus() === 'locked';
  guardHistory({
    isOn: () => services.devices.isActive(),
    // With the mouse captured it is a slip of the thumb. Otherwise it pauses, and the next one leaves.
    onBack: () => isMouseCaptured() || pause(session),
  });

  function setCursorFree(isFree: boolean): void {
    controls.setCursorFree(isFree);
    app.redraw();
  }

  function onPauseKey(): void {
    const open = subScreens.current();
    if (open?.onBack) open.onBack();
    else if (open) subScreens.close();
    else if (app.overlay() && !controls.isCursorFree()) setCursorFree(true);
    else togglePause(session);
  }

  function togglePhotoMode(): void {
    const open = subScreens.current();
    if (open?.label === PHOTO_MODE) subScreens.close();
    if (open || app.isStopped()) return;
    pause(session);
    if (session.phase === 'paused') subScreens.open(PHOTO_MODE);
  }

  function interrupt(): void {
    const overlay = app.overlay();
    if (overlay) overlay.hold();
    else pause(session);
  }

  function hint(): Hint | null {
    if (session.pilot) return { kind: 'pilot', name: session.pilot };
    const { device, isKeysOnly } = services.prompter.current();
    if (controls.isCursorFree() || device !== 'keyboard' || isKeysOnly) return null;
    const status = controls.lockStatus();
    return status === 'free' || status === 'refused' ? { kind: status } : null;
  }

  return {
    devicePlay,
    hint,
    interrupt,
    setCursorFree,
    isCursorFree: controls.isCursorFree,
    isMouseCaptured,
  };
}
