import { TICK_SECONDS } from '../game/core/command';
import { actionsOf, isPadControl } from './bindings';
import type { Devices, Wish } from './devices';
import { createKeyLook } from './key-look';
import { releaseKey } from './key-release';
import { createOutlierFilter, turnAtEdges, turnByMouse } from './look';
import { type LockStatus, createPointerLock } from './pointer-lock';
import { createPresses, press, release, releaseAll, takeIntent } from './presses';
import type { Prompter } from './prompts';
import { claimInput, observeInput } from './router';

export interface KeyboardMouse {
  /** A free cursor belongs to a tool. The keys still steer, and a right drag looks around. */
  setCursorFree(isFree: boolean): void;
  isCursorFree(): boolean;
  lockStatus(): LockStatus;
}

export interface PauseRequests {
  onPauseKey(): void;
  onPhotoKey(): void;
  onLockLost(): void;
}

/** Some browsers end the lock on Esc and then deliver the key too, which must not resume. */
const ESCAPE_ECHO_MS = 200;
/** Chromium refuses the lock for 1.25 s after Esc. */
const RELOCK_INTERVAL_MS = 1300;
/** A menu keeps these, whatever they are bound to. */
const MENU_KEYS = /^Arrow|Enter$|^Space$/;
/** Even in a run: leaving fullscreen, reloading, the developer's tools, and sound and screen keys. */
const BROWSER_KEYS = /^(Escape$|F5$|F11$|F12$|PrintScreen$|Media|(Audio)?Volume)/;
/** In a mouse event's `button`. Back and Forward come after it. */
const LAST_MAIN_BUTTON = 2;
/** In a mouse event's `buttons`. */
const RIGHT_BUTTON = 2;
/** A desk that is bumped must not take the prompts away from a pad. */
const DELIBERATE_PIXELS = 4;

