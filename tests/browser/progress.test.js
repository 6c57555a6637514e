// One new player earns a feat and plays the daily run, so the tests build on each other.

import { statSync } from 'node:fs';
import { aimRig } from '../../src/game/view/aim-rig';
import { RADIANS_PER_PIXEL } from '../../src/input/look';
import { pitchOf, yawOf } from '../../src/math/heading';
import { wrapAngle } from '../../src/math/trig';
import { subtract } from '../../src/math/vec3';
import { catchDownloads } from './support/downloads.js';
import { waitUntilReady } from './support/game-page.js';
import { openGame } from './support/open-game.js';
import { pressButton } from './support/overlay-controls.js';
import { click, waitForPointerLock, waitForText, waitUntil } from './support/page-controls.js';
import { loseRun, reachDraft, winRun } from './support/staged-runs.js';
import { useTinyPicture } from './support/touch-screen.js';

const QUERY = 'seed=1&manual';

let game;
let page;
const cursor = { x: 0, y: 0 };

const stateOf = (tab = page) => tab.evaluate(() => window.gameInternals.game().state);
const textOf = (selector) => page.$eval(selector, ({ textContent }) => textContent);
const step = (ticks, tab = page) => tab.evaluate((count) => window.game.step(count), ticks);
const offered = (name) =>
  page.$$eval(`[name=${name}]:enabled`, (all) => all.map(({ value }) => value));

async function press(label, tab = page) {
  const button = `::-p-xpath(//button[starts-with(normalize-space(), "${label}")])`;
  await (await tab.waitForSelector(button)).press('Enter');
}

async function leaveRun() {
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await press('Title');
}

/** Runs in the page. The day is `window.today`, and there is no clipboard, so texts are shown. */
function setUpPage() {
  window.today = '2030-01-31';
  Date.prototype.toISOString = () => `${window.today}T23:59:00.000Z`;
  Object.defineProperty(navigator, 'clipboard', {});
}

function open(query, options) {
  async function beforeLoad(blank) {
    await blank.evaluateOnNewDocument(useTinyPicture);
    await blank.evaluateOnNewDocument(setUpPage);
    await options.beforeLoad?.(blank);
  }
  return openGame(query, { width: 960, height: 540, draws: false, ...options, beforeLoad });
}

async function aimAt(point) {
  for (let tries = 0; tries < 4; tries++) {
    const [{ motion, yaw, pitch }] = (await stateOf()).players;
    const { shoulder } = aimRig(motion.position, yaw, pitch, (_from, _way, most) => most);
    const way = subtract(point, shoulder);
    cursor.x -= Math.round(wrapAngle(yawOf(way) - yaw) / RADIANS_PER_PIXEL);
    cursor.y -= Math.round((pitchOf(way) - pitch) / RADIANS_PER_PIXEL);
    await page.mouse.move(cursor.x, cursor.y, { steps: 2 });
    await step(1);
  }
}

async function holdGrab(ticks) {
  await page.keyboard.down('KeyE');
  await step(ticks);
  await page.keyboard.up('KeyE');
}

/** Of the golem's model, as it is handed to the graphics card. */
function carving() {
  return page.evaluate(() => {
    const golem = window.gameInternals.renderer
      .drawings()
      .find(({ mesh }) => mesh.material.options.defines.some((name) => name.includes('JOINTED')));
    return golem.mesh.getVerticesData('paint').reduce((sum, value) => sum + value, 0);
  });
}

beforeAll(async () => {
  game = await open(QUERY, {
    isFirstVisit: true,
    serviceWorker: true,
    expectedProblems: [/ERR_INTERNET_DISCONNECTED/],
  });
  ({ page } = game);
});

test('a throw with keys and mouse earns a feat, which is called out, and the summary names the next', async () => {
  await press('Play');
  await waitForPointerLock(page);
  await step(5);
  const { props, opponent, sphere } = await stateOf();
  await aimAt(props.find(({ id }) => id === opponent.crateId).motion.position);
  await holdGrab(2);
  await step(15);
  await aimAt(sphere.position);
  await holdGrab(40);
  await step(80);
  expect(await textOf('.notices')).toMatch(/Feat: Opening Move.*New look: Sandstone golem/);

  await loseRun(page);
  expect(await textOf('.outlook')).toMatch(
    /Feat earned Opening Move.*Nearest goal Sacrifice: .*0 of 3/,
  );
});

