// The lessons and the Access tab, by real keys and clicks. The walk through the lessons reads the
// game to know where to aim, and spares the golem so that no seed is unlucky.

import { aimRig } from '../../src/game/view/aim-rig';
import { RADIANS_PER_PIXEL } from '../../src/input/look';
import { pitchOf, yawOf } from '../../src/math/heading';
import { wrapAngle } from '../../src/math/trig';
import { flatDistance, subtract } from '../../src/math/vec3';
import { LESSON_NAMES, lessonsOf } from '../../src/ui/lessons/lessons';
import { brightness, drawPicture } from './support/canvas-picture.js';
import { openGame } from './support/open-game.js';
import { activate, losePointerLock, waitForPointerLock } from './support/page-controls.js';
import { carryOutDraws, showScene } from './support/renderer-probe.js';
import { loseRun, spareGolem } from './support/staged-runs.js';

const SIZE = { width: 480, height: 270 };
const cursor = { x: 0, y: 0 };
let page;
let seen;

/** Plays on, and notes what a person would see. */
async function step(ticks) {
  seen = await page.evaluate(async (count) => {
    await window.game.step(count);
    const { players, figures, coins, bots, props, shards, sphere } =
      window.gameInternals.game().state;
    const card = document.querySelector('.lesson');
    const places = (bodies) => bodies.map(({ motion }) => motion.position);
    return {
      golem: players[0],
      lesson: card?.dataset.done === 'false' ? card.dataset.lesson : null,
      text: card?.textContent,
      isMarked: document.querySelector('.lesson-marker') !== null,
      done: JSON.parse(localStorage.getItem('shard-gambit:lessons'))?.done,
      things: {
        shoot: [sphere.position],
        figure: figures.map(({ position }) => ({ ...position, y: 0.8 })),
        coin: places(coins),
        bot: places(bots),
        orbit: places(shards),
        throw: places(props.filter(({ prop }) => prop !== 'largeRock')),
      },
    };
  }, ticks);
}

/** Turns to the nearest of them, and gives its distance. */
async function aimAt(points) {
  const { golem } = seen;
  const gap = (point) => flatDistance(point, golem.motion.position);
  const [point] = points.toSorted((a, b) => gap(a) - gap(b));
  let { yaw, pitch } = golem;
  for (let pass = 0; pass < 4; pass++) {
    const { shoulder } = aimRig(golem.motion.position, yaw, pitch, (_from, _way, most) => most);
    yaw = yawOf(subtract(point, shoulder));
    pitch = pitchOf(subtract(point, shoulder));
  }
  const right = -Math.round(wrapAngle(yaw - golem.yaw) / RADIANS_PER_PIXEL);
  const down = -Math.round((pitch - golem.pitch) / RADIANS_PER_PIXEL);
  cursor.x += right;
  cursor.y += down;
  await page.mouse.move(cursor.x, cursor.y, { steps: Math.ceil(Math.hypot(right, down, 1) / 250) });
  return gap(point);
}

async function hold(key, ticks) {
  await page.keyboard.down(key);
  await step(ticks);
  await page.keyboard.up(key);
}

async function fire(button, ticks) {
  await page.mouse.down({ button });
  await step(ticks);
  await page.mouse.up({ button });
}

/** Does what the card says, for a moment. */
async function obey() {
  const { lesson, text, things } = seen;
  if (!lesson) return step(50);
  if (lesson === 'move') return hold('KeyW', 50);
  if (lesson === 'ring') {
    if (!text.includes('Jump now')) return step(12);
    await step(4);
    return hold('Space', 45);
  }
  if (lesson === 'volley') return hold('KeyQ', 5);
  if (/Grab this|Press again|Uproot it|Hold until/.test(text)) {
    await hold('KeyE', lesson === 'charge' ? 40 : 10);
    return step(1);
  }
  const metres = await aimAt(things[lesson === 'uproot' ? 'figure' : lesson]);
  if (['orbit', 'uproot'].includes(lesson)) return metres > 2.5 ? hold('KeyW', 15) : step(15);
  if (lesson === 'coin' || lesson === 'throw') return hold('KeyW', 15);
  if (lesson === 'figure') return metres > 5 ? hold('KeyW', 15) : fire('right', 30);
  return fire('left', 25);
}

const press = (selector) => activate(page, selector);

