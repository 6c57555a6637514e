// One browser profile with one or two tabs of the game.

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { KEY_PREFIX } from '../../../src/storage/storage';
import { fixtureJson, fixturePath } from '../../formats/fixtures.js';
import { createFakePad } from '../../input/fake-pad.js';
import { catchDownloads } from '../support/downloads.js';
import { PAGE_TIMEOUT_MS, skipDraws, waitUntilReady } from '../support/game-page.js';
import { nextFrame } from '../support/page-controls.js';
import { watchForProblems } from '../support/page-problems.js';
import { installProbe } from './probe.js';

export const FILES = {
  arena: 'set-1/frost-court.arena.json',
  tuning: 'set-1/high-jump.tuning.json',
  replay: 'set-1/rink.sgreplay',
  backup: 'set-1/backup.json',
  puzzle: 'set-6/two-pawns.puzzle.json',
  unrelated: 'set-1/links.json',
};

/** What each place's file picker is for. Every second choice is any other file. */
const FILE_FOR = {
  Data: 'backup',
  Replays: 'replay',
  Puzzles: 'puzzle',
  'Arena editor': 'arena',
  Overlay: 'tuning',
};

const { arena, tuning } = fixtureJson('set-1/links.json');
const { puzzle } = fixtureJson('set-6/puzzle-link.json');
export const LINKS = { arena, tuning, puzzle, damaged: arena.slice(0, 60) };

/** What a returning player has stored. Their tuning is left out, or no run would count. */
function earlierData() {
  const data = fixtureJson('set-1/local-storage.json');
  delete data[`${KEY_PREFIX}tunings`];
  return data;
}

/** Runs in the page. New seeds and ids are then the same whenever the steps are done again. */
function seedRandom(seed) {
  if (location.protocol !== 'http:') return;
  sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;
  let state = seed + 7919 * sessionStorage.loads;
  Math.random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** `start` is `{ query, draws, isReturning }`, and may have a `script` for each page to run first. */
export async function openTabs({ browser, siteUrl, relay }, start) {
  const context = await browser.createBrowserContext();
  const servers = { version: 1, ...relay.settings };
  const watchers = new Map();
  const loading = new Set();
  let tabCount = 0;
  let places = [];

  function pathOf(file) {
    if (file !== 'backup') return fixturePath(FILES[file]);
    // An import replaces the servers too.
    const backup = fixtureJson(FILES.backup);
    const copy = path.join(downloads.folder, 'backup.json');
    writeFileSync(copy, JSON.stringify({ ...backup, data: { ...backup.data, servers } }));
    return copy;
  }

  async function answerPickers(page) {
    const client = await page.createCDPSession();
    const kinds = Object.keys(FILES);
    let pickCount = 0;
    await client.send('Page.enable');
    await client.send('Page.setInterceptFileChooserDialog', { enabled: true });
    client.on('Page.fileChooserOpened', ({ backendNodeId }) => {
      const fitting = FILE_FOR[places.findLast((place) => FILE_FOR[place])];
      const isFitting = fitting && pickCount++ % 2 === 0;
      const files = [pathOf(isFitting ? fitting : kinds[pickCount % kinds.length])];
      // The picker's screen may be gone by now.
      client.send('DOM.setFileInputFiles', { files, backendNodeId }).catch(() => undefined);
    });
    return client;
  }

  async function open(url, storedData = {}) {
    const page = await context.newPage();
    page.setDefaultTimeout(PAGE_TIMEOUT_MS);
    watchers.set(page, { ...watchForProblems(page), client: await answerPickers(page) });
    page.on('dialog', (dialog) => void dialog.accept());
    page.on('request', (request) => request.url().startsWith('http') && loading.add(request));
    for (const end of ['requestfinished', 'requestfailed'])
      page.on(end, (it) => loading.delete(it));
    await page.setViewport({ width: 900, height: 600, hasTouch: true });
    await page.evaluateOnNewDocument(`(${installProbe})("${relay.url}", (${createFakePad})())`);
    await page.evaluateOnNewDocument(seedRandom, 1_000_003 * ++tabCount);
    if (start.script) await page.evaluateOnNewDocument(start.script);
    if (!start.draws) await skipDraws(page);
    const fill = (data) => location.protocol === 'http:' && Object.assign(localStorage, data);
    const { identifier } = await page.evaluateOnNewDocument(fill, storedData);
    await page.goto(url);
    await page.removeScriptToEvaluateOnNewDocument(identifier);
    tabs.pages.push(page);
    tabs.page = page;
  }

  const tabs = {
    pages: [],
    /** The one in front. */
    page: null,
    links: LINKS,
    takeProblems: () => [...watchers.values()].flatMap(({ problems }) => problems.splice(0)),

    async turn() {
      const other = tabs.pages.find((page) => page !== tabs.page);
      if (!other) return open(await tabs.page.evaluate(() => location.href));
      await (tabs.page = other).bringToFront();
    },

    async closeFront() {
      const front = tabs.page;
      if (tabs.pages.length === 1) return;
      await tabs.turn();
      tabs.pages = [tabs.page];
      watchers.get(front).stopWatching();
      await front.close();
    },

    async drop(file) {
      const data = { items: [], files: [pathOf(file)], dragOperationsMask: 1 };
      const { client } = watchers.get(tabs.page);
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await nextFrame(tabs.page);
        await client.send('Input.dispatchDragEvent', { type, x: 150, y: 150, data });
      }
    },

    /** Waits until the page in front has loaded all that it asked for, and tells what it shows. */
    async look() {
      const { page } = tabs;
      for (let tries = 0; ; tries++) {
        try {
          const isReady = await page.evaluate(async () => {
            await new Promise(requestAnimationFrame);
            return window.gameInternals !== undefined;
          });
          if (!isReady) await waitUntilReady({ page, problems: [] });
          const wasLoading = [...loading].some((request) => request.frame() === page.mainFrame());
          if (wasLoading && tries < 100) continue;
          const view = await page.evaluate(() => window.soak.view());
          places = view.places ?? [];
          return view;
        } catch (error) {
          if (!isCutShortByReload(error) || tries > 100) throw error;
        }
      }
    },

    async close() {
      for (const { stopWatching } of watchers.values()) stopWatching();
      await context.close();
      downloads.remove();
    },
  };

  const data = { ...(start.isReturning && earlierData()) };
  await open(`${siteUrl}?${start.query}`, {
    ...data,
    [`${KEY_PREFIX}servers`]: JSON.stringify(servers),
  });
  const downloads = await catchDownloads(tabs.page);
  return tabs;
}

/** Some buttons load the page anew. */
export function isCutShortByReload(error) {
  return /context was destroyed|Cannot find context|navigated or closed|same JavaScript world/.test(
    error.message,
  );
}
