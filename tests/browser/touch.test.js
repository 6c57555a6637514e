// A phone, played by touch events alone.

import { deflateSync } from 'node:zlib';
import { waitUntilReady } from './support/game-page.js';
import { openGame } from './support/open-game.js';
import { waitForPhase } from './support/page-controls.js';
import { spareGolem } from './support/staged-runs.js';
import { emulatePhone, openTouchScreen, useTinyPicture } from './support/touch-screen.js';

const LANDSCAPE = { width: 844, height: 390 };
const PORTRAIT = { width: 360, height: 640 };
const RADIANS_PER_PIXEL = 0.006;

// A weaker sphere shortens the round.
const TUNING = {
  format: 'shard-gambit-tuning',
  version: 1,
  tuning: { sphere: { shield: 60, core: 60 } },
};
const LINK = deflateSync(JSON.stringify(TUNING)).toString('base64url');

let page;
let touch;

const control = (name) => `.touch-${name}`;
const button = (label) => `button::-p-text(${label})`;
const state = () => page.evaluate(() => window.game.state());

function golemAfter(ticks) {
  return page.evaluate(async (count) => {
    await window.game.step(count);
    const [golem] = window.gameInternals.game().state.players;
    return { ...golem, ...golem.motion };
  }, ticks);
}

const tapButton = (label) => touch.click(button(label));

beforeAll(async () => {
  async function beforeLoad(blank) {
    await emulatePhone(blank);
    await blank.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await blank.evaluateOnNewDocument(useTinyPicture);
    await blank.evaluateOnNewDocument(
      (link) => history.replaceState(null, '', `#tuning=${link}`),
      LINK,
    );
  }
  ({ page } = await openGame('seed=1&manual', { ...LANDSCAPE, draws: false, beforeLoad }));
  touch = await openTouchScreen(page);
});

test('a tap starts a run, with sticks and no word of keys or the mouse', async () => {
  await touch.click('.button-main');
  await page.waitForSelector('.touch');
  await golemAfter(30);
  expect(await page.$$('.hud :is(.hint, kbd, .mouse)')).toEqual([]);
  expect(await page.evaluate(() => document.pointerLockElement)).toBeNull();
});

test('one thumb walks while the other turns, and a cancelled touch is a release', async () => {
  const before = await golemAfter(0);
  await touch.press(1, { x: 250, y: 250 });
  await touch.slide(1, -50, 0);
  await touch.press(2, control('aim'));
  await touch.slide(2, 30, 0);
  await touch.press(3, control('bolt'));
  const moving = await golemAfter(15);
  expect(moving.position.x).toBeLessThan(before.position.x - 0.5);
  expect(moving.yaw).toBeLessThan(before.yaw - 0.1);
  expect(moving.cooldowns.bolt.left).toBeGreaterThan(0);

  await touch.cancel();
  const resting = await golemAfter(90);
  expect(resting.yaw).toBe(moving.yaw);
  expect(Math.hypot(resting.velocity.x, resting.velocity.z)).toBeLessThan(0.01);
  expect(resting.cooldowns.bolt.left).toBe(0);
});

test('taps between two ticks jump and dash', async () => {
  await touch.tap(control('jump'));
  expect((await golemAfter(3)).velocity.y).toBeGreaterThan(2);
  await touch.press(1, control('move'));
  await touch.slide(1, 50, 0);
  await touch.tap(control('dash'));
  expect((await golemAfter(2)).cooldowns.dash.left).toBeGreaterThan(0);
  await touch.lift(1);
});

test('a round is won by aiming with the thumb that fires', async () => {
  /** The turn that puts the sphere, or else a bot, in the middle of the picture. */
  function turnToTarget() {
    const { sphere, bots } = window.gameInternals.game().state;
    const { eye, yaw, pitch } = window.gameInternals.renderer.lastShot();
    const target = sphere.core > 0 ? sphere : bots[0];
    if (!target) return { left: 0, up: 0 };
    const position = target.motion?.position ?? target.position;
    const [x, y, z] = [position.x - eye.x, position.y - eye.y, position.z - eye.z];
    const left = Math.atan2(-x, -z) - yaw;
    return {
      left: Math.atan2(Math.sin(left), Math.cos(left)),
      up: Math.atan2(y, Math.hypot(x, z)) - pitch,
    };
  }
  const pixelsFor = (radians) => Math.max(-50, Math.min(50, -radians / RADIANS_PER_PIXEL));

  await spareGolem(page);
  await touch.press(1, control('orb'));
  for (let turns = 0; turns < 200 && (await state()).round === 1; turns++) {
    const { left, up } = await page.evaluate(turnToTarget);
    await touch.press(2, control('bolt'));
    await touch.slide(2, pixelsFor(left), pixelsFor(up));
    await golemAfter(turns < 3 ? 5 : 90);
    await touch.lift(2);
  }
  await touch.lift(1);
  expect(await state()).toMatchObject({ phase: 'playing', round: 2 });
});

test('pinches and double taps neither zoom nor scroll the page', async () => {
  await touch.press(1, { x: 480, y: 180 });
  await touch.press(2, { x: 520, y: 180 });
  for (let step = 0; step < 3; step++) await touch.slide(2, 30, -20);
  await touch.cancel();
  await touch.tap({ x: 500, y: 180 });
  await touch.tap({ x: 500, y: 180 });
  const view = await page.evaluate(() => [visualViewport.scale, visualViewport.pageTop]);
  expect(view).toEqual([1, 0]);
});

test('photo mode is flown by a pinch, and left by a tap', async () => {
  const shot = async () => {
    await golemAfter(0);
    return page.evaluate(() => window.gameInternals.renderer.lastShot());
  };
  await touch.tap(control('pause'));
  await waitForPhase(page, 'paused');
  await tapButton('Photo');
  const { eye } = await shot();
  await touch.press(1, { x: 600, y: 150 });
  await touch.press(2, { x: 650, y: 150 });
  await touch.slide(1, -25, 0);
  await touch.slide(2, 25, 0);
  await touch.cancel();
  const flown = (await shot()).eye;
  expect(Math.hypot(flown.x - eye.x, flown.y - eye.y, flown.z - eye.z)).toBeCloseTo(6, 0);
  await tapButton('Back');
  await page.waitForSelector('.menu-pause');
});

test('a moved control is remembered, for that orientation only', async () => {
  for (const label of ['Settings', 'Touch', 'Arrange']) await tapButton(label);
  const home = await touch.middleOf(control('jump'));
  await touch.press(1, home);
  await touch.slide(1, -600, -40);
  await touch.lift(1);

  await page.reload();
  await waitUntilReady({ page, problems: [] });
  await touch.click('.button-main');
  await page.waitForSelector('.touch');
  const moved = await touch.middleOf(control('jump'));
  expect(moved).toEqual({ x: expect.closeTo(home.x - 600, 0), y: expect.closeTo(home.y - 40, 0) });

  await touch.resize(PORTRAIT);
  await golemAfter(0);
  expect((await touch.middleOf(control('jump'))).y).toBeGreaterThan(PORTRAIT.height - 100);
});
