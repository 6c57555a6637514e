// On a phone, no part of a busy HUD lies over another.

import { GAMBIT_IDS } from '../../src/game/gambits/table';
import { openGame } from './support/open-game.js';
import { emulatePhone, openTouchScreen, useTinyPicture } from './support/touch-screen.js';

const PHONES = [
  [360, 640, {}],
  [390, 844, { top: 47, bottom: 34 }],
  [844, 390, { left: 47, right: 47, bottom: 21 }],
];
const PARTS = `.hud-round, .sphere-bars, .objective, .hud-bots, .health, .upgrades, .orbit,
  .gambit-tile, .combo > *, .accolade, .rewards li, .banner > *, .lesson, .notices p, .crosshair,
  .touch-control`;

let page;
let touch;

/** Runs in the page. */
function findOverlaps(selector) {
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  }
  const parts = [...document.querySelectorAll(selector)]
    .filter((part) => part.checkVisibility({ visibilityProperty: true }))
    .map((part) => {
      const name = `${part.parentElement.classList[0]} ${part.getAttribute('class')}`;
      return { name, box: part.getBoundingClientRect() };
    });
  const shares = (one, other, start, end) =>
    Math.min(one[end], other[end]) - Math.max(one[start], other[start]) > 2;
  const overlaps = parts.flatMap((one, at) =>
    parts
      .slice(at + 1)
      .filter(({ name }) => !(name.includes('gambit-tile') && one.name.includes('gambit-tile')))
      .filter(({ box }) => shares(one.box, box, 'left', 'right'))
      .filter(({ box }) => shares(one.box, box, 'top', 'bottom'))
      .map(({ name }) => `${one.name} / ${name}`),
  );
  const outside = parts.filter(({ box }) => box.left < 0 || box.right > innerWidth);
  return [...new Set([...overlaps, ...outside.map(({ name }) => `${name} is cut off`)])];
}

/** After the last callouts have gone. */
function callOut(gambits, hasBanner, ownKills = 0) {
  return page.evaluate(
    (held, isBannerDue, own) => {
      const { state, events } = window.gameInternals.game();
      const [golem] = state.players;
      state.tick += 600;
      state.isInvulnerable = true;
      state.combo = { multiplier: 3, timer: { left: 200, total: 300 } };
      golem.gambits = held;
      const kill = { type: 'botKilled', id: 999, bot: 'roller', cause: 'impact', style: 'chain' };
      const facts = { weapon: 'bolt', links: 1, points: 1200, position: golem.motion.position };
      events.push({ ...kill, ...facts, playerId: null });
      events.push(...Array(own).fill({ ...kill, ...facts, playerId: golem.id }));
      if (isBannerDue) events.push({ type: 'roundCleared', round: 1 });
      return window.game.step(1);
    },
    gambits,
    hasBanner,
    ownKills,
  );
}

beforeAll(async () => {
  async function beforeLoad(blank) {
    await emulatePhone(blank);
    await blank.evaluateOnNewDocument(useTinyPicture);
  }
  ({ page } = await openGame('seed=1&manual&mode=gambit', { draws: false, beforeLoad }));
  touch = await openTouchScreen(page);
  await touch.click('.button-main');
  await page.waitForSelector('.touch');
});

test.each(PHONES)(
  'the callouts are clear of all else at %d x %d, by touch',
  async (width, height, insets) => {
    await touch.resize({ width, height }, insets);
    const faults = [];
    for (const count of [0, 2, 12]) {
      for (const hasBanner of [false, true]) {
        await callOut(GAMBIT_IDS.slice(0, count), hasBanner);
        const found = await page.evaluate(findOverlaps, PARTS);
        faults.push(...found.map((fault) => `${count} gambits: ${fault}`));
      }
    }
    expect(faults).toEqual([]);
  },
);

test('so is the news of the feat with the most words', async () => {
  await callOut(GAMBIT_IDS.slice(0, 2), true, 6);
  expect(await page.$eval('.notices', ({ textContent }) => textContent)).toMatch(/Feat: Blitz/);
  for (const [width, height, insets] of PHONES) {
    await touch.resize({ width, height }, insets);
    await page.evaluate(() => window.game.step(0));
    expect([width, await page.evaluate(findOverlaps, PARTS)]).toEqual([width, []]);
  }
});
