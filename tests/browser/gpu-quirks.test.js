// Ways in which real GPUs and displays differ from a software renderer, acted out in the page.

import { PRESETS } from '../../src/render/settings';
import { AUTO_LEVELS } from '../../src/settings/graphics/auto-levels';
import { DEFAULT_CHOICES, graphicsOf } from '../../src/settings/graphics/choices';
import { brightness, drawPicture, meanDifference } from './support/canvas-picture.js';
import { openGame, useDriver } from './support/open-game.js';
import { configure, editShaders, readTexels, spyOnGl } from './support/renderer-probe.js';
import { quickestDriver } from './support/site-browser.js';

useDriver(quickestDriver());

const SIZE = { width: 192, height: 108 };

/** Offers `WEBGL_provoking_vertex`, and obeys it by moving each triangle's first corner last. */
function offerProvokingVertex() {
  const { prototype } = WebGL2RenderingContext;
  const { getExtension, bufferData } = prototype;
  const extension = {
    FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d,
    provokingVertexWEBGL: (convention) => (window.isFirstVertex = convention === 0x8e4d),
  };
  prototype.getExtension = function (name) {
    return name === 'WEBGL_provoking_vertex' ? extension : getExtension.call(this, name);
  };
  prototype.bufferData = function (target, data, usage) {
    const turned = () => data.map((_, at) => data[at % 3 === 2 ? at - 2 : at + 1]);
    const isTurned = window.isFirstVertex && target === this.ELEMENT_ARRAY_BUFFER;
    bufferData.call(this, target, isTurned ? turned() : data, usage);
  };
}

test('flat varyings come from the first vertex where that is offered, and look the same', async () => {
  const usual = await openGame('scene=forming', {
    ...SIZE,
    beforeLoad: spyOnGl({ hiddenExtensions: ['WEBGL_provoking_vertex'] }),
  });
  const { page } = await openGame('scene=forming', {
    ...SIZE,
    beforeLoad: (blank) => blank.evaluateOnNewDocument(offerProvokingVertex),
  });
  expect(await page.evaluate(() => window.isFirstVertex)).toBe(true);
  expect(meanDifference(await drawPicture(page), await drawPicture(usual.page))).toBe(0);
});

/** Half floats can have only `window.halfFloatSamples`. Records the counts that are asked for. */
function limitHalfFloatSamples() {
  const { prototype } = WebGL2RenderingContext;
  const { getInternalformatParameter, renderbufferStorageMultisample } = prototype;
  Object.assign(window, { halfFloatSamples: [], askedSamples: [] });
  prototype.getInternalformatParameter = function (target, format, name) {
    if (format === this.RGBA16F) return Int32Array.from(window.halfFloatSamples);
    return getInternalformatParameter.call(this, target, format, name);
  };
  prototype.renderbufferStorageMultisample = function (target, samples, ...rest) {
    window.askedSamples.push(samples);
    renderbufferStorageMultisample.call(this, target, samples, ...rest);
  };
}

test('MSAA asks only for sample counts that half floats have on this GPU', async () => {
  const beforeLoad = (blank) => blank.evaluateOnNewDocument(limitHalfFloatSamples);
  const { page } = await openGame('play&manual&quality=high', { ...SIZE, beforeLoad });
  const asked = () => page.evaluate(() => [...new Set(window.askedSamples)]);
  expect(brightness(await drawPicture(page))).toBeGreaterThan(20);
  expect(await asked()).toEqual([]);

  await page.evaluate(() => window.halfFloatSamples.push(4));
  await configure(page, { ...graphicsOf(DEFAULT_CHOICES), msaa: 2 });
  expect(brightness(await drawPicture(page))).toBeGreaterThan(20);
  expect(await asked()).toEqual([4]);
});

test('one NaN in the picture does not spread through bloom', async () => {
  const beforeLoad = editShaders(
    // As on a GPU whose `min` and `clamp` let NaN through.
    [
      'vec3 packLight(',
      `vec3 minOrNan(vec3 x, float top) { return mix(min(x, top), x, isnan(x)); }
      vec3 clampOrNan(vec3 x, float low, float top) { return mix(clamp(x, low, top), x, isnan(x)); }
      #define min minOrNan
      #define clamp clampOrNan
      vec3 packLight(`,
    ],
    ['vec3 unpackLight(', '#undef min\n#undef clamp\nvec3 unpackLight('],
    [
      'fragment = vec4(packLight(light), 1.0);',
      `fragment = vec4(packLight(light), 1.0);
      uvec2 pixel = uvec2(gl_FragCoord.xy);
      if (pixel == uvec2(100, 20)) fragment.r = uintBitsToFloat(0x7fc00000u + pixel.x);`,
    ],
  );
  const { page } = await openGame('play&manual&quality=low', { ...SIZE, beforeLoad });
  // With MSAA the picture could not be read back.
  await configure(page, { ...PRESETS.low, resolution: 1, bloom: true });
  await drawPicture(page);
  // NaN crosses from the page as null.
  const countNans = async (target) =>
    (await readTexels(page, target)).filter(({ channels }) => channels.includes(null)).length;
  expect(await countNans('picture')).toBe(1);
  expect(await countNans('bloom')).toBe(0);
});

describe('Auto on a phone with a pixel ratio of 3', () => {
  let page;

  beforeAll(async () => {
    async function beforeLoad(blank) {
      await blank.setViewport({ width: 844, height: 390, deviceScaleFactor: 3 });
      await spyOnGl({ carriesOut: 'none' })(blank);
    }
    ({ page } = await openGame('seed=1&play&manual', { beforeLoad }));
  });

  test('starts near 2 megapixels, while a photo has all of the pixels', async () => {
    const { pixels, photo } = await page.evaluate(async () => {
      const { renderer, game } = window.gameInternals;
      await window.game.step(0);
      const { width, height } = document.getElementById('view');
      const view = { state: game().state, blend: 1, viewpoint: { kind: 'showcase' } };
      const bitmap = await createImageBitmap(await renderer.takePhoto(view));
      return { pixels: width * height, photo: [bitmap.width, bitmap.height] };
    });
    expect(pixels / 1e6).toBeCloseTo(2.07, 1);
    expect(photo).toEqual([844 * 3, 390 * 3]);
  });

  test('links no shader on its way through all levels, and draws less at the end', async () => {
    const frames = [];
    for (const level of AUTO_LEVELS) {
      await configure(page, graphicsOf(DEFAULT_CHOICES, level));
      const frame = await page.evaluate(async () => {
        await window.game.step(0);
        window.glSpy.draws = 0;
        await window.game.step(0);
        return { links: window.glSpy.programs.length, draws: window.glSpy.draws };
      });
      frames.push(frame);
    }
    expect(frames.at(-1).links).toBe(frames[0].links);
    expect(frames.at(-1).draws).toBeLessThan(frames[0].draws * 0.7);
  });
});
