// Works the editor with a real mouse.

import { click } from './page-controls.js';

/** Each frame is slow in software, so only those asked for by `drawFrame` are drawn. */
export function drawOnlyOnRequest(page) {
  return page.evaluate(() => {
    const { renderer } = window.gameInternals;
    const { draw } = renderer;
    renderer.draw = () => undefined;
    window.drawFrame = async () => {
      await window.game.step(0);
      while (!renderer.isReady()) await new Promise((resolve) => setTimeout(resolve, 20));
      renderer.draw = draw;
      await window.game.step(0);
      renderer.draw = () => undefined;
    };
  });
}

export const drawFrame = (page) => page.evaluate(() => window.drawFrame());

export async function openEditor(page) {
  await click(page, '[data-link=Editor]');
  await page.waitForSelector('.editor');
}

export function press(page, label) {
  const button = `//button[@aria-label="${label}" or text()="${label}"]`;
  return click(page, `::-p-xpath(//*[@class="editor"]${button})`);
}

/** The pixel at which the last drawn frame showed a point of the floor. */
export function pixelOf(page, [x, z]) {
  return page.evaluate(
    (point) => {
      const spot = window.gameInternals.renderer.project(point);
      return [((1 + spot.x) * window.innerWidth) / 2, ((1 - spot.y) * window.innerHeight) / 2];
    },
    { x, y: 0, z },
  );
}

export async function dragOver(page, first, ...rest) {
  await page.mouse.move(...(await pixelOf(page, first)));
  await page.mouse.down();
  for (const point of rest) await page.mouse.move(...(await pixelOf(page, point)));
  await page.mouse.up();
}
