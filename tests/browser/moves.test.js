// Grabbing, charging, throwing, uprooting and the volley on every device, in one page. Keys, mouse
// and touches are real, and the pad is simulated.

import { deflateSync } from 'node:zlib';
import { BUTTON } from '../../src/game/core/command';
import { aimRig } from '../../src/game/view/aim-rig';
import { RADIANS_PER_PIXEL } from '../../src/input/look';
import { pitchOf, yawOf } from '../../src/math/heading';
import { wrapAngle } from '../../src/math/trig';
import { subtract, vec3 } from '../../src/math/vec3';
import { createFakePad } from '../input/fake-pad.js';
import { openGame } from './support/open-game.js';
import {
  activate,
  losePointerLock,
  waitForPhase,
  waitForPointerLock,
  waitUntil,
} from './support/page-controls.js';
import { loseRun, spareGolem } from './support/staged-runs.js';
import { openTouchScreen, useTinyPicture } from './support/touch-screen.js';

const ARENA = {
  format: 'shard-gambit-arena',
  version: 1,
  name: 'Yard',
  tiles: Array(40).fill('-'.repeat(40)),
  objects: [
    { kind: 'spawn', position: [0, 0, 12] },
    { kind: 'board', position: [0, 0, -4] },
    { kind: 'sphere', position: [0, 5.2, -15] },
    { kind: 'botSpawn', position: [16, 0, -16] },
    { kind: 'prop', position: [0, 0, 10], prop: 'crate' },
    { kind: 'figure', position: [-3.5, 0, 11], piece: 'king', side: 'white', coin: 'rate' },
  ],
};
const KING = vec3(-3.5, 1.6, 11);
const RADIANS_PER_DRAGGED_PIXEL = 0.006;
const RIGHT_BUMPER = 5;

let page;
let touch;
const cursor = { x: 0, y: 0 };

/** Plays on, and gives the golem and what the HUD says. */
function after(ticks) {
  return page.evaluate(async (count) => {
    await window.game.step(count);
    const textOf = (selector) => document.querySelector(selector)?.textContent;
    return {
      ...window.gameInternals.game().state.players[0],
      prompt: textOf('.prompt'),
      orbitText: textOf('.orbit b'),
      isChargeShownFull: document.querySelector('.charge')?.dataset.full === 'true',
    };
  }, ticks);
}

const setBumper = (isDown) =>
  page.evaluate(
    async (...change) => {
      window.pad.set(...change);
      await new Promise(requestAnimationFrame);
    },
    RIGHT_BUMPER,
    isDown,
  );

/** `turn` is leftward and upward, in radians, and may fall short. */
const DEVICES = {
  touch: {
    async wake() {
      await waitForPointerLock(page);
      await touch.tap({ x: 500, y: 150 });
      await waitForPointerLock(page, false);
    },
    press: () => touch.press(1, '.touch-grab'),
    release: () => touch.lift(1),
    // A thumb that holds grab aims too. Otherwise one drags the bare picture.
    beginAiming: () => touch.press(1, { x: 600, y: 120 }),
    endAiming: () => touch.lift(1),
    async turn(left, up) {
      await touch.slide(1, -left / RADIANS_PER_DRAGGED_PIXEL, -up / RADIANS_PER_DRAGGED_PIXEL);
      await after(1);
    },
  },
  pad: {
    wake: () => DEVICES.pad.turn(0.1, 0),
    press: () => setBumper(true),
    release: () => setBumper(false),
    async turn(left, up) {
      const tilt = (turn) => -Math.sign(turn) * Math.min(1, 0.2 + 1.2 * Math.sqrt(Math.abs(turn)));
      const setStick = (x, y) => page.evaluate((axes) => (window.pad.axes = axes), [0, 0, x, y]);
      await setStick(tilt(left), tilt(up));
      await after(5);
      await setStick(0, 0);
    },
  },
  'keyboard and mouse': {
    wake: () => waitForPointerLock(page),
    press: () => page.keyboard.down('KeyE'),
    release: () => page.keyboard.up('KeyE'),
    fireVolley: () => page.keyboard.press('KeyQ'),
    async turn(left, up) {
      cursor.x -= Math.round(left / RADIANS_PER_PIXEL);
      cursor.y -= Math.round(up / RADIANS_PER_PIXEL);
      await page.mouse.move(cursor.x, cursor.y, { steps: 4 });
      await after(1);
    },
  },
};

