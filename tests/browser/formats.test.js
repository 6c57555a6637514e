// What an earlier release stored opens whole in the built game.

import { readFileSync } from 'node:fs';
import { mapValues } from '../../src/math/records';
import { fixtureJson, fixturePath } from '../formats/fixtures.js';
import { catchDownloads } from './support/downloads.js';
import { openGame } from './support/open-game.js';
import { activate, click, waitForText } from './support/page-controls.js';

const BACKUP = fixtureJson('set-1/backup.json');
const LINKS = fixtureJson('set-1/links.json');
const SAVED_ROUND = { round: { number: 3 }, score: 2000, players: [{ hp: 9 }] };

const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);
const stateOf = (page) => page.evaluate(() => window.gameInternals.game().state);

async function open(query, prepare = () => undefined, data = undefined) {
  const beforeLoad = (blank) => blank.evaluateOnNewDocument(prepare, data);
  const { page } = await openGame(query, { width: 800, height: 600, draws: false, beforeLoad });
  return page;
}

async function openDataTab(page) {
  await activate(page, '[data-link=Settings]');
  await activate(page, '::-p-xpath(//*[@class="tabs"]/button[.="Data"])');
}

/** An export reads each key as the game does, so a value that the game dropped would be missing. */
async function expectAllInExport(page) {
  const downloads = await catchDownloads(page);
  const file = await downloads.fileFrom(() => activate(page, 'button[name=export]'));
  const { data, setAside } = JSON.parse(readFileSync(file, 'utf8'));
  downloads.remove();
  // An import gives the drafts, and this browser's own ledger, new ids.
  const { statistics, drafts, runs, ...others } = BACKUP.data;
  const inAnyVersion = (value) => ({ ...value, version: expect.any(Number) });
  expect(data).toMatchObject(mapValues(others, inAnyVersion));
  expect(data.runs.runs).toEqual(runs.runs);
  expect(data.statistics.ledgers).toMatchObject(statistics.ledgers);
  expect(data.drafts.drafts).toMatchObject(drafts.drafts.map(({ file }) => ({ file })));
  expect(setAside).toEqual({});
}

test('every stored key loads whole, and the saved run goes on', async () => {
  const store = (texts) => location.protocol === 'http:' && Object.assign(localStorage, texts);
  const page = await open('manual', store, fixtureJson('set-1/local-storage.json'));
  expect(await textOf(page, '.notices')).toBe('');
  await openDataTab(page);
  await expectAllInExport(page);

  await page.keyboard.press('Escape');
  await waitForText(page, 'Saved: round 3 · The Rink · hard');
  await activate(page, '.menu-title .button-main');
  await page.waitForSelector('.hud');
  expect(await stateOf(page)).toMatchObject(SAVED_ROUND);
});

test('the backup imports whole', async () => {
  const page = await open('manual');
  await openDataTab(page);
  const [chooser] = await Promise.all([page.waitForFileChooser(), click(page, '[name=import]')]);
  await chooser.accept([fixturePath('set-1/backup.json')]);
  await waitForText(page, 'Imported.');
  await expectAllInExport(page);
});

test('the rescue link opens its round', async () => {
  const arrive = (hash) => location.protocol === 'http:' && history.replaceState(null, '', hash);
  const page = await open('manual&quality=low', arrive, LINKS.rescue);
  await page.waitForSelector('.menu-pause');
  expect(await stateOf(page)).toMatchObject(SAVED_ROUND);
});

test('the challenge link names its arena and the result to beat', async () => {
  const page = await open(`${LINKS.challenge}&manual&quality=low`);
  expect(await textOf(page, '.challenge')).toMatch(/beat Round 2 · 1,000/);
  expect(await textOf(page, '.title-arena > b')).toBe('The Rink');
});
