import fc from 'fast-check';
import { cellCenter, gridFromText } from '../../src/arena/grid';
import {
  OPAQUE,
  canWalkStraight,
  clearMarks,
  createObstacleMap,
  hasRoom,
  markObstacle,
} from '../../src/arena/navigation/obstacles';
import { costAt, findPath } from '../../src/arena/navigation/paths';
import { findRoute } from '../../src/arena/navigation/routes';
import { hasLineOfSight } from '../../src/arena/navigation/sight';
import { flatDistance, vec3 } from '../../src/math/vec3';

function mapOf(lines) {
  const arena = { name: 'Test', ...gridFromText(lines), placements: [] };
  const map = createObstacleMap(arena);
  lines.forEach((line, row) =>
    [...line].forEach((letter, column) => {
      if (letter === 'W') markObstacle(map, cellCenter(arena, column, row), 0, OPAQUE);
    }),
  );
  return map;
}

const letter = fc.constantFrom(...'--------iiggW+.');
const line = fc.array(letter, { minLength: 12, maxLength: 12 }).map((letters) => letters.join(''));
const grid = fc.array(line, { minLength: 10, maxLength: 10 });
const corner = fc
  .tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -5, max: 5 }))
  .map(([x, z]) => vec3(x, 0, z));

describe('sight', () => {
  const sees = (lines, from, to) => {
    const map = mapOf(lines);
    return hasLineOfSight(map, cellCenter(map.arena, ...from), cellCenter(map.arena, ...to));
  };

  test.each([
    ['crosses pits and fences', ['-.+-'], [3, 0], true],
    ['stops at a wall', ['--W-'], [3, 0], false],
    ['passes one corner', ['-W-', '---', '---'], [2, 2], true],
    ['does not peek through a diagonal gap', ['-W-', 'W--', '---'], [2, 2], false],
  ])('%s', (_, lines, to, isSeen) => expect(sees(lines, [0, 0], to)).toBe(isSeen));

  test('never crosses a diagonal wall, from any cell to any other', () => {
    const range = [0, 1, 2, 3, 4, 5];
    const lines = range.map((row) => range.map((column) => (column === row ? 'W' : '-')).join(''));
    const above = range.flatMap((column) => range.slice(0, column).map((row) => [column, row]));
    for (const from of above) {
      expect(above.filter(([column, row]) => sees(lines, from, [row, column]))).toEqual([]);
      expect(above.filter((to) => !sees(lines, from, to))).toEqual([]);
    }
  });

  test('is mutual', () => {
    const property = fc.property(grid, corner, corner, (lines, a, b) => {
      const map = mapOf(lines);
      return hasLineOfSight(map, a, b) === hasLineOfSight(map, b, a);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('a path', () => {
  const stepCost = (map, from, to, goal) =>
    flatDistance(from, to) * (flatDistance(to, goal) === 0 ? 1 : costAt(map, to));

  function dijkstra(map, start, goal) {
    const open = Array.from({ length: 13 * 11 }, (_, index) => {
      const point = vec3((index % 13) - 6, 0, Math.floor(index / 13) - 5);
      return { point, cost: flatDistance(point, start) === 0 ? 0 : Infinity };
    });
    for (;;) {
      const best = open.reduce((a, b) => (b.cost < a.cost ? b : a));
      if (flatDistance(best.point, goal) === 0) return best.cost;
      open.splice(open.indexOf(best), 1);
      for (const next of open.filter(({ point }) => flatDistance(point, best.point) < 1.5)) {
        next.cost = Math.min(next.cost, best.cost + stepCost(map, best.point, next.point, goal));
      }
    }
  }

  test('costs what a plain Dijkstra finds, search after search on random grids', () => {
    const trips = fc.array(fc.tuple(corner, corner), { minLength: 3, maxLength: 3 });
    const property = fc.property(grid, trips, (lines, ends) => {
      const map = mapOf(lines);
      for (const [start, goal] of ends) {
        const path = findPath(map, start, goal);
        const steps = path.slice(1).map((to, index) => [path[index], to]);
        expect([path[0], path.at(-1)]).toEqual([start, goal]);
        expect(steps.filter(([from, to]) => flatDistance(from, to) > 1.5)).toEqual([]);
        const cost = steps.reduce((sum, [from, to]) => sum + stepCost(map, from, to, goal), 0);
        expect(cost).toBeCloseTo(dijkstra(map, start, goal), 8);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('exists even from outside the arena to a walled-in goal', () => {
    const boxed = mapOf(['------', '-++++-', '-+--+-', '-+--+-', '-++++-']);
    expect(findPath(boxed, vec3(-40, 0, 9), vec3(0, 0, 0.5)).at(-1)).toEqual(vec3(0, 0, 0.5));
  });
});

describe('a route', () => {
  const [west, east] = [vec3(-6, 0, 0), vec3(6, 0, 0)];
  const rows = (count, middle) => new Array(count).fill(`------${middle}------`);

  test('takes the gap that a bot fits through, not the nearer slit, in a few clear legs', () => {
    const map = mapOf([
      ...rows(7, '-WW-'),
      ...rows(1, '----'),
      ...rows(3, '-WW-'),
      ...rows(5, '----'),
    ]);
    const route = findRoute(map, west, east, 0.7);
    expect(route.at(-1)).toEqual(east);
    expect(route.length).toBeLessThan(findPath(map, west, east).length / 3);
    route.forEach((to, index) => {
      expect(hasRoom(map, to.x, to.z, 0.7)).toBe(true);
      // The test is with a square, and this is the largest that fits in the ball.
      expect(canWalkStraight(map, route[index - 1] ?? west, to, 0.49, 0)).toBe(true);
    });
  });

  test('is a straight line once the wall is gone', () => {
    const map = mapOf([...rows(8, '-WW-'), ...rows(4, '----')]);
    expect(findRoute(map, west, east, 0.7).length).toBeGreaterThan(1);
    clearMarks(map);
    expect(findRoute(map, west, east, 0.7)).toEqual([east]);
  });

  test.each([
    ['iiii', '----', 1],
    ['----', 'iiii', -1],
  ])('between %s and %s goes over the stone', (north, south, side) => {
    const map = mapOf([...rows(5, north), ...rows(2, 'WWWW'), ...rows(5, south)]);
    expect(Math.sign(findRoute(map, west, east, 0.7)[0].z)).toBe(side);
  });
});