async function turnTo(device, point) {
  for (let tries = 0; tries < 30; tries++) {
    const { motion, yaw, pitch } = await after(0);
    const { shoulder } = aimRig(motion.position, yaw, pitch, (_from, _way, most) => most);
    const way = subtract(point, shoulder);
    const [left, up] = [wrapAngle(yawOf(way) - yaw), pitchOf(way) - pitch];
    if (Math.hypot(left, up) < 0.06) return;
    await device.turn(left, up);
  }
  throw new Error('The view did not come round.');
}

async function aimAt(device, point) {
  await device.beginAiming?.();
  await turnTo(device, point);
  await device.endAiming?.();
}

beforeAll(async () => {
  async function beforeLoad(blank) {
    await blank.setViewport({ ...blank.viewport(), hasTouch: true });
    await blank.evaluateOnNewDocument(useTinyPicture);
    await blank.evaluateOnNewDocument(`window.pad = (${createFakePad})()`);
    await blank.evaluateOnNewDocument(
      (link) => {
        navigator.getGamepads = () => [window.pad];
        history.replaceState(null, '', `#arena=${link}`);
      },
      deflateSync(JSON.stringify(ARENA)).toString('base64url'),
    );
  }
  const options = { width: 844, height: 390, draws: false, beforeLoad };
  ({ page } = await openGame('seed=1&manual', options));
  touch = await openTouchScreen(page);
});

test.each(Object.keys(DEVICES))('every move works by %s', async (name) => {
  const device = DEVICES[name];
  async function tap() {
    await device.press();
    await device.release();
  }
  if (await page.$('.hud')) await loseRun(page);
  await page.keyboard.press('Enter');
  await waitForPhase(page, 'playing');
  await spareGolem(page);
  await device.wake();
  expect((await after(180)).prompt).toMatch(/Grab/);

  await device.press();
  expect(await after(45)).toMatchObject({ heldId: expect.any(Number), charge: 0 });
  await device.release();
  expect((await after(1)).prompt).toMatch(/Throw/);

  await device.press();
  const charging = await after(40);
  expect(charging).toMatchObject({ charge: 1, isChargeShownFull: true });
  await turnTo(device, vec3(-3, 1, 0));
  const turned = await after(1);
  expect(turned.yaw).toBeGreaterThan(charging.yaw + 0.1);
  expect(turned.charge).toBe(1);
  await device.release();
  const thrown = await after(1);
  expect(thrown.heldId).toBeNull();
  expect(thrown.throwTick).toBeGreaterThan(charging.throwTick);

  await aimAt(device, KING);
  expect((await after(1)).prompt).toMatch(/Uproot/);
  await tap();
  expect((await after(30)).load).toBeGreaterThan(charging.load);
  await aimAt(device, vec3(-4, 0, 11));
  await tap();
  expect((await after(2)).heldId).toBeNull();

  // Wherever the king's shards have scattered, they rise.
  await page.evaluate(() => (window.gameInternals.game().state.players[0].stats.orbit.reach = 40));
  const armed = await after(300);
  expect(armed.orbit.length).toBeGreaterThan(2);
  expect(armed.orbitText).toBe(`${armed.orbit.length}/12`);
  await (device.fireVolley ?? tap)();
  expect((await after(25)).orbit.length).toBeLessThan(2);
});

test('the volley’s own button comes clear of the others, and presses the volley', async () => {
  await losePointerLock(page);
  await activate(page, '[data-link=Settings]');
  await activate(page, '[role=tab]::-p-text(Touch)');
  await activate(page, '[name=hasVolleyButton]');
  await activate(page, '.settings button::-p-text(Back)');
  await activate(page, '.menu-pause .button-main');
  await DEVICES.touch.wake();
  await waitUntil(page, () => {
    const boxes = [...document.querySelectorAll('.touch-control:not(.touch-volley)')];
    const own = document.querySelector('.touch-volley')?.getBoundingClientRect();
    const isClear = ({ left, right, top, bottom }) =>
      left >= own.right || right <= own.left || top >= own.bottom || bottom <= own.top;
    return own && boxes.every((box) => isClear(box.getBoundingClientRect()));
  });
  await touch.tap('.touch-volley');
  expect((await after(1)).buttons).toBe(BUTTON.volley);
});
