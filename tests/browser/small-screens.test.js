// The smallest phones, a slow connection, and the title's arena as time and choices change.

import { mkdirSync } from 'node:fs';
import { COSTLY_ARENAS } from '../../bench/costly-arenas.js';
import { packText } from '../../src/app/page/link-fragment';
import { formatArenaFile } from '../../src/arena/file/arena-file';
import { BLANK_ARENA } from '../../src/editor/blank';
import { confirm } from './support/confirm.js';
import { press } from './support/editor-controls.js';
import { findLayoutFaults } from './support/layout-faults.js';
import { openGame } from './support/open-game.js';
import { activate, addressOf, click, waitForText } from './support/page-controls.js';
import { winRun } from './support/staged-runs.js';
import { emulatePhone } from './support/touch-screen.js';

const FOLDER = 'reports/menus';

let page;

const drawFrame = () => page.evaluate(() => window.game.step(0));
const back = () => activate(page, '::-p-xpath(//main//button[starts-with(., "Back")])');
const isShown = (selector) =>
  page.$eval(selector, (element) => element.checkVisibility({ visibilityProperty: true }));

function isInView(selector) {
  return page.$eval(selector, (element) => {
    const { x, y, width, height, right, bottom } = element.getBoundingClientRect();
    const isOnTop = element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    return isOnTop && right <= innerWidth && bottom <= innerHeight;
  });
}

async function faultsOf(name) {
  await drawFrame();
  await page.screenshot({ path: `${FOLDER}/320x500-${name}.jpg`, captureBeyondViewport: false });
  const faults = await page.evaluate(findLayoutFaults, { leastPixels: 40 });
  return faults.map((fault) => `${name}: ${fault}`);
}

beforeAll(async () => {
  mkdirSync(FOLDER, { recursive: true });
  async function beforeLoad(blank) {
    await emulatePhone(blank);
    await blank.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await blank.evaluateOnNewDocument((file) => {
      const drafts = [{ id: 'own', file }];
      localStorage.setItem('shard-gambit:drafts', JSON.stringify({ version: 1, drafts }));
    }, formatArenaFile(BLANK_ARENA));
  }
  const options = { width: 320, height: 500, draws: false, beforeLoad };
  ({ page } = await openGame('seed=1&manual&arena=daily', options));
});

test('after midnight the title has the new day’s arena', async () => {
  const tiles = () => page.evaluate(() => window.gameInternals.game().arena.tiles.join());
  const before = await tiles();
  await page.evaluate(() => (Date.prototype.toISOString = () => '2040-01-01T00:00:01.000Z'));
  await drawFrame();
  expect(await tiles()).not.toBe(before);
});

test('a screen whose download stalls offers Back, and in time Reload', async () => {
  const session = await page.createCDPSession();
  const heldRequest = new Promise((resolve) => session.once('Fetch.requestPaused', resolve));
  await session.send('Fetch.enable', { patterns: [{ urlPattern: '*editor*' }] });
  await activate(page, '[data-link=Editor]');
  await heldRequest;
  await page.evaluate(() => document.getAnimations().forEach((wait) => wait.finish()));
  expect(await isShown('.loading .stalled button')).toBe(true);
  await back();
  await session.send('Fetch.disable');
  expect(await page.$('.menu-title')).not.toBeNull();
});

test('Arenas offers the saved draft, and choosing it takes the other arena out of the address', async () => {
  await activate(page, '[data-link=Arenas]');
  await activate(page, '[data-kind=custom] input');
  expect((await addressOf(page)).searchParams.has('arena')).toBe(false);
  expect(await faultsOf('arenas')).toEqual([]);
  await back();
});

test('the settings keep Back in view at 320 x 500, and their list shows that it goes on', async () => {
  await activate(page, '[data-link=Settings]');
  const faults = await faultsOf('settings');
  const found = [
    await isInView('.settings footer .button'),
    await page.$$eval('[data-more=down]', (all) => all.length),
  ];
  await page.$eval('#settings-panel', (list) => list.scrollTo(0, list.scrollHeight));
  await drawFrame();
  expect(await page.$('[data-more]')).toBeNull();
  await back();
  expect([faults, ...found]).toEqual([[], true, 1]);
});

