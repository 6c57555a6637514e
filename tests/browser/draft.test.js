// The draft with every device, and the victory. The pad is simulated; keys, mouse and fingers are real.

import { createFakePad } from '../input/fake-pad.js';
import { openGame } from './support/open-game.js';
import { click, findAtRest, waitForPointerLock, waitUntil } from './support/page-controls.js';
import { loseRun, reachDraft, winRun } from './support/staged-runs.js';
import { openTouchScreen, useTinyPicture } from './support/touch-screen.js';

const PAD = { a: 0, start: 9, right: 15 };
const card = (place) => `.cards li:nth-child(${place + 1}) button`;

let page;

const textOf = (selector) => page.$eval(selector, (element) => element.textContent);
const phase = () => page.evaluate(() => window.game.state().phase);

/** Plays two ticks, which is time enough for a choice to be heard. */
function standing() {
  return page.evaluate(async () => {
    await window.game.step(2);
    const { round, players } = window.gameInternals.game().state;
    const [{ offer, gambits, hp }] = players;
    return { round: round.number, offer, gambits, hp };
  });
}

async function openDraft() {
  await reachDraft(page);
  return standing();
}

async function expectTaken({ round, offer }, place) {
  const after = await standing();
  expect(after).toMatchObject({ round: round + 1, offer: [] });
  expect(after.gambits).toContain(offer[place]);
}

/** The screen takes a click only once the hands have been still for 0.7 s. */
async function keepStill() {
  const from = await page.evaluate(() => performance.now());
  await waitUntil(page, (since) => performance.now() - since > 750, from);
}

function tapPad(button) {
  return page.evaluate(async (index) => {
    for (const isDown of [true, false]) {
      window.pad.set(index, isDown);
      await new Promise(requestAnimationFrame);
    }
  }, button);
}

beforeAll(async () => {
  const beforeLoad = (blank) => blank.evaluateOnNewDocument(useTinyPicture);
  const options = { width: 800, height: 450, draws: false, beforeLoad };
  ({ page } = await openGame('seed=1&manual&play&mode=gambit', options));
});

test('held or mashed fire and jump pick nothing, and the mouse is freed without a pause', async () => {
  await page.mouse.move(400, 220);
  await page.mouse.down();
  await waitForPointerLock(page);
  await page.keyboard.down('Space');
  const draft = await openDraft();
  await waitForPointerLock(page, false);
  expect(await phase()).toBe('playing');

  await keepStill();
  await page.focus(card(0));
  await page.keyboard.down('Space');
  await page.keyboard.up('Space');
  await page.mouse.up();
  // By their own times, so that a slow machine cannot make two presses into separate ones.
  const session = await page.createCDPSession();
  const timestamp = Date.now() / 1000;
  await session.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: ' ',
    code: 'Space',
    autoRepeat: true,
    timestamp,
  });
  for (const type of ['mousePressed', 'mouseReleased', 'mousePressed', 'mouseReleased']) {
    const press = { type, x: 400, y: 220, button: 'left', clickCount: 1, timestamp };
    await session.send('Input.dispatchMouseEvent', press);
  }
  expect(await page.$(`${card(1)}:hover`)).not.toBeNull();
  expect(await standing()).toEqual(draft);
});

test('a click takes a card, and the mouse is captured again', async () => {
  const draft = await standing();
  await keepStill();
  await click(page, card(2));
  await expectTaken(draft, 2);
  await waitForPointerLock(page);
  expect(await page.$$('.hud .gambit-tile')).toHaveLength(1);
});

test('the last choice does not reach the next draft, which can be paused, and 2 takes the second card', async () => {
  const draft = await openDraft();
  expect(draft.offer).toHaveLength(3);
  await page.keyboard.press('Escape');
  expect(await textOf('.menu-pause .build-list')).toContain('Price:');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Digit2');
  await expectTaken(draft, 1);
  expect(await textOf('.boss')).toMatch(/The Rook.*Phase 1 of 3.*100%/);
});

test('the arrows and Enter decline, which heals', async () => {
  await openDraft();
  expect(await textOf('.draft footer')).not.toContain('+1 HP');
  await page.evaluate(() => void (window.gameInternals.game().state.players[0].hp = 5));
  const { gambits } = await standing();
  // The cards rise one after another, and are no row until the last is there.
  for (const place of [0, 1, 2]) await findAtRest(page, card(place));
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  expect(await textOf(':focus')).toContain('Decline: +1 HP');
  await page.keyboard.press('Enter');
  expect(await standing()).toMatchObject({ gambits, offer: [], hp: 6 });
});

test('a pad pauses and chooses, and its jump alone picks nothing', async () => {
  await page.evaluate(`window.pad = (${createFakePad})();
    navigator.getGamepads = () => [window.pad];
    window.dispatchEvent(new Event('gamepadconnected'));`);
  const draft = await openDraft();
  await keepStill();
  await tapPad(PAD.a);
  await tapPad(PAD.start);
  expect(await phase()).toBe('paused');
  await tapPad(PAD.start);
  expect(await standing()).toEqual(draft);
  await keepStill();
  for (const button of [PAD.right, PAD.a]) await tapPad(button);
  await expectTaken(draft, 0);
});

test('a finger takes a card, and gets its sticks back', async () => {
  const touch = await openTouchScreen(page);
  await touch.setPresent(true);
  const draft = await openDraft();
  await keepStill();
  await touch.click(card(1));
  await expectTaken(draft, 1);
  expect(await page.$('.touch-move')).not.toBeNull();
  await touch.setPresent(false);
});

test('beside a resting thumb, a tap takes a card and mashing does not', async () => {
  const touch = await openTouchScreen(page);
  await touch.setPresent(true);
  await touch.press(1, '.touch-move');
  const draft = await openDraft();
  await keepStill();
  // Kept on one time, so that a slow machine cannot make two taps into separate ones.
  await page.evaluate(() => {
    const value = performance.now();
    const stopClock = (event) => Object.defineProperty(event, 'timeStamp', { value });
    window.mashing = new AbortController();
    const { signal } = window.mashing;
    addEventListener('click', stopClock, { capture: true, signal });
    Object.defineProperty(TouchEvent.prototype, 'timeStamp', { value, configurable: true });
    signal.addEventListener('abort', () => delete TouchEvent.prototype.timeStamp);
  });
  await touch.tap('.draft h1');
  await touch.click(card(2));
  await page.evaluate(() => window.mashing.abort());
  expect((await standing()).offer).toEqual(draft.offer);

  await keepStill();
  await touch.click(card(2));
  await expectTaken(draft, 2);
  await touch.lift(1);
  await touch.setPresent(false);
});

test('the victory comes before the draft, and a later defeat still says that the run was won', async () => {
  expect(await textOf('.hud-round')).toMatch(/^Round \d of 9/);
  await winRun(page);
  await findAtRest(page, '.menu-victory');
  expect(await textOf('h1')).toContain('Checkmate');
  await page.keyboard.press('Digit1');
  const draft = await standing();
  expect(draft.offer).toHaveLength(3);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Digit1');
  await expectTaken(draft, 0);
  expect(await textOf('.hud-round')).toMatch(/^Round 10Score/);

  await loseRun(page);
  expect(await textOf('.menu-summary')).toContain('Run won');
  expect(await textOf('.menu-summary')).not.toContain('Checkmate');
});
