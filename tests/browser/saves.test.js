// One browser profile goes through a saved run's whole life, so the tests build on each other.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packText } from '../../src/app/page/link-fragment';
import { RULES_VERSION } from '../../src/game/core/hash';
import { tuningAt } from '../../src/game/tuning/difficulty';
import { DEFAULT_TUNING, changeTuning } from '../../src/game/tuning/tuning';
import { formatTuningFile } from '../../src/game/tuning/tuning-file';
import { confirm } from './support/confirm.js';
import { PAGE_TIMEOUT_MS, skipDraws, waitUntilReady } from './support/game-page.js';
import { openGame } from './support/open-game.js';
import { click, waitForText, waitUntil } from './support/page-controls.js';
import { loseRun, winRound } from './support/staged-runs.js';

const SMALL = { width: 480, height: 270 };
const QUERY = 'manual&quality=low';
const HARD_HP = tuningAt('hard').golem.hp;
const EASY_HP = tuningAt('easy').golem.hp;
const NEWER = '{"version":99}';

const publicState = (page) => page.evaluate(() => window.game.state());
const textOf = (page, selector = '#ui') => page.$eval(selector, (part) => part.textContent);
const storedText = (page, name) =>
  page.evaluate((key) => localStorage.getItem(key), `shard-gambit:${name}`);
const stored = async (page, name) => JSON.parse(await storedText(page, name));

async function press(page, label) {
  const button = `::-p-xpath(//button[starts-with(normalize-space(), "${label}")])`;
  await (await page.waitForSelector(button)).focus();
  await page.keyboard.press('Enter');
}

