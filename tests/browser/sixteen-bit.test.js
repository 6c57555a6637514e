// The effects on a driver whose `mediump` has 16 bits, as on many phones. Where Mesa cannot be
// had they are drawn with 32 bits, and the run says so.

import path from 'node:path';
import { PNG } from 'pngjs';
import { ROOT } from '../../scripts/lib/paths.js';
import { worstSquareDifference } from './support/canvas-picture.js';
import { openGame, useDriver } from './support/open-game.js';
import { BASELINES_PATH, readBaseline } from './support/screenshots/baselines.js';
import { drawScene, SCREENSHOT_SIZE } from './support/screenshots/draw-scenes.js';
import { quickestDriver } from './support/site-browser.js';

const DRIVER = quickestDriver();
useDriver(DRIVER);

const EFFECT_SCENES = [
  ...['flag', 'particles', 'ice', 'grass', 'sphere-peeling', 'dome', 'updraft', 'pool', 'well'],
  ...['pad', 'sky-day', 'bots', 'forming', 'shards', 'bot-spawn', 'frame-shot', 'halo', 'numbers'],
  ...['chess-warning', 'eruption', 'menu', 'health', 'throw'],
];

/** Two drivers never agree on single pixels, so the means of squares are compared. */
const SQUARE_PIXELS = 40;
const MOST_LEVELS_APART = 8;

function hasSixteenBits() {
  const gl = document.getElementById('view').getContext('webgl2');
  const formatOf = (type) => gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, type);
  return formatOf(gl.MEDIUM_FLOAT).precision === 10 && formatOf(gl.MEDIUM_INT).rangeMax < 16;
}

let page;

beforeAll(async () => {
  ({ page } = await openGame(`scene=${EFFECT_SCENES[0]}`, SCREENSHOT_SIZE));
  if (DRIVER === 'mesa' && !(await page.evaluate(hasSixteenBits))) {
    throw new Error('The `mediump` of this Mesa does not have 16 bits, so it would prove nothing.');
  }
});

test.each(EFFECT_SCENES)(`scene %s looks like its baseline on ${DRIVER}`, async (name) => {
  const expected = PNG.sync.read(await readBaseline(path.join(ROOT, BASELINES_PATH), name));
  const actual = PNG.sync.read(await drawScene(page, name));
  expect(worstSquareDifference(expected, actual, SQUARE_PIXELS)).toBeLessThan(MOST_LEVELS_APART);
});
