// What the renderer asks of a graphics card, and how it copes with one that offers less.

import { placementsOf } from '../../src/arena/arena';
import { COURT } from '../../src/arena/court';
import { toysOf } from '../../src/arena/toys';
import { BUTTON } from '../../src/game/core/command';
import { PRESETS } from '../../src/render/settings';
import {
  brightness,
  decodePicture,
  drawPicture,
  meanDifference,
} from './support/canvas-picture.js';
import { openGame, useDriver } from './support/open-game.js';
import {
  carryOutDraws,
  configure,
  readTexels,
  showScene,
  spyOnGl,
} from './support/renderer-probe.js';
import { quickestDriver } from './support/site-browser.js';

useDriver(quickestDriver());

const SIZE = { width: 192, height: 108 };
const FLOAT_EXTENSIONS = [
  'EXT_color_buffer_float',
  'EXT_color_buffer_half_float',
  'EXT_float_blend',
  'OES_texture_float_linear',
];

/** The golem walks over the ice and fires, with lamps, grass, flag and sphere behind it. */
const ON_THE_ICE = {
  ticks: 30,
  cues: [
    { do: 'placeGolem', on: [-16, 8] },
    { do: 'command', intent: { advance: 1, buttons: BUTTON.bolt | BUTTON.orb, pitch: -0.3 } },
  ],
  camera: { eye: [-20, 4, 13], target: [-11, 1, -2] },
};

let page;

beforeAll(async () => {
  const query = 'seed=5&pilot=expert&manual&quality=medium';
  const options = { ...SIZE, beforeLoad: spyOnGl(), expectedProblems: [/context.lost/i] };
  ({ page } = await openGame(query, options));
});

afterEach(() => carryOutDraws(page, 'all'));

/** Plays at 60 frames a second, and returns the draw calls of each frame. */
function countDraws(frames) {
  return page.evaluate(async (count) => {
    const draws = [];
    while (draws.length < count) {
      window.glSpy.draws = 0;
      await window.game.step(1);
      draws.push(window.glSpy.draws);
    }
    return draws;
  }, frames);
}

test('no program needs more than 12 uniform blocks or 16 samplers', async () => {
  const needs = await page.evaluate(() => {
    const gl = window.glSpy.context();
    const samplerTypes = Object.keys(WebGL2RenderingContext)
      .filter((name) => /SAMPLER_(2D|3D|CUBE)/.test(name))
      .map((name) => gl[name]);
    return window.glSpy.programs.map((program) => {
      const length = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS);
      const uniforms = Array.from({ length }, (_, index) => gl.getActiveUniform(program, index));
      const samplers = uniforms.filter(({ type }) => samplerTypes.includes(type));
      return {
        blocks: gl.getProgramParameter(program, gl.ACTIVE_UNIFORM_BLOCKS),
        samplers: samplers.reduce((sum, { size }) => sum + size, 0),
      };
    });
  });
  const most = (need) => Math.max(...needs.map((program) => program[need]));
  expect(Math.min(most('blocks'), most('samplers'))).toBeGreaterThan(0);
  expect(most('blocks')).toBeLessThanOrEqual(12);
  expect(most('samplers')).toBeLessThanOrEqual(16);
});

describe('in three rounds of play on medium', () => {
  let links;
  const draws = [];

  // The first ten frames of every two seconds are drawn at 60 a second; one frame spans the rest.
  beforeAll(async () => {
    const countLinks = () => page.evaluate(() => window.glSpy.programs.length);
    const linksAtStart = await countLinks();
    await carryOutDraws(page, 'none');
    for (let round = 1; round <= 3;) {
      draws.push(...(await countDraws(10)));
      await page.evaluate(() => window.game.step(110));
      const state = await page.evaluate(() => window.game.state());
      if (state.phase !== 'playing') throw new Error(`The pilot died in round ${state.round}.`);
      round = state.round;
    }
    links = { atStart: linksAtStart, atEnd: await countLinks() };
  });

  test('no shader is linked', () => {
    expect(links.atStart).toBeGreaterThan(0);
    expect(links.atEnd).toBe(links.atStart);
  });

  test('no frame takes more than 100 draw calls, all passes counted', () => {
    expect(Math.min(...draws)).toBeGreaterThan(0);
    expect(Math.max(...draws)).toBeLessThanOrEqual(100);
  });
});

test('after each of two lost contexts in a fight, the picture and the hash are as before', async () => {
  async function loseAndRestoreContext() {
    const canvas = document.getElementById('view');
    const extension = window.glSpy.context().getExtension('WEBGL_lose_context');
    const next = (type) =>
      new Promise((done) => canvas.addEventListener(type, done, { once: true }));
    extension.loseContext();
    await next('webglcontextlost');
    await new Promise((done) => setTimeout(done));
    await window.game.step(0);
    extension.restoreContext();
    await next('webglcontextrestored');
  }
  const readState = () => page.evaluate(() => window.game.state());

  await carryOutDraws(page, 'feedback');
  await page.evaluate(() => window.game.step(579));
  await carryOutDraws(page, 'all');
  // The sky's map is kept for 20 ticks, and its last draw was not carried out.
  await page.evaluate(() => window.game.step(21));
  const before = await drawPicture(page);
  const { hash, tick } = await readState();
  expect(brightness(before)).toBeGreaterThan(20);

  for (let loss = 0; loss < 2; loss++) {
    await page.evaluate(loseAndRestoreContext);
    await page.waitForFunction(() => window.gameInternals.renderer.isReady(), { polling: 50 });
    const after = await drawPicture(page);
    expect(meanDifference(before, after)).toBeLessThan(1);
    expect(await readState()).toMatchObject({ hash, tick });
  }
});

