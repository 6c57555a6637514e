// The benchmark's pile: chess pieces stacked three deep, which all break at once and slump into a
// heap. Every engine starts from this one plan.

import { shardShapes } from '../../src/arena/shapes/shards';
import { PIECE_SIZES } from '../../src/arena/shapes/sizes';
import { compose, fromYaw, rotate } from '../../src/math/quat';
import { between, createRandom, nextDirection } from '../../src/math/random';
import { TURN } from '../../src/math/trig';
import { add, dot, scale, vec3 } from '../../src/math/vec3';

export const PILE_TICKS = 240;

const PIECES = Object.keys(PIECE_SIZES);
const LAYERS = 3;
const SHARDS_A_PIECE = 12;
const SPACING = 1.3;
const LAYER_HEIGHT = 2.7;
const SCATTER_SPEED = 0.5;
const SPIN = 2;
const HULL_POINTS = 12;

/** A larger pile is as deep, and covers more floor. */
export function planPile(count, seed) {
  const random = createRandom(seed);
  const stacks = Math.ceil(count / SHARDS_A_PIECE / LAYERS);
  const side = Math.ceil(Math.sqrt(stacks));
  const along = (step) => (step - (side - 1) / 2) * SPACING;
  const shards = [];
  for (let piece = 0; shards.length < count; piece++) {
    const source = PIECES[piece % PIECES.length];
    const stack = piece % stacks;
    const height = 0.05 + Math.floor(piece / stacks) * LAYER_HEIGHT;
    const base = vec3(along(stack % side), height, along(Math.floor(stack / side)));
    const turn = fromYaw(between(random, 0, TURN));
    shardShapes(source).forEach((shape, index) => {
      shards.push({
        source,
        index,
        shape,
        position: add(base, rotate(turn, shape.center)),
        rotation: compose(turn, shape.rotation),
        velocity: scale(nextDirection(random), SCATTER_SPEED),
        spin: scale(nextDirection(random), SPIN),
      });
    });
  }
  return shards.slice(0, count);
}

/** Towards the corners of an icosahedron. */
function hullDirections() {
  const golden = (1 + Math.sqrt(5)) / 2;
  return Array.from({ length: HULL_POINTS }, (_, index) => {
    const parts = [0, index & 1 ? 1 : -1, index & 2 ? golden : -golden];
    const turn = index >> 2;
    return vec3(parts[turn], parts[(turn + 1) % 3], parts[(turn + 2) % 3]);
  });
}

/**
 * A shard's hull, as x, y, z of its 12 outermost corners. A hull of all its corners would cost
 * more, and so flatter the game.
 */
export function hullOf(shape) {
  const corners = new Set(shape.triangles.flatMap((triangle) => triangle.corners));
  const outermost = hullDirections().map((direction) =>
    [...corners].reduce((best, corner) =>
      dot(corner, direction) > dot(best, direction) ? corner : best,
    ),
  );
  return new Float32Array(outermost.flatMap(({ x, y, z }) => [x, y, z]));
}
