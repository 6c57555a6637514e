import { ROCK_SHAPES, type RockKind, facetTriangles } from '../../arena/shapes/rocks';
import { between, createRandom } from '../../math/random';
import { PALETTE, mixRgb, rgb } from '../palette';
import type { Part } from './model';

const SLATE = rgb(0x94909a);

/** Each facet has a tone of its own, so that the shape reads even in flat light. */
export function rockModel(kind: RockKind): Part[] {
  const random = createRandom(1);
  return ROCK_SHAPES[kind].facets.map((facet) => ({
    triangles: facetTriangles(facet, between(random, -0.16, 0.16)),
    finish: {
      color: mixRgb(SLATE, PALETTE.granite, between(random, 0.2, 1)),
      roughness: 0.85,
      grain: 'stone',
    },
  }));
}
