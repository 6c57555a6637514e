import { rmSync } from 'node:fs';
import path from 'node:path';
import { ROOT, SCREENSHOT_REPORT } from '../../scripts/lib/paths.js';
import { SCENES } from '../../src/scenes/scenes';
import { describeBrowser, openGame } from './support/open-game.js';
import { editShaders } from './support/renderer-probe.js';
import {
  BASELINES_PATH,
  listBaselines,
  readBaseline,
  scenesWithBaseline,
} from './support/screenshots/baselines.js';
import { compareScreenshots } from './support/screenshots/compare.js';
import { drawScene, SCREENSHOT_SIZE, takeScreenshot } from './support/screenshots/draw-scenes.js';
import { findExpectedImages } from './support/screenshots/expected-images.js';
import { writeReport } from './support/screenshots/report.js';

const NAMES = scenesWithBaseline(SCENES);

// On a new browser, set-up installs and builds an older commit and draws all its scenes.
const SET_UP_TIMEOUT_MS = 20 * 60_000;

const failures = [];
let expectedImages;
let page;

beforeAll(async () => {
  rmSync(SCREENSHOT_REPORT, { force: true });
  expectedImages = await findExpectedImages(await describeBrowser());
  ({ page } = await openGame(`scene=${NAMES[0]}`, SCREENSHOT_SIZE));
}, SET_UP_TIMEOUT_MS);

async function expectToMatchBaseline(name, actual) {
  const expected = await readBaseline(expectedImages.folder, name);
  const { matches, summary, difference } = compareScreenshots(expected, actual);
  if (matches) return;

  failures.push({ name, summary, expected, actual, difference });
  writeReport(SCREENSHOT_REPORT, failures, expectedImages);
  const message = `Scene ${name}: ${summary}. See ${SCREENSHOT_REPORT}`;
  // Given a stack, Jest would quote this function under every scene.
  throw Object.assign(new Error(message), { stack: message });
}

test('every scene has a baseline, and every baseline a scene', () => {
  expect(listBaselines(path.join(ROOT, BASELINES_PATH)).sort()).toEqual(NAMES.toSorted());
});

test.each(NAMES)('scene %s looks like its baseline', async (name) => {
  await expectToMatchBaseline(name, await drawScene(page, name));
});

test('the comparison catches one missing pawn', async () => {
  const wholeBoard = await readBaseline(expectedImages.folder, 'board');
  const result = compareScreenshots(wholeBoard, await drawScene(page, 'board-missing-pawn'));

  expect(result).toMatchObject({ matches: false, summary: expect.stringMatching(/pixels differ/) });
});

test('the comparison catches a shader that makes the white marble 10% darker', async () => {
  const beforeLoad = editShaders(['IVORY * 0.86', 'IVORY * 0.86 * 0.9']);
  const darker = await openGame('scene=board', { ...SCREENSHOT_SIZE, beforeLoad });
  const baseline = await readBaseline(expectedImages.folder, 'board');
  const result = compareScreenshots(baseline, await takeScreenshot(darker.page));

  expect(result).toMatchObject({ matches: false, summary: expect.stringMatching(/pixels differ/) });
});

// The last baseline was drawn after all the others, so it shows whatever they leave behind.
test('a scene opened by its URL looks as it does after other scenes', async () => {
  const name = NAMES.at(-1);
  const fresh = await openGame(`scene=${name}`, SCREENSHOT_SIZE);

  await expectToMatchBaseline(name, await takeScreenshot(fresh.page));
});
