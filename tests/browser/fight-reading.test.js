// What keeps a fight readable from the player's camera. A fixed camera at the same spot gets none
// of it, and is the control.

import { brightness, decodePicture, meanDifference } from './support/canvas-picture.js';
import { openGame, useDriver } from './support/open-game.js';
import { showScene } from './support/renderer-probe.js';
import { quickestDriver } from './support/site-browser.js';

useDriver(quickestDriver());

const SIZE = { width: 640, height: 480 };
const GOLEM = { x: 0, y: 1, z: -2 };
/** The golem has its back to the sphere, so the camera is on the side of -z, and to its -x. */
const STAGE = [
  { do: 'clearFigures' },
  { do: 'clearProps' },
  { do: 'placeGolem', on: [GOLEM.x, GOLEM.z], yaw: Math.PI },
];

let page;

beforeAll(async () => {
  ({ page } = await openGame('play&manual&quality=low', SIZE));
});

const king = (x, z) => ({
  do: 'placeFigure',
  on: [x, z],
  piece: 'king',
  side: 'white',
  coin: 'rate',
});
const stage = (...cues) =>
  showScene(page, { ticks: 2, cues: [...STAGE, ...cues], camera: 'follow' });

async function draw({ isFollowing = true, hidesNumbers = true, yaw = Math.PI } = {}) {
  function drawFrame(follows, hides, turn) {
    const { renderer, game } = window.gameInternals;
    const view = { state: game().state, blend: 1, hidesNumbers: hides };
    const probe = (_from, _way, most) => most;
    const viewpoint = { kind: 'follow', playerIndex: 0, yaw: turn, pitch: 0, probe };
    renderer.draw({ ...view, viewpoint });
    const { eye } = renderer.lastShot();
    const target = { ...eye, z: eye.z + 1 };
    if (!follows) renderer.draw({ ...view, viewpoint: { kind: 'fixed', eye, target } });
    return document.getElementById('view').toDataURL();
  }
  return decodePicture(await page.evaluate(drawFrame, isFollowing, hidesNumbers, yaw));
}

/** The square of the picture around a point of the world. */
async function cutOut({ width, data }, point, side) {
  const { x, y } = await page.evaluate((at) => window.gameInternals.renderer.project(at), point);
  const left = Math.round(((1 + x) * SIZE.width - side) / 2);
  const top = Math.round(((1 - y) * SIZE.height - side) / 2);
  const rows = Array.from({ length: side }, (_, row) => ((top + row) * width + left) * 4);
  const bytes = Buffer.concat(rows.map((start) => data.subarray(start, start + side * 4)));
  return { width: side, height: side, data: bytes };
}

function dangerShare({ width, height, data }) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = data.subarray(at, at + 3);
    if (red > 50 && red > 2 * green && blue > green) count++;
  }
  return count / (width * height);
}

/** Those of the picture in which a number is drawn. */
async function rowsOfNumbers(yaw) {
  const [bare, written] = [await draw({ yaw }), await draw({ yaw, hidesNumbers: false })];
  const data = bare.data.map((value, index) => Math.abs(value - written.data[index]));
  const rows = Array.from({ length: SIZE.height }, (_, row) => row);
  const rowAt = (row) => data.subarray(row * SIZE.width * 4, (row + 1) * SIZE.width * 4);
  return rows.filter((row) => brightness({ width: SIZE.width, height: 1, data: rowAt(row) }) > 0);
}

test('a bot shows through cover in the colour of danger', async () => {
  const bot = { do: 'poseBot', on: [-1, 7], bot: 'roller', yaw: 0, mode: 'recovering' };
  await stage(bot, ...[-1.8, -1, -0.2].map((x) => king(x, 2)));
  const shareIn = async (options) =>
    dangerShare(await cutOut(await draw(options), { x: -1, y: 1, z: 7 }, 16));
  expect(await shareIn({ isFollowing: false })).toBeLessThan(0.1);
  expect(await shareIn()).toBeGreaterThan(0.8);
});

test('a figure between camera and golem hides little of it', async () => {
  const golemIn = async (options) => cutOut(await draw(options), GOLEM, 40);
  await stage();
  const open = await golemIn();
  await stage(king(-0.35, -4));
  const hidden = meanDifference(open, await golemIn({ isFollowing: false }));
  expect(hidden).toBeGreaterThan(20);
  expect(meanDifference(open, await golemIn())).toBeLessThan(hidden / 2);
});

test('a damage number is as large near as far, and keeps out of the HUD', async () => {
  async function rowsOfNumberAt(position) {
    await stage();
    await page.evaluate((at) => {
      const { renderer, game } = window.gameInternals;
      const normal = { x: 0, y: 1, z: 0 };
      const hit = { type: 'hit', cause: 'blast', target: 'bot', targetId: 999, damage: 88 };
      renderer.observe(game().state, [{ ...hit, position: at, normal }]);
    }, position);
    return rowsOfNumbers();
  }

  const near = await rowsOfNumberAt({ x: -1, y: 2.7, z: -5 });
  const far = await rowsOfNumberAt({ x: -1, y: 2.7, z: 30 });
  const high = await rowsOfNumberAt({ x: -1, y: 8, z: 2 });
  expect(near.length).toBeGreaterThan(15);
  expect(Math.abs(near.length - far.length)).toBeLessThanOrEqual(2);
  expect(high.length).toBeGreaterThan(15);
  expect(high[0]).toBeGreaterThan(80);
});

test('no number stands on a boss’s face or under the HUD', async () => {
  const cues = [{ do: 'clearFigures' }, { do: 'placeGolem', on: [1, 5] }];
  await showScene(page, { mode: 'gambit', round: 9, ticks: 180, cues, camera: 'follow' });
  // Their pointers are drawn as numbers are.
  await page.evaluate(() => void (window.gameInternals.game().state.bots = []));
  expect((await rowsOfNumbers(0)).filter((row) => row < SIZE.height / 2)).toEqual([]);
});
