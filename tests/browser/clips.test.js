// Clips are chosen with real keys, clicks and fingers, and ffmpeg reads the files that are saved.

import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { TICKS_PER_SECOND } from '../../src/game/core/command';
import { loadPhysics } from '../../src/physics/engine';
import { LEAD_IN_TICKS, TELLING_TYPES, findBestMoment } from '../../src/replay/best-moment';
import { decodeReplay, encodeReplay } from '../../src/replay/file';
import { listEvents } from '../../src/replay/track/listing';
import { fixturePath } from '../formats/fixtures.js';
import { createFakePad } from '../input/fake-pad.js';
import { BUSY_RUN, recordRun } from '../replay/support/recorded-run.js';
import { drawPicture, meanDifference, shrink } from './support/canvas-picture.js';
import { catchDownloads } from './support/downloads.js';
import { installGlSpy } from './support/gl-spy.js';
import { openGame, useDriver } from './support/open-game.js';
import {
  boxOf,
  click,
  dropFile,
  nextFrame,
  setHidden,
  waitForText,
  waitUntil,
} from './support/page-controls.js';
import { quickestDriver } from './support/site-browser.js';
import { loseRun, winRun } from './support/staged-runs.js';
import { openTouchScreen } from './support/touch-screen.js';
import { frameOf, loudnessOf, probeVideo } from './support/video.js';

useDriver(quickestDriver());

const TICKS_PER_FRAME = 2;
/** They share one map of the sky, which is redrawn three times a second and lost in a skipped draw. */
const COMPARED_FRAMES = [0, 1, 3, 4];
/** Pictures are compared by squares of so many pixels. */
const SQUARE = 8;
const isInCorner = (x, y) => x * SQUARE >= 552 && y * SQUARE >= 312;

let page;
let downloads;

const valueOf = (name) => page.$eval(`[name=${name}]`, ({ valueAsNumber }) => valueAsNumber);
const spanNow = async () => [await valueOf('clip-start'), await valueOf('clip-length')];
const stateNow = () => page.evaluate(() => window.game.state());
const waitForSeek = () => waitUntil(page, () => !document.body.textContent.includes('Seeking'));
const carryOutDraws = (which) => page.evaluate((it) => void (window.glSpy.carriesOut = it), which);
const savedFiles = () => readdirSync(downloads.folder).filter((name) => name.endsWith('.mp4'));

async function choose(label, selector) {
  await (await page.waitForSelector(`button::-p-text(${label})`)).press('Enter');
  await page.waitForSelector(selector);
}

