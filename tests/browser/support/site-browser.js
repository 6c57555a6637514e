import puppeteer from 'puppeteer-core';
import { findOrInstallChrome } from '../../../scripts/lib/chrome.js';
import { isRoot } from '../../../scripts/lib/programs.js';
import { SITE_DIR } from '../../../scripts/lib/paths.js';
import { startSiteServer } from '../../../src/cli/site-server';
import { openGamePage, PAGE_TIMEOUT_MS } from './game-page.js';

const CHROME_FLAGS = [
  // Software rendering gives the same pixels on every run, with or without a GPU.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // The page itself is painted without that software GPU, which takes 20 times as long over it.
  '--disable-gpu-compositing',
  // Text is drawn alike whatever the desktop's font settings are.
  '--font-render-hinting=none',
  '--disable-lcd-text',
  // Neither the browser nor a page reaches past loopback.
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  // A test pauses and resumes faster than a person, and Chrome would then refuse the pointer lock.
  '--disable-blink-features=RateLimitPointerLockRequests',
  // Two pages reach each other by address, with no multicast name to look up.
  '--disable-features=WebRtcHideLocalIpsWithMdns',
];

export async function launchChrome() {
  return puppeteer.launch({
    executablePath: await findOrInstallChrome(),
    // Chrome refuses to start as root with its sandbox on.
    args: isRoot() ? [...CHROME_FLAGS, '--no-sandbox'] : CHROME_FLAGS,
    timeout: PAGE_TIMEOUT_MS,
    protocolTimeout: 2 * PAGE_TIMEOUT_MS,
  });
}

/** Starts a browser, and a loopback server for it with the site in `siteDir`. */
export async function startSiteBrowser(siteDir = SITE_DIR) {
  const server = await startSiteServer(siteDir, 0);
  const browser = await launchChrome().catch(async (error) => {
    await server.close();
    throw error;
  });

  return {
    /** Names the browser closely enough that two with one name draw the same pixels. */
    async describe() {
      return `${await browser.version()} on ${process.platform} ${process.arch}`;
    },
    /** Opens the site with a query such as `seed=1&manual`. `openGamePage` lists the options. */
    open(query = '', options = {}) {
      const url = new URL(server.url);
      url.search = query;
      return openGamePage(browser, url.href, options);
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
