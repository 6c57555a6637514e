import { borderPieces, fencePieces } from '../../src/arena/autotile';
import { changedChunks } from '../../src/arena/chunks';
import { COURT } from '../../src/arena/court';
import { floorSlabs } from '../../src/arena/floor';
import { gridFromText, tileUnder } from '../../src/arena/grid';
import { flipped, turnedClockwise, uphillOf } from '../../src/arena/orientation';
import { rampHulls } from '../../src/arena/ramps';
import { fromArena, setCell, toArena, usedBounds } from '../../src/arena/tile-map';

const arenaOf = (lines) => ({ name: 'Test', ...gridFromText(lines), placements: [] });

test.each([0, 1, 2, 3, 4, 5, 6, 7])('a tile that lies as %i flips and turns', (bits) => {
  const { x, z } = uphillOf(bits);
  expect(uphillOf(flipped(bits, 'x'))).toEqual({ x: 0 - x, z });
  expect(uphillOf(flipped(bits, 'z'))).toEqual({ x, z: 0 - z });
  expect(uphillOf(turnedClockwise(bits))).toEqual({ x: 0 - z, z: x });
});

describe('a tile map', () => {
  test('knows the bounds of its used cells, below zero too, and void erases', () => {
    const map = fromArena(arenaOf(['-']));
    setCell(map, { column: 4, row: 1 }, 'ice');
    setCell(map, { column: -3, row: -2 }, 'planks');
    setCell(map, { column: 9, row: 9 }, 'stone');
    setCell(map, { column: 9, row: 9 }, 'void');
    expect(usedBounds(map)).toEqual({ column: -3, row: -2, columns: 8, rows: 4 });
    expect(() => setCell(map, { column: 0.5, row: 0 }, 'ice')).toThrow('whole column');
  });

  test('gives an arena back unchanged, and keeps things on their cells when it grows', () => {
    const map = fromArena(COURT);
    expect(toArena(map, COURT)).toEqual(COURT);
    setCell(map, { column: -7, row: -4 }, 'stone');
    const footings = (arena) => arena.placements.map(({ position }) => tileUnder(arena, position));
    expect(footings(toArena(map, COURT))).toEqual(footings(COURT));
  });
});

describe('autotiling', () => {
  const kindsAt = (lines, column, row) =>
    borderPieces(arenaOf(lines), { column, row }, (tile) => tile === 'ice').map(({ kind }) => kind);

  test('rings a lone cell, and leaves an inner one bare', () => {
    expect(kindsAt(['i'], 0, 0)).toEqual(new Array(4).fill(['edge', 'outerCorner']).flat());
    expect(kindsAt(['iii', 'iii', 'iii'], 1, 1)).toEqual([]);
  });

  test('finds a straight edge and an inner corner', () => {
    expect(kindsAt(['---', 'iii', 'iii'], 1, 1)).toEqual(['edge']);
    expect(kindsAt(['-ii', 'iii', 'iii'], 1, 1)).toEqual(['innerCorner']);
  });

  test('gives a fence posts at its ends and bends, and when it is alone', () => {
    const arena = arenaOf(['+++-+', '--+--']);
    const posts = [0, 1, 2, 4].map((column) => fencePieces(arena, { column, row: 0 }).hasPost);
    expect(posts).toEqual([true, false, true, true]);
  });
});

describe('chunks', () => {
  const plain = arenaOf(new Array(64).fill('-'.repeat(64)));
  const edited = (column, row) => ({ ...plain, tiles: plain.tiles.with(row * 64 + column, 'ice') });

  test('change only where an edit reaches', () => {
    expect([...changedChunks(plain, { ...plain }, 1)]).toEqual([]);
    expect([...changedChunks(plain, edited(20, 20), 1)]).toEqual([5]);
    expect([...changedChunks(plain, edited(16, 15), 1)]).toEqual([0, 1, 4, 5]);
    expect([...changedChunks(plain, { ...plain, orientations: [1] }, 1)]).toEqual([0]);
    expect(changedChunks(COURT, plain, 1).size).toBe(16);
  });

  test('leave no seam in the colliders of a floor or a ramp', () => {
    expect(floorSlabs(plain)).toHaveLength(1);
    expect(rampHulls(arenaOf(new Array(20).fill('^'.repeat(40))))).toHaveLength(1);
  });
});
