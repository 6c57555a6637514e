// A person's runs, played with real key and mouse events. The tests read the game to know where to
// aim, and write to it only to end a run.

import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { aimRig } from '../../src/game/view/aim-rig';
import { RADIANS_PER_PIXEL } from '../../src/input/look';
import { pitchOf, yawOf } from '../../src/math/heading';
import { wrapAngle } from '../../src/math/trig';
import { UP, addScaled, flatDistance, subtract } from '../../src/math/vec3';
import { openGame } from './support/open-game.js';
import { boxOf, losePointerLock, waitForPointerLock, waitUntil } from './support/page-controls.js';
import { loseRun } from './support/staged-runs.js';

const SIZE = { width: 480, height: 270 };
const MIDDLE = { x: SIZE.width / 2, y: SIZE.height / 2 };
const W_KEY = { code: 'KeyW', key: 'w', text: 'w', windowsVirtualKeyCode: 87 };
const SPACE_KEY = { code: 'Space', key: ' ', text: ' ', windowsVirtualKeyCode: 32 };

const publicState = (page) => page.evaluate(() => window.game.state());
const phaseOf = async (page) => (await publicState(page)).phase;
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);

/** Steps the game, and returns the parts of its state that a player sees. */
function step(page, ticks) {
  return page.evaluate(async (count) => {
    await window.game.step(count);
    const { players, figures, coins, tally } = window.gameInternals.game().state;
    return { golem: players[0], figures, coins, tally };
  }, ticks);
}

async function hold(page, key, ticks) {
  await page.keyboard.down(key);
  const seen = await step(page, ticks);
  await page.keyboard.up(key);
  return seen;
}

/** Presses keys that all carry one time stamp, however long the page takes over each. */
async function mash(page, keys) {
  const session = await page.createCDPSession();
  const timestamp = Date.now() / 1000;
  for (const key of keys) {
    for (const type of ['keyDown', 'keyUp']) {
      await session.send('Input.dispatchKeyEvent', { type, timestamp, ...key });
    }
  }
}

