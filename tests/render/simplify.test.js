import fc from 'fast-check';
import { lathe, trianglesOf } from '../../src/arena/shapes/loft';
import { carvePiece } from '../../src/arena/shapes/pieces';
import { PIECE_KINDS } from '../../src/arena/shapes/sizes';
import { cross, dot } from '../../src/math/vec3';
import { ball, box } from '../../src/render/models/forms';
import { simplified } from '../../src/render/models/simplify';

const countOf = (loft) => trianglesOf(loft).length;

/** Below 0 if the loft is inside out. */
function volumeOf(loft) {
  return trianglesOf(loft).reduce(
    (sum, { corners: [a, b, c] }) => sum + dot(a, cross(b, c)) / 6,
    0,
  );
}

function reachOf(loft, axis) {
  return Math.max(...loft.flatMap(({ points }) => points.map((point) => Math.abs(point[axis]))));
}

test('a far box loses its bevels, and a near one only the triangles that add nothing', () => {
  const block = box([0.5, 0.3, 0.4], 0.02);
  const [near, far] = [0.0001, 0.04].map((error) => simplified(block, error));
  expect([block, near, far].map(countOf)).toEqual([96, 64, 16]);
  expect(volumeOf(near)).toBeCloseTo(volumeOf(block), 9);
});

test('a box or a ball keeps its size to within the error, and most of its volume', () => {
  const metres = fc.integer({ min: 5, max: 150 }).map((centimetres) => centimetres / 100);
  const boxes = fc.tuple(metres, metres, metres).map((halfSize) => box(halfSize, 0.03));
  const balls = fc.tuple(metres, fc.integer({ min: 8, max: 32 })).map((args) => ball(...args));
  const holds = (loft, error) => {
    const simpler = simplified(loft, error);
    for (const axis of ['x', 'y', 'z']) {
      expect(Math.abs(reachOf(simpler, axis) - reachOf(loft, axis))).toBeLessThan(2 * error);
    }
    expect(volumeOf(simpler)).toBeGreaterThan(0.55 * volumeOf(loft));
  };
  fc.assert(fc.property(fc.oneof(boxes, balls), fc.constantFrom(0.016, 0.04), holds), { seed: 1 });
});

test('a thin pole stays, and a speck goes', () => {
  const pole = lathe(
    [
      [0, 0],
      [0.02, 0],
      [0.02, 3],
      [0, 3],
    ],
    8,
  );
  expect(volumeOf(simplified(pole, 0.09))).toBeGreaterThan(0.65 * volumeOf(pole));
  expect(simplified(ball(0.03), 0.09)).toEqual([]);
});

test.each(PIECE_KINDS)('a far %s has under half its triangles, and keeps its gold', (piece) => {
  const { body } = carvePiece(piece, 24);
  const far = simplified(body, 0.04);
  expect(countOf(far)).toBeLessThan(countOf(body) / 2);
  expect(trianglesOf(far).some(({ face }) => face === 'trim')).toBe(true);
});
