import fc from 'fast-check';
import { arenaOfCode, customArena, hashArena } from '../../src/arena/catalog';
import { DESIGNED_ARENAS } from '../../src/arena/designed/designed';
import { formatArenaFile, parseArenaFile } from '../../src/arena/file/arena-file';
import { generateArena } from '../../src/arena/generator/generate';
import { cellsWhere, orientationAt, tileAt } from '../../src/arena/grid';
import { uphillOf } from '../../src/arena/orientation';
import { findProblems } from '../../src/arena/problems';

const SEEDS = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const MOSTLY_SMALL = fc.oneof(
  { arbitrary: fc.integer({ min: 40, max: 64 }), weight: 9 },
  { arbitrary: fc.integer({ min: 65, max: 128 }), weight: 1 },
);

function forIslands(numRuns, check) {
  const property = fc.property(SEEDS, MOSTLY_SMALL, (seed, size) => {
    check(generateArena(seed, size), size);
  });
  fc.assert(property, { seed: 1, numRuns });
}

/** How many floor cells cannot be walked to from the middle, while every wall stands. */
function countCutOff(arena) {
  const { columns, rows } = arena;
  const isOpen = (tile) => !['void', 'fence', 'wall', 'pad'].includes(tile);
  const reached = new Set([(rows >> 1) * columns + (columns >> 1)]);
  for (const index of reached) {
    for (const [across, down] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      const tile = tileAt(arena, (index % columns) + across, Math.floor(index / columns) + down);
      if (isOpen(tile)) reached.add(index + across + down * columns);
    }
  }
  return arena.tiles.filter(isOpen).length - reached.size;
}

test('an island has the size asked for, is one piece, and has no problem', () => {
  forIslands(100, (arena, size) => {
    expect([arena.columns, arena.rows, arena.tiles.length]).toEqual([size, size, size * size]);
    expect(findProblems(arena)).toEqual([]);
    expect(countCutOff(arena)).toBe(0);
  });
});

test('an island is its own mirror image, or the same after a half turn', () => {
  forIslands(20, (arena, size) => {
    const last = size - (size % 2) - 1;
    const land = cellsWhere(arena, (tile) => tile !== 'void');
    const matches = (twinRow) =>
      land.every(
        ({ column, row }) =>
          tileAt(arena, column, row) === tileAt(arena, last - column, twinRow(row)),
      );
    expect(matches((row) => row) || matches((row) => last - row)).toBe(true);
  });
});

// Links and the daily arena hold only a seed. A new generator needs codes of its own.
test.each([
  ['island-1', "Rook's Ruined Watch", '77a777e9a3072dbc'],
  ['island-4294967295-41', "Pawn's Frozen Rest", '4c7f68a10f9e790c'],
  ['island-7-128', "Rook's Silver Terrace", '7bfafea1aac7e68d'],
  ['daily-2030-01-01', "Queen's Verdant Crown", 'e63072982dc0445f'],
])('%s is always the same island', (code, name, hash) => {
  const { arena } = arenaOfCode(code);
  expect([arena.name, hashArena(arena)]).toEqual([name, hash]);
});

test('every day has another island', () => {
  const days = ['2030-01-31', '2030-02-01', '2031-01-31'];
  expect(new Set(days.map((day) => hashArena(arenaOfCode('daily', day).arena))).size).toBe(3);
});

test.each([39, 129, 50.5, NaN])('a size of %s is refused', (size) => {
  expect(() => generateArena(1, size)).toThrow(/40 to 128 cells/);
});

test.each(Object.entries(DESIGNED_ARENAS))('the designed arena %s has no problem', (_, arena) => {
  expect(findProblems(arena)).toEqual([]);
  expect(countCutOff(arena)).toBe(0);
});

test('every ramp of the Isles rises towards a gap', () => {
  const { isles } = DESIGNED_ARENAS;
  const ahead = cellsWhere(isles, (tile) => tile === 'ramp').map(({ column, row }) => {
    const { x, z } = uphillOf(orientationAt(isles, column, row));
    return tileAt(isles, column + x, row + z);
  });
  expect(new Set(ahead)).toEqual(new Set(['void']));
});

test("a custom arena's code survives a file and a new name, but not an edit", () => {
  for (const arena of [...Object.values(DESIGNED_ARENAS), generateArena(5)]) {
    const { code } = customArena(arena);
    expect(customArena(parseArenaFile(formatArenaFile(arena))).code).toBe(code);
    expect(customArena({ ...arena, name: 'Mine' }).code).toBe(code);
    expect(customArena({ ...arena, tiles: arena.tiles.with(0, 'ice') }).code).not.toBe(code);
    expect(customArena({ ...arena, placements: arena.placements.slice(1) }).code).not.toBe(code);
  }
});
