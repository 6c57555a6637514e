// Plays the walk-through of docs/tuning.md, for its pictures.

/* global window, requestAnimationFrame -- in the functions that run in the page */

import {
  pressButton,
  scrubTo,
  setValue,
  typeInto,
} from '../../tests/browser/support/overlay-controls.js';

const LAYERS = ['Colliders', 'Velocities', 'Contacts', 'Fields', 'Bot states'];
const SIDE_VIEW = {
  kind: 'fixed',
  eye: { x: 1, y: 4, z: 21 },
  target: { x: 1, y: 1.6, z: 8 },
  fovDegrees: 50,
};

/** Each click would cost a slow frame, so only the frames of pictures are drawn. */
function takeOverDrawing() {
  const { renderer } = window.gameInternals;
  const { draw } = renderer;
  renderer.draw = () => undefined;
  window.drawOnce = async (viewpoint) => {
    await new Promise(requestAnimationFrame);
    renderer.draw = (view) => draw({ ...view, viewpoint: viewpoint ?? view.viewpoint });
    await window.game.step(0);
    renderer.draw = () => undefined;
  };
}

async function stage(page, save) {
  const step = (ticks) => page.evaluate((count) => window.game.step(count), ticks);
  async function picture(name, viewpoint) {
    await page.evaluate((from) => window.drawOnce(from), viewpoint);
    await save(`overlay-${name}`);
  }
  async function hold(key, ticks) {
    await page.keyboard.down(key);
    await step(ticks);
    await page.keyboard.up(key);
  }

  await page.evaluate(takeOverDrawing);
  await step(150);
  await pressButton(page, 'Moon');
  await hold('Space', 50);
  await picture('tuning');

  await pressButton(page, 'Reset all');
  await pressButton(page, 'Restart run');
  await hold('KeyA', 45);
  await step(100);
  await page.keyboard.down('KeyD');
  await step(15);
  await hold('Space', 75);
  await page.keyboard.up('KeyD');
  await step(10);
  await scrubTo(page, -1.7);
  await setValue(page, 'world.gravity', 6);
  await setValue(page, 'golem.jumpHeight', 2.6);
  await typeInto(page, '.debug-search input', 'changed');
  await pressButton(page, 'Run again');
  await step(85);
  await picture('rewind', SIDE_VIEW);

  await pressButton(page, 'Reset all');
  await pressButton(page, 'Restart run');
  await step(150);
  await pressButton(page, 'Layers');
  for (const layer of LAYERS) {
    await page.click(`::-p-xpath(//div[div[text()="${layer}"]]//*[@class="tp-ckbv_w"])`);
  }
  await page.keyboard.press('KeyF');
  await page.mouse.down();
  await page.mouse.down({ button: 'right' });
  await step(170);
  await page.keyboard.press('KeyF');
  await picture('layers');
}

export const OVERLAY_PICTURES = {
  name: 'overlay',
  query: 'seed=3&play&manual&debug&quality=medium',
  stage,
};
