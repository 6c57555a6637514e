// The renderer, as an editor uses it: one arena after another in the same context.

import { COURT } from '../../src/arena/court';
import { gridFromText } from '../../src/arena/grid';
import { vec3 } from '../../src/math/vec3';
import { openGame } from './support/open-game.js';
import { carryOutDraws, showScene, spyOnGl } from './support/renderer-probe.js';

let page;

beforeAll(async () => {
  const options = { width: 160, height: 96, beforeLoad: spyOnGl({ carriesOut: 'none' }) };
  ({ page } = await openGame('play&manual&quality=low', options));
});

/** Shows each arena in turn, and returns the last frame. */
function frameAfter(arenas) {
  return page.evaluate(async (list) => {
    const { renderer, game } = window.gameInternals;
    const viewpoint = { kind: 'fixed', eye: { x: -8, y: 5, z: 19 }, target: { x: -8, y: 0, z: 9 } };
    for (const arena of list) {
      window.glSpy.carriesOut = arena === list.at(-1) ? 'all' : 'none';
      await renderer.setArena(arena);
      renderer.draw({ state: game().state, blend: 1, viewpoint });
    }
    return renderer.readTarget('picture').values.join();
  }, arenas);
}

function bareArena(side, letterAt = () => '-') {
  const lines = Array.from({ length: side }, (_, line) => line);
  const needed = ['spawn', 'botSpawn', 'board', 'sphere'];
  return {
    name: 'Bare',
    ...gridFromText(lines.map((row) => lines.map((column) => letterAt(column, row)).join(''))),
    placements: COURT.placements.filter(({ kind }) => needed.includes(kind)),
  };
}

test('edits on a chunk seam draw just as the arena built afresh does, and link no shader', async () => {
  const linked = () => page.evaluate(() => window.glSpy.programs.length);
  const before = await linked();
  const edits = [COURT];
  ['planks', 'grass', 'ramp', 'fence', 'ice', 'void'].forEach((tile, index) => {
    const tiles = edits.at(-1).tiles.with((22 + index) * COURT.columns + 15 + (index % 2), tile);
    edits.push({ ...COURT, tiles });
  });

  const edited = await frameAfter(edits);
  expect(edited === (await frameAfter([bareArena(24), edits.at(-1)]))).toBe(true);
  expect(edited === (await frameAfter([COURT]))).toBe(false);
  expect(await linked()).toBe(before);
});

test('ice and grass take footprints in the far corner of the largest arena', async () => {
  const scattered = (column, row) => ['i', 'g', '-', '-', '-'][(column + row) % 5];
  const spot = vec3(58, 0, 55);
  const cues = [
    { do: 'clearFigures' },
    { do: 'placeGolem', on: [spot.x, spot.z] },
    { do: 'command', intent: { advance: 1 } },
  ];
  await carryOutDraws(page, 'feedback');
  await showScene(page, { arena: bareArena(128, scattered), ticks: 12, cues, camera: 'follow' });

  for (const target of ['iceMarks', 'grassTrails']) {
    const mark = await page.evaluate((name) => {
      const { width, height, values } = window.gameInternals.renderer.readTarget(name);
      const reds = values.filter((_, index) => index % 4 === 0);
      const texel = reds.indexOf(reds.reduce((most, red) => Math.max(most, red)));
      return { u: (texel % width) / width, v: Math.floor(texel / width) / height };
    }, target);
    expect(Math.hypot((mark.u - 0.5) * 129 - spot.x, (mark.v - 0.5) * 129 - spot.z)).toBeLessThan(
      1.5,
    );
  }
});
