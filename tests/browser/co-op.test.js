// Two pages, the loopback relay and real WebRTC. The tests are one story, and run in order. The
// host's golem is steered by the expert autopilot, and the guest's by real keys.

import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadPhysics } from '../../src/physics/engine';
import { decodeReplay } from '../../src/replay/file';
import { verifyReplay } from '../../src/replay/verify';
import { catchDownloads } from './support/downloads.js';
import { skipDraws, waitUntilReady } from './support/game-page.js';
import { startLoopbackRelay } from './support/loopback-relay.js';
import { openGame } from './support/open-game.js';
import { addPoorLink, playOnLink } from './support/poor-link.js';
import { activate, setHidden, waitForText, waitUntil } from './support/page-controls.js';

const MARKUP_NAME = '<img src=x> Bo';
const TICKS_AT_A_TIME = 20;
const MOST_TICKS = 20_000;
/** A guest that falls far behind is sent the host's state, and its replay no longer verifies. */
const MOST_LEAD_TICKS = 100;

let relay;
let host;
let guest;
let link;
let isRelayStopped = false;
const requests = [];

const stateOf = (page) => page.evaluate(() => window.game.state());
const roomOf = (page) => page.evaluate(() => window.gameInternals.room());
const textOf = (page) => page.$eval('#ui', (ui) => ui.textContent);
const tick = (page) => page.evaluate((count) => window.gameInternals.tick(count), TICKS_AT_A_TIME);
const storedBy = (page) => page.evaluate(() => Object.keys(localStorage));

const press = (page, label) =>
  activate(page, `::-p-xpath(//*[@id="ui"]//button[starts-with(., "${label}")])`);
const absencesIn = (page) =>
  page.evaluate(() => window.gameInternals.game().state.players.map(({ isAway }) => isAway));

/** Ticks here are far quicker than real time, so the host waits for a link that lags. */
async function tickBoth() {
  const [ofHost, ofGuest] = await Promise.all([host, guest].map(stateOf));
  const isLagging = ofHost.tick - ofGuest.tick > MOST_LEAD_TICKS;
  await Promise.all([isLagging ? sleep(50) : tick(host), tick(guest)]);
}

/** Both pages play, or only the one that is `alone`. */
async function playUntil(isDone, alone) {
  for (let ticks = 0; !(await isDone()); ticks += TICKS_AT_A_TIME) {
    if (ticks > MOST_TICKS) throw new Error(`Not done after ${MOST_TICKS} ticks.`);
    await (alone ? tick(alone) : tickBoth());
  }
}

async function playFor(ticks, alone) {
  const watched = alone ?? guest;
  const goal = (await stateOf(watched)).tick + ticks;
  await playUntil(async () => (await stateOf(watched)).tick >= goal, alone);
}

/** The menu is open already if the page has been hidden or has lost the focus. */
async function leave(page) {
  if ((await stateOf(page)).phase !== 'paused') await page.keyboard.press('Escape');
  await press(page, 'Leave');
}

