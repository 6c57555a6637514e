// The menu's backdrop and the HP pips, read from the screen.

import { PNG } from 'pngjs';
import { openGame } from './support/open-game.js';
import { boxOf } from './support/page-controls.js';

const SIZE = { width: 400, height: 240 };

let page;

async function screenAfter(ticks, clip) {
  await page.evaluate((count) => window.game.step(count), ticks);
  return PNG.sync.read(Buffer.from(await page.screenshot({ clip, captureBeyondViewport: false })));
}

/** A letter for each pip, by the colour low in it: gold, red, lime, white, or `.` for empty. */
async function pipsAfter(ticks) {
  const box = await boxOf(page, '.pips');
  const { data, width } = await screenAfter(ticks);
  const y = Math.round(box.y + box.height * 0.65);
  const letters = Array.from({ length: 12 }, (_, pip) => {
    const x = Math.floor(box.x + ((pip + 0.43) * box.width) / 12);
    const [red, green, blue] = data.subarray((y * width + x) * 4);
    if (Math.max(red, green) < 130) return '.';
    if (Math.min(red, green, blue) > 170) return 'w';
    if (green > red) return 'l';
    return green > blue ? 'g' : 'r';
  });
  return letters.join('');
}

function setHp(hp) {
  return page.evaluate((value) => {
    window.gameInternals.game().state.players[0].hp = value;
  }, hp);
}

beforeAll(async () => {
  ({ page } = await openGame('seed=3&play&manual&quality=low', SIZE));
});

test('lost pips flash and then drain, and screen readers get the number', async () => {
  expect(await pipsAfter(1)).toBe('gggggggggggg');
  await setHp(9);
  expect(await pipsAfter(1)).toMatch(/www$/);
  expect(await pipsAfter(70)).toBe('ggggggggg...');
  expect(await page.$eval('.health [role=status]', (text) => text.textContent)).toBe('9 HP');
});

test('a healed pip fills up in green', async () => {
  await setHp(10);
  expect(await pipsAfter(1)).toBe('ggggggggg...');
  expect(await pipsAfter(20)).toBe('gggggggggl..');
});

test('the last pips turn red', async () => {
  await setHp(2);
  await page.evaluate(() => window.game.step(1));
  expect(await pipsAfter(70)).toBe('rr..........');
});

test('the backdrop moves in a pause, unless the player asks for less motion', async () => {
  const corner = { x: 0, y: SIZE.height - 40, width: 16, height: 40 };
  const doesMove = async () => {
    const first = await screenAfter(300, corner);
    return !first.data.equals((await screenAfter(120, corner)).data);
  };
  await page.keyboard.press('Escape');
  expect(await doesMove()).toBe(true);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.waitForSelector('html.reduced-motion');
  expect(await doesMove()).toBe(false);
});
