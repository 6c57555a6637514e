import { Batch } from '../gpu/batch';
import type { DrawingOptions } from '../gpu/drawing';
import type { Gpu } from '../gpu/gpu';
import { type Part, modelGeometry } from './model';

/** `glow`: the tint of what glows, then the shade. `look`: flash, damage, seed, first joint. */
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