test('a crowded fight takes at most 100 draw calls on medium', async () => {
  const bots = [-5, -3, -1, 1, 3, 5].map((x, index) => ({
    at: index < 5 ? 170 : 240,
    do: index < 5 ? 'placeBot' : 'summonBot',
    bot: ['framer', 'roller', 'leaper', 'sniper', 'warden'][index % 5],
    on: [20, x * 1.5],
  }));
  const cues = [...bots, { at: 200, do: 'placeCoin', in: [0, 2, 0], coin: 'rate' }];
  await carryOutDraws(page, 'none');
  await showScene(page, { round: 7, pilot: 'expert', ticks: 280, cues, camera: 'follow' });

  const { bots: botCount } = await page.evaluate(() => window.game.state());
  expect(botCount).toBeGreaterThanOrEqual(5);

  // Effects with a memory step on every second tick; marks make all of them do so.
  const countStepFrame = () => {
    const { renderer, game } = window.gameInternals;
    const { state } = game();
    const landings = [5, -5].map((z) => ({ type: 'landed', position: { x: -19, y: 0, z } }));
    for (const events of [landings, []]) {
      state.tick++;
      renderer.observe(state, events);
    }
    window.glSpy.draws = 0;
    renderer.draw({ state, blend: 1, viewpoint: { kind: 'showcase' } });
    return window.glSpy.draws;
  };
  const onMedium = await page.evaluate(countStepFrame);
  await configure(page, PRESETS.low);
  await page.evaluate(countStepFrame);
  const onLow = await page.evaluate(countStepFrame);
  await configure(page, PRESETS.medium);

  expect(onMedium).toBeLessThanOrEqual(100);
  expect(onLow).toBeLessThan(onMedium);
});

test('each of the 16 lamps lights the floor around it, alone and among the others', async () => {
  await showScene(page, { ticks: 2, cues: [{ do: 'clearFigures' }], camera: 'showcase' });
  const parts = await page.evaluate(() => window.gameInternals.game().state.toys);
  const lanterns = parts.filter(({ toy }) => toysOf(COURT)[toy].kind === 'hangingLamp');
  const lamps = [
    ...placementsOf(COURT, 'lamp').map(({ position }) => position),
    ...lanterns.map(({ motion }) => ({ ...motion.position, y: 0 })),
  ];
  expect(lamps).toHaveLength(16);

  /** The lamps nearest the golem shine. At a blend of 0 it is still drawn where it was. */
  async function drawFromAbove(count, golemPosition) {
    await configure(page, { ...PRESETS.low, resolution: 1, grass: 'off', lamps: count });
    const dataUrl = await page.evaluate((position) => {
      const { renderer, game } = window.gameInternals;
      const { state } = game();
      Object.assign(state.players[0].motion.position, position);
      const [eye, target] = [
        { x: 0, y: 36, z: 1 },
        { x: 0, y: 0, z: 0 },
      ];
      const viewpoint = { kind: 'fixed', eye, target, fovDegrees: 50 };
      renderer.draw({ state, blend: 0, viewpoint, timeOfDay: 0 });
      return document.getElementById('view').toDataURL();
    }, golemPosition);
    return decodePicture(dataUrl);
  }

  const unlit = await drawFromAbove(0, lamps[0]);
  const allLit = await drawFromAbove(16, lamps[0]);
  for (const lamp of lamps) {
    const alone = await drawFromAbove(1, lamp);
    const spot = await page.evaluate((point) => window.gameInternals.renderer.project(point), lamp);
    const [column, row] = [((1 + spot.x) * SIZE.width) / 2, ((1 - spot.y) * SIZE.height) / 2];
    const isNear = (x, y) => Math.hypot(x - column, y - row) < 6;
    const gain = (picture) => brightness(picture, isNear) - brightness(unlit, isNear);
    expect(gain(alone)).toBeGreaterThan(3);
    expect(gain(allLit)).toBeGreaterThan(gain(alone) * 0.95);
  }
});

describe('the arena is still lit, and the effects still run', () => {
  let expected;

  beforeAll(async () => {
    await configure(page, PRESETS.medium);
    await showScene(page, ON_THE_ICE);
    expected = await drawPicture(page);
  });

  test.each(FLOAT_EXTENSIONS)('without %s', async (name) => {
    const offered = await page.evaluate(() => window.glSpy.context().getSupportedExtensions());
    expect(offered).toContain(name);
    const beforeLoad = spyOnGl({ hiddenExtensions: [name], carriesOut: 'feedback' });
    const { page: poorer } = await openGame('play&manual&quality=medium', { ...SIZE, beforeLoad });
    await showScene(poorer, ON_THE_ICE);
    await carryOutDraws(poorer, 'all');
    const picture = await drawPicture(poorer);

    expect(brightness(picture)).toBeGreaterThan(20);
    // In 8 bits the brightest lights clip, so they bloom less.
    expect(meanDifference(picture, expected)).toBeLessThan(brightness(expected) * 0.15);
    for (const target of ['iceMarks', 'flagCloth', 'particles']) {
      const texels = await readTexels(poorer, target);
      expect(texels.some(({ channels }) => channels[0] > 0)).toBe(true);
    }
  });
});
