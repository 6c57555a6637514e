import { installGlSpy } from './gl-spy.js';
import { watchForProblems } from './page-problems.js';

export const PAGE_TIMEOUT_MS = 120_000;

/** Waits for `window.game.ready`. If it does not come, the error lists the page's problems. */
export async function waitUntilReady({ page, problems }) {
  let timer;
  const timeout = new Promise((_resolve, reject) => {
    timer = setTimeout(reject, PAGE_TIMEOUT_MS, new Error(`waited ${PAGE_TIMEOUT_MS / 1000} s`));
  });
  const ready = async () => {
    await page.waitForFunction(() => window.game?.ready !== undefined, { polling: 100 });
    await page.evaluate(async () => {
      await window.game.ready;
    });
  };

  try {
    await Promise.race([ready(), timeout]);
  } catch (error) {
    const lines = [`the game did not become ready: ${error.message}`, ...problems];
    throw new Error(lines.join('\n'), { cause: error });
  } finally {
    clearTimeout(timer);
  }
}

/** Call it on a blank page. The renderer runs as ever, but no draw reaches the software GPU. */
export function skipDraws(page) {
  return page.evaluateOnNewDocument(installGlSpy, { carriesOut: 'none' });
}

/** Call it on a blank page. The player has chosen Classic on an earlier visit, so Play starts that. */
export function chooseClassic(page) {
  return page.evaluateOnNewDocument(() => {
    try {
      localStorage['shard-gambit:mode-choices'] ??= '{"version":1,"mode":"classic"}';
    } catch {
      // A blank page has no storage.
    }
  });
}

function hideServiceWorkers() {
  delete Navigator.prototype.serviceWorker;
}

/**
 * Opens a page with nothing stored but the choice of Classic, and returns `{ page, problems, close }`. `problems` is a list
 * of strings that grows while the page is open.
 *
 * @param {object} options
 * @param {number} [options.width] In pixels.
 * @param {number} [options.height] In pixels.
 * @param {(page) => unknown} [options.beforeLoad] Runs, and is awaited, on the blank page.
 * @param {boolean} [options.draws] False leaves the canvas blank, which is several times quicker.
 * @param {boolean} [options.isFirstVisit] True stores no choice, so that Play starts Gambit.
 * @param {boolean} [options.serviceWorker] True lets the site install its service worker.
 * @param {boolean} [options.waitForReady] False for a game that is not meant to start.
 */
export async function openGamePage(browser, url, options) {
  const { width = 640, height = 360, beforeLoad, draws = true, waitForReady = true } = options;
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const { problems, stopWatching } = watchForProblems(page);

  async function close() {
    // Closing aborts what is still loading, which is no fault of the game.
    stopWatching();
    if (!context.closed) await context.close();
  }

  try {
    page.setDefaultTimeout(PAGE_TIMEOUT_MS);
    await page.setViewport({ width, height });
    if (!options.serviceWorker) await page.evaluateOnNewDocument(hideServiceWorkers);
    if (!options.isFirstVisit) await chooseClassic(page);
    if (!draws) await skipDraws(page);
    await beforeLoad?.(page);
    await page.goto(url);
    if (waitForReady) await waitUntilReady({ page, problems });
    return { page, problems, close };
  } catch (error) {
    await close();
    throw error;
  }
}
