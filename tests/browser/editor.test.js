// From the title to a shared arena, with real key and mouse events and real files.

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { parseArenaFile } from '../../src/arena/file/arena-file';
import { tileUnder } from '../../src/arena/grid';
import { catchDownloads } from './support/downloads.js';
import {
  dragOver,
  drawFrame,
  drawOnlyOnRequest,
  openEditor,
  pixelOf,
  press,
} from './support/editor-controls.js';
import { openGame } from './support/open-game.js';
import { click, dropFile, turnWheel, waitForText } from './support/page-controls.js';

const QUERY = 'seed=1&manual&quality=low';
const NAME = '<b>Rink</b>';

let page;
let downloads;
let exported;

const tileAt = (arena, x, z) => tileUnder(arena, { x, y: 0, z });
const playedArena = (from) => from.evaluate(() => window.gameInternals.game().arena);
const shownName = (from) => from.$eval('[name=name]', (input) => input.value);
const storedDrafts = (from) => from.evaluate(() => localStorage.getItem('shard-gambit:drafts'));

async function undo() {
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await page.keyboard.up('Control');
}

function fileWith(name, text) {
  const file = path.join(downloads.folder, name);
  writeFileSync(file, text);
  return file;
}

beforeAll(async () => {
  ({ page } = await openGame(QUERY, { width: 720, height: 405 }));
  downloads = await catchDownloads(page);
  await drawOnlyOnRequest(page);
  await openEditor(page);
  await drawFrame(page);
});

afterAll(() => downloads.remove());

test('what is painted and placed is exported, and what was undone is not', async () => {
  await press(page, 'Ice');
  await page.keyboard.press('KeyM');
  await dragOver(page, [-13.5, -4.5], [-10.5, 3.5]);
  await press(page, 'Wall');
  await dragOver(page, [9.5, 2.5], [10.5, 4.5]);
  await undo();
  await press(page, 'Figures');
  await press(page, 'Queen');
  await click(page, '[name=side][value=Black]');
  await dragOver(page, [-11, -7]);
  await click(page, '[name=name]', { count: 3 });
  await page.keyboard.type(NAME);

  const file = await downloads.fileFrom(() => press(page, 'Export'));
  expect(path.basename(file)).toBe('b-rink-b.arena.json');
  exported = readFileSync(file, 'utf8');
  const arena = parseArenaFile(exported);
  expect(arena.tiles.filter((tile) => tile === 'ice')).toHaveLength(4 * 9);
  expect(tileAt(arena, -13.5, -4.5)).toBe('ice');
  expect(arena.tiles).not.toContain('wall');
  expect(arena.placements.at(-1)).toMatchObject({ piece: 'queen', side: 'black' });
});

test('T starts a play-test that sets no record, and T leads back to the same history', async () => {
  await page.keyboard.press('KeyT');
  expect(await page.evaluate(() => window.game.state().phase)).toBe('playing');
  expect(await playedArena(page)).toEqual(parseArenaFile(exported));
  await page.evaluate(() => (window.gameInternals.game().state.score = 50));
  await page.keyboard.press('Escape');
  await page.keyboard.press('KeyT');
  expect(await page.$$('.editor')).toHaveLength(1);
  expect(await page.$('.editor [aria-label=Undo]:enabled')).not.toBeNull();
  expect(await page.evaluate(() => localStorage.getItem('shard-gambit:records'))).toBeNull();
});

test('a bad file names the place and the cause, and leaves the draft untouched', async () => {
  const before = await storedDrafts(page);
  const picker = await page.$('.editor [type=file]');
  await picker.uploadFile(fileWith('bad.json', exported.replace('iiii', 'ii?i')));
  const status = await page.waitForSelector('.editor-status-bad');
  expect(await status.evaluate((line) => line.textContent)).toMatch(/bad\.json.*row 10.*"\?"/is);
  expect(await storedDrafts(page)).toBe(before);
  expect(await shownName(page)).toBe(NAME);
});

