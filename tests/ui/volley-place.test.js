import fc from 'fast-check';
import { freePlace } from '../../src/ui/touch/volley-place';

test('the volley’s button overlaps no control, wherever they were put', () => {
  const area = { width: 360, height: 640 };
  const square = (half) =>
    fc.record({ x: fc.nat(area.width), y: fc.nat(area.height), half: fc.constant(half) });
  const layout = fc.tuple(...[27, 54, 54, 36, 30, 31, 27, 23].map(square));
  const rule = fc.property(layout, (taken) => {
    const place = freePlace(area, taken[0], taken);
    const [x, y] = [place.x * area.width, place.y * area.height];
    const overlaps = (other) =>
      Math.max(Math.abs(x - other.x), Math.abs(y - other.y)) < other.half + 27;
    expect(taken.filter(overlaps)).toEqual([]);
    expect(Math.min(x, y, area.width - x, area.height - y)).toBeGreaterThan(26.9);
  });
  fc.assert(rule, { seed: 1, numRuns: 40 });
});
