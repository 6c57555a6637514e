// Every menu, sub-screen and tab at three sizes. They are found by their buttons, so a new one is
// checked without being listed here. The pictures go to reports/menus.

import { mkdirSync, rmSync } from 'node:fs';
import axe from 'axe-core';
import { slowGpuBy } from './support/benchmark-controls.js';
import { findLayoutFaults } from './support/layout-faults.js';
import { startLoopbackRelay } from './support/loopback-relay.js';
import { openGame } from './support/open-game.js';
import { activate } from './support/page-controls.js';
import { loseRun, reachDraft, winRun } from './support/staged-runs.js';
import { emulatePhone, openTouchScreen, useTinyPicture } from './support/touch-screen.js';

const FOLDER = 'reports/menus';

const SCREENS = [
  { width: 360, height: 640, isPhone: true, insets: { top: 24, bottom: 16 } },
  { width: 844, height: 390, isPhone: true, insets: { left: 47, right: 47, bottom: 21 } },
  { width: 1920, height: 1080, isPhone: false },
];
/** WCAG asks for 24 pixels, which is too little for a thumb. */
const LEAST_PIXELS = { finger: 40, mouse: 24 };

let relay;
let page;
let touch;
let screen;
let faults;

const drawFrame = () => page.evaluate(() => window.game.step(0));
const pause = () => page.evaluate(() => window.dispatchEvent(new Event('blur')));
const textsOf = (selector) =>
  page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent.trim()));

/** Without a pointer, so that the device in use stays the same. */
function press(label) {
  return page.evaluate(async (wanted) => {
    const buttons = [...document.querySelectorAll('#ui button')];
    buttons.findLast(({ textContent }) => textContent.trim().startsWith(wanted)).click();
    await new Promise((resolve) => setTimeout(resolve));
  }, label);
}

async function useScreen(next) {
  screen = next;
  const { width, height, insets, isPhone } = screen;
  await touch.resize({ width, height }, insets);
  await touch.setPresent(isPhone);
  if (isPhone) await touch.tap({ x: width / 2, y: 1 });
  else await page.mouse.click(width / 2, 1);
}

