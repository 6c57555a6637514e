// From the editor to a friend's browser, and the shipped puzzles with every device.

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pitchOf, yawOf } from '../../src/math/heading';
import { subtract } from '../../src/math/vec3';
import { fixtureBytes } from '../formats/fixtures.js';
import { createFakePad } from '../input/fake-pad.js';
import { catchDownloads } from './support/downloads.js';
import { dragOver, openEditor, press } from './support/editor-controls.js';
import { openGame } from './support/open-game.js';
import { click, dropFile, nextFrame, waitForText } from './support/page-controls.js';
import { aimAt, fire, puzzleOf, step, takeMouse } from './support/puzzle-controls.js';
import { loseRun } from './support/staged-runs.js';
import { emulatePhone, openTouchScreen, useTinyPicture } from './support/touch-screen.js';

const SMALL = { width: 800, height: 450, draws: false };
const NAME = '<b>Two pawns</b>';
const PAWNS = [1, -3].map((x) => ({ x, y: 0.9, z: -4 }));
/** Crosswind is solved by an orb at this lamp. */
const LAMP = { x: 5.6, y: 1.8, z: -10.5 };
const ALL_MARKS = { solved: true, par: true, extra: true };

const tick = (page, ticks) => page.evaluate((count) => window.gameInternals.tick(count), ticks);
const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);
const marksOf = (page) =>
  page.evaluate(() => JSON.parse(localStorage['shard-gambit:puzzle-marks'] ?? '{}').puzzles);

/** How far the view must turn left, and up, to bring the point under the crosshair. */
async function turnTo(page, point) {
  await step(page, 0);
  const { eye, yaw, pitch } = await page.evaluate(() => window.gameInternals.renderer.lastShot());
  const way = subtract(point, eye);
  return { left: yawOf(way) - yaw, up: pitchOf(way) - pitch };
}

async function shootPawns(page) {
  await takeMouse(page);
  for (const pawn of PAWNS) {
    await aimAt(page, pawn);
    await fire(page, 'left', 30);
  }
  await waitForText(page, 'Solved in 2 moves', '.menu-puzzle-result');
}

describe('a puzzle that is made in the editor', () => {
  let author;
  let downloads;
  let link;
  let file;

  beforeAll(async () => {
    author = await openGame('seed=1&manual&quality=low', SMALL);
    downloads = await catchDownloads(author.page);
  });
  afterAll(() => downloads.remove());

  test('cannot be shared before it is solved', async () => {
    const { page } = author;
    await openEditor(page);
    await press(page, 'New / open');
    await click(page, 'button::-p-text(New puzzle)');
    await page.focus('[type=range][name=bolt]');
    for (let bolts = 0; bolts < 2; bolts++) await page.keyboard.press('ArrowRight');
    await press(page, 'Black pawn');
    await step(page, 0);
    await dragOver(page, [-3, -4]);
    await click(page, '[name=name]', { count: 3 });
    await page.keyboard.type(NAME);
    await press(page, 'Share');
    expect(await textOf(page, '.editor-status-bad')).toMatch(/Solve the puzzle/);
  });

  test('is shared by link and by file once its author has solved it', async () => {
    const { page } = author;
    await click(page, 'button::-p-text(Play-test)');
    await page.waitForSelector('.puzzle-hud');
    await shootPawns(page);
    await page.keyboard.press('KeyT');
    await page.waitForSelector('[data-solved=true]');
    file = await downloads.fileFrom(() => press(page, 'Export'));
    expect(path.basename(file)).toBe('b-two-pawns-b.puzzle.json');
    await press(page, 'Share');
    link = await (await page.waitForSelector('[name=link]')).evaluate(({ value }) => value);
    expect(await marksOf(page)).toBeUndefined();
  });

  test('is solved in a fresh profile, from its link', async () => {
    const beforeLoad = (blank) =>
      blank.evaluateOnNewDocument(
        (hash) => history.replaceState(null, '', hash),
        new URL(link).hash,
      );
    const { page } = await openGame('manual&quality=low', {
      ...SMALL,
      isFirstVisit: true,
      beforeLoad,
    });
    expect(await textOf(page, '.puzzle-hud h1')).toBe(NAME);
    await shootPawns(page);
    expect((await puzzleOf(page)).marks).toEqual({ solved: true, par: false, extra: true });

    // Its file is refused when damaged, and opens after a change of rules.
    await page.keyboard.press('Enter');
    const good = JSON.parse(readFileSync(file, 'utf8'));
    async function openChanged(change) {
      writeFileSync(file, JSON.stringify({ ...good, ...change }, null, 1));
      const picking = page.waitForFileChooser();
      await click(page, 'button::-p-text(Open a file)');
      await (await picking).accept([file]);
    }
    await openChanged({ par: 40 });
    await waitForText(page, 'Par must be from 1 to 4', '.puzzle-error');
    await openChanged({ rules: good.rules + 1, solution: good.solution.slice(0, 1) });
    await waitForText(page, 'Its solution no longer holds', '.puzzle-hud');
    await shootPawns(page);
  });
});

