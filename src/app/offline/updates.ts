// The page's side of offline play: installs the service worker, and learns of new builds.

import type { Greeting } from './build';

const CHECK_INTERVAL_MS = 30 * 60 * 1000;

let isUpdateReady = false;

async function register(boot: string): Promise<void> {
  const workers = navigator.serviceWorker;
  const registration = await workers.register('service-worker.js');
  const greet = () => registration.waiting?.postMessage({ boot } satisfies Greeting);
  const greetOnceInstalled = () => registration.installing?.addEventListener('statechange', greet);
  const check = () => void registration.update().then(greet, () => undefined);

  workers.addEventListener('message', ({ data }: MessageEvent<Greeting>) => {
    isUpdateReady = data.boot !== boot;
  });
  registration.addEventListener('updatefound', greetOnceInstalled);
  greetOnceInstalled();
  greet();
  // An installed game may stay open for days.
  setInterval(check, CHECK_INTERVAL_MS);
  document.addEventListener('visibilitychange', () => document.hidden || check());
}

/** `boot` is the name of this page's entry script. */
export function keepForOfflinePlay(boot: string): void {
  // Plain HTTP, private windows and sandboxed frames have no service worker. The game needs none.
  register(boot).catch(() => undefined);
}

/** Call it only between runs. */
export function reloadIfUpdated(): void {
  if (isUpdateReady) location.reload();
}
