// A run is played, saved, verified and watched, with real keys, clicks, downloads and files.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CLI_FILE } from '../../scripts/lib/paths.js';
import { decodeReplay, encodeReplay } from '../../src/replay/file';
import { catchDownloads } from './support/downloads.js';
import { openGame } from './support/open-game.js';
import { setValue } from './support/overlay-controls.js';
import { boxOf, click, dropFile, waitUntil } from './support/page-controls.js';

const TICKS = 600;

let page;
let downloads;
let file;
/** Where the golem stood in the run, by tick. */
const places = {};

const press = (label) =>
  click(page, `::-p-xpath(//*[@id="ui"]//button[starts-with(., "${label}")])`);
const textOf = (selector) => page.$eval(selector, ({ textContent }) => textContent);
const position = () => page.$eval('[name=timeline]', ({ valueAsNumber }) => valueAsNumber);

/** What the next frame draws. */
function drawn(ticks = 0) {
  return page.evaluate(async (count) => {
    const { renderer } = window.gameInternals;
    const { draw } = renderer;
    let shown;
    renderer.draw = (view) => draw((shown = view));
    await window.game.step(count);
    renderer.draw = draw;
    const { tick, players } = shown.state;
    return { tick, place: players[0].motion.position, eye: renderer.lastShot().eye };
  }, ticks);
}

async function skip(key) {
  await page.keyboard.press(key);
  await waitUntil(page, () => !document.body.textContent.includes('Seeking'));
  return drawn();
}

async function pick(chosen) {
  const [chooser] = await Promise.all([page.waitForFileChooser(), press('Open a file')]);
  await chooser.accept([chosen]);
}

async function drop(name, bytes) {
  const dropped = path.join(downloads.folder, name);
  writeFileSync(dropped, bytes);
  await dropFile(page, dropped, { x: 500, y: 100 });
}

beforeAll(async () => {
  const options = { width: 800, height: 450, draws: false };
  ({ page } = await openGame('seed=3&play&manual&quality=low', options));
  downloads = await catchDownloads(page);
});

afterAll(() => downloads.remove());

test('a run with an edit from the overlay is kept, and verify accepts its file', async () => {
  async function playHolding(key, ticks) {
    await page.keyboard.down(key);
    const { tick, players } = await page.evaluate((count) => {
      window.gameInternals.tick(count);
      return window.game.state();
    }, ticks);
    await page.keyboard.up(key);
    places[tick] = players[0].position;
  }

  await playHolding('KeyW', 100);
  await page.keyboard.press('Backquote');
  await page.waitForSelector('.debug-search input');
  await setValue(page, 'world.gravity', 9);
  await page.keyboard.press('Backquote');
  await playHolding('Space', 200);
  await playHolding('KeyD', 300);
  const { hash } = await page.evaluate(() => window.game.state());
  await page.keyboard.press('Escape');
  await press('Title');
  await press('Replays');
  await page.waitForSelector('.run-row');
  file = await downloads.fileFrom(() => press('Save'));

  expect(path.extname(file)).toBe('.sgreplay');
  expect(await page.$('.run-best')).toBeNull();
  const replay = decodeReplay(readFileSync(file));
  expect(replay).toMatchObject({ lastTick: TICKS, edits: [{ tick: 100 }] });
  const { status, stdout } = spawnSync(process.execPath, [CLI_FILE, 'verify', file]);
  expect(status).toBe(0);
  expect(String(stdout)).toContain(hash);
});

test('the file opens from the picker, plays at any speed, and seeks both ways', async () => {
  await pick(file);
  await page.waitForSelector('.viewer');
  expect((await drawn(50)).tick).toBe(50);
  await page.keyboard.press('ArrowUp');
  expect(await drawn(25)).toMatchObject({ tick: 100, place: places[100] });
  await page.keyboard.press('Space');
  expect((await drawn(25)).tick).toBe(100);

  await skip('ArrowRight');
  expect(await skip('ArrowRight')).toMatchObject({ tick: TICKS, place: places[TICKS] });
  expect(await skip('ArrowLeft')).toMatchObject({ tick: 300, place: places[300] });
  const { x, y, width, height } = await boxOf(page, '[name=timeline]');
  await page.mouse.click(x + width / 4, y + height / 2);
  expect(Math.abs((await position()) - TICKS / 4)).toBeLessThan(10);
  expect(await textOf('.viewer-doubt')).toBe('');
});

test('the camera flies free, and Esc leads from photo mode to the viewer and the list', async () => {
  const before = await skip('ArrowLeft');
  await page.keyboard.press('KeyC');
  await page.keyboard.down('KeyE');
  expect((await drawn(30)).eye.y).toBeCloseTo(before.eye.y + 3);
  await page.keyboard.up('KeyE');

  await page.keyboard.press('KeyP');
  await page.waitForSelector('.photo');
  for (const screen of ['.viewer', '.run-row']) {
    await page.keyboard.press('Escape');
    await page.waitForSelector(screen);
  }
});

test('a dropped file with other rules plays from its track, and says so', async () => {
  await drop(
    'old.sgreplay',
    encodeReplay({ ...decodeReplay(readFileSync(file)), rulesVersion: 99 }),
  );
  await page.waitForSelector('.viewer');
  expect(await textOf('.viewer-doubt')).toMatch(/cannot be verified.*rules version 99/);
  const { tick, place } = await skip('ArrowRight');
  expect(tick).toBe(300);
  for (const axis of ['x', 'y', 'z']) expect(place[axis]).toBeCloseTo(places[300][axis], 0);
});

test('a pad pauses, reaches the timeline and seeks', async () => {
  const [PAUSE, UP, LEFT] = [2, 12, 14];
  await page.evaluate(
    (presses) => {
      const buttons = Array.from({ length: 16 }, () => ({ pressed: false, value: 0 }));
      const pad = { id: 'pad', index: 0, connected: true, mapping: 'standard', buttons, axes: [] };
      const poll = () => window.dispatchEvent(new Event('gamepadconnected'));
      navigator.getGamepads = () => [pad];
      poll();
      for (const index of presses) {
        for (const pressed of [true, false]) {
          buttons[index] = { pressed, value: Number(pressed) };
          poll();
        }
      }
    },
    [PAUSE, UP, LEFT],
  );
  expect(await position()).toBe(0);
  expect(await page.$('[aria-label=Play]')).not.toBeNull();
});

test('a file that is cut short is refused by name, and what is kept stays', async () => {
  await drop('short.sgreplay', readFileSync(file).subarray(0, 200));
  await page.waitForSelector('.run-row');
  expect(await textOf('.replay-error')).toMatch(/"short.sgreplay" could not be opened.*cut short/);
});