describe('with working storage', () => {
  const folder = mkdtempSync(join(tmpdir(), 'saves-'));
  let first;
  let second;

  beforeAll(async () => {
    const spoil = (page) =>
      page.evaluateOnNewDocument((newer) => {
        if (location.protocol !== 'http:') return;
        localStorage.setItem('shard-gambit:records', '{cut short');
        localStorage.setItem('shard-gambit:records:damaged', 'an earlier copy');
        localStorage.setItem('shard-gambit:tunings', newer);
      }, NEWER);
    const options = { ...SMALL, draws: false, beforeLoad: spoil };
    ({ page: first } = await openGame(`seed=4&${QUERY}`, options));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test('damaged data is set aside beside earlier copies, and newer data is kept', async () => {
    expect(await textOf(first, '.notices')).toMatch(/newer version/);
    expect(await textOf(first, '.notices')).toMatch(/set aside/);
    expect(await storedText(first, 'records:damaged')).toBe('an earlier copy');
    expect(await storedText(first, 'records:damaged-2')).toBe('{cut short');
  });

  test('a hard run is saved at the start of its round, and another tab continues it', async () => {
    await click(first, 'input[name=difficulty][value=Hard]');
    await press(first, 'Play');
    await winRound(first);
    expect(await first.$('.practice')).toBeNull();

    second = await first.browserContext().newPage();
    second.setDefaultTimeout(PAGE_TIMEOUT_MS);
    await second.setViewport(SMALL);
    await skipDraws(second);
    await second.goto(new URL(`?${QUERY}`, first.url()).href);
    await waitUntilReady({ page: second, problems: [] });
    expect(await textOf(second)).toMatch(/Saved: round 2 · The Court · hard/);
    await second.keyboard.press('Enter');
    await second.waitForSelector('.hud');
    expect(await publicState(second)).toMatchObject({ round: 2, players: [{ hp: HARD_HP }] });
  });

  test('the summary charts the run, and copies a challenge', async () => {
    await winRound(second);
    await loseRun(second);
    expect(await stored(second, 'runs')).toEqual({ version: 4, runs: [] });
    expect(await second.$eval('.round-plot', (plot) => plot.ariaLabel)).toMatch(
      new RegExp(`^Round 1: 1000 points, ${HARD_HP} HP.*Round 3: 0 points, 0 HP left.$`),
    );

    const { origin } = new URL(second.url());
    const rights = ['clipboard-read', 'clipboard-sanitized-write'];
    await second.browserContext().overridePermissions(origin, rights);
    await press(second, 'Challenge');
    await waitForText(second, 'Link copied');
    expect(await second.evaluate(() => navigator.clipboard.readText())).toBe(
      `${origin}/?seed=4&rules=${RULES_VERSION}&arena=court&difficulty=hard&beat=3-2000`,
    );
  });

  test('the first tab erases neither the record nor the statistics of the second', async () => {
    const kept = await second.evaluate(() => Object.entries(localStorage));
    await second.close();
    await first.bringToFront();
    // What one tab stores takes a moment to reach another.
    const hasAll = (entries) => entries.every(([key, text]) => localStorage[key] === text);
    await waitUntil(first, hasAll, kept);
    if ((await publicState(first)).phase === 'paused') await press(first, 'Resume');
    await loseRun(first);
    await press(first, 'Title');
    await press(first, 'Records');
    expect(await textOf(first, '.best-runs')).toContain('The Court––Round 3 2,000');
    expect(await textOf(first, '.lifetime')).toMatch(/Runs finished 2.*Rounds cleared 2/);
    await first.keyboard.press('Escape');
  });

  test('an exported file is imported whole or not at all', async () => {
    await first.evaluate(() => {
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => createObjectURL((window.exported = blob));
    });
    await press(first, 'Settings');
    await press(first, 'Data');
    await first.waitForSelector('button[name=export]');
    await press(first, 'Export');
    await waitUntil(first, () => window.exported);
    const file = JSON.parse(await first.evaluate(() => window.exported.text()));
    const path = join(folder, 'save.json');

    async function importWith(rink) {
      file.data.records.arenas = { rink };
      writeFileSync(path, JSON.stringify(file));
      const [chooser] = await Promise.all([first.waitForFileChooser(), press(first, 'Import')]);
      await chooser.accept([path]);
    }

    await importWith({ round: 'seven', score: 1 });
    await waitForText(first, 'Nothing was imported. line 1: records.arenas.rink.round');
    await importWith({ round: 7, score: 1 });
    await waitForText(first, 'Imported.');
    expect(await stored(first, 'records')).toMatchObject({
      arenas: { rink: { round: 7 } },
      bests: [{ code: 'court', difficulty: 'hard' }],
    });
    expect(await storedText(first, 'tunings')).toBe(NEWER);
  });
});

describe('nothing goes without a choice', () => {
  const button = (label) => `::-p-xpath(//button[.="${label}"])`;
  const savedRounds = async () => (await stored(page, 'runs')).runs.map(({ from }) => from.round);
  const assists = JSON.stringify({ version: 1, speedPercent: 50 });
  let page;

  async function reload() {
    await page.reload();
    await waitUntilReady({ page, problems: [] });
  }

  async function pauseAndPress(label) {
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await press(page, label);
  }

  beforeAll(async () => {
    const slow = (text) =>
      location.protocol === 'http:' && (localStorage['shard-gambit:assists'] ??= text);
    const beforeLoad = (blank) => blank.evaluateOnNewDocument(slow, assists);
    ({ page } = await openGame(`seed=4&${QUERY}`, { ...SMALL, draws: false, beforeLoad }));
  });

  test('a reload in the middle of a run keeps its save, its record and its replay', async () => {
    await press(page, 'Play');
    await winRound(page);
    await waitUntil(page, async () => (await indexedDB.databases()).length > 0);
    await page.evaluate(() => (localStorage['shard-gambit:assists'] = '{"version":1}'));
    await reload();
    expect(await textOf(page, '.best')).toContain('Round 2');
    await press(page, 'Replays');
    await page.waitForSelector('.run-rows');
    expect(await textOf(page, '.run-rows')).toMatch(/LatestRound 2.*Best on normalRound 2/);
    await page.keyboard.press('Escape');
  });

  test('choosing Hard and pressing Enter starts a hard run, and both are listed', async () => {
    expect(await textOf(page, '.button-main')).toMatch(/^Continue/);
    await click(page, 'input[name=difficulty][value=Hard]');
    await page.keyboard.press('Enter');
    expect(await publicState(page)).toMatchObject({ round: 1, players: [{ hp: HARD_HP }] });
    await winRound(page);
    await winRound(page);
    await pauseAndPress('Title');
    await press(page, 'Saved runs (2)');
    expect(await textOf(page, '.run-rows')).toMatch(/hardRound 3.*normalRound 2/);
  });

  test('neither a double click nor a held key deletes a run, and a second press does', async () => {
    await click(page, button('Delete'), { count: 2 });
    await page.waitForSelector('[data-asking]');
    await page.keyboard.press('Tab');
    await (await page.$(button('Delete'))).focus();
    await page.keyboard.down('Enter');
    await page.waitForSelector('[data-asking][aria-disabled=false]');
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    expect(await savedRounds()).toEqual([3, 2]);
    await confirm(page);
    expect(await savedRounds()).toEqual([2]);
  });

  test('a tuning link and Back to defaults cost neither the run nor your own tuning', async () => {
    await press(page, 'Continue');
    await page.waitForSelector('.hud');
    const own = '{"version":1,"changes":{"world":{"gravity":3}}}';
    const linked = formatTuningFile(changeTuning(DEFAULT_TUNING, { golem: { hp: 40 } }));
    await page.evaluate((text) => (localStorage['shard-gambit:tunings'] = text), own);
    await page.evaluate((hash) => (location.hash = hash), `tuning=${await packText(linked)}`);
    await page.waitForSelector('.practice');
    await pauseAndPress('Back to defaults');
    await page.waitForSelector('.practice', { hidden: true });
    expect([await storedText(page, 'tunings'), await savedRounds()]).toEqual([own, [2, 1]]);
  });

  test('Restart asks first, once a run has something to lose', async () => {
    await winRound(page);
    await pauseAndPress('Restart');
    expect(await publicState(page)).toMatchObject({ phase: 'paused', round: 2 });
    await confirm(page);
    expect(await savedRounds()).toEqual([2, 1]);
  });

  test('a continued run is still the best, and still names its lowest speed', async () => {
    await pauseAndPress('Title');
    await press(page, 'Continue');
    await page.waitForSelector('.hud');
    await loseRun(page);
    expect(await textOf(page, '.menu-summary')).toMatch(/At 50% speed.*New best run Round \d/);
  });
});

test('with full or blocked storage a challenge is played, and a crash offers the saved round', async () => {
  const fill = (page) =>
    page.evaluateOnNewDocument(() => {
      Object.defineProperty(navigator, 'clipboard', { value: undefined });
      if (location.protocol !== 'http:') return;
      for (let size = 2 ** 22, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(`filler${key}`, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
  const game = await openGame(`seed=4&arena=rink&difficulty=easy&beat=1-500&${QUERY}`, {
    ...SMALL,
    draws: false,
    beforeLoad: fill,
    expectedProblems: [/staged fault/],
  });
  const { page } = game;
  expect(await textOf(page, '.challenge')).toMatch(/beat Round 1 · 500/);
  await press(page, 'Play');
  await winRound(page);
  expect(await publicState(page)).toMatchObject({ phase: 'playing', round: 2 });
  expect(await textOf(page, '.notices')).toMatch(/storage is full/);

  const crash = page.evaluate(() => {
    Object.defineProperty(window.gameInternals.game().physics, 'eventQueue', {
      get() {
        throw new Error('staged fault');
      },
    });
    return window.game.step(1);
  });
  await expect(crash).rejects.toThrow('staged fault');
  expect(await textOf(page, '#failure')).toMatch(/crashed[^]*from round 2[^]*staged fault/);
  await page.evaluateOnNewDocument(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    });
  });
  await Promise.all([page.waitForNavigation({ waitUntil: 'load' }), click(page, '#rescue')]);
  await page.waitForSelector('.menu-pause');
  expect(await publicState(page)).toMatchObject({ round: 2, players: [{ hp: EASY_HP }] });
  expect(await textOf(page, '.notices')).toMatch(/does not let the game save/);

  await press(page, 'Resume');
  await loseRun(page);
  expect(await textOf(page, '.challenge')).toMatch(/Challenge won/);
  await press(page, 'Challenge');
  const field = await page.waitForSelector('.share-status input');
  expect(await field.evaluate(({ value }) => value)).toMatch(/arena=rink.*easy&beat=2-1000$/);
});