test('a dropped file opens, and undo leads back', async () => {
  const file = fileWith('other.json', exported.replace(NAME, 'Other'));
  await dropFile(page, file, { x: 360, y: 200 });
  await waitForText(page, 'Imported other.json', '.editor-status');
  expect(await shownName(page)).toBe('Other');
  await undo();
  expect(await shownName(page)).toBe(NAME);
});

test('the wheel zooms, the right button orbits and the keys pan', async () => {
  async function boardEdge() {
    await drawFrame(page);
    const [left, right] = [await pixelOf(page, [-8, 0]), await pixelOf(page, [8, 0])];
    return {
      middle: (left[0] + right[0]) / 2,
      width: right[0] - left[0],
      tilt: right[1] - left[1],
    };
  }
  const before = await boardEdge();
  await page.mouse.move(360, 180);
  await turnWheel(page, -300);
  const zoomed = await boardEdge();
  expect(zoomed.width).toBeGreaterThan(before.width * 1.1);

  await page.keyboard.down('KeyD');
  await page.evaluate(() => window.game.step(10));
  await page.keyboard.up('KeyD');
  expect((await boardEdge()).middle).toBeLessThan(zoomed.middle - 10);

  await page.mouse.down({ button: 'right' });
  await page.mouse.move(440, 180, { steps: 2 });
  await page.mouse.up({ button: 'right' });
  expect(Math.abs((await boardEdge()).tilt)).toBeGreaterThan(Math.abs(zoomed.tilt) + 10);
});

test('a Tiled map imports', async () => {
  const picker = await page.$('.editor [type=file]');
  await picker.uploadFile(path.join(ROOT, 'public/tiled/sample.tmj'));
  await waitForText(page, 'Imported sample.tmj', '.editor-status');
  expect(await shownName(page)).not.toBe(NAME);
  await undo();
  expect(await shownName(page)).toBe(NAME);

  const cases = ['oval-field.tmj', 'shard-gambit.tsj'];
  await picker.uploadFile(
    ...cases.map((name) => path.join(ROOT, 'tests/arena/fixtures/tiled', name)),
  );
  await waitForText(page, 'object 5: A field is a box or a sphere', '.editor-troubles');
  await undo();
});

test('a fresh page plays the link, and edits it beside its own draft', async () => {
  await press(page, 'Share');
  const field = await page.waitForSelector('[name=link]');
  const link = new URL(await field.evaluate((input) => input.value));
  link.search = QUERY;
  const own = { id: 'own', file: exported.replace(NAME, 'Their own') };
  const { page: fresh } = await openGame(QUERY, {
    width: 400,
    height: 300,
    draws: false,
    async beforeLoad(blank) {
      await blank.evaluateOnNewDocument(
        (address, drafts) => {
          history.replaceState(null, '', address);
          localStorage.setItem('shard-gambit:drafts', JSON.stringify({ version: 1, drafts }));
        },
        link.href,
        [own],
      );
    },
  });
  expect(await fresh.$eval('#ui', (ui) => ui.textContent)).toContain(NAME);

  await fresh.keyboard.press('Enter');
  expect(await playedArena(fresh)).toEqual(parseArenaFile(exported));
  await fresh.keyboard.down('KeyD');
  await fresh.evaluate(() => window.game.step(30));
  const golem = await fresh.evaluate(() => window.gameInternals.game().state.players[0]);
  expect(golem.motion.position.x).toBeGreaterThan(1);

  await fresh.evaluate(() => window.dispatchEvent(new Event('blur')));
  await click(fresh, '::-p-xpath(//button[text()="Title"])');
  await openEditor(fresh);
  expect(await shownName(fresh)).toBe(NAME);
  expect(JSON.parse(await storedDrafts(fresh)).drafts).toEqual([expect.anything(), own]);
});
