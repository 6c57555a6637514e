// The overlay, with real key and mouse events, real files, and the built command line.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CLI_FILE, SITE_DIR } from '../../scripts/lib/paths.js';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { catchDownloads } from './support/downloads.js';
import { waitUntilReady } from './support/game-page.js';
import { openGame } from './support/open-game.js';
import { pressButton, scrubTo, setValue, typeInto } from './support/overlay-controls.js';
import {
  addressOf,
  boxOf,
  click,
  dropFile,
  waitForPointerLock,
  waitForText,
} from './support/page-controls.js';

const SEED = 3;
const USUAL_GRAVITY = DEFAULT_TUNING.world.gravity;
const requested = [];

let game;
let page;
let downloads;

const publicState = () => page.evaluate(() => window.game.state());
const step = (ticks) => page.evaluate((count) => window.game.step(count), ticks);
const gravity = () => page.evaluate(() => window.gameInternals.game().tuning.world.gravity);
const textOf = (selector) => page.$eval(selector, (element) => element.textContent);

/** Judged by their content, since a library's chunk has only a number for a name. */
function overlayFiles() {
  const names = requested
    .map((url) => path.basename(url))
    .filter((name) => /\.(js|css)$/.test(name));
  return names.filter((name) =>
    /tp-rotv|debug-setting/.test(readFileSync(path.join(SITE_DIR, name), 'utf8')),
  );
}

/** These tests step tick by tick, and read only the state and the page. */
const stopDrawing = () =>
  page.evaluate(() => (window.gameInternals.renderer.draw = () => undefined));

async function ticksInTheAir() {
  await page.keyboard.press('Space');
  return page.evaluate(async () => {
    const height = () => window.game.state().players[0].position.y;
    const floor = height() + 0.02;
    let ticks = 0;
    do await window.game.step(1);
    while (++ticks < 300 && (ticks < 3 || height() > floor));
    return ticks;
  });
}

async function importText(name, text) {
  const file = path.join(downloads.folder, name);
  writeFileSync(file, text);
  const [chooser] = await Promise.all([page.waitForFileChooser(), pressButton(page, 'Import')]);
  await chooser.accept([file]);
  await waitForText(page, name, '.debug-status');
}

async function visit(address) {
  await page.goto('about:blank');
  await page.goto(address);
  await waitUntilReady(game);
  await stopDrawing();
}

beforeAll(async () => {
  game = await openGame(`seed=${SEED}&play&manual&quality=low`, {
    width: 700,
    height: 460,
    draws: false,
    beforeLoad: (blank) => blank.on('request', (request) => requested.push(request.url())),
  });
  ({ page } = game);
  await stopDrawing();
  downloads = await catchDownloads(page);
});

afterAll(() => downloads.remove());

test('the overlay is not downloaded until the backquote key opens it', async () => {
  await step(60);
  expect(overlayFiles()).toEqual([]);

  await page.keyboard.press('Backquote');
  await page.waitForSelector('.debug');
  expect(overlayFiles()).not.toEqual([]);
  expect(await page.$('.practice')).toBeNull();
});

test('F takes the mouse, and Esc gives it back without the pause menu', async () => {
  await page.keyboard.press('KeyF');
  await waitForPointerLock(page);
  await page.keyboard.press('Escape');
  await waitForPointerLock(page, false);
  expect((await publicState()).phase).toBe('playing');
});

test('typing searches, and does not steer the golem', async () => {
  const before = await publicState();
  await typeInto(page, '.debug-search input', 'dash speed');
  await step(10);
  const after = await publicState();
  expect(after.tick).toBe(before.tick + 10);
  expect(after.players[0].position.z).toBeCloseTo(before.players[0].position.z, 3);
  expect(after.players[0].position.y).toBeCloseTo(before.players[0].position.y, 2);

  const found = await page.$$eval('.debug-setting', (rows) =>
    rows.filter((row) => row.offsetHeight > 0).map((row) => row.dataset.key),
  );
  expect(found).toContain('golem.dashSpeed');
  expect(found).not.toContain('golem.mass');
  await page.keyboard.press('Enter');
});

test('a quarter of the gravity makes a jump last twice as long, and the run practice', async () => {
  const usual = await ticksInTheAir();
  await setValue(page, 'world.gravity', USUAL_GRAVITY / 4);
  await step(20);
  expect((await ticksInTheAir()) / usual).toBeCloseTo(2, 0.6);
  expect(await textOf('.practice')).toContain('1 value tuned');
  expect(await page.$eval('.debug-changed', (row) => row.dataset.key)).toBe('world.gravity');
});

