// The order of Esc and the end of the lock differs by browser, so here it is laid down by hand.

import { createDevices } from '../../src/input/devices';
import { listenToKeyboardMouse } from '../../src/input/keyboard-mouse';
import { DEFAULT_PREFERENCES } from '../../src/input/preferences';
import { createPrompter } from '../../src/input/prompts';

let devices;
let controls;
let heard;

/** Esc goes down at the very moment of the loss, and is delivered when `deliverEscape` is called. */
function loseLock() {
  const escape = Object.assign(new Event('keydown'), { code: 'Escape' });
  document.pointerLockElement = null;
  document.dispatchEvent(new Event('pointerlockchange'));
  return { deliverEscape: () => window.dispatchEvent(escape) };
}

beforeEach(async () => {
  globalThis.window = new EventTarget();
  globalThis.document = Object.assign(new EventTarget(), { documentElement: new EventTarget() });
  globalThis.navigator ??= {};
  const surface = {
    async requestPointerLock() {
      document.pointerLockElement = surface;
    },
  };
  heard = [];
  devices = createDevices(() => DEFAULT_PREFERENCES);
  controls = listenToKeyboardMouse(
    surface,
    { devices, prompter: createPrompter(devices) },
    { onPauseKey: () => heard.push('pause key'), onLockLost: () => heard.push('lock lost') },
  );
  devices.setActive(true);
  await new Promise(setImmediate);
});

test('an Esc that ends the lock and is delivered too counts once', () => {
  const { deliverEscape } = loseLock();
  devices.setActive(false);
  deliverEscape();
  expect(heard).toEqual(['lock lost']);
});

test('Esc pauses again as soon as play has resumed', () => {
  const { deliverEscape } = loseLock();
  devices.setActive(false);
  devices.setActive(true);
  deliverEscape();
  expect(heard).toEqual(['lock lost', 'pause key']);
});

test('Esc counts again as soon as a tool has given the cursor back', () => {
  const { deliverEscape } = loseLock();
  controls.setCursorFree(true);
  controls.setCursorFree(false);
  deliverEscape();
  expect(heard).toEqual(['lock lost', 'pause key']);
});
