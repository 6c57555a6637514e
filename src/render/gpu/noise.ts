// The two repeating noise textures that every surface, the sky and the effects draw on.

import { scramble } from '../../math/random';
import { mix, smoothstep } from '../../math/scalar';
import { Constants, RawTexture3D } from './babylon';
import { addBitmap, paint } from './data-texture';
import type { Gpu } from './gpu';

const FLAT_SIZE = 256;
const SOLID_SIZE = 32;

/** From 0 to 1, for whole coordinates, repeating every `period`. */
function latticeValue(x: number, y: number, period: number, seed: number): number {
  return (
    scramble(((x + period) % period) + ((y + period) % period) * 521 + seed * 271_829) / 2 ** 32
  );
}

/** Gradient noise around 0, with `period` cells across the unit square. */
function smoothNoise(u: number, v: number, period: number, seed: number): number {
  const x = Math.floor(u * period);
  const y = Math.floor(v * period);
  const dx = u * period - x;
  const dy = v * period - y;
  const slope = (i: number, j: number) =>
    (latticeValue(x + i, y + j, period, seed) - 0.5) * (dx - i) +
    (latticeValue(x + i, y + j, period, seed + 50) - 0.5) * (dy - j);
  const across = smoothstep(0, 1, dx);
  const low = mix(slope(0, 0), slope(1, 0), across);
  return 2 * mix(low, mix(slope(0, 1), slope(1, 1), across), smoothstep(0, 1, dy));
}

function fractalNoise(u: number, v: number, period: number, seed: number): number {
  let sum = 0;
  for (let octave = 0; octave < 5; octave++) {
    sum += smoothNoise(u, v, period << octave, seed + octave) / 1.9 ** octave;
  }
  return sum;
}

/** The distances to the nearest and second nearest of some scattered points, in cells. */
function nearestPoints(u: number, v: number, period: number, seed: number): [number, number] {
  const x = Math.floor(u * period);
  const y = Math.floor(v * period);
  let nearest = 9;
  let second = 9;
  for (let j = y - 1; j <= y + 1; j++) {
    for (let i = x - 1; i <= x + 1; i++) {
      const dx = i + latticeValue(i, j, period, seed) - u * period;
      const dy = j + latticeValue(i, j, period, seed + 1) - v * period;
      const gap = Math.sqrt(dx * dx + dy * dy);
      second = Math.min(second, Math.max(nearest, gap));
      nearest = Math.min(nearest, gap);
    }
  }
  return [nearest, second];
}

/** Red and green: fractal noise. Blue: heaped puffs. Alpha: the distance to a crack. */
function flatNoise(u: number, v: number): number[] {
  const red = fractalNoise(u, v, 4, 1);
  const green = fractalNoise(u, v, 6, 11);
  const puff = (period: number) => 1 - nearestPoints(u, v, period, period)[0] ** 2;
  const [nearest, second] = nearestPoints(u + green * 0.012, v + red * 0.012, 6, 21);
  return [
    0.5 + red * 0.7,
    0.5 + green * 0.7,
    puff(5) * 0.56 + puff(12) * 0.29 + puff(29) * 0.15,
    (second - nearest) * 1.6,
  ];
}

/** Four unrelated smooth noises. The slices of the cube lie one above the other. */
function solidNoise(u: number, v: number): number[] {
  const period = SOLID_SIZE / 4;
  const slice = Math.floor(v * SOLID_SIZE);
  const layer = Math.floor(slice / 4);
  return [0, 1, 2, 3].map((channel) => {
    const inLayer = (index: number) =>
      smoothNoise(u, (v * SOLID_SIZE) % 1, period, 100 + channel * period + (index % period));
    return 0.5 + mix(inLayer(layer), inLayer(layer + 1), smoothstep(0, 4, (slice % 4) + 0.5));
  });
}

export function addNoiseTextures(gpu: Gpu): void {
  addBitmap(gpu, 'flatNoise', paint(FLAT_SIZE, FLAT_SIZE, flatNoise), 'repeat');

  const { bytes } = paint(SOLID_SIZE, SOLID_SIZE * SOLID_SIZE, solidNoise);
  const format = Constants.TEXTUREFORMAT_RGBA;
  const cube = new RawTexture3D(bytes, SOLID_SIZE, SOLID_SIZE, SOLID_SIZE, format, gpu.scene, true);
  cube.anisotropicFilteringLevel = 1;
  gpu.textures.set('solidNoise', cube);
}
