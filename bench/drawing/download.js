import { readFileSync } from 'node:fs';
import path from 'node:path';
import { SITE_DIR } from '../../scripts/lib/paths.js';
import { DOWNLOAD_BUDGET, gzippedSize } from '../../scripts/webpack/download-budget.js';
import { SMALL_PAGE } from './fight.js';

/** Runs in the page. The page itself names what the loading screen needs, and fetches the rest. */
async function listDownloads() {
  const html = await (await fetch('index.html')).text();
  const source = new globalThis.DOMParser().parseFromString(html, 'text/html');
  const named = [...source.querySelectorAll('script[src], link[rel=stylesheet]')];
  return {
    loadingScreen: named.map((element) => element.src ?? element.href),
    play: performance.getEntriesByType('resource').map(({ name }) => name),
  };
}

function bytesOf(urls) {
  const files = new Set(['/index.html', ...urls.map((url) => new URL(url).pathname)]);
  return gzippedSize([...files].map((file) => readFileSync(path.join(SITE_DIR, file))));
}

export async function measureDownload(open) {
  const page = await open('play&mode=gambit&manual&quality=low', SMALL_PAGE);
  const urls = await page.evaluate(listDownloads);
  const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;
  return Object.entries(DOWNLOAD_BUDGET).map(([stage, { when, bytes }]) => ({
    measure: `Download, gzip, ${when}`,
    result: kilobytes(bytesOf(urls[stage])),
    target: `at most ${kilobytes(bytes)}`,
    isMet: bytesOf(urls[stage]) <= bytes,
  }));
}
