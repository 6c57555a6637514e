import { gzipSync } from 'node:zlib';
import { PAGE_TIMEOUT_MS, chooseClassic, skipDraws, waitUntilReady } from './support/game-page.js';
import { activate, click, waitForPhase, waitUntil } from './support/page-controls.js';
import { watchForProblems } from './support/page-problems.js';
import { launchChrome } from './support/site-browser.js';
import { deriveBuild, startStaticHost } from './support/static-host.js';

const QUERY = '?seed=1&manual&quality=low';
const FOLDER = '/games/shard%20gambit/';
const OTHER_COPY = `${FOLDER}beta/`;

const [first, second] = [deriveBuild(1), deriveBuild(2)];
let browser;

beforeAll(async () => {
  browser = await launchChrome();
});
afterAll(() => browser.close());

/** In the browser's own profile, since nothing can be installed from a private one. */
async function openTab(url) {
  const page = await browser.newPage();
  const { problems } = watchForProblems(page);
  page.setDefaultTimeout(PAGE_TIMEOUT_MS);
  await page.setViewport({ width: 400, height: 240 });
  await skipDraws(page);
  await chooseClassic(page);
  await page.goto(url);
  return { page, problems };
}

/** Presses Play, and tells how far the golem walks with W held for a third of a second. */
async function metresWalked(page, frame = page) {
  const position = () =>
    frame.evaluate(() => window.gameInternals.game().state.players[0].motion.position);
  await click(frame, '.menu-title .button-main');
  await waitForPhase(frame, 'playing');
  const start = await position();
  await page.keyboard.down('KeyW');
  await frame.evaluate(() => window.game.step(20));
  await page.keyboard.up('KeyW');
  const end = await position();
  return Math.hypot(end.x - start.x, end.z - start.z);
}

const buildsRun = (page) => page.evaluate(() => [...window.buildsRun]);
const without = (build, pattern) => new Map([...build].filter(([name]) => !pattern.test(name)));

function keptFiles(page) {
  return page.evaluate(async () => {
    const lists = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
    return (await Promise.all(lists)).flat().map(({ url }) => new URL(url).pathname);
  });
}

function waitForWorker(page, state) {
  const isReached = async (wanted) => {
    const { installing, waiting, active } = (await navigator.serviceWorker.getRegistration()) ?? {};
    return wanted === 'waiting'
      ? waiting
      : active?.state === 'activated' && !installing && !waiting;
  };
  return waitUntil(page, isReached, state);
}

