import { spreadPointers } from '../../src/render/effects/pointer-layout.ts';

test.each([0, 8])('the pointers of a heap of bots at %d stand side by side on screen', (x) => {
  const spots = [0, 0.2, 0.4].map((y) => ({ x, y }));
  spreadPointers(spots, 8);
  const [left, middle, right] = spots.map((spot) => spot.x).sort((a, b) => a - b);
  expect(middle - left).toBeGreaterThan(0.75);
  expect(right - middle).toBeGreaterThan(0.75);
  expect(right).toBeLessThanOrEqual(8);
});

test('a pointer that covers no other stays over its bot', () => {
  const spots = [0, 2].map((y) => ({ x: 1, y }));
  spreadPointers(spots, 8);
  expect(spots.map(({ x }) => x)).toEqual([1, 1]);
});
