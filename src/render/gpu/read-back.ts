import { Constants, RenderTargetTexture } from './babylon';
import type { Gpu } from './gpu';
import { type Size, drawOnto } from './target';

/** Four values a texel, row by row from the bottom. */
export interface Texels extends Size {
  values: Uint8Array<ArrayBuffer> | Uint32Array<ArrayBuffer> | Float32Array<ArrayBuffer>;
}

/** Waits for the GPU, so it is not for every frame. */
export function readTarget(gpu: Gpu, name: string): Texels {
  const target = gpu.textures.get(name);
  if (!(target instanceof RenderTargetTexture)) throw new RangeError(`There is no target ${name}.`);

  // Babylon's own reader knows no whole-number targets.
  const gl = gpu.engine._gl;
  const { width, height } = target.getSize();
  const count = width * height * 4;
  const [values, format, type] =
    target.textureType === Constants.TEXTURETYPE_UNSIGNED_INTEGER
      ? [new Uint32Array(count), gl.RGBA_INTEGER, gl.UNSIGNED_INT]
      : target.textureType === Constants.TEXTURETYPE_HALF_FLOAT
        ? [new Float32Array(count), gl.RGBA, gl.FLOAT]
        : [new Uint8Array(count), gl.RGBA, gl.UNSIGNED_BYTE];
  drawOnto(gpu, target, () => gl.readPixels(0, 0, width, height, format, type, values));
  return { width, height, values };
}
