// As on itch.io: the game's page frames an upload on another origin, and passes it no parameters.

import { linkPreviewTags } from '../../scripts/webpack/link-preview.js';
import { PAGE_TIMEOUT_MS, chooseClassic, skipDraws, waitUntilReady } from './support/game-page.js';
import { startLoopbackRelay } from './support/loopback-relay.js';
import { pressButton } from './support/overlay-controls.js';
import { activate, click, waitForText, waitUntil } from './support/page-controls.js';
import { watchForProblems } from './support/page-problems.js';
import { launchChrome } from './support/site-browser.js';
import { loseRun } from './support/staged-runs.js';
import { deriveBuild, startStaticHost } from './support/static-host.js';

const UPLOAD = '/html/123/';

let browser, relay, files, portal, page, frame, problems, siteUrl;
const links = {};

async function linkIn(selector) {
  await waitUntil(frame, (where) => document.querySelector(where)?.value, selector);
  return frame.$eval(selector, (field) => field.value);
}

async function openPortal() {
  await page.goto(siteUrl);
  frame = await (await page.$('iframe')).contentFrame();
  await waitUntilReady({ page: frame, problems });
}

async function paste(text) {
  await click(frame, 'button::-p-text(Open a link)');
  await frame.waitForSelector('[name=shared-link]:focus');
  await page.keyboard.sendCharacter(text);
}

beforeAll(async () => {
  [browser, relay] = await Promise.all([launchChrome(), startLoopbackRelay()]);
  [files, portal] = await Promise.all([startStaticHost({}), startStaticHost({})]);
  siteUrl = `${portal.origin}/game.html`;
  const build = deriveBuild(1);
  const tag = `<meta name="site-url" content="${linkPreviewTags(siteUrl)['site-url']}">`;
  build.set('index.html', build.get('index.html').replace('</title>', `</title>${tag}`));
  files.folders[UPLOAD] = build;
  const embedding = `<link rel="icon" href="data:,"><body style="margin: 0">
    <iframe width="960" height="540" style="border: 0" allow="gamepad"
      src="${files.origin}${UPLOAD}index.html?v=1&seed=4&manual&quality=low"></iframe>`;
  portal.folders['/'] = new Map([['game.html', embedding]]);

  page = await browser.newPage();
  ({ problems } = watchForProblems(page));
  page.setDefaultTimeout(PAGE_TIMEOUT_MS);
  await page.setViewport({ width: 960, height: 540 });
  await page.evaluateOnNewDocument(() => delete Navigator.prototype.serviceWorker);
  await skipDraws(page);
  await chooseClassic(page);
  await relay.beforeLoad(page);
  await openPortal();
});

afterAll(async () => {
  await browser.close();
  await Promise.all([relay.close(), files.stop(), portal.stop()]);
});

test('every kind of link leads to the site’s address, and none to the frame’s', async () => {
  await activate(frame, '[data-link="Play together"]');
  links.room = await linkIn('[name=link]');
  await activate(frame, 'button::-p-text(Back)');

  await activate(frame, '[data-link=Editor]');
  await activate(frame, '.editor button::-p-text(Share)');
  links.arena = await linkIn('.editor [name=link]');
  await activate(frame, '.editor-dialog > .button');
  await activate(frame, '.editor-top button');

  await click(frame, '.menu-title .button-main');
  await loseRun(frame);
  await waitUntil(frame, () => {
    const buttons = [...document.querySelectorAll('button')];
    buttons.find(({ textContent }) => textContent.startsWith('Challenge')).click();
    return document.querySelector('.share-status input');
  });
  links.challenge = await linkIn('.share-status input');

  // The link's field has the keys until it is left.
  await page.keyboard.press('Escape');
  await page.keyboard.press('Backquote');
  await pressButton(frame, 'Copy link');
  links.tuning = await linkIn('.debug-status input');

  expect(Object.values(links).map((link) => link.split('=')[0])).toEqual(
    ['#room', '#arena', '?seed', '#tuning'].map((start) => siteUrl + start),
  );
});

test('the title of a framed game opens a pasted link, and says what is wrong with a bad one', async () => {
  await openPortal();
  await paste(siteUrl);
  await page.keyboard.press('Enter');
  await waitForText(frame, 'That link holds no arena');
  await page.keyboard.sendCharacter(new URL(links.challenge).search);
  await Promise.all([frame.waitForNavigation(), page.keyboard.press('Enter')]);
  await waitForText(frame, 'A friend’s challenge');
  expect(problems.filter((problem) => !/clipboard/i.test(problem))).toEqual([]);
});