test('after a restart, offline, its look is on offer, and wearing it links no shader and moves no hash', async () => {
  await waitUntil(page, () => navigator.serviceWorker.controller);
  await page.setOfflineMode(true);
  await (await page.createCDPSession()).send('Network.clearBrowserCache');
  await page.reload();
  await waitUntilReady(game);
  async function playASecond() {
    await press('Play');
    await step(60);
    const { hash } = await page.evaluate(() => window.game.state());
    const seen = {
      hash,
      carving: await carving(),
      programs: await page.evaluate(() => window.glSpy.programs.length),
    };
    await leaveRun();
    return seen;
  }
  const plain = await playASecond();

  await click(page, '[data-link=Feats]');
  await waitForText(page, '1 of 21 feats');
  await page.keyboard.press('ArrowRight');
  await page.waitForSelector('.looks');
  expect(await offered('stone')).toEqual(['granite', 'sandstone']);
  await click(page, '.look:has([value=sandstone])');
  await page.keyboard.press('Escape');

  const dressed = await playASecond();
  expect(dressed.carving).not.toBe(plain.carving);
  expect(dressed).toEqual({ ...plain, carving: dressed.carving });
});

test('a win opens rank 1, which the title then offers, and a run starts with', async () => {
  expect(await page.$('[data-link=Ranks]')).toBeNull();
  await press('Play');
  await winRun(page);
  expect(await textOf('.menu-victory .outlook')).toMatch(/Rank 1 is open.*Nearest goal/);
  await press('Title');
  await click(page, '[data-link=Ranks]');
  await page.waitForSelector('.ranks');
  expect(await offered('rank')).toEqual(['0', '1']);
  await click(page, '.rank:has([value="1"])');
  await page.keyboard.press('Escape');
  await press('Play');
  await step(1);
  expect(await stateOf()).toMatchObject({ rank: 1, isPractice: false, round: { number: 1 } });
  expect(await page.$('.hud [aria-label="Rank 1"]')).not.toBeNull();
  await leaveRun();
});

test('two profiles get the same daily run, whatever their choices and time zones', async () => {
  const beforeLoad = (blank) => blank.emulateTimezone('Pacific/Kiritimati');
  const { page: other } = await open('manual&daily&arena=rink&difficulty=hard', { beforeLoad });
  await page.bringToFront();
  await press('Daily run');
  const runs = [];
  for (const tab of [other, page]) {
    await tab.bringToFront();
    await press('Play', tab);
    await step(120, tab);
    runs.push({ ...(await stateOf(tab)), ...(await tab.evaluate(() => window.game.state())) });
  }
  expect(runs[0].hash).toBe(runs[1].hash);
  expect(runs[0]).toMatchObject({
    mode: 'gambit',
    difficulty: 'normal',
    isPractice: false,
    tick: 120,
  });
  expect((await stateOf()).players[0].gambits).toHaveLength(1);
});

test('a daily run keeps its day past midnight, and Play again starts the new day’s', async () => {
  const { seed } = await stateOf();
  await page.evaluate(() => (window.today = '2030-02-01'));
  await reachDraft(page);
  await page.keyboard.press('Digit1');
  await step(2);
  await loseRun(page);
  await press('Copy result');
  const field = await page.waitForSelector('.share-status input');
  expect(await field.evaluate(({ value }) => value)).toMatch(
    /^Shard Gambit daily 2030-01-31 .* ⬜💥 Round 2 .* try 1 http:.*\/\?daily$/,
  );

  await press('Play again');
  expect((await stateOf()).seed).not.toBe(seed);
  await loseRun(page);
  expect(await textOf('.menu-summary')).toMatch(/Daily run of 2030-02-01.*Streak 2 days/);
});

test('still offline, a clip is saved, and only then is the encoder loaded', async () => {
  const loaded = () =>
    page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const downloads = await catchDownloads(page);
  await press('Best moment');
  await page.waitForSelector('.clip-deck');
  const before = await loaded();
  const file = await downloads.fileFrom(() => click(page, '[name=save-video]'));
  expect(statSync(file).size).toBeGreaterThan(1000);
  downloads.remove();
  const added = (await loaded()).filter((address) => !before.includes(address));
  const read = (addresses) => Promise.all(addresses.map(async (at) => (await fetch(at)).text()));
  expect((await page.evaluate(read, added)).some((code) => code.includes('VideoEncoder'))).toBe(
    true,
  );
});

test('a daily run stays one when the overlay restarts it, and when practice is left', async () => {
  const { page: other } = await open('manual&daily', {});
  await press('Play', other);
  const { seed } = await stateOf(other);
  await other.keyboard.press('Backquote');
  await pressButton(other, 'Restart run');
  expect((await stateOf(other)).seed).toBe(seed);

  await pressButton(other, 'Bodies');
  await pressButton(other, 'Jump to that round');
  await step(1, other);
  await click(other, '.practice button');
  expect(await stateOf(other)).toMatchObject({ seed, isPractice: false });
});
