// All that the soak test's user can do. A step is plain data, so that it can be printed and done
// again. One whose control is not on screen does nothing, so any part of a list of steps can be run.

import { nextFrame, setHidden } from '../support/page-controls.js';
import { loseRun, reachDraft, winRound, winRun } from '../support/staged-runs.js';

/** Points are shares of the viewport, so that they keep their meaning after a resize. */
function pixelOf(page, [x, y]) {
  const { width, height } = page.viewport();
  return [x * width, y * height];
}

async function withControl(page, step, use) {
  const handle = await page.evaluateHandle((wanted) => window.soak.reach(wanted), step);
  const box = await handle.asElement()?.boundingBox();
  if (box) await use(handle, (share = 0.5) => [box.x + box.width * share, box.y + box.height / 2]);
  await handle.dispose();
}

async function drag({ mouse }, from, to, button) {
  await mouse.move(...from);
  await mouse.down({ button });
  await mouse.move(...to, { steps: 2 });
  await mouse.up({ button });
}

async function whileHolding(page, controls, act) {
  const [device, control] = ['left', 'right'].includes(controls[0])
    ? [page.mouse, { button: controls[0] }]
    : [page.keyboard, controls[0]];
  if (controls.length === 0) return act();
  await device.down(control);
  await whileHolding(page, controls.slice(1), act);
  await device.up(control);
}

/** In every tab, since a shared run waits for all. In real time a tick is a frame. */
async function passTime({ pages, page }, ticks) {
  for (let left = ticks; left > 0; left -= 60) {
    for (const each of pages) {
      await each.evaluate(
        async (count, isInFront) => {
          if (new URLSearchParams(location.search).has('manual')) return window.game.step(count);
          for (let frames = 0; isInFront && frames < count / 6; frames++) {
            await new Promise(requestAnimationFrame);
          }
        },
        Math.min(left, 60),
        each === page,
      );
    }
  }
}

/** The short cut changes the state behind the recording's back, so the replay cannot match. */
async function stage(tabs, shortCut) {
  const canStage = await tabs.page.evaluate(
    () =>
      window.game.state().phase === 'playing' &&
      new URLSearchParams(location.search).has('manual') &&
      !window.gameInternals.room() &&
      !window.gameInternals.game().state.puzzle &&
      !document.querySelector('.debug'),
  );
  if (!canStage) return;
  await tabs.page.evaluate(() => {
    const { state } = window.gameInternals.game();
    (window.soak.stagedSeeds ??= new Set()).add(state.seed);
  });
  // The golem may fall before the round ends.
  await shortCut(tabs.page).catch((error) => {
    if (!/did not end/.test(error.message)) throw error;
  });
}

const isGambit = (page) => page.evaluate(() => window.gameInternals.game().state.mode === 'gambit');

async function stageInGambit(tabs, shortCut) {
  if (await isGambit(tabs.page)) await stage(tabs, shortCut);
}

async function takeCard(tabs) {
  await tabs.page.keyboard.press('Digit1');
  await passTime(tabs, 6);
}

