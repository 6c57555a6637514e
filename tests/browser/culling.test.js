// What is culled must be what nobody could see. A second page draws everything, with every light.

import { islandArena } from '../../src/arena/catalog';
import { between, createRandom } from '../../src/math/random';
import { decodePicture, worstSquareDifference } from './support/canvas-picture.js';
import { openGame, useDriver } from './support/open-game.js';
import { editShaders, showScene } from './support/renderer-probe.js';
import { quickestDriver } from './support/site-browser.js';

useDriver(quickestDriver());

const SIZE = { width: 320, height: 180 };
const VIEWS = 10;

/** Runs in the page. */
function cullNothing() {
  const drawings = window.gameInternals.renderer.drawings();
  const { sight, textures } = drawings[0].gpu;
  const { aim } = sight;
  sight.aim = (...args) => {
    aim.apply(sight, args);
    sight.planes.fill(0);
  };
  for (const drawing of drawings) drawing.isCovered = undefined;
  const grid = textures.get('lightGrid');
  const { update } = grid;
  grid.update = (cells) => update.call(grid, cells.fill(cells.reduce((all, bits) => all | bits)));
}

/** Runs in the page. */
function drawFrom(viewpoint) {
  const { renderer, game } = window.gameInternals;
  renderer.draw({ state: game().state, blend: 1, viewpoint });
  const instances = renderer.drawings().map(({ shownCount = 0 }) => shownCount);
  const url = document.getElementById('view').toDataURL();
  return { url, instances: instances.reduce((sum, count) => sum + count) };
}

test('from anywhere over or beside an island, culling changes no picture and saves a third', async () => {
  const showsAll = editShaders(
    ['eye.y > 0.0 && isUnder', 'false && isUnder'],
    ['isHidden ? 0 :', 'false ? 0 :'],
  );
  const pages = [];
  for (const beforeLoad of [undefined, showsAll]) {
    const { page } = await openGame('play&manual&quality=low', { ...SIZE, beforeLoad });
    await showScene(page, { arena: islandArena(3).arena, ticks: 120, camera: 'follow' });
    pages.push(page);
  }
  await pages[1].evaluate(cullNothing);

  const random = createRandom(1);
  const pointAt = (y) => ({ x: between(random, -30, 30), y, z: between(random, -30, 30) });
  const drawn = [0, 0];
  const differences = [];
  for (let view = 0; view < VIEWS; view++) {
    const viewpoint = { kind: 'fixed', eye: pointAt(1.5 + view), target: pointAt(0) };
    const frames = await Promise.all(pages.map((page) => page.evaluate(drawFrom, viewpoint)));
    frames.forEach(({ instances }, page) => (drawn[page] += instances));
    const [culled, whole] = frames.map(({ url }) => decodePicture(url));
    differences.push(worstSquareDifference(culled, whole, 4));
  }
  expect(differences.filter((difference) => difference > 3)).toEqual([]);
  expect(drawn[0]).toBeLessThan((2 * drawn[1]) / 3);
});
