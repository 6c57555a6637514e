import puppeteer from 'puppeteer-core';
import { findOrInstallChrome } from '../../../scripts/lib/chrome.js';
import { findOrInstallMesa, HOW_TO_GET_MESA } from '../../../scripts/lib/mesa.js';
import { isRoot } from '../../../scripts/lib/programs.js';
import { SITE_DIR } from '../../../scripts/lib/paths.js';
import { startSiteServer } from '../../../src/cli/site-server';
import { openGamePage, PAGE_TIMEOUT_MS } from './game-page.js';

/** Both draw in software, which gives the same pixels on every run, with or without a GPU. */
const DRIVERS = {
  swiftshader: { flags: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'] },
  mesa: {
    flags: [
      '--use-gl=angle',
      '--use-angle=gles-egl',
      '--ignore-gpu-blocklist',
      '--enable-gpu',
      '--disable-gpu-sandbox',
    ],
    env: { EGL_PLATFORM: 'surfaceless', LIBGL_ALWAYS_SOFTWARE: '1' },
  },
};

const CHROME_FLAGS = [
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
  // Each new window would load two pages of its own for an address bar that nobody sees.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
];

/** For work that any driver can do. */
export function quickestDriver() {
  return findOrInstallMesa() ? 'mesa' : 'swiftshader';
}

/** `driver` is `swiftshader`, which comes with Chrome, or `mesa`. */
export async function launchChrome({ driver = 'swiftshader' } = {}) {
  if (driver === 'mesa' && !findOrInstallMesa()) {
    throw new Error(`Mesa is not installed; ${HOW_TO_GET_MESA}`);
  }
  const { flags, env } = DRIVERS[driver];
  return puppeteer.launch({
    executablePath: await findOrInstallChrome(),
    // Chrome refuses to start as root with its sandbox on.
    args: [...flags, ...CHROME_FLAGS, ...(isRoot() ? ['--no-sandbox'] : [])],
    env: { ...process.env, ...env },
    timeout: PAGE_TIMEOUT_MS,
    protocolTimeout: 2 * PAGE_TIMEOUT_MS,
  });
}

/** Starts a browser, and a loopback server for it with the site in `siteDir`. */
export async function startSiteBrowser(siteDir = SITE_DIR, { driver } = {}) {
  const server = await startSiteServer(siteDir, 0);
  const browser = await launchChrome({ driver }).catch(async (error) => {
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