export const STEPS = {
  click: ({ page }, step) =>
    withControl(page, step, (_, at) => page.mouse.click(...at(), { count: step.count })),
  tap: ({ page }, step) => withControl(page, step, (_, at) => page.touchscreen.tap(...at())),
  choose: ({ page }, step) => withControl(page, step, (control) => control.press('Enter')),
  slide: ({ page }, step) => withControl(page, step, (_, at) => drag(page, at(), at(step.share))),
  type: ({ page }, step) =>
    withControl(page, step, async (_, at) => {
      await page.mouse.click(...at(), { count: 3 });
      await page.keyboard.type(step.text);
      await page.keyboard.press(step.end);
    }),
  select: ({ page }, step) =>
    withControl(page, step, async (list) => {
      const values = await list.evaluate(({ options }) => [...options].map(({ value }) => value));
      await list.select(values[Math.floor(step.share * values.length)]);
    }),

  key: ({ page }, { key, hold = [] }) => whileHolding(page, hold, () => page.keyboard.press(key)),
  clickAt: ({ page }, { at, button }) => page.mouse.click(...pixelOf(page, at), { button }),
  drag: ({ page }, { at, to, button }) => drag(page, pixelOf(page, at), pixelOf(page, to), button),
  hover: ({ page }, { at }) => page.mouse.move(...pixelOf(page, at)),
  wheel: ({ page }, { deltaY }) => page.mouse.wheel({ deltaY }),
  play: (tabs, { hold, ticks }) => whileHolding(tabs.page, hold, () => passTime(tabs, ticks)),
  async swipe(tabs, { at, to, ticks }) {
    const finger = await tabs.page.touchscreen.touchStart(...pixelOf(tabs.page, at));
    await finger.move(...pixelOf(tabs.page, to));
    await passTime(tabs, ticks);
    await finger.end();
  },
  async pad(tabs, { button, axes, ticks }) {
    for (const isDown of [true, false]) {
      await tabs.page.evaluate(
        (pressed, tilts, down) => {
          window.soak.plugPad(true);
          window.soak.pad.set(pressed, down);
          window.soak.pad.axes = tilts.map((tilt) => (down ? tilt : 0));
        },
        button,
        axes,
        isDown,
      );
      await nextFrame(tabs.page);
      if (isDown) await passTime(tabs, ticks);
    }
  },
  unplugPad: ({ page }) => page.evaluate(() => window.soak.plugPad(false)),

  async winRound(tabs) {
    if (!(await isGambit(tabs.page))) return stage(tabs, winRound);
    await stage(tabs, reachDraft);
    await takeCard(tabs);
  },
  reachDraft: (tabs) => stageInGambit(tabs, reachDraft),
  winRun: (tabs) => stageInGambit(tabs, winRun),
  takeCard,
  async watchSolution(tabs) {
    await STEPS.click(tabs, { name: 'Solution' });
    for (let seconds = 0; seconds < 30 && (await tabs.page.$('.hud-puzzle')); seconds++) {
      await passTime(tabs, 60);
    }
  },
  loseRun: (tabs) => stage(tabs, loseRun),

  resize: ({ page }, { width, height }) => page.setViewport({ ...page.viewport(), width, height }),
  blur: ({ page }) => page.evaluate(() => window.dispatchEvent(new Event('blur'))),
  async hide({ page }) {
    await setHidden(page, true);
    await setHidden(page, false);
  },
  reload: ({ page }) => page.reload(),
  /** From a menu, or from a pilot's run, it would leave the site. */
  back: ({ page }) =>
    page.evaluate(() => {
      if (document.querySelector('.hud') && !location.search.includes('pilot')) history.back();
    }),
  /** Opens the same address in a second tab, or goes to the other one. */
  otherTab: (tabs) => tabs.turn(),
  closeTab: (tabs) => tabs.closeFront(),
  followLink: (tabs, { link }) =>
    tabs.page.evaluate((hash) => void (location.hash = hash), tabs.links[link]),
  drop: (tabs, { file }) => tabs.drop(file),

  /** Plays the run's commands again with nobody looking. It must come to the same hashes. */
  async verifyRun({ page }) {
    const verdict = await page.evaluate(async () => {
      const { gameInternals, game, soak } = window;
      const isOwn = !gameInternals.room() && !gameInternals.game().state.puzzle;
      const isRecorded = game.state().phase !== 'title' && isOwn;
      if (!isRecorded || soak.stagedSeeds?.has(gameInternals.game().state.seed)) return null;
      return gameInternals.verifyReplay(await gameInternals.replayBytes());
    });
    if (verdict && verdict.status !== 'verified')
      throw new Error(`looking changed the run: ${verdict.message}`);
  },
};
