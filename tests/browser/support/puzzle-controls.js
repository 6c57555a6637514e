// Plays a puzzle with a real mouse.

import { RADIANS_PER_PIXEL } from '../../../src/input/look';
import { pitchOf, yawOf } from '../../../src/math/heading';
import { subtract } from '../../../src/math/vec3';
import { nextFrame, waitForPointerLock } from './page-controls.js';

const mice = new WeakMap();

export const step = (page, ticks) => page.evaluate((count) => window.game.step(count), ticks);
export const puzzleOf = (page) => page.evaluate(() => window.gameInternals.game().state.puzzle);

/** The click that captures the mouse fires nothing. */
export async function takeMouse(page) {
  const mouse = { x: 400, y: 200 };
  mice.set(page, mouse);
  await page.mouse.move(mouse.x, mouse.y);
  if (await page.evaluate(() => !document.pointerLockElement))
    await page.mouse.click(mouse.x, mouse.y);
  await waitForPointerLock(page);
}

/** The camera lies beside the golem, so it takes a few looks to bring a point under the crosshair. */
export async function aimAt(page, point) {
  const mouse = mice.get(page);
  for (let looks = 0; looks < 4; looks++) {
    await page.mouse.move(mouse.x, mouse.y, { steps: 3 });
    await nextFrame(page);
    await step(page, 1);
    const { eye, yaw, pitch } = await page.evaluate(() => window.gameInternals.renderer.lastShot());
    const way = subtract(point, eye);
    if (looks === 3) return;
    mouse.x += Math.round((yaw - yawOf(way)) / RADIANS_PER_PIXEL);
    mouse.y += Math.round((pitch - pitchOf(way)) / RADIANS_PER_PIXEL);
  }
}

export async function fire(page, button, thenTicks) {
  await page.mouse.down({ button });
  await step(page, 6);
  await page.mouse.up({ button });
  await step(page, thenTicks);
}