async function findViolations() {
  const { violations } = await window.axe.run({ resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

async function inspect(title) {
  const { width, height, insets, isPhone } = screen;
  const name = `${width}x${height}-${title.toLowerCase().replaceAll(/\W+/g, '-')}`;
  await page.screenshot({ path: `${FOLDER}/${name}.jpg`, captureBeyondViewport: false });
  const leastPixels = isPhone ? LEAST_PIXELS.finger : LEAST_PIXELS.mouse;
  const found = [
    ...(await page.evaluate(findViolations)),
    ...(await page.evaluate(findLayoutFaults, { leastPixels, insets })),
  ];
  faults.push(...found.map((fault) => `${name}: ${fault}`));
}

/** What a button of a sub-screen opens, and the button that closes it again. */
const INNER_SCREENS = {
  Touch: [['Arrange', 'Done']],
  Editor: [
    ['New / open', 'Close'],
    ['Share', 'Close'],
  ],
};

async function inspectWithInnerScreens(title) {
  await inspect(title);
  for (const [opener, closer] of INNER_SCREENS[title] ?? []) {
    await press(opener);
    await page.waitForSelector('dialog[open], .touch-arranger');
    await inspect(`${title} ${opener}`);
    await press(closer);
  }
}

/** What shows once a screen has been downloaded. */
const LOADED = { 'Play together': '.lobby-plan', Puzzles: '.puzzle-card' };

async function inspectSubScreen(label) {
  await press(label);
  await page.waitForSelector(LOADED[label] ?? '#ui > section');
  const tabs = await textsOf('[role=tab]');
  if (tabs.length === 0) await inspectWithInnerScreens(label);
  for (const tab of tabs) {
    await press(tab);
    await inspectWithInnerScreens(tab);
  }
  await press('Back');
}

async function inspectMenu(title, skippedLinks = []) {
  await drawFrame();
  await inspect(title);
  const links = await textsOf('[data-link]');
  for (const link of links.filter((label) => !skippedLinks.includes(label))) {
    await inspectSubScreen(link);
  }
}

async function open(query) {
  async function beforeLoad(blank) {
    await relay.beforeLoad(blank);
    await emulatePhone(blank);
    await blank.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await blank.evaluateOnNewDocument(useTinyPicture);
  }
  const options = { width: 360, height: 640, draws: false, beforeLoad };
  ({ page } = await openGame(`seed=1&manual${query}`, options));
  touch = await openTouchScreen(page);
  await page.evaluate(axe.source);
}

beforeAll(async () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  relay = await startLoopbackRelay();
  await open('');
});

afterAll(() => relay.close());

beforeEach(() => {
  faults = [];
});

test.each(SCREENS)('the title and all that it opens fit $width x $height', async (size) => {
  await useScreen(size);
  await inspectMenu('Title');
  expect(faults).toEqual([]);
});

test('a puzzle’s HUD and hint, its pause menu, its result and its editor fit every size', async () => {
  async function inspectAtEverySize(title) {
    for (const size of SCREENS) {
      await useScreen(size);
      await drawFrame();
      await inspect(title);
    }
  }
  await press('Puzzles');
  // It has the most to say: two kinds of move, and a hint of three steps.
  await activate(page, '[data-puzzle=discovered-check]');
  await press('Hint');
  await inspectAtEverySize('Puzzle');
  await pause();
  await inspectAtEverySize('Puzzle paused');
  await press('Solution');
  await page.evaluate(() => window.gameInternals.tick(400));
  await inspectAtEverySize('Puzzle result');
  await page.keyboard.press('Tab');
  await press('All puzzles');
  await press('Back');
  await press('Editor');
  await page.waitForSelector('.editor');
  for (const size of SCREENS) {
    await useScreen(size);
    await press('New / open');
    await press('New puzzle');
    await inspect('Puzzle editor');
  }
  await press('Back');
  await drawFrame();
  expect(faults).toEqual([]);
});

test('the benchmark’s progress and results fit every size, with no text under 12 pixels', async () => {
  async function inspectAtEverySize(title) {
    for (const size of SCREENS) {
      await useScreen(size);
      await drawFrame();
      await inspect(title);
    }
  }
  await page.evaluate(slowGpuBy, 4000);
  // It waits at its first change of preset.
  await page.evaluate(() => {
    const { renderer } = window.gameInternals;
    const { configure } = renderer;
    const held = new Promise((resolve) => (window.letBenchmarkGoOn = resolve));
    renderer.configure = (settings) => held.then(() => configure(settings));
  });
  await press('Settings');
  await activate(page, '[name=benchmark]');
  await page.waitForSelector('.benchmark-progress');
  await inspectAtEverySize('Benchmark progress');
  await useScreen(SCREENS[0]);
  await page.evaluate(() => window.letBenchmarkGoOn());
  await page.waitForSelector('.benchmark-report table');
  await inspectAtEverySize('Benchmark results');
  await press('Back');
  await press('Back');
  expect(faults).toEqual([]);
});

test('the HUD, the pause menu and all that it opens fit every size', async () => {
  await activate(page, '.menu-title .button-main');
  await pause();
  await press('Lessons');
  await page.evaluate(() => window.gameInternals.tick(200));
  for (const size of SCREENS) {
    await useScreen(size);
    await drawFrame();
    await inspect('HUD');
    await pause();
    await inspectMenu('Paused', ['Settings', 'Skip lessons']);
    await press('Resume');
  }
  expect(faults).toEqual([]);
});

test('the summary fits every size', async () => {
  await pause();
  await press('Skip lessons');
  await loseRun(page);
  await page.waitForSelector('.menu-summary');
  for (const size of SCREENS) {
    await useScreen(size);
    await inspectMenu('Summary');
  }
  expect(faults).toEqual([]);
});

test('the replay viewer, a clip and a list that holds replays fit every size', async () => {
  async function inspectAtEverySize(title) {
    for (const size of SCREENS) {
      await useScreen(size);
      await inspect(title);
    }
  }
  async function pressCalmly(label, selector) {
    // The summary ignores a press that closely follows another.
    await page.keyboard.press('Tab');
    await press(label);
    await page.waitForSelector(selector);
  }
  await pressCalmly('Watch', '.viewer');
  await inspectAtEverySize('Viewer');
  await pressCalmly('Clip', '.clip-deck');
  await inspectAtEverySize('Clip');
  // It waits for an answer that never comes.
  await page.evaluate(() => void (VideoEncoder.isConfigSupported = () => new Promise(() => {})));
  await pressCalmly('Save video', '.clip-progress');
  await inspectAtEverySize('Saving video');
  await press('Cancel');
  await press('Back');
  await press('Back');
  await pressCalmly('Title', '.menu-title');
  await pressCalmly('Replays', '.run-best');
  await inspectAtEverySize('Kept replays');
  expect(faults).toEqual([]);
});

test('a nameless, tiny button off the edge is caught', async () => {
  await page.$eval('.menu', (menu) =>
    menu.insertAdjacentHTML('beforeend', '<button style="position: fixed; left: -9px"></button>'),
  );
  expect(await page.evaluate(findViolations)).toEqual([expect.stringContaining('button-name')]);
  const found = await page.evaluate(findLayoutFaults, { leastPixels: LEAST_PIXELS.mouse });
  expect(found.join()).toMatch(/leaves the safe area.*is only/);
});

test('the draft, a boss’s HUD and the victory fit every size', async () => {
  async function inspectAtEverySize(title) {
    for (const size of SCREENS) {
      await useScreen(size);
      await drawFrame();
      await inspect(title);
    }
  }
  await open('&play&mode=gambit');
  await page.evaluate(() => void (window.gameInternals.game().state.round.number = 2));
  await reachDraft(page);
  // The Rook's card promotes, and so has the most to say.
  await page.evaluate(() => {
    const [golem] = window.gameInternals.game().state.players;
    golem.gambits = ['strongback', 'rampart', 'shortFuse', 'meteor', 'splinter', 'flail'];
    golem.offer = ['curlingStone', 'quarry', 'wildfire'];
  });
  await inspectAtEverySize('Draft');
  await page.keyboard.press('Digit2');
  await page.evaluate(() => window.gameInternals.tick(20));
  await inspectAtEverySize('Boss');
  await winRun(page);
  await inspectAtEverySize('Victory');
  expect(faults).toEqual([]);
});
