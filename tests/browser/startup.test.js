import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Linter } from 'eslint';
import { ROOT, SITE_DIR } from '../../scripts/lib/paths.js';
import { loadPhysics } from '../../src/physics/engine';
import { reportAfter } from '../app/pilot-run.js';
import { copiedBy } from './support/benchmark-controls.js';
import { openGame } from './support/open-game.js';
import { click, waitForText } from './support/page-controls.js';
import { editShaders } from './support/renderer-probe.js';

const SMALL = { width: 400, height: 240, draws: false };

/** Opens a game that cannot start, and returns what its page says. */
async function failureText(beforeLoad, expectedProblems = []) {
  const options = { ...SMALL, beforeLoad, expectedProblems, waitForReady: false };
  const { page } = await openGame('quality=low&manual', options);
  const outcome = await page.evaluate(() => window.game.ready.catch(() => 'rejected'));
  expect(outcome).toBe('rejected');
  await page.waitForSelector('#failure button', { visible: true });
  return page.$eval('#boot', (screen) => screen.innerText);
}

test('the loading screen needs less than 30 kB', () => {
  const files = readdirSync(SITE_DIR).filter((name) => /^(index\.html|boot\.)/.test(name));
  const sizes = files.map((name) => gzipSync(readFileSync(path.join(SITE_DIR, name))).length);
  expect(files.length).toBeGreaterThan(1);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(30_000);
});

test('the scripts come, and the scene is built, while the physics is still on its way', async () => {
  const held = [];
  const asked = [];
  async function holdBack(page) {
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      asked.push(request.url());
      if (request.url().endsWith('.wasm')) held.push(request);
      else void request.continue();
    });
  }
  const options = { ...SMALL, beforeLoad: holdBack, waitForReady: false };
  const { page } = await openGame('quality=low&manual', options);
  // All of the bar but the share of the physics.
  await page.waitForSelector('#progress[aria-valuenow="66"]');
  const preloaded = await page.$$eval('link[rel=preload]', (links) =>
    links.map(({ href }) => href),
  );
  const chunks = asked.filter((url) => /\.(js|css)$/.test(url) && !url.includes('/boot.'));
  expect(chunks.toSorted()).toEqual(preloaded.toSorted());

  await held[0].continue();
  await page.evaluate(() => window.game.ready);
  expect(await page.evaluate(() => window.game.state().phase)).toBe('title');
});

test('without WebGL2 the page says so, and what to try', async () => {
  const text = await failureText((page) =>
    page.evaluateOnNewDocument(() => {
      HTMLCanvasElement.prototype.getContext = () => null;
    }),
  );
  expect(text).toMatch(/no WebGL2[^]*hardware acceleration[^]*Browser: Mozilla[^]*GPU: no WebGL2/);
});

test('when WebAssembly fails the page says so, and what to try', async () => {
  const blockWasm = (page) =>
    page.evaluateOnNewDocument(() => {
      const refuse = () => Promise.reject(new WebAssembly.CompileError('blocked by policy'));
      Object.assign(WebAssembly, { instantiate: refuse, instantiateStreaming: refuse });
    });
  const text = await failureText(blockWasm, [/blocked by policy/]);
  expect(text).toMatch(/physics engine did not start[^]*Allow WebAssembly[^]*blocked by policy/);
});

test('when a shader does not compile the page names its file and line', async () => {
  const file = 'shaders/dome/dome.frag.glsl';
  const lines = readFileSync(path.join(ROOT, file), 'utf8').split('\n');
  const line = lines.findIndex((each) => each.includes('CELLS_AROUND / TURN')) + 1;
  const misspell = editShaders(['float CELLS_AROUND', 'float CELS_AROUND']);
  const text = await failureText(misspell, [/BJS - /, /does not compile/]);
  expect(text).toContain(`'CELLS_AROUND' : undeclared identifier at ${file}:${line}:`);
});

test('when a download fails the page says so', async () => {
  async function dropRenderer(page) {
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      /\/render\./.test(request.url()) ? request.abort() : request.continue(),
    );
  }
  const text = await failureText(dropRenderer, [/render\.|ERR_FAILED|ChunkLoadError/]);
  expect(text).toMatch(/download failed[^]*connection/);
});

