// Fingers on an emulated phone, as real touch events of the DevTools protocol.

import { findAtRest, nextFrame, waitUntil } from './page-controls.js';

/** A `beforeLoad` step. Changing it later would reload the page, so `resize` keeps clear of it. */
export async function emulatePhone(page) {
  await page.setViewport({ ...page.viewport(), isMobile: true, hasTouch: true });
}

/** Runs in the page before the game does, and makes its frames cheap. */
export function useTinyPicture() {
  const settings = { version: 1, preset: 'low', changes: { resolution: 0.2 }, frameCap: null };
  localStorage.setItem('shard-gambit:settings', JSON.stringify(settings));
}

export async function openTouchScreen(page) {
  const session = await page.createCDPSession();
  const fingers = new Map();

  /** The browser may confirm a touch before the page has heard of it. */
  async function send(type, touchPoints) {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await nextFrame(page);
  }

  async function middleOf(selector) {
    return (await findAtRest(page, selector)).evaluate((element) => {
      element.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    });
  }

  /** `where` is a selector, or a point. */
  async function press(id, where) {
    fingers.set(id, { id, ...(typeof where === 'string' ? await middleOf(where) : where) });
    await send('touchStart', [...fingers.values()]);
  }

  async function slide(id, right, down) {
    const { x, y } = fingers.get(id);
    fingers.set(id, { id, x: x + right, y: y + down });
    await send('touchMove', [...fingers.values()]);
  }

  async function lift(id) {
    const finger = fingers.get(id);
    fingers.delete(id);
    await send('touchEnd', [finger]);
  }

  async function tap(where) {
    await press(9, where);
    await lift(9);
  }

  return {
    middleOf,
    press,
    slide,
    lift,
    tap,
    /** Taps, and waits for the click that the browser makes of it a moment later. */
    async click(where) {
      await page.evaluate(() => {
        window.wasClicked = false;
        addEventListener('click', () => (window.wasClicked = true), { capture: true, once: true });
      });
      await tap(where);
      await waitUntil(page, () => window.wasClicked);
    },
    async cancel() {
      fingers.clear();
      await send('touchCancel', []);
    },
    /** Takes the touch screen away, or brings it back, until the next `resize`. */
    async setPresent(enabled) {
      await session.send('Emulation.setTouchEmulationEnabled', { enabled, maxTouchPoints: 5 });
      await nextFrame(page);
    },
    /** `insets` are those of a notch and a home bar. */
    async resize(size, insets = {}) {
      await session.send('Emulation.setSafeAreaInsetsOverride', {
        insets: { top: 0, right: 0, bottom: 0, left: 0, ...insets },
      });
      await page.setViewport({ ...page.viewport(), ...size });
      const query = `(width: ${size.width}px) and (height: ${size.height}px)`;
      await waitUntil(page, (wanted) => matchMedia(wanted).matches, query);
      await nextFrame(page);
    },
  };
}
