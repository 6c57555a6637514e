import { PIECE_KINDS } from '../../arena/shapes/sizes';
import { Signs } from '../effects/signs';
import type { Gpu } from '../gpu/gpu';

/** As shaders/emblem/emblem.frag.glsl numbers them. A piece with a `progress` of 1 is a price. */
const EMBLEMS = [
  ...PIECE_KINDS,
  ...(['flame', 'wings', 'spark', 'warning', 'weight', 'blackHole', 'hoop', 'sunburst'] as const),
];

export type Emblems = Signs<(typeof EMBLEMS)[number]>;

export function createEmblems(gpu: Gpu): Emblems {
  return new Signs(gpu, EMBLEMS, 'emblem/emblem');
}