describe('a shipped puzzle', () => {
  let page;
  let touch;

  async function tapPad(button) {
    for (const isDown of [true, false]) {
      await page.evaluate((...args) => window.pad.set(...args), button, isDown);
      await nextFrame(page);
      await tick(page, 2);
    }
  }

  beforeAll(async () => {
    async function beforeLoad(blank) {
      await emulatePhone(blank);
      await blank.evaluateOnNewDocument(useTinyPicture);
      await blank.evaluateOnNewDocument(
        `window.pad = (${createFakePad})(); navigator.getGamepads = () => [window.pad]`,
      );
    }
    ({ page } = await openGame('manual&puzzle=crosswind', { ...SMALL, beforeLoad }));
    touch = await openTouchScreen(page);
  });

  test('by keyboard: R starts over at once, H shows the hint, and watching earns nothing', async () => {
    await page.keyboard.press('KeyO');
    await tick(page, 20);
    expect((await puzzleOf(page)).left.orb).toBe(1);
    await page.keyboard.press('KeyR');
    expect(await page.evaluate(() => window.game.state())).toMatchObject({
      tick: 0,
      phase: 'playing',
    });
    await page.keyboard.press('KeyH');
    await waitForText(page, 'aim at the cross', '.puzzle-hint');

    await page.keyboard.press('Escape');
    await page.focus('button::-p-text(Solution)');
    await page.keyboard.press('Enter');
    await step(page, 180);
    await waitForText(page, 'Like so', '.menu-puzzle-result');
    expect(await marksOf(page)).toBeUndefined();
  });

  test('by pad: Y starts over, and an orb too many earns all but par', async () => {
    await tapPad(3);
    expect((await puzzleOf(page)).outcome).toBe('open');
    await tapPad(2);
    await page.waitForSelector('.puzzle-hint', { hidden: true });
    await tapPad(7);
    await tick(page, 80);
    for (let looks = 0; looks < 25; looks++) {
      const { left, up } = await turnTo(page, LAMP);
      if (Math.hypot(left, up) < 0.02) break;
      const tilt = (radians) =>
        -Math.sign(radians) * Math.min(1, 0.2 + 1.5 * Math.sqrt(Math.abs(radians)));
      await page.evaluate((axes) => void (window.pad.axes = axes), [0, 0, tilt(left), tilt(up)]);
      await tick(page, 3);
    }
    await page.evaluate(() => void window.pad.axes.fill(0));
    await tapPad(7);
    await step(page, 120);
    expect(await marksOf(page)).toEqual({ crosswind: { ...ALL_MARKS, par: false } });
  });

  test('by touch: only its own buttons show, and the marks add up and lead to the next', async () => {
    await page.keyboard.press('KeyR');
    await touch.tap({ x: 400, y: 150 });
    await step(page, 0);
    await touch.tap('.touch-orb');
    await tick(page, 9);
    await touch.tap('button::-p-text(Retry)');
    expect((await puzzleOf(page)).left.orb).toBe(2);
    expect(await page.$$('.touch-bolt, .touch-dash, .touch-grab')).toEqual([]);

    await touch.press(1, { x: 480, y: 180 });
    for (let looks = 0; looks < 25; looks++) {
      const { left, up } = await turnTo(page, LAMP);
      if (Math.hypot(left, up) < 0.02) break;
      await touch.slide(1, -150 * left, -150 * up);
      await tick(page, 1);
    }
    await touch.lift(1);
    await touch.tap('.touch-orb');
    await step(page, 120);
    expect(await marksOf(page)).toEqual({ crosswind: ALL_MARKS });

    await page.keyboard.press('Enter');
    expect(await textOf(page, '.puzzle-hud h1')).toBe('Leap of Faith');
    expect(await page.evaluate(() => location.search)).toContain('puzzle=leap-of-faith');
  });
});

test('a dropped file opens by its content on the summary, a result card and the list', async () => {
  const { page } = await openGame('seed=1&manual&quality=low', SMALL);
  const downloads = await catchDownloads(page);

  async function drop(name, fixture) {
    const file = path.join(downloads.folder, name);
    writeFileSync(file, fixtureBytes(fixture));
    await dropFile(page, file, { x: 500, y: 100 });
  }

  await page.keyboard.press('Enter');
  await loseRun(page);
  await page.waitForSelector('.menu-summary');
  await drop('first.txt', 'set-6/two-pawns.puzzle.json');
  await page.waitForSelector('.puzzle-hud');

  await shootPawns(page);
  await drop('second.sgreplay', 'set-6/two-pawns.puzzle.json');
  await page.waitForSelector('.puzzle-hud');

  await page.keyboard.press('Escape');
  await click(page, 'button::-p-text(All puzzles)');
  await page.waitForSelector('.puzzle-cards');
  await drop('third.puzzle.json', 'set-1/rink.sgreplay');
  await page.waitForSelector('.viewer');
  downloads.remove();
});
