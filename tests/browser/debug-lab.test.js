// The range, the slots and the comparison, as a designer uses them. Each test goes on from the last.

import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { catchDownloads } from './support/downloads.js';
import { waitUntilReady } from './support/game-page.js';
import { openGame } from './support/open-game.js';
import { pressButton, setValue, typeInto } from './support/overlay-controls.js';
import { waitForText } from './support/page-controls.js';

let game;
let page;
let downloads;

const step = (ticks) => page.evaluate((count) => window.game.step(count), ticks);
const textsOf = (selector) => page.$$eval(selector, (all) => all.map((it) => it.textContent));

async function readRange() {
  await pressButton(page, 'Range');
  await page.waitForSelector('.debug-range[aria-busy=false]');
  const [A, B] = await Promise.all(
    ['A', 'B'].map((slot) => textsOf(`.debug-range [data-slot=${slot}] td`)),
  );
  return { A, B };
}

async function setPlan(label, value) {
  await typeInto(page, `.debug input[aria-label="${label}"]`, `${value}\n`);
}

beforeAll(async () => {
  game = await openGame('seed=1&play&manual&debug&quality=low', {
    width: 1280,
    height: 720,
    draws: false,
  });
  ({ page } = game);
  await page.waitForSelector('.debug');
  downloads = await catchDownloads(page);
});

afterAll(() => downloads.remove());

test('a heavier throw in B shows on the range, and leaves the run as it was', async () => {
  await step(30);
  const before = await page.evaluate(() => window.game.state());
  const usual = await readRange();
  expect(usual.B).toEqual(usual.A);

  await pressButton(page, 'Watch on the range');
  await page.keyboard.press('KeyB');
  await pressButton(page, 'Tuning');
  await setValue(page, 'grab.weight', 0.8);
  const heavier = await readRange();
  expect(heavier.A).toEqual(usual.A);
  expect(heavier.B).not.toEqual(usual.A);
  await step(100);
  expect(await textsOf('.debug-labels span')).toEqual(expect.arrayContaining(['A', 'B']));

  await pressButton(page, 'Back to the run');
  await step(0);
  expect(await page.evaluate(() => window.game.state())).toEqual(before);
  expect(await page.$('.practice')).toBeNull();
});

test('a comparison can be cancelled, and gives the figures of simulate for the exported file', async () => {
  await pressButton(page, 'Compare');
  await pressButton(page, 'Compare A and B');
  await page.waitForFunction(() => document.querySelector('.debug-progress').value > 0);
  await pressButton(page, 'Cancel');
  await waitForText(page, 'Cancelled after', '.debug');
  while (page.workers().length > 0)
    await new Promise((resolve) => page.once('workerdestroyed', resolve));

  await setPlan('Seeds', 2);
  await setPlan('Seconds, at most', 12);
  await pressButton(page, 'Compare A and B');
  await waitForText(page, 'Done: 2 seeds', '.debug');
  await pressButton(page, 'Seed 2');
  const [, command] = await textsOf('.debug-seed code');
  const [shownA, shownB] = (await textsOf('.debug-seed samp')).map((text) => JSON.parse(text));
  expect(shownB.hash).not.toBe(shownA.hash);

  await pressButton(page, 'Tuning');
  await downloads.fileFrom(() => pressButton(page, 'Export'));
  expect(command).toMatch(/^npx shard-gambit /);
  const words = [path.join(ROOT, 'dist/cli/shard-gambit.js'), ...command.split(' ').slice(2)];
  const printed = execFileSync(process.execPath, ['--liftoff-only', ...words], {
    cwd: downloads.folder,
  });
  expect(JSON.parse(printed)).toMatchObject(shownB);
});

test('a reload keeps B, and a moment, pins and the probe work with the mouse', async () => {
  await page.reload();
  await waitUntilReady(game);
  await page.waitForSelector('.debug');
  expect(await page.evaluate(() => window.gameInternals.game().tuning.grab.weight)).toBe(0.8);

  await step(60);
  await pressButton(page, 'Keep');
  await step(45);
  await pressButton(page, 'Back to 1 s');
  await step(0);
  expect((await page.evaluate(() => window.game.state())).tick).toBe(60);

  const [golem, sphere] = await page.evaluate(() => {
    const { game: current, renderer } = window.gameInternals;
    const { players, sphere } = current().state;
    const { clientWidth, clientHeight } = document.getElementById('view');
    return [players[0].motion.position, sphere.position]
      .map((place) => renderer.project(place))
      .map(({ x, y }) => [((1 + x) / 2) * clientWidth, ((1 - y) / 2) * clientHeight]);
  });
  for (const pixel of [golem, sphere]) {
    await page.mouse.click(...pixel);
    await pressButton(page, 'Pin');
  }
  await pressButton(page, 'Probe');
  await page.mouse.click(...sphere);
  await step(0);
  expect((await textsOf('.debug-labels span')).join()).toMatch(/^golem #.*sphere #.* · [\d.]+ m$/s);
});
