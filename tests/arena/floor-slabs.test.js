import fc from 'fast-check';
import { COURT } from '../../src/arena/court';
import { floorSlabs } from '../../src/arena/floor';
import { gridFromText } from '../../src/arena/grid';

const arenaOf = (lines) => ({ name: 'Test', ...gridFromText(lines), placements: [] });

describe('the floor', () => {
  test('of the Court is three slabs', () => {
    expect(floorSlabs(COURT)).toHaveLength(3);
  });

  test('covers each cell once, and no void', () => {
    const line = fc.stringMatching(/^[.-]{7}$/);
    const property = fc.property(fc.array(line, { minLength: 1, maxLength: 6 }), (lines) => {
      const arena = arenaOf(lines);
      const covers = arena.tiles.map(() => 0);
      for (const { column, row, columns, rows } of floorSlabs(arena)) {
        for (let r = row; r < row + rows; r++) {
          for (let c = column; c < column + columns; c++) covers[r * arena.columns + c]++;
        }
      }
      expect(covers).toEqual(arena.tiles.map((tile) => (tile === 'void' ? 0 : 1)));
    });
    fc.assert(property, { seed: 1 });
  });
});