describe('an older browser', () => {
  const FLOOR = /too old[^]*Chrome or Edge \d+, Firefox \d+, or Safari \d+/;
  const options = { ...SMALL, waitForReady: false };
  const textOf = (page) => page.$eval('#boot', (screen) => screen.innerText);
  const withoutHas = (page) =>
    page.evaluateOnNewDocument(() => {
      CSS.supports = (condition) => !condition.includes(':has');
    });

  test('is told the floor and what it lacks, and may try anyway', async () => {
    const { page } = await openGame('seed=5&quality=low&manual', {
      ...options,
      beforeLoad: withoutHas,
    });
    expect(await page.evaluate(() => window.game.ready.catch(String))).toMatch(/too old/);
    expect(await textOf(page)).toMatch(FLOOR);
    expect(await textOf(page)).toMatch(/Lacks: CSS :has\(\)\nBrowser: Mozilla/);

    await Promise.all([page.waitForNavigation(), click(page, '#failure button')]);
    await page.evaluate(() => window.game.ready);
    expect(await page.evaluate(() => window.gameInternals.game().state.seed)).toBe(5);
  });

  test('is told so too when it cannot parse the entry script', async () => {
    async function beforeLoad(page) {
      await page.evaluateOnNewDocument(() => {
        delete window.CSS;
        delete Array.prototype.toSorted;
      });
      await page.setRequestInterception(true);
      page.on('request', (request) =>
        /\/boot\./.test(request.url())
          ? request.respond({ contentType: 'text/javascript', body: 'a ?! b' })
          : request.continue(),
      );
    }
    const expectedProblems = [/Unexpected/];
    const { page } = await openGame('', { ...options, beforeLoad, expectedProblems });
    const text = await textOf(page);
    expect(text).toMatch(FLOOR);
    expect(text).toMatch(/Lacks:.*toSorted/);
    expect(text).not.toMatch(/download failed|try anyway/i);
  });

  test('can parse the script that tells it: that is ES5', () => {
    const html = readFileSync(path.join(SITE_DIR, 'index.html'), 'utf8');
    const [, script] = /<script>([^]*?)<\/script>/.exec(html);
    const es5 = { languageOptions: { ecmaVersion: 5, sourceType: 'script' } };
    expect(script).toContain('too old');
    expect(new Linter().verify(script, es5)).toEqual([]);
  });
});

describe('a pilot’s run with a bad parameter in the address', () => {
  const MARKUP = '<img src=x>';
  let page;

  beforeAll(async () => {
    const query = `seed=11&pilot=expert&manual&quality=low&scene=${encodeURIComponent(MARKUP)}`;
    ({ page } = await openGame(query, { ...SMALL, expectedProblems: [/staged fault/] }));
  });

  test('shows the ignored value as plain text', async () => {
    const notices = await page.$eval('.notices', (list) => list.textContent);
    expect(notices).toContain(`Ignored scene=${MARKUP}`);
  });

  test('reaches the same state and hash as in Node', async () => {
    await loadPhysics();
    const state = await page.evaluate(async () => {
      await window.game.step(1);
      await window.game.step(1499);
      return window.game.state();
    });
    expect(state).toEqual(reportAfter({ seed: 11, pilot: 'expert', ticks: 1500 }));
  });

  test('refuses a step that is no whole number', async () => {
    await expect(page.evaluate(() => window.game.step(-1))).rejects.toThrow(/whole number/);
  });

  test('shows what happened when the loop crashes', async () => {
    const crash = page.evaluate(() => {
      Object.defineProperty(window.gameInternals.game().state, 'players', {
        get() {
          throw new Error('staged fault');
        },
      });
      return window.game.step(1);
    });
    await expect(crash).rejects.toThrow('staged fault');
    await page.waitForSelector('#failure', { visible: true });
    expect(await page.$eval('#failure', (text) => text.innerText)).toMatch(
      /crashed[^]*staged fault/,
    );
  });

  test('copies a report of the error, the build, the browser and the GPU', async () => {
    const [, build] = readdirSync(SITE_DIR)
      .find((name) => name.startsWith('boot.'))
      .split('.');
    const report = await copiedBy(page, () => click(page, '#copy-report'));
    expect(report).toMatch(/^The game has crashed\nError: Error: staged fault\nAt: .*\.js:\d+:\d+/);
    expect(report).toContain(`Build: ${build}\nBrowser: Mozilla`);
    expect(report).toMatch(/GPU: ANGLE.*\nLimits: texture size \d+/);
    expect(report).not.toContain('127.0.0.1');
  });

  test('keeps a long report clear of the logo in a low window', async () => {
    const [logo, text] = await page.$$eval('#boot > svg, #failure', (parts) =>
      parts.map((part) => part.getBoundingClientRect().toJSON()),
    );
    expect(text.top).toBeGreaterThan(logo.bottom);
  });

  test('selects the report where there is no clipboard', async () => {
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
    await click(page, '#copy-report');
    await waitForText(page, 'copy it by hand');
    expect(await page.evaluate(() => String(getSelection()))).toMatch(/staged fault[^]*Limits/);
  });
});

test('a scene is frozen, and shows neither a stored best nor a notice', async () => {
  const storeBest = (page) =>
    page.evaluateOnNewDocument(() => {
      localStorage.setItem('shard-gambit:records', '{"version":1,"best":{"round":9,"score":1}}');
    });
  const { page } = await openGame('scene=title&quality=low&seed=x', {
    ...SMALL,
    beforeLoad: storeBest,
  });
  const before = await page.evaluate(() => window.game.state());
  await page.evaluate(() => window.game.step(30));
  expect(await page.evaluate(() => window.game.state())).toEqual({ ...before, phase: 'title' });

  const text = await page.$eval('#ui', (ui) => ui.textContent);
  expect(text).toContain('Play');
  expect(text).not.toMatch(/Best run|Ignored/);
});
