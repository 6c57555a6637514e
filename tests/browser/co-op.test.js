// Two pages, the loopback relay and real WebRTC. The tests are one story, and run in order. The
// host's golem is steered by the expert autopilot, and the guest's by real keys.

import { decodeReplay } from '../../src/net/replay/file';
import { verifyReplay } from '../../src/net/replay/verify';
import { loadPhysics } from '../../src/physics/engine';
import { startLoopbackRelay } from './support/loopback-relay.js';
import { openGame } from './support/open-game.js';

const MARKUP_NAME = '<img src=x> Bo';
const TICKS_AT_A_TIME = 20;
const MOST_TICKS = 20_000;

let relay;
let host;
let guest;
let link;
const requests = [];

const stateOf = (page) => page.evaluate(() => window.game.state());
const roomOf = (page) => page.evaluate(() => window.gameInternals.room());
const textOf = (page) => page.$eval('#ui', (ui) => ui.textContent);
const tick = (page, ticks) => page.evaluate((count) => window.gameInternals.tick(count), ticks);
const storedBy = (page) => page.evaluate(() => Object.keys(localStorage));

function waitForText(page, text) {
  const shows = (wanted) => document.getElementById('ui').textContent.includes(wanted);
  return page.waitForFunction(shows, { polling: 50, timeout: 30_000 }, text);
}

async function press(page, label) {
  await waitForText(page, label);
  await page.$$eval(
    '#ui button',
    (buttons, wanted) => buttons.find(({ textContent }) => textContent.startsWith(wanted)).click(),
    label,
  );
}

async function playUntil(isDone, pages = [host, guest]) {
  for (let ticks = 0; !(await isDone()); ticks += TICKS_AT_A_TIME) {
    if (ticks > MOST_TICKS) throw new Error(`Not done after ${MOST_TICKS} ticks.`);
    await Promise.all(pages.map((page) => tick(page, TICKS_AT_A_TIME)));
  }
}

async function playFor(ticks, pages) {
  const goal = (await stateOf(guest)).tick + ticks;
  await playUntil(async () => (await stateOf(guest)).tick >= goal, pages);
}

function setHidden(page, isHidden) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, isHidden);
}

function open(query, beforeLoad) {
  return openGame(`${query}&manual&quality=low`, {
    width: 320,
    height: 200,
    async beforeLoad(page) {
      await relay.beforeLoad(page);
      await beforeLoad(page);
    },
  });
}

beforeAll(async () => {
  relay = await startLoopbackRelay();
  ({ page: host } = await open('seed=1&pilot=expert', async (page) => {
    const devtools = await page.createCDPSession();
    await devtools.send('Network.enable');
    devtools.on('Network.webSocketCreated', ({ url }) => requests.push(url));
    page.on('request', (request) => requests.push(request.url()));
  }));
  await host.keyboard.press('Escape');
  await press(host, 'Title');
});

afterAll(() => relay.close());

test('co-op is downloaded, and the relay contacted, only when the player asks', async () => {
  const ofCoop = () => requests.filter((url) => /co-op|^ws/.test(url));
  expect(ofCoop()).toEqual([]);
  await press(host, 'Play together');
  await waitForText(host, 'Send the link');
  expect(ofCoop()).toEqual(expect.arrayContaining([expect.stringContaining('co-op')]));
  expect(ofCoop()).toEqual(expect.arrayContaining([expect.stringContaining(relay.url)]));
  link = await host.$eval('[name=link]', ({ value }) => value);
});

test('a mistyped code is refused, and the room stays open', async () => {
  await host.type('[name=room-code]', 'nonsense\n');
  await waitForText(host, 'That is no room code');
  expect((await roomOf(host)).status).toBe('lobby');
});