async function pressKeys(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function drop(file) {
  await dropFile(page, file, { x: 300, y: 100 });
  await page.waitForSelector('[aria-label=Replay]');
}

async function slideTo(name, value) {
  await page.$eval(
    `[name=${name}]`,
    (slider, to) => Object.assign(slider, { value: to }).dispatchEvent(new Event('input')),
    value,
  );
  await waitForSeek();
}

async function chooseSize(name) {
  const isChosen = () => page.$eval('[name=size]', (it, end) => it.textContent.endsWith(end), name);
  while (!(await isChosen())) await click(page, '[name=size]');
}

async function saveSmall() {
  await chooseSize('360p');
  const file = await downloads.fileFrom(() => click(page, '[name=save-video]'));
  await page.waitForSelector('.clip-deck');
  return file;
}

/** Starts a video, and stops its encoder at the first frames until `window.letEncoderGoOn()`. */
async function startAndHold() {
  await page.evaluate(() => {
    const { prototype } = VideoEncoder;
    const queueSize = Object.getOwnPropertyDescriptor(prototype, 'encodeQueueSize');
    window.letEncoderGoOn = undefined;
    Object.defineProperty(prototype, 'encodeQueueSize', { get: () => Infinity });
    prototype.addEventListener = (_type, goOn) => {
      delete prototype.addEventListener;
      Object.defineProperty(prototype, 'encodeQueueSize', queueSize);
      window.letEncoderGoOn = goOn;
    };
  });
  await click(page, '[name=save-video]');
  await waitUntil(page, () => window.letEncoderGoOn !== undefined);
}

/** Of the next video, as drawing in software is slow. The effects move on in the others too. */
function drawOnlyFrames(numbers) {
  return page.evaluate((wanted) => {
    const { prototype } = CanvasRenderingContext2D;
    const { drawImage } = prototype;
    let frame = 0;
    const prepare = () => (window.glSpy.carriesOut = wanted.includes(frame) ? 'all' : 'feedback');
    prepare();
    prototype.drawImage = function (image, ...place) {
      drawImage.call(this, image, ...place);
      if (image.id !== 'view') return;
      if (frame++ === wanted.at(-1)) prototype.drawImage = drawImage;
      prepare();
    };
  }, numbers);
}

const letEncoderGoOn = () => page.evaluate(() => window.letEncoderGoOn());

beforeAll(async () => {
  async function beforeLoad(blank) {
    // The textures are made at the start, for the one test that looks at pictures.
    await blank.evaluateOnNewDocument(installGlSpy, { carriesOut: 'feedback' });
    await blank.evaluateOnNewDocument(() => {
      const settings = { version: 1, preset: 'low', changes: { resolution: 1 }, frameCap: null };
      localStorage.setItem('shard-gambit:settings', JSON.stringify(settings));
    });
  }
  ({ page } = await openGame('seed=3&play&manual', { beforeLoad }));
  await carryOutDraws('none');
  downloads = await catchDownloads(page);
});

afterAll(() => downloads.remove());

describe('a run of two seconds, with one shot', () => {
  let shotTick;
  let ended;

  beforeAll(async () => {
    const tick = (count) => page.evaluate((it) => window.gameInternals.tick(it), count);
    await tick(80);
    await page.keyboard.down('KeyU');
    await tick(1);
    await page.keyboard.up('KeyU');
    await tick(50);
    await loseRun(page);
    const bytes = await page.evaluate(() => window.gameInternals.replayBytes());
    const replay = decodeReplay(Uint8Array.from(bytes));
    [{ tick: shotTick }] = listEvents(replay, ['shot']);
    ended = { state: await stateNow(), ticks: replay.lastTick };
  });

  test('is offered whole by the summary, and the keys choose a span of it', async () => {
    await choose('Best moment', '.clip-deck');
    await waitForText(page, `Best moment · 0:00.0 to 0:0${(ended.ticks / 60).toFixed(1)}`);
    await page.focus('[name=clip-length]');
    await pressKeys('Home', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowRight');
    expect(await spanNow()).toEqual([30, 90]);
  });

  test('has its sound in step, though the page is hidden and resized', async () => {
    await chooseSize('360p');
    const file = await downloads.fileFrom(async () => {
      await startAndHold();
      await page.setViewport({ width: 500, height: 600 });
      await setHidden(page, true);
      await letEncoderGoOn();
    });
    await setHidden(page, false);
    await page.setViewport({ width: 640, height: 360 });

    const { video, audio } = probeVideo(file);
    expect(video).toMatchObject({ width: 640, height: 360, nb_read_packets: '45' });
    expect(Number(audio.duration)).toBeCloseTo(1.5, 1);
    const loudness = loudnessOf(file, TICKS_PER_SECOND);
    const rises = loudness.map((level, at) => level - (loudness[at - 1] ?? level));
    expect(Math.abs(rises.indexOf(Math.max(...rises)) - (shotTick - 30))).toBeLessThanOrEqual(1);
    // Before the shot there is only the music.
    expect(Math.max(...loudness.slice(0, shotTick - 35))).toBeGreaterThan(0.003);
  });

  test('Esc cancels a video, and then leads back to the summary as it was', async () => {
    const before = savedFiles();
    await startAndHold();
    await page.keyboard.press('Escape');
    await letEncoderGoOn();
    await waitForText(page, 'cancelled', '.notices');
    expect(await spanNow()).toEqual([30, 90]);
    await page.keyboard.press('Escape');
    await page.waitForSelector('.menu-summary');
    expect(await stateNow()).toEqual(ended.state);
    expect(savedFiles()).toEqual(before);
  });
});

test('the frames of a fight’s best moment are what the viewer shows at their ticks', async () => {
  await loadPhysics();
  const { replay } = recordRun(BUSY_RUN);
  const { span } = findBestMoment(listEvents(replay, TELLING_TYPES), replay.lastTick);
  const replayFile = path.join(downloads.folder, 'fight.sgreplay');
  writeFileSync(replayFile, encodeReplay(replay));
  await drop(replayFile);
  await page.keyboard.press('Space');
  await slideTo('timeline', 77);
  await choose('Clip', '.clip-deck');
  await click(page, '[name=best-moment]');
  expect(Math.abs((await valueOf('clip-start')) - span.from)).toBeLessThanOrEqual(15);
  await slideTo('clip-length', TICKS_PER_SECOND / 2);
  await slideTo('clip-start', span.from + LEAD_IN_TICKS - 15);
  const from = await valueOf('clip-start');

  await page.evaluate(() => window.game.step(25));
  await drawOnlyFrames(COMPARED_FRAMES);
  const file = await saveSmall();
  await carryOutDraws('none');
  const { container, seconds, video, audio } = probeVideo(file);
  expect(container).toContain('mp4');
  expect(seconds).toBeCloseTo(0.5, 1);
  expect(video).toMatchObject({ avg_frame_rate: '30/1', nb_read_packets: '15' });
  expect(audio.channels).toBe(2);

  await page.keyboard.press('Escape');
  await page.waitForSelector('[aria-label=Replay] [aria-label=Play]');
  expect(await valueOf('timeline')).toBe(77);
  const frames = Object.fromEntries(
    COMPARED_FRAMES.map((at) => [at, shrink(frameOf(file, at), SQUARE)]),
  );
  // It plays there, as a seek leaves the effects a shorter past than a clip does.
  await slideTo('timeline', 0);
  await page.keyboard.press('Space');
  for (const frame of [0, 3]) {
    const ticks = from + frame * TICKS_PER_FRAME - (await valueOf('timeline'));
    await nextFrame(page);
    await carryOutDraws('all');
    const shown = shrink(await drawPicture(page, ticks), SQUARE);
    await carryOutDraws('none');
    const differenceTo = (number, includes = (x, y) => !isInCorner(x, y)) =>
      meanDifference(shown, frames[number], includes);
    expect(differenceTo(frame)).toBeLessThan(4);
    expect(differenceTo(frame)).toBeLessThan(differenceTo(frame + 1));
    expect(differenceTo(frame)).toBeLessThan(differenceTo(3 - frame) / 2);
    // The game's name is there.
    expect(differenceTo(frame, isInCorner)).toBeGreaterThan(10);
  }
  await page.keyboard.press('Escape');
  // The list is drawn anew with its rows, and a drop on what it replaces would be lost.
  await page.waitForSelector('.run-rows');
});

describe('a replay of the first release', () => {
  beforeAll(async () => {
    await drop(fixturePath('set-1/rink.sgreplay'));
    await choose('Clip', '.clip-deck');
  });

  test('has its span chosen by mouse, finger and pad', async () => {
    const { x, y, height } = await boxOf(page, '[name=clip-length]');
    await page.mouse.click(x + 2, y + height / 2);
    expect(await spanNow()).toEqual([0, 30]);

    const touch = await openTouchScreen(page);
    await touch.setPresent(true);
    await touch.tap('[name=clip-start]');
    await touch.setPresent(false);
    const [middle] = await spanNow();
    expect(middle).toBeGreaterThan(0);

    const [DOWN, LEFT, RIGHT] = [13, 14, 15];
    await page.focus('[name=clip-start]');
    await page.evaluate(`window.pad = (${createFakePad})()`);
    await page.evaluate(
      (buttons) => {
        const poll = () => window.dispatchEvent(new Event('gamepadconnected'));
        navigator.getGamepads = () => [window.pad];
        poll();
        for (const button of buttons) {
          for (const isDown of [true, false]) {
            window.pad.set(button, isDown);
            poll();
          }
        }
      },
      [LEFT, DOWN, RIGHT],
    );
    expect(await spanNow()).toEqual([middle - 30, 60]);
  });

  test('is saved from its track', async () => {
    expect(probeVideo(await saveSmall()).seconds).toBeCloseTo(1, 1);
  });

  test('says so where the browser cannot encode', async () => {
    await page.evaluate(() => {
      window.keptEncoder = VideoEncoder;
      delete window.VideoEncoder;
    });
    await chooseSize('1080p60');
    await click(page, '[name=save-video]');
    await waitForText(page, 'This browser cannot encode video', '.notices');
    await page.evaluate(() => void (window.VideoEncoder = window.keptEncoder));
    await chooseSize('360p');
  });

  test('loses its video without a fault when another screen takes over', async () => {
    await startAndHold();
    await drop(fixturePath('set-3/fight.sgreplay'));
    await letEncoderGoOn();
    await page.evaluate(() => window.game.step(5));
    expect(await valueOf('timeline')).toBe(5);
    await page.keyboard.press('Escape');
  });
});

test('the victory offers the best moment, which a lost context stops, and the run waits', async () => {
  await page.keyboard.press('Escape');
  await choose('Title', '.menu-title');
  await click(page, '[name=mode][value=Gambit]');
  await click(page, '.menu-title .button-main');
  await winRun(page);
  const won = await stateNow();
  await choose('Best moment', '.clip-deck');
  await page.evaluate(() => window.game.step(30));
  await startAndHold();
  await page.evaluate(() =>
    window.glSpy.context().getExtension('WEBGL_lose_context').loseContext(),
  );
  await letEncoderGoOn();
  await waitForText(page, 'not saved. The graphics are restarting', '.notices');
  await page.keyboard.press('Escape');
  await choose('Resume', '.menu-victory');
  expect(await stateNow()).toEqual(won);
});
