// The two repeating noise textures that every surface, the sky and the effects draw on.

import { scramble } from '../../math/random';
import { mix, smoothstep } from '../../math/scalar';
import { Constants, RawTexture3D } from './babylon';
import { type Bitmap, addBitmap, paint } from './data-texture';
import type { Gpu } from './gpu';

const FLAT_SIZE = 256;
const SOLID_SIZE = 32;
const OCTAVES = 5;

/** Over the unit square. */
type Noise = (u: number, v: number) => number;

/** Values from 0 to 1 at whole coordinates, repeating every `period`. */
class Lattice {
  /** A point just outside the unit square looks this many cells past the edge. */
  private static readonly MARGIN = 2;
  private readonly side: number;
  private readonly values: Float64Array;

  constructor(period: number, seed: number) {
    const wrap = (index: number) => (index - Lattice.MARGIN + period) % period;
    const side = period + 2 * Lattice.MARGIN;
    this.side = side;
    this.values = new Float64Array(side * side).map((_, at) => {
      const [x, y] = [wrap(at % side), wrap(Math.floor(at / side))];
      return scramble(x + y * 521 + seed * 271_829) / 2 ** 32;
    });
  }

  at(x: number, y: number): number {
    return this.values[(y + Lattice.MARGIN) * this.side + x + Lattice.MARGIN] ?? 0;
  }
}

/** Gradient noise around 0, with `period` cells across the unit square. */
function smoothNoise(period: number, seed: number): Noise {
  const slopesX = new Lattice(period, seed);
  const slopesY = new Lattice(period, seed + 50);
  const rise = (x: number, y: number, dx: number, dy: number) =>
    (slopesX.at(x, y) - 0.5) * dx + (slopesY.at(x, y) - 0.5) * dy;
  return (u, v) => {
    const x = Math.floor(u * period);
    const y = Math.floor(v * period);
    const dx = u * period - x;
    const dy = v * period - y;
    const across = smoothstep(0, 1, dx);
    const low = mix(rise(x, y, dx, dy), rise(x + 1, y, dx - 1, dy), across);
    const high = mix(rise(x, y + 1, dx, dy - 1), rise(x + 1, y + 1, dx - 1, dy - 1), across);
    return 2 * mix(low, high, smoothstep(0, 1, dy));
  };
}

function fractalNoise(period: number, seed: number): Noise {
  const octaves = Array.from({ length: OCTAVES }, (_, octave) => ({
    noise: smoothNoise(period << octave, seed + octave),
    divisor: 1.9 ** octave,
  }));
  return (u, v) => {
    let sum = 0;
    for (const { noise, divisor } of octaves) sum += noise(u, v) / divisor;
    return sum;
  };
}

/** `valueOf` gets the distances to the nearest and second nearest of some scattered points, in cells. */
function cellNoise(
  period: number,
  seed: number,
  valueOf: (nearest: number, second: number) => number,
): Noise {
  const offsetsX = new Lattice(period, seed);
  const offsetsY = new Lattice(period, seed + 1);
  return (u, v) => {
    const x = Math.floor(u * period);
    const y = Math.floor(v * period);
    let nearest = Infinity;
    let second = Infinity;
    for (let j = y - 1; j <= y + 1; j++) {
      for (let i = x - 1; i <= x + 1; i++) {
        const dx = i + offsetsX.at(i, j) - u * period;
        const dy = j + offsetsY.at(i, j) - v * period;
        const squaredGap = dx * dx + dy * dy;
        if (squaredGap >= second) continue;
        second = Math.max(nearest, squaredGap);
        nearest = Math.min(nearest, squaredGap);
      }
    }
    return valueOf(Math.sqrt(nearest), Math.sqrt(second));
  };
}

/** Red and green: fractal noise. Blue: heaped puffs. Alpha: the distance to a crack. */
function paintFlatNoise(): Bitmap {
  const [reds, greens] = [fractalNoise(4, 1), fractalNoise(6, 11)];
  const puffs = (period: number) => cellNoise(period, period, (nearest) => 1 - nearest * nearest);
  const [large, medium, small] = [puffs(5), puffs(12), puffs(29)];
  const cracks = cellNoise(6, 21, (nearest, second) => second - nearest);
  return paint(FLAT_SIZE, FLAT_SIZE, (u, v) => {
    const red = reds(u, v);
    const green = greens(u, v);
    return [
      0.5 + red * 0.7,
      0.5 + green * 0.7,
      large(u, v) * 0.56 + medium(u, v) * 0.29 + small(u, v) * 0.15,
      cracks(u + green * 0.012, v + red * 0.012) * 1.6,
    ];
  });
}

/** Four unrelated smooth noises. The slices of the cube lie one above the other. */
function paintSolidNoise(): Bitmap {
  const period = SOLID_SIZE / 4;
  const channels = [0, 1, 2, 3].map((channel) =>
    Array.from({ length: period }, (_, layer) =>
      smoothNoise(period, 100 + channel * period + layer),
    ),
  );
  return paint(SOLID_SIZE, SOLID_SIZE * SOLID_SIZE, (u, v) => {
    const slice = Math.floor(v * SOLID_SIZE);
    const layer = Math.floor(slice / 4);
    const inSlice = (v * SOLID_SIZE) % 1;
    const share = smoothstep(0, 4, (slice % 4) + 0.5);
    return channels.map((layers) => {
      const below = layers[layer]?.(u, inSlice) ?? 0;
      const above = layers[(layer + 1) % period]?.(u, inSlice) ?? 0;
      return 0.5 + mix(below, above, share);
    });
  });
}

export function addNoiseTextures(gpu: Gpu): void {
  const flat = addBitmap(gpu, 'flatNoise', paintFlatNoise(), 'repeat');

  const { bytes } = paintSolidNoise();
  const format = Constants.TEXTUREFORMAT_RGBA;
  const cube = new RawTexture3D(bytes, SOLID_SIZE, SOLID_SIZE, SOLID_SIZE, format, gpu.scene, true);
  cube.anisotropicFilteringLevel = 1;
  // Noise shows no seam between two mipmaps, and blending them doubles the cost of a look-up.
  for (const noise of [flat, cube])
    noise.updateSamplingMode(Constants.TEXTURE_LINEAR_LINEAR_MIPNEAREST);
  gpu.textures.set('solidNoise', cube);
}
