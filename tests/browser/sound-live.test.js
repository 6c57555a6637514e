// Sound in the running game, on a real AudioContext.

import { openGame } from './support/open-game.js';
import { click, setHidden, waitUntil } from './support/page-controls.js';

/** Keeps the page's contexts and counts the sounds started. `isBroken` is a browser with no audio. */
function spyOnAudio() {
  const spy = (window.audioSpy = { contexts: [], started: 0, isBroken: true });
  window.AudioContext = class extends AudioContext {
    constructor() {
      if (spy.isBroken) throw new TypeError('AudioContext is not a constructor');
      super();
      spy.contexts.push(this);
    }
  };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (time) {
    spy.started++;
    start.call(this, time);
  };
  const choices = { version: 1, music: 0, hasCaptions: true };
  localStorage.setItem('shard-gambit:sound-settings', JSON.stringify(choices));
}

let page;

beforeAll(async () => {
  ({ page } = await openGame('seed=1&play&manual&sound&quality=low', {
    draws: false,
    beforeLoad: (blank) => blank.evaluateOnNewDocument(spyOnAudio),
  }));
});

const stateBecomes = (state) =>
  waitUntil(page, (wanted) => window.audioSpy.contexts[0]?.state === wanted, state);

/** How many sounds start in so many ticks. */
const soundsIn = (ticks) =>
  page.evaluate(async (count) => {
    const before = window.audioSpy.started;
    await window.game.step(count);
    return window.audioSpy.started - before;
  }, ticks);

async function soundsOfDash() {
  await page.evaluate(() => (window.gameInternals.game().state.players[0].cooldowns.dash.left = 0));
  await page.keyboard.press('ShiftLeft');
  return soundsIn(3);
}

test('with no AudioContext the game plays, and visual cues still show', async () => {
  expect(await soundsOfDash()).toBe(0);
  await page.evaluate(() => (window.gameInternals.game().state.sphere.ringRest.left = 1));
  await soundsIn(3);
  expect(await page.evaluate(() => window.game.state().tick)).toBe(6);
  expect(await page.$eval('.sound-captions', (list) => list.textContent)).toBe('Ring builds!');
});

test('a later gesture starts the sound', async () => {
  await page.evaluate(() => (window.audioSpy.isBroken = false));
  await page.keyboard.press('KeyZ');
  await stateBecomes('running');
  expect(await soundsOfDash()).toBeGreaterThan(0);
});

test('when the system stops the sound, nothing piles up, and a gesture brings it back', async () => {
  await page.evaluate(() => {
    // Puppeteer's calls count as gestures.
    Object.defineProperty(navigator, 'userActivation', { value: { isActive: false } });
    return window.audioSpy.contexts[0].suspend();
  });
  await page.keyboard.down('KeyS');
  await stateBecomes('running');
  await page.evaluate(() => window.audioSpy.contexts[0].suspend());
  expect(await soundsIn(60)).toBe(0);
  await page.keyboard.up('KeyS');
  await page.keyboard.press('KeyZ');
  await stateBecomes('running');
  expect(await soundsIn(0)).toBe(0);
  expect(await page.evaluate(() => window.audioSpy.contexts.length)).toBe(1);
});

test('a hidden tab is silent, and sound returns with it', async () => {
  await setHidden(page, true);
  await stateBecomes('suspended');
  await setHidden(page, false);
  await stateBecomes('running');
});

test('the music plays once its volume is raised in the settings, and that is remembered', async () => {
  await click(page, '[data-link=Settings]');
  await click(page, '[role=tab]::-p-text(Sound)');
  await (await page.$$('#settings-panel input[type=range]'))[2].focus();
  await page.keyboard.press('End');
  const before = await page.evaluate(() => window.audioSpy.started);
  await waitUntil(page, (count) => window.audioSpy.started > count + 1, before);
  const stored = await page.evaluate(() => localStorage.getItem('shard-gambit:sound-settings'));
  expect(JSON.parse(stored)).toMatchObject({ music: 1, hasCaptions: true });
});