test('a whole drag of a slider is undone at once, and Space jumps after it', async () => {
  const { x, y, width } = await boxOf(page, '[data-key="world.gravity"] .tp-sldv_t');
  await page.mouse.move(x + width / 2, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.8, y + 5, { steps: 3 });
  await page.mouse.up();
  expect(await gravity()).toBeGreaterThan(2 * USUAL_GRAVITY);
  await step(20);
  expect(await ticksInTheAir()).toBeGreaterThan(15);

  await page.keyboard.down('Control');
  await page.keyboard.press('KeyZ');
  await page.keyboard.up('Control');
  expect(await gravity()).toBe(USUAL_GRAVITY / 4);
});

test('a reset can be undone', async () => {
  await click(page, '.debug-changed .debug-reset');
  expect(await gravity()).toBe(USUAL_GRAVITY);
  await pressButton(page, 'Undo');
  expect(await gravity()).toBe(USUAL_GRAVITY / 4);
});

test('a value past its range is reported until the next click', async () => {
  await setValue(page, 'world.gravity', '99');
  expect(await textOf('.debug-typed')).toBe('“99” is not allowed. The nearest value is 50.');
  await pressButton(page, 'Undo');
  expect(await page.$('.debug-typed')).toBeNull();
  expect(await gravity()).toBe(USUAL_GRAVITY / 4);
});

test('rewinding and running on unchanged gives the same hash, and a change another', async () => {
  await page.keyboard.down('KeyW');
  await ticksInTheAir();
  await page.keyboard.up('KeyW');
  await step(30);
  const end = await publicState();

  await scrubTo(page, -4.5);
  expect(end.tick - (await publicState()).tick).toBeGreaterThan(240);
  await pressButton(page, 'Run again');
  await step(600);
  expect(await publicState()).toEqual(end);

  await scrubTo(page, -2.5);
  await setValue(page, 'golem.topSpeed', 2);
  await pressButton(page, 'Run again');
  await step(600);
  const slower = await publicState();
  expect(slower.tick).toBe(end.tick);
  expect(slower.players[0].position.z).toBeGreaterThan(end.players[0].position.z + 1);
  await pressButton(page, 'Undo');
});

test('held time moves by single steps alone', async () => {
  const { tick } = await publicState();
  await step(10);
  await pressButton(page, 'Step ›');
  await page.keyboard.press('Period');
  await page.keyboard.press('Period');
  await page.keyboard.press('Comma');
  expect((await publicState()).tick).toBe(tick + 2);
});

test('a bad file names the key and the nearest one, and changes nothing', async () => {
  const before = await publicState();
  const tuning = { golem: { mass: 50 }, world: { gravty: 9 } };
  await importText(
    'bad.json',
    JSON.stringify({ format: 'shard-gambit-tuning', version: 1, tuning }),
  );
  expect(await textOf('.debug-error')).toMatch(/world\.gravty.*world\.gravity/);
  expect(await publicState()).toEqual(before);
  expect(await textOf('.practice')).toContain('1 value tuned');
});

test('an exported file gives the same hash in simulate, and loads by a drop', async () => {
  const file = await downloads.fileFrom(() => pressButton(page, 'Export'));
  expect(path.basename(file)).toBe('shard-gambit-tuning.json');
  expect(JSON.parse(readFileSync(file, 'utf8')).tuning).toEqual({
    world: { gravity: USUAL_GRAVITY / 4 },
  });

  // The tuning is kept over a reload, and needs no overlay.
  requested.length = 0;
  await visit(page.url().replace('play', 'pilot=expert'));
  await step(300);
  const options = ['--seed', `${SEED}`, '--seconds', '5', '--tuning', file, '--json'];
  const simulated = JSON.parse(execFileSync(process.execPath, [CLI_FILE, 'simulate', ...options]));
  expect(await publicState()).toMatchObject({ tick: 300, hash: simulated.hash });
  expect(overlayFiles()).toEqual([]);

  await page.keyboard.press('Backquote');
  await page.waitForSelector('.debug');
  await pressButton(page, 'Reset all');
  await dropFile(page, file, { x: 100, y: 100 });
  await waitForText(page, 'Loaded', '.debug-status');
  await pressButton(page, 'Restart run');
  await step(300);
  expect((await publicState()).hash).toBe(simulated.hash);
});

test('a link carries the tuning, and one click leads back to the defaults', async () => {
  await pressButton(page, 'Copy link');
  const field = await page.waitForSelector('.debug-status input');
  const link = new URL(await field.evaluate(({ value }) => value));
  await page.evaluate(() => localStorage.clear());
  link.search = 'manual&quality=low&debug';
  await visit(link.href);
  expect(await gravity()).toBe(USUAL_GRAVITY / 4);
  expect(await page.$('.debug .debug-changed')).not.toBeNull();

  await click(page, '.practice button');
  expect(await gravity()).toBe(USUAL_GRAVITY);
  expect(await page.$('.practice')).toBeNull();
  expect((await addressOf(page)).href).not.toContain('tuning');

  await page.keyboard.press('Backquote');
  expect(await page.$('.debug')).toBeNull();
});
