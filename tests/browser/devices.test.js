// Pad and keyboard alone, from the title on. The pad is simulated, and the keys are real. The tests
// read the game to know where to aim, and spare the golem so that no seed is unlucky.

import { createFakePad } from '../input/fake-pad.js';
import { waitUntilReady } from './support/game-page.js';
import { openGame } from './support/open-game.js';
import { click, setHidden } from './support/page-controls.js';
import { spareGolem } from './support/staged-runs.js';

const PAD = {
  a: 0,
  b: 1,
  x: 2,
  y: 3,
  rb: 5,
  view: 8,
  start: 9,
  up: 12,
  down: 13,
  left: 14,
  right: 15,
};

let page;

const phase = () => page.evaluate(() => window.game.state().phase);
const textOf = (selector) => page.$eval(selector, (element) => element.textContent);
const stored = () => page.evaluate(() => JSON.parse(localStorage['shard-gambit:controls']));
const focused = () =>
  page.evaluate(() => document.activeElement.name || document.activeElement.textContent);

function golemAfter(ticks) {
  return page.evaluate((count) => {
    window.gameInternals.tick(count);
    return window.gameInternals.game().state.players[0];
  }, ticks);
}

function tap(...names) {
  return page.evaluate(
    async (buttons) => {
      for (const button of buttons) {
        for (const isDown of [true, false]) {
          window.pad.set(button, isDown);
          await new Promise(requestAnimationFrame);
        }
      }
    },
    names.map((name) => PAD[name]),
  );
}

const pressKey = (key) => page.keyboard.press(key);

async function moveTo(wanted, move) {
  for (let moves = 0; moves < 30 && (await focused()) !== wanted; moves++) await move();
  expect(await focused()).toBe(wanted);
}

/** The title has rows: down or up to that of the link, and then along it. */
async function moveToLink(label, go) {
  const wayThere = (link) => {
    const [to, from] = [link, document.activeElement].map((it) => it.getBoundingClientRect());
    if (to.top >= from.bottom) return 'down';
    if (to.bottom <= from.top) return 'up';
    return to.left > from.left ? 'right' : 'left';
  };
  await moveTo(label, async () => go(await page.$eval(`[data-link=${label}]`, wayThere)));
}

/** Runs in the page: weaves and shoots, at a bot or else at the sphere. */
function fightUntilRoundTwo() {
  const { pad, gameInternals } = window;
  const tilt = (radians) =>
    Math.sign(radians) * Math.min(1, 0.15 + 2 * Math.sqrt(Math.abs(radians)));
  const { state } = gameInternals.game();
  while (state.round.number === 1 && state.phase === 'playing' && state.tick < 30_000) {
    const [{ yaw, pitch, motion }] = state.players;
    const target = state.bots[0]?.motion.position ?? state.sphere.position;
    const x = target.x - motion.position.x - 1.05 * Math.cos(yaw);
    const z = target.z - motion.position.z + 1.05 * Math.sin(yaw);
    const turn = Math.atan2(-x, -z) - yaw;
    const lift = Math.atan2(target.y - motion.position.y - 1.7, Math.hypot(x, z)) - pitch;
    const weave = 0.6 * Math.cos(state.tick / 30);
    pad.axes = [weave, 0, -tilt(Math.atan2(Math.sin(turn), Math.cos(turn))), -tilt(lift)];
    [6, 7].forEach((trigger) => pad.set(trigger, true));
    gameInternals.tick();
  }
  pad.axes = [0, 0, 0, 0];
  [6, 7].forEach((trigger) => pad.set(trigger, false));
}

beforeAll(async () => {
  async function beforeLoad(blank) {
    await blank.evaluateOnNewDocument(`window.pad = (${createFakePad})()`);
    await blank.evaluateOnNewDocument(() => {
      navigator.getGamepads = () => {
        if (sessionStorage.isFramed) throw new DOMException('Disallowed.', 'SecurityError');
        return [window.pad];
      };
      const french = Object.entries({ KeyW: 'z', KeyA: 'q' });
      navigator.keyboard.getLayoutMap = async () => (sessionStorage.isFramed ? french : []);
    });
  }
  const options = { width: 800, height: 450, draws: false, beforeLoad };
  ({ page } = await openGame('seed=3&manual&quality=low', options));
});

