// The settings, worked with real clicks and keys. The tests follow on from each other.

import { PNG } from 'pngjs';
import { skipDraws, waitUntilReady } from './support/game-page.js';
import { openGame } from './support/open-game.js';
import { boxOf, click, waitForText, waitUntil } from './support/page-controls.js';

const SIZE = { width: 480, height: 270 };
/** Clear of the pane, and of the HUD's corners and callouts. */
const GAME_AREA = { x: 330, y: 120, width: 150, height: 60 };
const SHADING_LEVELS = 3;

let game;
let page;

const drawFrame = () => page.evaluate(() => window.game.step(0));
const readState = () => page.evaluate(() => window.game.state());
const choose = (name, label) => click(page, `input[name=${name}][value="${label}"]`);
const chosen = (name) => page.$eval(`input[name=${name}]:checked`, ({ value }) => value);
const valueOf = (name) => page.$eval(`input[name=${name}]`, ({ value }) => value);
const statusText = () => page.$eval('.settings-status', ({ textContent }) => textContent);
const focusText = () => page.evaluate(() => document.activeElement.textContent);

async function pressKeys(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** How many columns differ from the next by more than the vignette shades them. */
async function countEdges(clip) {
  await drawFrame();
  const png = await page.screenshot({ clip, captureBeyondViewport: false });
  const { data, width } = PNG.sync.read(Buffer.from(png));
  const edges = new Set();
  for (let byte = 4; byte < data.length; byte++) {
    const column = Math.floor(byte / 4) % width;
    if (column > 0 && Math.abs(data[byte] - data[byte - 4]) > SHADING_LEVELS) edges.add(column);
  }
  return edges.size;
}

beforeAll(async () => {
  const beforeLoad = (blank) =>
    blank.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  game = await openGame('seed=3&play&manual&quality=low', { ...SIZE, beforeLoad });
  ({ page } = game);
  await page.evaluate(() => window.game.step(30));
});

test('Esc leads to the settings, and Esc goes back to the pause menu', async () => {
  await pressKeys('Escape');
  await click(page, '[data-link=Settings]');
  expect(await chosen('preset')).toBe('Low');
  await pressKeys('Escape');
  expect((await readState()).phase).toBe('paused');
  expect(await focusText()).toBe('Settings');
  await pressKeys('Enter');
  expect(await focusText()).toBe('Graphics');
});

test('a change is prepared behind a notice, and leaves the simulation alone', async () => {
  const before = await readState();
  await page.evaluate(() => {
    const status = document.querySelector('.settings-status');
    const observer = new MutationObserver(() => (window.shownStatus ||= status.textContent));
    observer.observe(status, { childList: true, characterData: true, subtree: true });
  });
  await choose('grass', 'Off');
  await waitUntil(page, () => document.querySelector('.settings-status').textContent === '');
  expect(await page.evaluate(() => window.shownStatus)).toMatch(/Preparing/);
  expect(await statusText()).toBe('');
  expect(await page.$('input[name=preset]:checked')).toBeNull();
  await drawFrame();
  expect(await readState()).toEqual(before);
});

test('the arrow keys alone reach a setting and change it', async () => {
  await page.focus('[role=tab]');
  await pressKeys('ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight');
  expect(await chosen('scaling')).toBe('Crisp');
  await pressKeys('ArrowDown', 'ArrowRight', 'ArrowRight');
  expect(await valueOf('fov')).toBe('60');
});

test('a typed size is held to 32 x 32, and the picture then has that few pixels', async () => {
  expect(await countEdges(GAME_AREA)).toBeGreaterThan(50);
  await click(page, 'input[name=size-width]');
  await page.keyboard.type('32');
  await pressKeys('Tab', '5', 'Enter');
  expect([await valueOf('size-width'), await valueOf('size-height')]).toEqual(['32', '32']);
  // The area is 10 of the picture's pixels wide.
  const edges = await countEdges(GAME_AREA);
  expect(edges).toBeGreaterThan(5);
  expect(edges).toBeLessThanOrEqual(10);
});

test('the fullscreen switch works both ways', async () => {
  for (const isOn of [true, false]) {
    await click(page, 'input[name=fullscreen]');
    const isSettled = (on) =>
      Boolean(document.fullscreenElement) === on &&
      document.querySelector('input[name=fullscreen]').checked === on;
    await waitUntil(page, isSettled, isOn);
  }
});

test('the HUD stays sharp at 32 x 32', async () => {
  await pressKeys('Escape', 'Escape');
  const pips = await boxOf(page, '.pips');
  const picturePixels = Math.ceil((pips.width / SIZE.width) * 32);
  expect(await countEdges(pips)).toBeGreaterThan(picturePixels * 3);
});

test('the next visit has the changes, but not the quality of the address', async () => {
  await skipDraws(page);
  await page.goto(new URL('?manual', page.url()).href);
  await waitUntilReady(game);
  await click(page, '.menu-title [data-link=Settings]');
  expect([await chosen('grass'), await chosen('shadows')]).toEqual(['Off', 'Medium']);
  await pressKeys('ArrowRight');
  expect([await valueOf('size-width'), await valueOf('size-height')]).toEqual(['32', '32']);
});

test('the Online tab keeps a good address, and explains a bad one without keeping it', async () => {
  const storedRelay = () =>
    page.evaluate(() => JSON.parse(localStorage['shard-gambit:servers']).relay);
  await click(page, '[role=tab]::-p-text(Online)');
  await page.type('input[name=relay]', 'ws://127.0.0.1:9/wasdpe');
  await pressKeys('Enter');
  expect(await storedRelay()).toBe('ws://127.0.0.1:9/wasdpe');

  await page.keyboard.type('x oops');
  await pressKeys('Enter');
  await waitForText(page, 'Not saved. A relay looks like', '#settings-panel');
  expect(await storedRelay()).toBe('ws://127.0.0.1:9/wasdpe');
});
