// Keeps the site for offline play. Builds cannot mix, because a page names all its code by hash:
// the page comes from the server whenever that answers, and a hashed file from wherever it is.
// A new worker takes over, and drops the old files, only when no tab can still need them.

import { PrecacheController } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst } from 'workbox-strategies';
import type { Build, Greeting } from './build';

interface WorkerEvent {
  data: Greeting;
  source: { id: string; postMessage(message: Greeting): void };
  waitUntil(work: Promise<unknown>): void;
}

// TypeScript's library for workers cannot be loaded beside the one for pages.
declare const self: {
  BUILD: Build;
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: true }): Promise<{ id: string; url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const PAGE = 'index.html';
const HASHED_NAME = /^[^/]+\.[0-9a-f]{10}\.\w+$/;
const SERVER_PATIENCE_MS = 3000;

const build = self.BUILD;
const { scope } = self.registration;
// Copies of the game in other folders share the origin's caches.
const PRECACHE = `shard-gambit ${scope}`;
const ON_USE_CACHE = `shard-gambit on use ${scope}`;

/** Empty for a file outside the site's folder. */
function nameOf(address: string): string {
  const { origin, pathname } = new URL(address);
  const url = origin + pathname;
  return url.startsWith(scope) ? url.slice(scope.length) || PAGE : '';
}

/** Halfway through an upload, a host may send another build's page, or a page for a missing file. */
async function isGenuine(name: string, response: Response): Promise<boolean> {
  if (!response.ok) return false;
  if (name === PAGE) return (await response.clone().text()).includes(build.boot);
  return !response.headers.get('Content-Type')?.startsWith('text/html');
}

const keepOnlyGenuine = {
  async cacheWillUpdate({ request, response }: { request: Request; response: Response }) {
    return (await isGenuine(nameOf(request.url), response)) ? response : null;
  },
};

const precache = new PrecacheController({ cacheName: PRECACHE, plugins: [keepOnlyGenuine] });
precache.precache([...build.hashed.map((url) => ({ url, revision: null })), ...build.plain]);
const keepOnUse = new CacheFirst({ cacheName: ON_USE_CACHE, plugins: [keepOnlyGenuine] });

async function fromServerElseKept(request: Request): Promise<Response> {
  // Past the HTTP cache, where a host may have told the browser to hold an old page.
  const fetching = fetch(request, { cache: 'no-cache' });
  const patience = new Promise<null>((resolve) => setTimeout(resolve, SERVER_PATIENCE_MS, null));
  const answer = await Promise.race([fetching.catch(() => null), patience]);
  if (answer && answer.status < 400) return answer;
  return (await precache.matchPrecache(nameOf(request.url))) ?? fetching;
}

registerRoute(
  ({ url }) => build.plain.some((file) => file.url === nameOf(url.href)),
  ({ request }) => fromServerElseKept(request),
);

// Of any build: a newer page may run under this worker while its own worker waits.
registerRoute(
  ({ url }) => HASHED_NAME.test(nameOf(url.href)),
  async (options) =>
    (await caches.match(options.request.url, { cacheName: PRECACHE, ignoreVary: true })) ??
    keepOnUse.handle(options),
);

async function dropOtherBuildsOnUseFiles(): Promise<void> {
  const cache = await caches.open(ON_USE_CACHE);
  const stale = (await cache.keys()).filter(({ url }) => !build.onUse.includes(nameOf(url)));
  await Promise.all(stale.map((request) => cache.delete(request)));
}

/** The tab that asks may have closed by now, so it is not enough that only one is left. */
async function takeOverIfOnlyTab(tabId: string): Promise<void> {
  const clients = await self.clients.matchAll({ includeUncontrolled: true });
  const hasOtherTab = clients.some(({ id, url }) => id !== tabId && nameOf(url) === PAGE);
  if (!hasOtherTab) await self.skipWaiting();
}

self.addEventListener('activate', (event) => {
  event.waitUntil(Promise.all([dropOtherBuildsOnUseFiles(), self.clients.claim()]));
});

self.addEventListener('message', (event) => {
  event.source.postMessage({ boot: build.boot } satisfies Greeting);
  if (event.data.boot === build.boot) event.waitUntil(takeOverIfOnlyTab(event.source.id));
});
