// Two pages of the production build play over real WebRTC on loopback, with an expert pilot each.
// They take turns tick by tick, so that a busy machine does not count as a poor link.

import { setUpBrowserScript } from '../../scripts/lib/browser-script.js';
import { TICKS_PER_SECOND } from '../../src/game/core/command';
import { decodeReplay } from '../../src/replay/file';
import { verifyReplay } from '../../src/replay/verify';
import { startLoopbackRelay } from '../../tests/browser/support/loopback-relay.js';
import { activate, waitForText } from '../../tests/browser/support/page-controls.js';
import { addPoorLink, playOnLink } from '../../tests/browser/support/poor-link.js';
import { startSiteBrowser } from '../../tests/browser/support/site-browser.js';
import { guestRows, row, sampleOf } from './samples.js';

/** Gambit's third round is the Rook's, after two drafts. */
const RUNS = [
  { mode: 'Classic', seed: 107, rounds: 2 },
  { mode: 'Gambit', seed: 108, rounds: 3 },
];
const MOST_SECONDS = 600;

/** Runs in the guest's page, and notes what its renderer is told. */
function watchGuest(sample) {
  const { renderer, game, room } = globalThis.gameInternals;
  const { observe } = renderer;
  globalThis.watched = { samples: [], counts: {} };
  renderer.observe = (shown, events) => {
    observe(shown, events);
    const { samples, counts } = globalThis.watched;
    const { playerIndex: index, inputDelayTicks: delay } = room();
    samples.push(sample({ confirmed: game().state, shown, events, index, delay }));
    for (const { type } of events) counts[type] = (counts[type] ?? 0) + 1;
  };
}

/** What the browser itself counted, with the IP and UDP headers that it leaves out. */
async function bytesSentBy() {
  const reports = await Promise.all(globalThis.poorLink.connections.map((each) => each.getStats()));
  const stats = reports.flatMap((report) => [...report.values()]);
  return stats
    .filter(({ type }) => type === 'transport')
    .reduce((sum, { bytesSent, packetsSent }) => sum + bytesSent + 28 * packetsSent, 0);
}

const press = (page, label) =>
  activate(page, `::-p-xpath(//*[@id="ui"]//button[starts-with(., "${label}")])`);

async function meet(open, { mode, seed }) {
  const host = await open(seed);
  const guest = await open(seed + 1);
  for (const page of [host, guest]) {
    await page.keyboard.press('Escape');
    await press(page, 'Title');
    await press(page, 'Play together');
    await waitForText(page, 'Send the link');
  }
  await guest.type(
    '[name=room-code]',
    `${await host.$eval('[name=link]', ({ value }) => value)}\n`,
  );
  await waitForText(guest, 'to start');
  await activate(host, `[name=mode][value=${mode}]`);
  await press(host, 'Start');
  await guest.waitForSelector('.hud-party');
  return [host, guest];
}

async function measureRun(open, run) {
  const pages = await meet(open, run);
  const [host, guest] = pages;
  await guest.evaluate(`(${watchGuest})(${sampleOf})`);
  const stateOf = () => guest.evaluate(() => globalThis.game.state());
  let seconds = 0;
  let state = await stateOf();
  for (; state.round <= run.rounds && state.phase !== 'over' && seconds < MOST_SECONDS; seconds++) {
    await playOnLink(pages, TICKS_PER_SECOND);
    state = await stateOf();
  }

  const { samples, counts } = await guest.evaluate(() => globalThis.watched);
  const { hashesCompared, desyncs } = await host.evaluate(() => globalThis.gameInternals.room());
  const bytes = await guest.evaluate(() => globalThis.gameInternals.replayBytes());
  const { status, report } = verifyReplay(decodeReplay(Uint8Array.from(bytes)));
  const sent = await Promise.all(pages.map((page) => page.evaluate(bytesSentBy)));
  const [byHost, byGuest] = sent.map((count) => count / seconds / 1000);

  const name = `Pages in ${run.mode}`;
  const { roundCleared = 0, draftOpened = 0, giantDied = 0 } = counts;
  const played = `${roundCleared}, ${draftOpened} and ${giantDied} in ${seconds} s`;
  const isInStep = desyncs === 0 && hashesCompared >= seconds - 2;
  const isVerified = status === 'verified' && report.hash === state.hash;
  return [
    row(
      `${name}: rounds, drafts and bosses`,
      played,
      `${run.rounds} rounds`,
      state.round > run.rounds,
    ),
    ...guestRows(name, [samples]),
    row(`${name}: hashes that differ`, `${desyncs} of ${hashesCompared}`, 'none', isInStep),
    row(`${name}: the guest's replay, in Node`, status, 'verified', isVerified),
    row(`${name}: sent by the host`, `${byHost.toFixed(1)} kB/s`, 'under 40', byHost < 40),
    row(`${name}: sent by the guest`, `${byGuest.toFixed(1)} kB/s`, 'under 15', byGuest < 15),
  ];
}

export async function measurePages({ only = '' }) {
  await setUpBrowserScript();
  const relay = await startLoopbackRelay();
  const browser = await startSiteBrowser();
  const games = [];
  async function open(seed) {
    const beforeLoad = (page) => Promise.all([relay.beforeLoad(page), addPoorLink(page, seed)]);
    const options = { width: 320, height: 200, draws: false, beforeLoad };
    games.push(await browser.open(`seed=${seed}&pilot=expert&manual&quality=low`, options));
    return games.at(-1).page;
  }
  try {
    const rows = [];
    for (const run of RUNS.filter(({ mode }) => mode.toLowerCase().includes(only))) {
      rows.push(...(await measureRun(open, run)));
      for (const { problems, close } of games.splice(0)) {
        await close();
        if (problems.length > 0) throw new Error(`The page had problems: ${problems.join('; ')}`);
      }
    }
    return rows;
  } finally {
    await browser.close();
    await relay.close();
  }
}
