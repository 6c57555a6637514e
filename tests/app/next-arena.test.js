import { nextArena } from '../../src/app/coop/next-arena';
import { COURT } from '../../src/arena/court';
import { GARDEN } from '../../src/arena/designed/garden';
import { RINK } from '../../src/arena/designed/rink';
import { formatArenaFile, parseArenaFile } from '../../src/arena/file/arena-file';

const asSent = (arena) => parseArenaFile(formatArenaFile(arena));

test('the lobby comes round to every arena, though a custom one has the name of another', () => {
  const edited = { ...RINK, placements: [...RINK.placements, RINK.placements[0]] };
  const offered = [COURT, RINK, GARDEN, edited];
  const places = offered.map((shown) => offered.indexOf(nextArena(offered, asSent(shown))));
  expect(places).toEqual([1, 2, 3, 0]);
});

test('an unchanged copy of a designed arena does not trap the lobby', () => {
  expect(nextArena([COURT, RINK, GARDEN, asSent(RINK)], GARDEN)).toBe(COURT);
});
