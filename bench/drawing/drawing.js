// Measures the production build in Chromium. Each row is `{ measure, result, target, isMet }`.

import { setUpBrowserScript } from '../../scripts/lib/browser-script.js';
import { startSiteBrowser } from '../../tests/browser/support/site-browser.js';
import { measureAllocation } from './allocation.js';
import { measureDownload } from './download.js';
import { measureDrawCalls } from './draw-calls.js';
import { measureFrameTime } from './frame-time.js';
import { measureLinks, measureMemory } from './long-play.js';
import { measureMainThread } from './main-thread.js';

/** Gives each measurement fresh pages, and throws if one of them had a problem. */
async function rowsOf(measurements) {
  await setUpBrowserScript();
  const browser = await startSiteBrowser();
  try {
    const rows = [];
    for (const measure of measurements) {
      const games = [];
      async function open(query, options) {
        games.push(await browser.open(query, options));
        return games.at(-1).page;
      }
      rows.push(...(await measure(open)));
      for (const { problems, close } of games) {
        await close();
        if (problems.length > 0) throw new Error(`The page had problems: ${problems.join('; ')}`);
      }
    }
    return rows;
  } finally {
    await browser.close();
  }
}

export function measureDrawing() {
  return rowsOf([
    measureMainThread,
    measureDrawCalls,
    measureFrameTime,
    measureLinks,
    measureAllocation,
    measureDownload,
  ]);
}

export function measureHour(minutes = 60) {
  return rowsOf([(open) => measureMemory(open, minutes)]);
}
