import { type Drawing, screenDrawing } from '../gpu/drawing';
import type { Gpu } from '../gpu/gpu';
import { type Texels, readTarget } from '../gpu/read-back';
import { drawAfresh, replaceTarget } from '../gpu/target';

const WIDTH = 4096;
const TARGET = 'panorama';

/** Draws the whole sky as an equirectangular picture. */
export class SkyPhotographer {
  private readonly sky: Drawing;

  constructor(private readonly gpu: Gpu) {
    this.sky = screenDrawing(gpu, 'sky/photo');
  }

  /** The top row comes first. The target is large, so it lives only this long. */
  shoot(): Texels {
    const { gpu } = this;
    const width = Math.min(WIDTH, gpu.engine.getCaps().maxTextureSize);
    const target = replaceTarget(gpu, TARGET, { width, height: width / 2, texels: 'bytes' });
    drawAfresh(gpu, target, () => this.sky.draw());
    const texels = readTarget(gpu, TARGET);
    target.dispose();
    gpu.textures.delete(TARGET);
    return texels;
  }
}
