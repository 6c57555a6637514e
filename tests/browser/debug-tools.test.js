// The overlay's layers and body tools, with real mouse events. Each test goes on from the last.

import { LAYERS } from '../../src/debug/layers/table';
import { hashGame } from '../../src/game/core/hash';
import { createGame, freeGame } from '../../src/game/game';
import { distance, length, vec3 } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { play } from '../game/support/stage';
import { openGame } from './support/open-game.js';
import { pressButton } from './support/overlay-controls.js';
import { click, waitForText } from './support/page-controls.js';

const SPOT = vec3(2.5, 0, 7);

let page;

const step = (ticks) => page.evaluate((count) => window.game.step(count), ticks);
const state = () => page.evaluate(() => window.gameInternals.game().state);
const newestProp = async () => (await state()).props.at(-1);
const SHOWN = 'not(ancestor::*[@hidden])';
const rowOf = (label) =>
  `//aside//*[${SHOWN} and normalize-space(text())="${label}"]/following-sibling::*`;
const toggle = (label) => click(page, `::-p-xpath(${rowOf(label)}//label/div)`);
const inputOf = (label) => page.waitForSelector(`::-p-xpath(${rowOf(label)}//input)`);
const valueOf = async (label) => (await inputOf(label)).evaluate(({ value }) => value);

async function openTab(title) {
  await pressButton(page, title);
  await step(0);
}

function pixelOf(point) {
  return page.evaluate((place) => {
    const { x, y } = window.gameInternals.renderer.project(place);
    const { clientWidth, clientHeight } = document.getElementById('view');
    return [((1 + x) / 2) * clientWidth, ((1 - y) / 2) * clientHeight];
  }, point);
}

/** Frames are what is slow here. The camera stands still, so the last one serves for pointing. */
function setDrawing(isOn) {
  return page.evaluate((draws) => {
    const { renderer } = window.gameInternals;
    window.realDraw ??= renderer.draw;
    renderer.draw = draws ? window.realDraw : () => undefined;
  }, isOn);
}

async function spawnCrate() {
  await openTab('Bodies');
  await pressButton(page, 'crate');
  await page.mouse.click(...(await pixelOf(SPOT)));
  await pressButton(page, 'crate');
}

async function countDrawCalls() {
  await setDrawing(true);
  await step(0);
  await setDrawing(false);
  await step(0);
  return Number(await valueOf('Draw calls'));
}

beforeAll(loadPhysics);
beforeAll(async () => {
  ({ page } = await openGame('seed=1&play&manual&debug&quality=low', { width: 800, height: 450 }));
  await page.waitForSelector('.debug');
  await setDrawing(false);
});

test('all layers together take one draw call, and leave the hash as it is in Node', async () => {
  await openTab('Stats');
  const withoutLayers = await countDrawCalls();
  await openTab('Layers');
  for (const layer of Object.keys(LAYERS)) await toggle(layer);
  await openTab('Stats');
  expect(await countDrawCalls()).toBe(withoutLayers + 1);

  for (let frame = 0; frame < 4; frame++) await step(30);
  const plain = createGame({ seed: 1 });
  play(plain, 2);
  expect([await valueOf('Tick'), await valueOf('Hash')]).toEqual(['120', hashGame(plain)]);
  freeGame(plain);
});

test('a click spawns the chosen thing under the pointer', async () => {
  await spawnCrate();
  const { prop, motion } = await newestProp();
  expect(prop).toBe('crate');
  expect(distance({ ...motion.position, y: 0 }, SPOT)).toBeLessThan(0.1);
  expect((await state()).isPractice).toBe(true);
});

test('a click shows a body without changing it, and a typed value does change it', async () => {
  const { id, motion } = await newestProp();
  const before = await state();
  await page.mouse.click(...(await pixelOf(motion.position)));
  await waitForText(page, `crate #${id}`, '.debug');
  expect(await state()).toEqual(before);

  await (await inputOf('Mass, kg')).click({ count: 3 });
  await page.keyboard.type('60\n');
  const massOf = (body) => window.gameInternals.game().physics.bodies.get(body).rigid.mass();
  expect(await page.evaluate(massOf, id)).toBeCloseTo(60);
});

test('a body is dragged and thrown, and its landing is logged', async () => {
  const [x, y] = await pixelOf((await newestProp()).motion.position);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 130);
  await step(40);
  expect((await newestProp()).motion.position.y).toBeGreaterThan(2);

  for (let move = 1; move <= 5; move++) {
    await page.mouse.move(x + move * 6, y - 130);
    await step(1);
  }
  await page.mouse.up();
  const { velocity } = (await newestProp()).motion;
  expect(velocity.x).toBeGreaterThan(Math.max(4, length(velocity) / 2));

  await step(90);
  await openTab('Impacts');
  expect(await page.$eval('.debug-log', ({ textContent }) => textContent)).toContain('crate');
});

test('props fall through the floor once the matrix says so', async () => {
  // The thrown one may have come to rest on anything.
  await spawnCrate();
  await click(page, '[aria-label="ground and prop collide"]');
  await step(40);
  expect((await newestProp()).motion.position.y).toBeLessThan(-1);
});

test('a body may vanish while its mass is being typed', async () => {
  await spawnCrate();
  const { id, motion } = await newestProp();
  await page.mouse.click(...(await pixelOf(motion.position)));
  await waitForText(page, `crate #${id}`, '.debug');
  await (await inputOf('Mass, kg')).type('7');
  await step(300);
  await waitForText(page, 'Selected body', '.debug');
});

test('the run jumps to a round, and the golem can be made invulnerable', async () => {
  await toggle('Invulnerable');
  await pressButton(page, 'Jump to that round');
  expect(await state()).toMatchObject({ isInvulnerable: true, round: { number: 4 } });
});
