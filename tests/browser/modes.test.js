// One new player goes through both modes, so the tests build on each other.

import { GAMBIT_LOOKS } from '../../src/game/view/gambit-looks';
import { waitUntilReady } from './support/game-page.js';
import { openGame } from './support/open-game.js';
import { pressButton } from './support/overlay-controls.js';
import { activate, addressOf, click, waitForText } from './support/page-controls.js';
import { loseRun, winRun } from './support/staged-runs.js';

const QUERY = 'seed=4&manual&quality=low';

let game;
let page;

const stateOf = () => page.evaluate(() => window.gameInternals.game().state);
const textOf = (selector) => page.$eval(selector, ({ textContent }) => textContent);
const step = (ticks) => page.evaluate((count) => window.game.step(count), ticks);

async function press(label) {
  const button = `::-p-xpath(//button[starts-with(normalize-space(), "${label}")])`;
  await (await page.waitForSelector(button)).press('Enter');
}

async function pauseAndPress(label) {
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await press(label);
}

async function load(query) {
  await page.goto(new URL(`?${query}`, page.url()).href);
  await waitUntilReady(game);
}

beforeAll(async () => {
  const beforeLoad = (blank) =>
    blank.evaluateOnNewDocument(() => Object.defineProperty(navigator, 'clipboard', {}));
  game = await openGame(QUERY, {
    width: 960,
    height: 540,
    draws: false,
    isFirstVisit: true,
    beforeLoad,
  });
  ({ page } = game);
});

test('on a first visit Play starts Gambit, seen as the golem stands, and Restart keeps it', async () => {
  await press('Play');
  await pauseAndPress('Restart');
  const { mode, players } = await stateOf();
  await step(2);
  expect(mode).toBe('gambit');
  expect(Math.cos((await stateOf()).players[0].yaw - players[0].yaw)).toBeCloseTo(1);
});

test('a win is a record of Gambit’s, and Classic is one click away', async () => {
  await winRun(page);
  await press('Play on');
  await page.waitForSelector('[aria-label=Draft]');
  await page.keyboard.press('Digit1');
  await step(2);
  await pauseAndPress('Title');
  expect(await textOf('.best')).toMatch(/Won · Round 10/);
  await press('Records');
  expect(await textOf('.menu-records')).toMatch(/Round 10 [\d,]+ · Won.*Runs won 1/);
  await click(page, '[name=records-mode][value=Classic]');
  expect(await textOf('.menu-records')).not.toMatch(/Round 10|won/);
  await page.keyboard.press('Escape');

  await click(page, '[name=mode][value=Classic]');
  expect(await page.$('.best')).toBeNull();
  await page.keyboard.press('Enter');
  expect(await stateOf()).toMatchObject({ mode: 'classic', round: { number: 1 } });
});

test('the choice is remembered, a saved run keeps its own mode, and so does its challenge', async () => {
  await load(QUERY);
  expect(await page.$eval('[name=mode]:checked', ({ value }) => value)).toBe('Classic');
  expect(await textOf('.saved-run')).toMatch(/round 10 · The Court · normal · Gambit/);
  await press('Continue');
  await page.waitForSelector('.hud');
  const { mode, hasWon, players } = await stateOf();
  expect([mode, hasWon, players[0].gambits.length]).toEqual(['gambit', true, 1]);

  await loseRun(page);
  await press('Challenge');
  const field = await page.waitForSelector('.share-status input');
  expect(await field.evaluate(({ value }) => value)).toMatch(/&mode=gambit&.*beat=10-/);
});

test('gambits from the address or the overlay are practice, which can be left', async () => {
  const [first, , third] = GAMBIT_LOOKS.keys();
  await load(`${QUERY}&play&mode=gambit&gambits=${third}&debug`);
  await pressButton(page, 'Bodies');
  await pressButton(page, 'Give that gambit');
  await pressButton(page, 'To the knight');
  await step(1);
  expect(await stateOf()).toMatchObject({
    isPractice: true,
    giant: { piece: 'knight' },
    players: [{ gambits: [third, first] }],
  });

  await waitForText(page, 'Start a real run');
  await activate(page, '.practice button');
  expect(await stateOf()).toMatchObject({
    mode: 'gambit',
    isPractice: false,
    players: [{ gambits: [] }],
  });
  expect((await addressOf(page)).searchParams.has('gambits')).toBe(false);
});