test('Records keeps Back in view at 320 x 500', async () => {
  await activate(page, '::-p-xpath(//main//button[contains(., "Records")])');
  const isBackInView = await isInView('.menu-records .buttons .button');
  await back();
  expect(isBackInView).toBe(true);
});

test('the title fits 320 x 500 without scrolling, also with a saved run and a rank', async () => {
  const overflow = () => page.$eval('.menu-title', (menu) => menu.scrollHeight - menu.clientHeight);
  const [fresh, faults] = [await overflow(), await faultsOf('title')];
  await activate(page, '[name=mode][value=Gambit]');
  await activate(page, '.menu-title .button-main');
  await winRun(page);
  await page.keyboard.press('Enter');
  await page.waitForSelector('.draft');
  await page.keyboard.press('Digit1');
  await page.evaluate(() => window.game.step(2));
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await activate(page, 'button::-p-text(Title)');
  await page.waitForSelector('.menu-title:has(.saved-run):has(.best):has([data-link=Ranks])');
  faults.push(...(await faultsOf('title-saved')));
  expect([fresh, await overflow(), faults]).toEqual([0, 0, []]);
});

test.each(['Daily run', 'Feats'])('%s fits 320 x 500, with Back in view', async (label) => {
  await activate(page, `[data-link="${label}"]`);
  await page.waitForSelector('.menu-daily, .menu-feats');
  const found = [await faultsOf(label), await isInView('.buttons .button:last-of-type')];
  await back();
  expect(found).toEqual([[], true]);
});

test('the editor has Undo and Redo in view at 320 x 500', async () => {
  await activate(page, '[data-link=Editor]');
  await page.waitForSelector('.editor');
  expect(await faultsOf('editor')).toEqual([]);
  expect([await isInView('[aria-label=Undo]'), await isInView('[aria-label=Redo]')]).toEqual([
    true,
    true,
  ]);
});

test('a double click does not delete a draft', async () => {
  await press(page, 'New / open');
  await click(page, '.editor-remove', { count: 2 });
  expect(await page.$$('.editor-remove')).toHaveLength(1);
  await confirm(page);
  expect(await page.$$('.editor-remove')).toHaveLength(0);
});

test('a link to an arena that is too costly is not played, and opens in the editor', async () => {
  await press(page, 'Close');
  await back();
  const arena = { ...COSTLY_ARENAS['heap of rocks'][1](200), name: 'Heap' };
  await page.evaluate(
    (packed) => (location.hash = `arena=${packed}`),
    await packText(formatArenaFile(arena)),
  );
  await waitForText(page, 'cannot be played', '.notices');
  expect(await page.evaluate(() => window.gameInternals.game().arena.name)).not.toBe('Heap');
  await activate(page, '[data-link=Editor]');
  expect(await page.$eval('[name=name]', (input) => input.value)).toBe('Heap');
});

test('a start that stalls offers Reload', async () => {
  let isFirst = true;
  let held;
  async function beforeLoad(blank) {
    const session = await blank.createCDPSession();
    held = new Promise((resolve) => {
      session.on('Fetch.requestPaused', ({ requestId }) => {
        if (!isFirst) return session.send('Fetch.continueRequest', { requestId });
        isFirst = false;
        return resolve();
      });
    });
    await session.send('Fetch.enable', { patterns: [{ urlPattern: '*.wasm*' }] });
  }
  const options = {
    draws: false,
    waitForReady: false,
    beforeLoad,
    expectedProblems: [/wasm|fetch/i],
  };
  const { page: slow } = await openGame('manual', options);
  await held;
  await slow.waitForFunction(() => {
    const offer = document.getElementById('stalled');
    offer.getAnimations().forEach((wait) => wait.finish());
    return offer.checkVisibility({ visibilityProperty: true });
  });
  await Promise.all([slow.waitForNavigation(), activate(slow, '#stalled button')]);
  await slow.evaluate(() => window.game.ready);
  expect(await slow.$('.menu-title')).not.toBeNull();
});