describe('with the mouse captured', () => {
  let page;
  let cursor;

  async function aimAt(golem, point) {
    let { yaw, pitch } = golem;
    // The line of sight starts at the shoulder, which moves as the view turns.
    for (let pass = 0; pass < 4; pass++) {
      const { shoulder } = aimRig(golem.motion.position, yaw, pitch, (_from, _way, most) => most);
      yaw = yawOf(subtract(point, shoulder));
      pitch = pitchOf(subtract(point, shoulder));
    }
    cursor.x -= Math.round(wrapAngle(yaw - golem.yaw) / RADIANS_PER_PIXEL);
    cursor.y -= Math.round((pitch - golem.pitch) / RADIANS_PER_PIXEL);
    await page.mouse.move(cursor.x, cursor.y, { steps: 4 });
  }

  beforeAll(async () => {
    ({ page } = await openGame('seed=3&manual&quality=low', { ...SIZE, draws: false }));
  });

  test('Play leads from the title into a run', async () => {
    expect(await phaseOf(page)).toBe('title');
    await step(page, 30);
    const box = await boxOf(page, '.menu-title button');
    cursor = { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
    await page.mouse.click(cursor.x, cursor.y);
    await waitForPointerLock(page);
    expect(await publicState(page)).toMatchObject({ phase: 'playing', tick: 0, round: 1 });
  });

  test('strafing right moves right on screen', async () => {
    const before = (await step(page, 150)).golem.motion.position;
    const after = (await hold(page, 'KeyD', 15)).golem.motion.position;
    const [from, to] = await page.evaluate(
      (points) => points.map((point) => window.gameInternals.renderer.project(point)),
      [before, after],
    );
    expect(to.x - from.x).toBeGreaterThan(0.05);
  });

  test('shots break a figure, and its coin gives an upgrade', async () => {
    let seen = await step(page, 30);
    const distanceTo = ({ position }) => flatDistance(position, seen.golem.motion.position);
    const [figure] = seen.figures.toSorted((a, b) => distanceTo(a) - distanceTo(b));
    const chest = addScaled(figure.position, UP, 0.8);

    for (let turn = 0; turn < 30 && distanceTo(figure) > 6; turn++) {
      await aimAt(seen.golem, chest);
      seen = await hold(page, 'KeyW', 12);
    }
    seen = await step(page, 30);
    await aimAt(seen.golem, chest);
    await page.mouse.down();
    for (let turn = 0; turn < 100 && seen.tally.figuresBroken === 0; turn++)
      seen = await step(page, 6);
    await page.mouse.up();
    expect(seen.tally.figuresBroken).toBe(1);
    expect(await publicState(page)).toMatchObject({ bots: 1 });
    expect((await publicState(page)).shards).toBeGreaterThan(0);
    expect(await textOf(page, '.score')).toBe('25');

    for (let turn = 0; turn < 40 && seen.coins.length > 0; turn++) {
      await aimAt(seen.golem, seen.coins[0].motion.position);
      seen = await hold(page, 'KeyW', 12);
    }
    expect(seen.golem.upgrades[figure.coin]).toBe(1);
    expect(await page.$(`.rewards .icon-${figure.coin}`)).not.toBeNull();
  });

  test('Esc pauses, frees the mouse and stops time; Esc again resumes', async () => {
    await page.keyboard.press('Escape');
    await waitForPointerLock(page, false);
    const paused = await publicState(page);
    expect(paused.phase).toBe('paused');
    expect(await textOf(page, 'h1')).toBe('Paused');
    await step(page, 60);
    expect(await publicState(page)).toEqual(paused);

    await page.keyboard.press('Escape');
    await step(page, 5);
    expect(await publicState(page)).toMatchObject({ phase: 'playing', tick: paused.tick + 5 });
  });

  test('a click captures the mouse again, and losing the capture pauses', async () => {
    await page.mouse.click(MIDDLE.x, MIDDLE.y);
    await losePointerLock(page);
    await page.waitForSelector('.menu-pause');
    expect(await phaseOf(page)).toBe('paused');
  });
});

describe('where the browser refuses to capture the mouse', () => {
  let page;

  function refuseLock(blankPage) {
    return blankPage.evaluateOnNewDocument(() => {
      Element.prototype.requestPointerLock = () =>
        Promise.reject(new DOMException('The frame is sandboxed.', 'SecurityError'));
    });
  }

  beforeAll(async () => {
    const options = { ...SIZE, draws: false, beforeLoad: refuseLock };
    ({ page } = await openGame('seed=3&play&manual&quality=low', options));
  });

  test('a click between two ticks fires, and a hint tells how to turn', async () => {
    await page.mouse.click(MIDDLE.x, MIDDLE.y);
    const { golem } = await step(page, 2);
    expect(golem.cooldowns.bolt.left).toBeGreaterThan(0);
    expect(await textOf(page, '.hint')).toMatch(/near a side/);
  });

  test('the mouse aims, and keeps turning only near a side', async () => {
    await page.mouse.move(MIDDLE.x + 100, MIDDLE.y);
    const aimed = (await step(page, 1)).golem.yaw;
    expect(aimed).toBeLessThan(-0.1);
    expect((await step(page, 20)).golem.yaw).toBe(aimed);

    await page.mouse.move(SIZE.width - 2, MIDDLE.y);
    const atSide = (await step(page, 1)).golem.yaw;
    expect((await step(page, 20)).golem.yaw).toBeLessThan(atSide - 0.5);
    await page.mouse.move(MIDDLE.x, MIDDLE.y);
  });

  test('losing focus pauses, and lets go of held keys', async () => {
    await page.keyboard.down('KeyS');
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    const paused = await publicState(page);
    expect(paused.phase).toBe('paused');

    await page.keyboard.press('Enter');
    const { golem } = await step(page, 30);
    await page.keyboard.up('KeyS');
    expect(await phaseOf(page)).toBe('playing');
    expect(flatDistance(golem.motion.position, paused.players[0].position)).toBeLessThan(0.05);
  });

  test('death shows the summary, which a held jump key cannot skip; Enter starts anew', async () => {
    await page.keyboard.down('Space');
    await step(page, 5);
    await loseRun(page);
    await page.keyboard.up('Space');
    expect(await phaseOf(page)).toBe('over');
    expect(await textOf(page, '.menu-summary')).toMatch(/Round reached 1.*Best round 1/);
    const saved = await page.evaluate(() => localStorage.getItem('shard-gambit:records'));
    expect(JSON.parse(saved)).toMatchObject({ bests: [{ mode: 'classic', result: { round: 1 } }] });

    await mash(page, [W_KEY, SPACE_KEY]);
    expect(await phaseOf(page)).toBe('over');

    await page.keyboard.press('Enter');
    const next = await publicState(page);
    const { hp } = DEFAULT_TUNING.golem;
    expect(next).toMatchObject({ phase: 'playing', tick: 0, round: 1, players: [{ hp }] });
  });
});

test('without manual, time moves by itself', async () => {
  const { page } = await openGame('play&quality=low', { width: 240, height: 160, draws: false });
  await waitUntil(page, () => window.game.state().tick >= 10);
  await expect(page.evaluate(() => window.game.step(1))).rejects.toThrow(/manual/);
});
