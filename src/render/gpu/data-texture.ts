import { Constants, RawTexture } from './babylon';
import type { Gpu } from './gpu';

/** The width of every table; shaders/chunks/table.glsl wraps at the same number. */
const TABLE_WIDTH = 256;

/** Room for at least `rows` rows of a table, each a `vec4`. */
export function tableValues(rows: number): Float32Array {
  return new Float32Array(Math.ceil(rows / TABLE_WIDTH) * TABLE_WIDTH * 4);
}

/** A list of `vec4`s for shaders. It is never filtered or drawn to, so it needs no extension. */
export function addTable(gpu: Gpu, name: string, values: Float32Array | number[]): RawTexture {
  const padded = tableValues(values.length / 4);
  padded.set(values);
  const table = new RawTexture(
    padded,
    TABLE_WIDTH,
    padded.length / 4 / TABLE_WIDTH,
    Constants.TEXTUREFORMAT_RGBA,
    gpu.scene,
    false,
    false,
    Constants.TEXTURE_NEAREST_NEAREST,
    Constants.TEXTURETYPE_FLOAT,
  );
  table.anisotropicFilteringLevel = 1;
  gpu.textures.set(name, table);
  return table;
}

export interface Bitmap {
  width: number;
  height: number;
  /** RGBA. */
  bytes: Uint8Array;
}

/** `channelsAt` gives four values from 0 to 1 for the centre of a texel, also from 0 to 1. */
export function paint(
  width: number,
  height: number,
  channelsAt: (u: number, v: number) => readonly number[],
): Bitmap {
  const bytes = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const channels = channelsAt((x + 0.5) / width, (y + 0.5) / height);
      for (let c = 0; c < 4; c++) bytes[(y * width + x) * 4 + c] = (channels[c] ?? 0) * 255;
    }
  }
  return { width, height, bytes: new Uint8Array(bytes.buffer) };
}

export function addBitmap(gpu: Gpu, name: string, bitmap: Bitmap, edges: 'repeat' | 'clamp') {
  const { bytes, width, height } = bitmap;
  const texture = RawTexture.CreateRGBATexture(bytes, width, height, gpu.scene, true, false);
  texture.wrapU = texture.wrapV =
    edges === 'repeat' ? Constants.TEXTURE_WRAP_ADDRESSMODE : Constants.TEXTURE_CLAMP_ADDRESSMODE;
  texture.anisotropicFilteringLevel = 1;
  gpu.textures.set(name, texture);
  return texture;
}
