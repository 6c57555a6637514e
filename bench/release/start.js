// Two builds are opened in turns, as by a first visitor with a slow machine and a modest link.

import { gzipSync } from 'node:zlib';
import { setUpBrowserScript } from '../../scripts/lib/browser-script.js';
import { SITE_DIR } from '../../scripts/lib/paths.js';
import { PAGE_TIMEOUT_MS } from '../../tests/browser/support/game-page.js';
import { launchChrome } from '../../tests/browser/support/site-browser.js';
import { readSite, startStaticHost } from '../../tests/browser/support/static-host.js';
import { ratioRow } from '../speed/turns.js';
import { buildSiteOf } from './checkout.js';

const BYTES_A_SECOND = 10_000_000 / 8;
const LINK = { download: BYTES_A_SECOND, upload: BYTES_A_SECOND, latency: 40 };
const CPU_SLOWDOWN = 4;
/** So that the time is the page's, and not the software GPU's. */
const WINDOW = { width: 400, height: 240 };
const ROUNDS = 3;

function gzippedSite(folder) {
  return new Map([...readSite(folder)].map(([name, bytes]) => [name, gzipSync(bytes)]));
}

/** Runs in the page. Notes when a key first moves the focus from one button to another. */
function watchFocus() {
  const { document } = globalThis;
  globalThis.tookKey = new Promise((resolve) => {
    document.addEventListener(
      'keydown',
      () => {
        document.addEventListener('focusin', () => resolve(performance.now()));
      },
      { capture: true },
    );
  });
}

async function secondsToFirstKey(browser, url) {
  const visitor = await browser.createBrowserContext();
  const page = await visitor.newPage();
  await page.setViewport(WINDOW);
  await page.emulateNetworkConditions(LINK);
  await page.emulateCPUThrottling(CPU_SLOWDOWN);
  await page.evaluateOnNewDocument(watchFocus);
  await page.goto(url, { timeout: PAGE_TIMEOUT_MS });
  await page.evaluate(() => globalThis.game.ready);
  await page.keyboard.down('ArrowDown');
  const milliseconds = await page.evaluate(() => globalThis.tookKey);
  await visitor.close();
  return milliseconds / 1000;
}

export async function compareStarts({ against }) {
  await setUpBrowserScript();
  const sites = { '/now/': gzippedSite(SITE_DIR), '/then/': gzippedSite(buildSiteOf(against)) };
  const host = await startStaticHost(sites, { encoding: 'gzip' });
  const browser = await launchChrome({ driver: 'mesa' });
  const time = (build) => secondsToFirstKey(browser, `${host.origin}/${build}/`);
  const rounds = [];
  try {
    // The first round is the warm-up, in which the driver compiles the shaders.
    while (rounds.length <= ROUNDS) {
      rounds.push({ now: await time('now'), then: await time('then') });
    }
  } finally {
    await browser.close();
    await host.stop();
  }
  const measure = `From opening the page to the first key, against ${against}`;
  return [ratioRow(measure, rounds.slice(1), ['now', 'then'], 1, 's')];
}
