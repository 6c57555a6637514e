import { trianglesOf } from '../../src/arena/shapes/loft';
import { carvePiece } from '../../src/arena/shapes/pieces';
import { BREAKABLES, pointInWhole, shardShapes, wholeOf } from '../../src/arena/shapes/shards';
import { PIECE_SIZES } from '../../src/arena/shapes/sizes';
import { add, cross, dot, length, subtract, vec3 } from '../../src/math/vec3';

const cornersOf = (triangles) => triangles.map((triangle) => triangle.corners);
const skinOf = ({ body, details }) => cornersOf([body, ...details].flatMap(trianglesOf));
const volumeOf = (faces) => faces.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);

/** The area vectors of a closed surface cancel. */
function openingOf(faces) {
  const areas = faces.map(([a, b, c]) => cross(subtract(b, a), subtract(c, a)));
  return length(areas.reduce((sum, area) => add(sum, area), vec3()));
}

describe.each(BREAKABLES)('the shards of a %s', (source) => {
  const shapes = shardShapes(source);

  test('add up to the volume of the whole', () => {
    const inPlace = shapes.flatMap((shape) =>
      cornersOf(shape.triangles).map((face) => face.map((point) => pointInWhole(shape, point))),
    );
    expect(volumeOf(inPlace)).toBeCloseTo(volumeOf(skinOf(wholeOf(source))), 6);
  });

  test('are each a solid with a cut face and a collider that is not flat', () => {
    for (const { triangles, halfSize } of shapes) {
      expect(volumeOf(cornersOf(triangles))).toBeGreaterThan(0.005);
      expect(openingOf(cornersOf(triangles))).toBeLessThan(1e-6);
      expect(triangles.some((triangle) => triangle.face === 'cut')).toBe(true);
      expect(Math.min(halfSize.x, halfSize.y, halfSize.z)).toBeGreaterThan(0.05);
    }
  });
});

test.each(Object.keys(PIECE_SIZES))('a %s is as tall as its collider', (piece) => {
  const heights = skinOf(carvePiece(piece, 12)).flatMap((face) => face.map((point) => point.y));
  expect(Math.max(...heights)).toBeCloseTo(PIECE_SIZES[piece].height, 1);
});