function open(query, beforeLoad) {
  return openGame(`${query}&manual&quality=low`, {
    width: 320,
    height: 200,
    draws: false,
    expectedProblems: [/WebSocket connection to .* failed/],
    async beforeLoad(page) {
      await relay.beforeLoad(page);
      await addPoorLink(page);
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

afterAll(() => isRelayStopped || relay.close());

test('co-op is downloaded, and the relay contacted, only when the player asks', async () => {
  const ofCoop = () => requests.filter((url) => /co-op|^ws/.test(url));
  expect(ofCoop()).toEqual([]);
  await press(host, 'Play together');
  await waitForText(host, 'Send the link');
  expect(ofCoop()).toEqual(expect.arrayContaining([expect.stringContaining('co-op')]));
  expect(ofCoop()).toEqual(expect.arrayContaining([expect.stringContaining(relay.url)]));
  link = await host.$eval('[name=link]', ({ value }) => value);
  expect(await host.evaluate(() => location.hash)).toBe(new URL(link).hash);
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

    await activate(host, '[name=difficulty][value=Easy]');
    await activate(host, '[name=mode][value=Gambit]');
    await waitForText(guest, 'Gambit · easy');
    await activate(host, '[name=mode][value=Classic]');
    await waitForText(guest, 'Classic · easy');
    expect(await textOf(guest)).not.toContain('Start');
  });

  test('on a poor link the guest’s golem jumps in the tick of the key, and only once', async () => {
    await press(host, 'Start');
    await guest.waitForSelector('.hud-party');
    await guest.evaluate(() => {
      const { renderer, game } = window.gameInternals;
      const { observe } = renderer;
      const heightIn = ({ players }) => players[1].motion.position.y;
      window.jumps = [];
      renderer.observe = (shown, events) => {
        observe(shown, events);
        const isOwn = ({ type, playerId }) => type === 'jumped' && playerId === shown.players[1].id;
        if (events.some(isOwn)) window.jumps.push(heightIn(shown) - heightIn(game().state));
      };
    });
    const jumps = () => guest.evaluate(() => window.jumps);
    await playOnLink([host, guest], 40);
    await guest.keyboard.down('Space');
    await playOnLink([host, guest], 1);
    await guest.keyboard.up('Space');
    expect((await jumps())[0]).toBeGreaterThan(0.05);

    await playOnLink([host, guest], 30);
    expect((await stateOf(host)).players[1].position.y).toBeGreaterThan(1.5);
    expect(await jumps()).toHaveLength(1);
  });

  test('the guest steers the second golem, and a menu stops nobody', async () => {
    const before = await stateOf(guest);
    await guest.keyboard.down('KeyA');
    const metresLeft = async () =>
      before.players[1].position.x - (await stateOf(host)).players[1].position.x;
    await playUntil(async () => (await metresLeft()) > 1 || (await stateOf(host)).tick > 300);
    await guest.keyboard.up('KeyA');
    expect(await metresLeft()).toBeGreaterThan(1);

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
    await waitUntil(host, hasCompared, seconds);
    expect((await roomOf(host)).desyncs).toBe(0);

    await loadPhysics();
    expect(verifyReplay(decodeReplay(Uint8Array.from(bytes)))).toMatchObject({
      status: 'verified',
      report: { tick: ticks, hash },
    });
  });

  test('the host’s state wins, the replay can be saved and watched, and they play again', async () => {
    await host.evaluate(() => (window.gameInternals.game().state.phase = 'over'));
    await playUntil(async () => (await stateOf(guest)).phase === 'over');
    await waitForText(guest, 'Waiting for the host');

    const choose = async (label) =>
      (await guest.waitForSelector(`button::-p-text(${label})`)).press('Enter');
    const downloads = await catchDownloads(guest);
    const saved = readFileSync(await downloads.fileFrom(() => choose('Save replay')));
    downloads.remove();
    expect(decodeReplay(new Uint8Array(saved)).start.playerCount).toBe(2);
    await choose('Watch');
    await guest.waitForSelector('.viewer');

    // The guest is still watching, and the host is slow to build the next run.
    await host.emulateCPUThrottling(6);
    await host.keyboard.press('Enter');
    await guest.waitForSelector('.hud-party');
    await host.emulateCPUThrottling(null);
    await playFor(60);
    expect(await stateOf(guest)).toMatchObject({ phase: 'playing', round: 1 });
  });

  test('a hidden tab stops nobody, and its golem comes back with it', async () => {
    await setHidden(guest, true);
    await waitUntil(host, () => window.gameInternals.room().members[1].isAway);
    await playFor(120, host);
    expect(await absencesIn(host)).toEqual([false, true]);

    await setHidden(guest, false);
    await playUntil(async () => !(await absencesIn(host)).includes(true));
  });

  test('a guest who left joins the run again by its code, and gets a replay to watch', async () => {
    const code = decodeURIComponent(new URL(link).hash).match(/room=([\w-]+)/)[1];
    await leave(guest);
    await waitUntil(host, () => window.gameInternals.room().members.length === 1);
    await playFor(TICKS_AT_A_TIME, host);
    expect(await absencesIn(host)).toEqual([false, true]);

    await press(guest, 'Play together');
    await waitForText(guest, 'Send the link');
    await guest.type('[name=room-code]', `${code.toLowerCase()}\n`);
    await waitForText(host, `${MARKUP_NAME} joined`);
    await waitUntil(guest, () => window.gameInternals.room()?.status === 'playing');
    await playUntil(async () => !(await absencesIn(guest)).includes(true));
    await playFor(120);
    expect(await absencesIn(guest)).toEqual([false, false]);

    const bytes = await guest.evaluate(() => window.gameInternals.replayBytes());
    const replay = decodeReplay(Uint8Array.from(bytes));
    expect(replay.lastTick - replay.firstTick).toBeGreaterThanOrEqual(120);
    expect(verifyReplay(replay).status).toBe('unverifiable');
  });

  test('a second tab is another player, who chooses a name before entering', async () => {
    const tab = await guest.browserContext().newPage();
    await skipDraws(tab);
    await tab.evaluateOnNewDocument(() => delete Navigator.prototype.serviceWorker);
    await tab.setViewport({ width: 640, height: 480 });
    await tab.goto(await guest.evaluate(() => location.href));
    await waitForText(tab, 'Choose your name');
    await tab.$eval('[name=player-name]', (field) => (field.focus(), field.select()));
    await tab.keyboard.type('Cy\n');
    await waitUntil(tab, () => window.gameInternals.room().status === 'playing');
    await waitUntil(host, () => window.gameInternals.room().members[2]?.name === 'Cy');
    expect((await roomOf(host)).members.map(({ name }) => name).slice(1)).toEqual([
      MARKUP_NAME,
      'Cy',
    ]);

    // As when a phone ends a hidden tab: the page says no goodbye.
    await setHidden(tab, true);
    await tab.evaluate(() =>
      addEventListener('pagehide', (event) => event.stopImmediatePropagation(), true),
    );
    await tab.reload();
    await waitUntil(tab, () => window.gameInternals?.room()?.status === 'playing');
    expect(await roomOf(tab)).toMatchObject({ playerIndex: 2, members: { length: 3 } });
    await leave(tab);
    await tab.close();
    await guest.bringToFront();
    await waitUntil(guest, () => window.gameInternals.room().status === 'playing');
    await playFor(TICKS_AT_A_TIME);
  });

  test('when the host closes its page, the guest plays on', async () => {
    await host.close();
    await waitForText(guest, 'You are the host now.');
    await playFor(120, guest);
    expect(await absencesIn(guest)).toEqual([true, false]);
  });

  test('the last player’s reload opens the room again, and says that the run has ended', async () => {
    await guest.reload();
    await waitUntilReady({ page: guest, problems: [] });
    await waitForText(guest, 'Nobody stayed in the room, so the run has ended.');
    expect(await guest.$eval('[name=link]', ({ value }) => value)).toBe(link);
  });

  test('the lobby says when the relay has stopped, and a run can still start', async () => {
    isRelayStopped = true;
    await relay.close();
    await waitForText(guest, 'The relay does not answer', '.lobby-status');
    await press(guest, 'Start');
    await guest.waitForSelector('.hud-party');
  });

  test('leaving returns to the title, with no record or save', async () => {
    await leave(guest);
    expect(await stateOf(guest)).toMatchObject({ phase: 'title', players: [expect.anything()] });
    expect(await roomOf(guest)).toBeNull();
    expect(await guest.evaluate(() => location.hash)).toBe('');
    expect((await storedBy(guest)).join()).not.toMatch(/records|runs|statistics/);
  });
});