async function openAccessTab() {
  await press('[data-link=Settings]');
  await press('[role=tab]::-p-text(Access)');
  await page.waitForSelector('[name=noFlashing]');
}

beforeAll(async () => {
  ({ page } = await openGame('seed=3&manual&quality=low', { ...SIZE, draws: false }));
});

test('reduced motion follows the system, unless it is overridden', async () => {
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.waitForSelector('.reduced-motion');
  await openAccessTab();
  const animation = () => page.$eval('.settings', (pane) => getComputedStyle(pane).animationName);
  expect(await animation()).toBe('none');
  await press('[name=reducedMotion][value=Off]');
  expect(await animation()).not.toBe('none');
});

test('the interface scale changes the size of the text', async () => {
  const size = () => page.$eval('html', (root) => parseFloat(getComputedStyle(root).fontSize));
  const usual = await size();
  await press('[name=scalePercent][value="85%"]');
  expect((await size()) / usual).toBeCloseTo(0.85);
  await press('[name=scalePercent][value="100%"]');
});

test('doing what the prompts say ends every lesson of a first round', async () => {
  await press('[name=lessons]');
  await press('[name=speedPercent][value="70%"]');
  await page.keyboard.press('Escape');
  await page.focus('.button-main');
  await page.keyboard.press('Enter');
  await waitForPointerLock(page);
  await spareGolem(page);
  await step(1);
  expect(seen.text).toMatch(/WASD.*Move/);

  // No coin is capped this early.
  const names = lessonsOf('classic').filter((name) => name !== 'refill');
  const shown = new Set();
  for (let turn = 0; turn < 400 && seen.done.length < names.length; turn++) {
    if (seen.lesson) shown.add(seen.lesson);
    expect(seen.isMarked).toBe(seen.lesson !== null && seen.lesson !== 'move');
    await obey();
  }
  expect(seen.done.toSorted()).toEqual(names.toSorted());
  expect([...shown].toSorted()).toEqual(seen.done.toSorted());
  await step(60);
  expect(seen.text).toBeUndefined();
});

test('the pause menu replays the lessons, and skips them', async () => {
  await losePointerLock(page);
  await page.waitForSelector('.menu-pause');
  await page.focus('[data-link="Skip lessons"]');
  await page.keyboard.press('Enter');
  await losePointerLock(page);
  await page.waitForSelector('.menu-pause');
  await page.focus('[data-link=Lessons]');
  await page.keyboard.press('Enter');
  await waitForPointerLock(page);
  await step(1);
  expect(seen.done).toEqual([]);
  expect(seen.text).toBeDefined();

  await page.keyboard.press('Escape');
  await press('[data-link="Skip lessons"]');
  await step(1);
  expect(seen.done).toHaveLength(LESSON_NAMES.length);
  expect(seen.text).toBeUndefined();
});

test('the summary of a slowed run says so', async () => {
  await loseRun(page);
  expect(await page.$eval('.menu-summary', (menu) => menu.textContent)).toContain('At 70% speed');
});

test.each([
  ['a blast', { type: 'blast', position: { x: 0, y: 1, z: 3 }, radius: 3.2 }],
  ['an eruption', { type: 'erupted', squares: [-3, -1, 1, 3].map((x) => ({ x, y: 0, z: 3 })) }],
  ['a beam', { type: 'beamFired', from: { x: -7, y: 1, z: 5 }, position: { x: 7, y: 1, z: 5 } }],
])('with no flashing, %s adds less than half the light', async (_name, event) => {
  await carryOutDraws(page, 'all');
  const camera = { eye: [0, 4, 14], target: [0, 2, 0] };
  await showScene(page, { ticks: 2, cues: [{ do: 'clearFigures' }], camera });
  const setNoFlashing = (noFlashing) =>
    page.evaluate((comfort) => window.gameInternals.renderer.setComfort(comfort), { noFlashing });
  const before = brightness(await drawPicture(page));
  await page.evaluate((happened) => {
    const { renderer, game } = window.gameInternals;
    renderer.observe(game().state, [happened]);
  }, event);
  const added = [];
  for (const noFlashing of [true, false]) {
    await setNoFlashing(noFlashing);
    added.push(brightness(await drawPicture(page)) - before);
  }
  expect(added[1]).toBeGreaterThan(1);
  expect(added[0]).toBeLessThan(added[1] / 2);
});
