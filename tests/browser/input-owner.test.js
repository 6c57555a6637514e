// Screens that are open together, or a screen and a text field: each key, press and file has one owner.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { formatArenaFile, parseArenaFile } from '../../src/arena/file/arena-file';
import { tileUnder } from '../../src/arena/grid';
import { BLANK_ARENA } from '../../src/editor/blank';
import { drawFrame, drawOnlyOnRequest, openEditor, press } from './support/editor-controls.js';
import { openGame, useDriver } from './support/open-game.js';
import { setValue, typeInto } from './support/overlay-controls.js';
import { activate, boxOf, click, dropFile, waitForText } from './support/page-controls.js';
import { quickestDriver } from './support/site-browser.js';

useDriver(quickestDriver());

const ON_SHEET = { x: 250, y: 200 };
const ON_DOCK = { x: 900, y: 200 };

let page;
let folder;

const textOf = (selector) => page.$eval(selector, (element) => element.textContent);
const valueOf = (selector) => page.$eval(selector, (input) => input.value);
const gravity = () => page.evaluate(() => window.gameInternals.game().tuning.world.gravity);
const phase = () => page.evaluate(() => window.game.state().phase);

async function draft() {
  const stored = await page.evaluate(() => localStorage.getItem('shard-gambit:drafts'));
  return parseArenaFile(JSON.parse(stored).drafts[0].file, { isDraft: true });
}

function pixelOf(x, z) {
  return page.$eval(
    '#view',
    ({ clientWidth, clientHeight }, point) => {
      const spot = window.gameInternals.renderer.project(point);
      return [((1 + spot.x) * clientWidth) / 2, ((1 - spot.y) * clientHeight) / 2];
    },
    { x, y: 0, z },
  );
}

async function undo() {
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await page.keyboard.up('Control');
}

async function drop(spot, name, text) {
  const file = path.join(folder, name);
  writeFileSync(file, text);
  await dropFile(page, file, spot);
}

beforeAll(async () => {
  folder = mkdtempSync(path.join(tmpdir(), 'dropped-'));
  ({ page } = await openGame('seed=1&manual&quality=low', { width: 1000, height: 540 }));
  await drawOnlyOnRequest(page);
});

afterAll(() => rmSync(folder, { recursive: true }));

test('a double click on a slot binds nothing, and waits for the key', async () => {
  await activate(page, '[data-link=Settings]');
  await activate(page, '::-p-xpath(//*[@role="tab"][.="Controls"])');
  await click(page, '[name=bind-pause-1]', { count: 2 });
  expect(await textOf('[name=bind-pause-1]')).toBe('Press…');
  await page.keyboard.press('KeyQ');
  expect(await textOf('[name=bind-pause-1]')).toBe('Q');
});

test('a text field keeps a key that is bound to pause, and Esc only leaves the field', async () => {
  await activate(page, '::-p-xpath(//*[@role="tab"][.="Online"])');
  await click(page, '.text-field input');
  await page.keyboard.type('q`');
  expect(await valueOf('.text-field input')).toContain('q`');
  await page.keyboard.press('Escape');
  expect(await page.$('.settings:not(:has(input:focus))')).not.toBeNull();
  await page.keyboard.press('Escape');
  expect(await page.$('.settings')).toBeNull();
});

test('the editor keeps a key that is bound to pause', async () => {
  await openEditor(page);
  await page.keyboard.press('KeyQ');
  expect(await page.$('.editor')).not.toBeNull();
});

test('beside the overlay the editor paints under the pointer', async () => {
  await page.keyboard.press('Backquote');
  await page.waitForSelector('.debug');
  await drawFrame(page);
  await page.mouse.click(...(await pixelOf(9.5, 0.5)));
  expect(tileUnder(await draft(), { x: 9.5, y: 0, z: 0.5 })).toBe('grass');
});

test('the overlay reads a decimal comma, and names what it cannot read', async () => {
  await setValue(page, 'world.gravity', '4,5');
  expect(await gravity()).toBe(4.5);
  expect(await page.$('.debug-typed')).toBeNull();
  await setValue(page, 'world.gravity', 'low');
  expect(await textOf('.debug-typed')).toBe('“low” is no number. The value is 4.5.');
});

test('Ctrl+Z undoes in the tool last clicked, and the list of changes follows', async () => {
  await typeInto(page, '.debug-search input', 'changed');
  await page.keyboard.press('Enter');
  const isListed = () => page.$eval('[data-key="world.gravity"]', (row) => row.checkVisibility());
  await press(page, 'Paint');
  await undo();
  expect((await draft()).tiles).not.toContain('grass');
  expect([await gravity(), await isListed()]).toEqual([4.5, true]);

  await press(page, 'Redo');
  await click(page, '.debug h2');
  await undo();
  expect((await draft()).tiles).toContain('grass');
  expect(await gravity()).not.toBe(4.5);
  expect(await isListed()).toBe(false);
});

test('a dropped file is answered only by the tool that it falls on', async () => {
  await drop(ON_SHEET, 'mine.json', formatArenaFile(BLANK_ARENA));
  await waitForText(page, 'Imported mine.json', '.editor-status');
  expect(await textOf('.debug-status')).toBe('');
  await drop(ON_DOCK, 'other.json', '{');
  await waitForText(page, 'other.json', '.debug-status');
  expect(await textOf('.editor-status')).toContain('mine.json');
});

test('a field’s reach can be typed', async () => {
  await press(page, 'Fields');
  await click(page, '.editor-row button');
  await click(page, '.editor-form [value=Box]');
  await typeInto(page, '[name="volume.halfSize.x-typed"]', '12,5');
  await page.keyboard.press('Enter');
  await drawFrame(page);
  await page.mouse.click(...(await pixelOf(0, 0)));
  expect((await draft()).placements.at(-1).volume.halfSize.x).toBe(12.5);
});

test('in a play-test T is the overlay’s while that is open, and ends the test otherwise', async () => {
  await press(page, 'Play-test');
  await page.keyboard.press('KeyT');
  expect([await phase(), await textOf('.debug-main')]).toEqual(['playing', 'Run']);
  await page.keyboard.press('Backquote');
  await page.keyboard.press('KeyT');
  expect(await page.$('.editor')).not.toBeNull();
});

test('a file that no screen wants gets a notice, which ends in a pause too', async () => {
  await press(page, 'Play-test');
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await drop(ON_SHEET, 'stray.json', '{}');
  await waitForText(page, 'No file can be opened here', '.notices');
  await page.evaluate(() => window.game.step(16 * 60));
  expect([await phase(), await textOf('.notices')]).toEqual(['paused', '']);
});

// Over a new element the browser asks by `dragenter`, as when a card slides under the pointer.
test('a file that is let go as it comes over an element is not left to the browser', async () => {
  const file = path.join(folder, 'stray.json');
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  const session = await page.createCDPSession();
  const { x, y } = await boxOf(page, '.button-main');
  await session.send('Input.dispatchDragEvent', { type: 'dragEnter', ...ON_SHEET, data });
  await session.send('Input.dispatchDragEvent', { type: 'drop', x: x + 20, y: y + 20, data });
  await waitForText(page, 'No file', '.notices');
  expect(await textOf('.notices')).toContain('No file can be opened here');
});
