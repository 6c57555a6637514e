// Listens to the devices, and answers the keys that steer the app and not the golem.

import { listenToKeyboardMouse } from '../../input/keyboard-mouse';
import { claimInput, fileDrop } from '../../input/router';
import { guardHistory } from '../../ui/links/history';
import type { Hint } from '../../ui/model';
import type { LiveContext } from '../live/context';
import { isPersonPlaying } from '../runs/live-run';
import { pause, togglePause } from '../runs/session';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { startDevicePlay } from './device-play';

const CONTEXT_NOTICE =
  'The browser reset the graphics. The picture will return, and nothing is lost.';
const STRAY_FILE_NOTICE =
  'No file can be opened here. Drop a replay or a puzzle on the title, an arena on the editor, or a tuning on the overlay.';

export type Steering = ReturnType<typeof startSteering>;

export function startSteering(services: AppServices, live: LiveContext, photoMode: SubScreenEntry) {
  const { session, subScreens, options } = live;

  const controls = listenToKeyboardMouse(services.canvas, services, {
    onPauseKey,
    onPhotoKey: togglePhotoMode,
    onLockLost: () => (live.overlay ? setCursorFree(true) : pause(session)),
  });

  const devicePlay = startDevicePlay(services, {
    subScreen: () => subScreens.current(),
    onPauseKey,
    onPhotoKey: togglePhotoMode,
    pause: interrupt,
  });

  // The browser would leave the game to show it.
  claimInput(
    'fallback',
    fileDrop(() => {
      services.ui.notify(STRAY_FILE_NOTICE);
      services.ui.refresh();
    }),
  );

  // A program that steps a pilot needs the same ticks whichever window has the focus.
  if (!(options.manual && options.pilot)) {
    window.addEventListener('blur', interrupt);
    document.addEventListener('visibilitychange', () => document.hidden && interrupt());
    services.renderer.onContextLost(() => {
      services.ui.notify(CONTEXT_NOTICE);
      interrupt();
    });
  }

  const isMouseCaptured = () => controls.lockStatus() === 'locked';
  guardHistory({
    isOn: () => !live.isStopped && isPersonPlaying(session.run),
    // With the mouse captured it is a slip of the thumb. Otherwise it pauses, and the next one leaves.
    onBack: () => isMouseCaptured() || pause(session),
  });

  function setCursorFree(isFree: boolean): void {
    controls.setCursorFree(isFree);
    live.clock.requestFrame();
  }

  function onPauseKey(): void {
    const open = subScreens.current();
    if (open?.onBack) open.onBack();
    else if (open) subScreens.close();
    else if (live.overlay && !controls.isCursorFree()) setCursorFree(true);
    else togglePause(session);
  }

  function togglePhotoMode(): void {
    const open = subScreens.current();
    if (open?.entry === photoMode) subScreens.close();
    if (open || live.isStopped) return;
    pause(session);
    if (session.run.phase === 'paused') subScreens.open(photoMode);
  }

  /** Stops a run without the player asking. */
  function interrupt(): void {
    if (live.overlay) live.overlay.hold();
    else pause(session);
  }

  function hint(): Hint | null {
    const { pilot } = session.run;
    if (pilot) return { kind: 'pilot', name: pilot };
    const { device, isKeysOnly } = services.prompter.current();
    if (controls.isCursorFree() || device !== 'keyboard' || isKeysOnly) return null;
    const status = controls.lockStatus();
    return status === 'free' || status === 'refused' ? { kind: status } : null;
  }

  return {
    devicePlay,
    hint,
    setCursorFree,
    isCursorFree: controls.isCursorFree,
    isMouseCaptured,
  };
}
