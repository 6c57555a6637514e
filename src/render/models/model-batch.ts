import { Batch } from '../gpu/batch';
import type { DrawingOptions } from '../gpu/drawing';
import type { Gpu } from '../gpu/gpu';
import { type Part, modelGeometry } from './model';

/** `glow`: the tint of what glows, then the shade. `look`: flash, damage, seed, joint or variant. */
export type ModelBatch = Batch<'glow' | 'look'>;

export function modelBatch(
  gpu: Gpu,
  parts: Part[],
  options: Partial<DrawingOptions> = {},
): ModelBatch {
  return new Batch(gpu, {
    shader: 'solid/model',
    geometry: modelGeometry(parts),
    fields: ['glow', 'look'],
    layer: 'actor',
    alsoIn: ['shadow', 'mirror'],
    ...options,
  });
}

/** Gives the newest instance no tint, no flash and no damage. */
export function plainLook(batch: ModelBatch, seed = 0, shade = 1): void {
  batch.set('glow', 1, 1, 1, shade).set('look', 0, 0, seed, 0);
}