describe('one player, on a plain host, under a sub-path', () => {
  let host;
  let tab;
  let page;

  beforeAll(async () => {
    host = await startStaticHost({ [FOLDER]: without(first, /^boot\.|\.wasm$/) });
    tab = await openTab(host.origin + FOLDER + QUERY);
    page = tab.page;
  });
  afterAll(() => host.stop());

  async function retry() {
    await Promise.all([page.waitForNavigation(), click(page, '#failure button')]);
  }

  test('a failed download, even of the first script, offers a retry that works', async () => {
    async function failure() {
      await page.waitForSelector('#failure button', { visible: true });
      return page.$eval('#failure', (text) => text.innerText);
    }
    expect(await failure()).toMatch(/download failed/);

    host.folders[FOLDER] = without(first, /\.wasm$/);
    await retry();
    expect(await failure()).toMatch(/download failed[^]*404 for the physics engine/);

    host.folders[FOLDER] = first;
    await retry();
    await waitUntilReady(tab);
    expect(await buildsRun(page)).toEqual([1]);
  });

  test('less than 2 MB, gzipped, is downloaded before play', async () => {
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name.split('/').pop()),
    );
    const files = [...new Set(['index.html', ...loaded])].filter((name) => first.has(name));
    const bytes = files.reduce((sum, name) => sum + gzipSync(first.get(name)).length, 0);
    expect(files.join()).toMatch(/\.wasm/);
    expect(bytes).toBeLessThan(2_000_000);
    const isOfPuzzles = (name) => /Pendulum|solution is empty|puzzle-hud/.test(first.get(name));
    expect([...first.keys()].some(isOfPuzzles)).toBe(true);
    expect(files.filter(isOfPuzzles)).toEqual([]);
  });

  test('the visit keeps the editor and the video encoder, but downloads nothing that is kept on use', async () => {
    await waitForWorker(page, 'active');
    const kept = await keptFiles(page);
    const encoder = [...first.keys()].find((name) => first.get(name).includes('VideoEncoder'));
    expect(kept.join()).toMatch(/\/editor\./);
    expect(kept).toContain(FOLDER + encoder);
    expect(host.requests.filter((file) => /\/(debug|co-op|embedded)\./.test(file))).toEqual([]);
    expect(host.requests.filter((file) => !file.startsWith(FOLDER))).toEqual([]);
    expect(tab.problems.filter((problem) => problem.startsWith('outside'))).toEqual([]);
  });

  test('the browser finds the game installable', async () => {
    const devTools = await page.createCDPSession();
    expect((await devTools.send('Page.getAppManifest')).errors).toEqual([]);
    expect(await devTools.send('Page.getInstallabilityErrors')).toEqual({
      installabilityErrors: [],
    });
  });

  test('a copy in another folder keeps its own files', async () => {
    const before = await keptFiles(page);
    host.folders[OTHER_COPY] = deriveBuild(3).set('empty.html', '');
    const other = await openTab(`${host.origin}${OTHER_COPY}empty.html`);
    await other.page.evaluate(async () => {
      window.registration = await navigator.serviceWorker.register('service-worker.js');
    });
    await waitUntil(other.page, () => window.registration.active?.state === 'activated');
    await other.page.close();
    const after = await keptFiles(page);
    expect(after).toEqual(expect.arrayContaining(before));
    expect(after).toHaveLength(2 * before.length);
  });

  test('the overlay is kept once it is used', async () => {
    await page.bringToFront();
    const overlay = [...first.keys()].find((name) => /^debug\..*js$/.test(name));
    await page.evaluate(async (name) => (await fetch(name)).text(), overlay);
    await waitUntil(page, (name) => caches.match(name), overlay);
    expect(await keptFiles(page)).toContain(FOLDER + overlay);
  });

  test('after a new build is served, the next start runs all of the new one', async () => {
    await page.evaluate(() => {
      navigator.serviceWorker.addEventListener('message', ({ data }) => (window.greeting = data));
    });
    host.folders[FOLDER] = second;
    const newer = await openTab(host.origin + FOLDER + QUERY);
    await waitUntilReady(newer);
    await newer.page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await waitForWorker(newer.page, 'waiting');
    expect(await buildsRun(newer.page)).toEqual([2]);
    expect(newer.problems).toEqual([]);
    await newer.page.close();
  });

  test('a tab of the old build still finds its own lazy chunks', async () => {
    await page.bringToFront();
    const devTools = await page.createCDPSession();
    await devTools.send('Network.clearBrowserCache');
    const editor = [...first.keys()].find((name) => /^editor\..*js$/.test(name));
    const script = await page.evaluate(async (name) => (await fetch(name)).text(), editor);
    expect(script === first.get(editor)).toBe(true);
  });

  test('that tab plays on, and updates when the player leaves the run', async () => {
    expect(await metresWalked(page)).toBeGreaterThan(0.5);
    expect(await buildsRun(page)).toEqual([1]);
    await waitUntil(page, () => window.greeting?.boot.includes('boot.2'));
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await Promise.all([page.waitForNavigation(), activate(page, 'button::-p-text(Title)')]);
    await waitUntilReady(tab);
    expect(await buildsRun(page)).toEqual([2]);
  });

  test('the old build’s files go with its last tab, and the other copy’s stay', async () => {
    await waitForWorker(page, 'active');
    const entries = (await keptFiles(page)).flatMap(
      (file) => /.*(?:boot|debug)\.\d/.exec(file) ?? [],
    );
    expect(entries.sort()).toEqual([`${OTHER_COPY}boot.3`, `${FOLDER}boot.2`]);
  });

  test('with the server stopped, a reload still plays', async () => {
    await host.stop();
    await (await page.createCDPSession()).send('Network.clearBrowserCache');
    await page.reload();
    await waitUntilReady(tab);
    expect(await metresWalked(page)).toBeGreaterThan(0.5);
    expect(await buildsRun(page)).toEqual([2]);
  });

  test('offline, a puzzle that was never opened shows its solution', async () => {
    await page.goto(Object.assign(new URL(page.url()), { search: 'manual&puzzle=fork' }).href);
    await waitUntilReady(tab);
    await page.keyboard.press('Escape');
    await activate(page, 'button::-p-text(Solution)');
    await page.evaluate(() => window.gameInternals.tick(240));
    expect(await page.evaluate(() => window.gameInternals.game().state.puzzle.outcome)).toBe(
      'solved',
    );
  });

  test('offline, an overlay that was never used says why it is missing', async () => {
    await page.keyboard.press('Backquote');
    const notice = await waitUntil(page, async () => {
      await window.game.step(1);
      return /The overlay.*/.exec(document.querySelector('.notices').innerText)?.[0];
    });
    expect(await notice.jsonValue()).toMatch(/offline only after one use/);
    await page.close();
  });
});

test('the game plays in another origin’s frame that allows nothing but scripts', async () => {
  const host = await startStaticHost({ [FOLDER]: first });
  const embedding = `<link rel="icon" href="data:,"><body style="margin: 0">
    <iframe sandbox="allow-scripts" allow="gamepad 'none'" width="400" height="240"
      style="border: 0" src="${host.origin}${FOLDER}${QUERY}"></iframe>`;
  const portal = await startStaticHost({ '/': new Map([['index.html', embedding]]) });
  try {
    const { page, problems } = await openTab(portal.origin);
    const frame = await (await page.$('iframe')).contentFrame();
    await waitUntilReady({ page: frame, problems });
    expect(await frame.$eval('.notices', (list) => list.textContent)).toMatch(/save/);
    expect(await frame.evaluate(() => document.fonts.size)).toBe(3);
    expect(await metresWalked(page, frame)).toBeGreaterThan(0.5);
    expect(problems.filter((problem) => !/pointer.lock/i.test(problem))).toEqual([]);
  } finally {
    await Promise.all([host.stop(), portal.stop()]);
  }
});