/** Adds keyboard and mouse to the devices. */
export function listenToKeyboardMouse(
  surface: HTMLElement,
  { devices, prompter }: { devices: Devices; prompter: Prompter },
  requests: PauseRequests,
): KeyboardMouse {
  const { look } = devices;
  const turnOfKeys = createKeyLook();
  const presses = createPresses();
  const dropOutliers = createOutlierFilter();
  let isActive = false;
  /** Taps are followed by mouse events, which must not count. */
  let isTouched = false;
  let isCursorFree = false;
  let isPauseKeyDown = false;
  /** Where a free cursor is, from 0 (left) to 1 (right). */
  let cursorAcross: number | null = null;
  let lockLostMs = -Infinity;
  let lockAskedMs = -Infinity;

  const lock = createPointerLock(surface, () => {
    lockLostMs = performance.now();
    requests.onLockLost();
  });

  function askForLock(): void {
    if (isCursorFree || devices.lastUsed() !== 'keyboard') return;
    // The release of Esc would end a lock that its press began.
    if (isPauseKeyDown || navigator.userActivation?.isActive === false) return;
    lockAskedMs = performance.now();
    lock.request();
  }

  function takeMouseBack(): void {
    // Play has gone on since the lock was lost, so the next Esc is a new press and no echo.
    lockLostMs = -Infinity;
    askForLock();
  }

  function actionsOfKey(code: string) {
    // Esc ends the mouse's capture whatever is bound, so it always pauses.
    return code === 'Escape' ? ['pause'] : actionsOf(devices.preferences().bindings, code);
  }

  /** Tab, F6 and a lone Alt would take the focus from a run, and so would / and ' in Firefox. */
  function keepFromBrowser(event: KeyboardEvent): void {
    const { code, ctrlKey, metaKey, altKey } = event;
    const isShortcut = ctrlKey || metaKey || (altKey && !code.startsWith('Alt'));
    const leadsToTool = isCursorFree && code === 'Tab';
    if (isActive && !isShortcut && !leadsToTool && !BROWSER_KEYS.test(code)) event.preventDefault();
  }

  function onKeyDown(event: KeyboardEvent): boolean {
    keepFromBrowser(event);
    if (isPadControl(event.code) || (!isActive && MENU_KEYS.test(event.code))) return false;
    const actions = actionsOfKey(event.code);
    if (actions.length === 0 || event.ctrlKey || event.metaKey || event.altKey) return false;
    if (actions.includes('pause')) {
      if (event.repeat || event.timeStamp - lockLostMs < ESCAPE_ECHO_MS) return true;
      isPauseKeyDown = true;
      requests.onPauseKey();
    } else if (actions.includes('photo')) {
      if (!event.repeat) requests.onPhotoKey();
    } else if (isActive) {
      event.preventDefault();
      press(presses, event.code);
      if (performance.now() - lockAskedMs > RELOCK_INTERVAL_MS) askForLock();
    } else {
      return false;
    }
    return true;
  }

  function onKeyUp(event: KeyboardEvent): void {
    // The menu bar opens as Alt goes up.
    if (event.code.startsWith('Alt')) keepFromBrowser(event);
    releaseKey(presses.held, event);
    if (!actionsOfKey(event.code).includes('pause')) return;
    isPauseKeyDown = false;
    if (isActive) askForLock();
  }

  function onMouseDown(event: MouseEvent): boolean {
    if (isTouched || !isActive || isCursorFree) return false;
    const control = `Mouse${event.button}`;
    const actions = actionsOfKey(control);
    if (actions.includes('pause')) requests.onPauseKey();
    else if (actions.includes('photo')) requests.onPhotoKey();
    else {
      const onlyCaptures = devices.isSparing() && lock.status() === 'free';
      if (!onlyCaptures) press(presses, control);
      askForLock();
    }
    return true;
  }

  function onContextMenu(event: Event): boolean {
    event.preventDefault();
    return true;
  }

  function onMouseUp(event: MouseEvent): void {
    const control = `Mouse${event.button}`;
    release(presses, control);
    // A side button would leave the page. Firefox may send no event for one: see `guardHistory`.
    const isForGame = isActive || actionsOfKey(control).length > 0;
    if (isForGame && event.button > LAST_MAIN_BUTTON) event.preventDefault();
  }

  function noteMouse(): void {
    prompter.note({ isKeysOnly: false });
    devices.noteUse('keyboard');
  }

  function onMouseMove(event: MouseEvent): void {
    if (isTouched) return;
    if (Math.hypot(event.movementX, event.movementY) > DELIBERATE_PIXELS) noteMouse();
    if (!isActive || (isCursorFree && !(event.buttons & RIGHT_BUTTON))) return;
    const isLocked = lock.status() === 'locked';
    const motion = { x: event.movementX, y: event.movementY };
    const { x, y } = isLocked ? dropOutliers(motion) : motion;
    const { mouseSensitivity: gain, invertX, invertY } = devices.preferences();
    turnByMouse(look, { x: x * (invertX ? -gain : gain), y: y * (invertY ? -gain : gain) });
    cursorAcross = isLocked || isCursorFree ? null : event.clientX / surface.clientWidth;
  }

  function forgetDevices(): void {
    releaseAll(presses);
    devices.keepCharge();
    cursorAcross = null;
  }

  function take(): Wish {
    const { bindings, stickSensitivity } = devices.preferences();
    const turn = turnOfKeys(presses, bindings, TICK_SECONDS * stickSensitivity);
    if (turn.yaw || turn.pitch) prompter.note({ isKeysOnly: true });
    const { isKeysOnly } = prompter.current();
    if (isKeysOnly || devices.lastUsed() !== 'keyboard') cursorAcross = null;
    if (cursorAcross !== null && lock.status() !== 'locked') {
      turnAtEdges(look, cursorAcross, TICK_SECONDS);
    }
    // A mouse gets no aim assist.
    return { ...takeIntent(presses, bindings), turn: isKeysOnly ? turn : undefined };
  }

  for (const type of ['pointerdown', 'pointermove'] as const) {
    observeInput(type, (event) => (isTouched = event.pointerType === 'touch'));
  }
  claimInput('game', { keydown: onKeyDown, mousedown: onMouseDown, contextmenu: onContextMenu });
  observeInput('keydown', ({ isTrusted }) => isTrusted && devices.noteUse('keyboard'));
  observeInput('mousedown', () => isTouched || noteMouse());
  observeInput('keyup', onKeyUp);
  observeInput('mouseup', onMouseUp);
  observeInput('mousemove', onMouseMove);
  document.documentElement.addEventListener('mouseleave', () => (cursorAcross = null));
  window.addEventListener('blur', () => {
    isPauseKeyDown = false;
    forgetDevices();
  });

  // While the mouse is captured, the browser reports no motion of a finger.
  devices.onDeviceChange(() => devices.lastUsed() === 'touch' && lock.release());
  devices.add({
    device: 'keyboard',
    take,
    setActive(value) {
      isActive = value;
      forgetDevices();
      if (isActive) takeMouseBack();
      else lock.release();
    },
  });

  return {
    lockStatus: lock.status,
    isCursorFree: () => isCursorFree,
    setCursorFree(value) {
      isCursorFree = value;
      forgetDevices();
      if (isCursorFree) lock.release();
      else if (isActive) takeMouseBack();
    },
  };
}