describe('a pad', () => {
  test('takes over the prompts, and chooses an arena and back', async () => {
    await moveToLink('Arenas', tap);
    expect(await textOf('.legend')).toMatch(/LTBolt/);
    await tap('a', 'right');
    expect(await page.$eval('.arena-card :checked', ({ value }) => value)).toBe('rink');
    await tap('left', 'b');
    expect(await focused()).toBe('Arenas');
  });

  test('changes a setting, and rebinds one of its own buttons', async () => {
    await moveToLink('Settings', tap);
    await tap('a');
    await moveTo('Controls', () => tap('rb'));
    await moveTo('deadZone', () => tap('down'));
    await tap('left');
    await moveTo('bind-jump-1', () => tap('down'));
    await tap('right', 'a', 'x');
    expect(await stored()).toMatchObject({
      deadZone: 0.14,
      bindings: { jump: ['Space', '', 'Pad2'] },
    });
    await tap('b');
  });

  test('starts a run and wins its first round, with rumble', async () => {
    await moveTo('PlayA', () => tap('up'));
    await tap('a');
    await golemAfter(30);
    await tap('x');
    expect((await golemAfter(5)).motion.velocity.y).toBeGreaterThan(1);
    await spareGolem(page);
    await page.evaluate(fightUntilRoundTwo);
    expect(await page.evaluate(() => window.game.state())).toMatchObject({
      phase: 'playing',
      round: 2,
    });
    expect(await page.evaluate(() => window.pad.rumbles.length)).toBeGreaterThan(5);
  });

  test('flies the photo camera, and works its panel', async () => {
    await page.evaluate(() => window.game.step(0));
    await tap('view');
    const flown = await page.evaluate(async () => {
      const eye = () => ({ ...window.gameInternals.renderer.lastShot().eye });
      const from = eye();
      window.pad.axes[1] = -1;
      await new Promise(requestAnimationFrame);
      await window.game.step(30);
      window.pad.axes[1] = 0;
      return Math.hypot(eye().x - from.x, eye().z - from.z);
    });
    expect(flown).toBeGreaterThan(2);
    await moveTo('field-of-view', () => tap('down'));
    await tap('y');
    expect(await page.$('.photo-bare')).not.toBeNull();
    await tap('b', 'start');
    expect(await phase()).toBe('playing');
  });

  test('pauses when it is unplugged', async () => {
    await page.evaluate(() => (window.pad.connected = false));
    await golemAfter(1);
    expect(await phase()).toBe('paused');
    expect(await textOf('.notices')).toMatch(/disconnected/);
  });
});

describe('the keyboard alone', () => {
  test('rebinds a key, refuses Ctrl, and shows a conflict', async () => {
    await moveTo('Settings', () => pressKey('ArrowRight'));
    await pressKey('Enter');
    await moveTo('Controls', () => pressKey('ArrowRight'));
    await moveTo('bind-jump-1', () => pressKey('ArrowDown'));
    for (const key of ['ArrowLeft', 'Enter', 'ControlLeft']) await pressKey(key);
    expect(await textOf('.settings-help')).toMatch(/Control cannot be bound/);
    await pressKey('KeyE');
    expect(await textOf('#settings-panel')).toMatch(/E is also Grab.*E is also Jump/);

    for (const key of ['Enter', 'Escape', 'Enter', 'KeyF']) await pressKey(key);
    expect(await page.$('.binding-conflict')).toBeNull();
    await click(page, '[name=bind-dash-1]');
    await click(page, '[name=bind-dash-1]', { button: 'middle' });
    expect((await stored()).bindings).toMatchObject({
      jump: ['KeyF', '', 'Pad2'],
      dash: ['ShiftLeft', 'Mouse1', 'Pad4'],
    });
  });

  test('after a reload with pads forbidden, the legend shows the new key and the layout', async () => {
    await page.evaluate(() => (sessionStorage.isFramed = 'yes'));
    await page.reload();
    await waitUntilReady({ page, problems: [] });
    expect(await textOf('.legend')).toMatch(/ZQSDMove.*FJump/);
  });

  test('jumps with the new key only, looks around, and fires both hands', async () => {
    await pressKey('Enter');
    const before = await golemAfter(30);
    await pressKey('Space');
    expect((await golemAfter(5)).motion.velocity.y).toBeLessThan(1);
    const keys = ['KeyF', 'KeyJ', 'KeyI', 'KeyU', 'KeyO'];
    for (const key of keys) await page.keyboard.down(key);
    const { motion, yaw, pitch, cooldowns } = await golemAfter(10);
    for (const key of keys) await page.keyboard.up(key);
    expect(motion.velocity.y).toBeGreaterThan(1);
    expect(yaw - before.yaw).toBeGreaterThan(0.1);
    expect(pitch - before.pitch).toBeGreaterThan(0.05);
    expect(Math.min(cooldowns.bolt.left, cooldowns.orb.left)).toBeGreaterThan(0);
  });

  test('a hidden tab pauses, and Reset brings the usual keys back', async () => {
    await setHidden(page, true);
    await setHidden(page, false);
    expect(await phase()).toBe('paused');
    await moveTo('Settings', () => pressKey('ArrowRight'));
    await pressKey('Enter');
    await moveTo('Controls', () => pressKey('ArrowRight'));
    await moveTo('reset-controls', () => pressKey('ArrowDown'));
    for (const key of ['Enter', 'Escape']) await pressKey(key);
    expect(await textOf('.legend')).toMatch(/IJKLAim.*UBolt.*SpaceJump/);
  });
});