describe('with a guest who opened the link', () => {
  beforeAll(async () => {
    const arrive = (hash) => location.protocol === 'http:' && history.replaceState(null, '', hash);
    ({ page: guest } = await open('seed=2', (page) =>
      page.evaluateOnNewDocument(arrive, new URL(link).hash),
    ));
    await waitForText(guest, 'to start');
  });

  test('the lobby shows names as text, and the host’s choices', async () => {
    await guest.$eval('[name=player-name]', (field) => (field.focus(), field.select()));
    await guest.keyboard.type(MARKUP_NAME);
    await waitForText(host, MARKUP_NAME);
    expect(await host.$('#ui img')).toBeNull();

    await host.$eval('[name=difficulty][value=Easy]', (radio) => radio.click());
    await waitForText(guest, 'easy');
    expect(await textOf(guest)).not.toContain('Start');
  });

  test('the guest steers the second golem, and a menu stops nobody', async () => {
    await press(host, 'Start');
    await guest.waitForSelector('.hud-party');
    const before = await stateOf(guest);
    await guest.keyboard.down('KeyA');
    await playFor(60);
    await guest.keyboard.up('KeyA');
    const { position } = (await stateOf(host)).players[1];
    expect(before.players[1].position.x - position.x).toBeGreaterThan(1);

    await guest.keyboard.press('Backquote');
    await waitForText(guest, 'The overlay cannot be used');
    await guest.keyboard.press('Escape');
    await playFor(60);
    expect((await stateOf(guest)).phase).toBe('paused');
    await press(guest, 'Resume');
  });

  test('they play a round and agree on every hash, and the replay verifies in Node', async () => {
    await guest.mouse.down();
    await playUntil(async () => (await stateOf(guest)).round === 2);
    await guest.mouse.up();
    const { tick: ticks, hash } = await stateOf(guest);
    const bytes = await guest.evaluate(() => window.gameInternals.replayBytes());

    const seconds = Math.floor(ticks / 60);
    const hasCompared = (least) => window.gameInternals.room().hashesCompared >= least;
    await host.waitForFunction(hasCompared, { polling: 50, timeout: 10_000 }, seconds);
    expect((await roomOf(host)).desyncs).toBe(0);

    await loadPhysics();
    expect(verifyReplay(decodeReplay(Uint8Array.from(bytes)))).toMatchObject({
      status: 'verified',
      report: { tick: ticks, hash },
    });
  });

  test('the host’s state wins, and after the end they play again together', async () => {
    await host.evaluate(() => (window.gameInternals.game().state.phase = 'over'));
    await playUntil(async () => (await stateOf(guest)).phase === 'over');
    await waitForText(guest, 'Waiting for the host');

    await host.keyboard.press('Enter');
    await guest.waitForSelector('.hud-party');
    await playFor(60);
    expect(await stateOf(guest)).toMatchObject({ phase: 'playing', round: 1 });
  });

  test('a hidden tab stops nobody, and its golem comes back with it', async () => {
    const isGuestAway = () =>
      host.evaluate(() => window.gameInternals.game().state.players[1].isAway);
    await setHidden(guest, true);
    const hiddenAt = (await stateOf(host)).tick;
    await playUntil(async () => (await stateOf(host)).tick > hiddenAt + 120, [host]);
    expect(await isGuestAway()).toBe(true);

    await setHidden(guest, false);
    await playUntil(async () => !(await isGuestAway()));
  });

  test('a guest who left joins the run again by its code, and gets a replay to watch', async () => {
    const code = decodeURIComponent(new URL(link).hash).match(/room=([\w-]+)/)[1];
    if ((await stateOf(guest)).phase !== 'paused') await guest.keyboard.press('Escape');
    await press(guest, 'Leave');
    await playUntil(async () => (await roomOf(host)).members.length === 1, [host]);

    await press(guest, 'Play together');
    await waitForText(guest, 'Send the link');
    await guest.type('[name=room-code]', `${code.toLowerCase()}\n`);
    await waitForText(host, `${MARKUP_NAME} joined`);
    await playUntil(async () => (await roomOf(guest))?.status === 'playing');
    await playFor(120);
    const golems = await guest.evaluate(() => window.gameInternals.game().state.players);
    expect(golems.map(({ isAway }) => isAway)).toEqual([false, false]);

    const bytes = await guest.evaluate(() => window.gameInternals.replayBytes());
    const replay = decodeReplay(Uint8Array.from(bytes));
    expect(replay.lastTick - replay.firstTick).toBeGreaterThanOrEqual(120);
    expect(verifyReplay(replay).status).toBe('unverifiable');
  });

  test('when the host closes its page, the guest plays on', async () => {
    await host.close();
    await waitForText(guest, 'You are the host now.');
    await playFor(120, [guest]);
    const golems = await guest.evaluate(() => window.gameInternals.game().state.players);
    expect(golems.map(({ isAway }) => isAway)).toEqual([true, false]);
  });

  test('leaving returns to the title, with no record or save', async () => {
    await guest.keyboard.press('Escape');
    await press(guest, 'Leave');
    expect(await stateOf(guest)).toMatchObject({ phase: 'title', players: [expect.anything()] });
    expect(await roomOf(guest)).toBeNull();
    expect(await guest.evaluate(() => location.hash)).toBe('');
    expect((await storedBy(guest)).join()).not.toMatch(/records|runs|statistics/);
  });
});
