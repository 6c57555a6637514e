import { PIECE_KINDS } from '../../src/arena/shapes/sizes';
import { MOST_SIGNS, noteGambitSigns } from '../../src/render/effect-state/gambit-signs';

const act = (family, isPrice = false, x = 0) => ({
  type: 'gambitActed',
  ownerId: 1,
  family,
  isPrice,
  position: { x, y: 0, z: 0 },
});

test('a gambit that keeps acting shows one sign at a time', () => {
  const first = noteGambitSigns([], [act('rook')], 0);
  expect(noteGambitSigns(first, [act('rook')], 15)).toEqual(first);
  expect(noteGambitSigns(first, [act('rook')], 60)).toMatchObject([{ tick: 60 }]);
});

test('signs at one spot stand in a row, and a price shows beside its boon', () => {
  const signs = noteGambitSigns([], [act('rook'), act('rook', true), act('pawn', false, 9)], 0);
  expect(signs.map(({ place }) => place)).toEqual([0, 1, 0]);
});

test('however many gambits act, only a few signs show', () => {
  const acts = PIECE_KINDS.flatMap((family) => [act(family), act(family, true)]);
  expect(noteGambitSigns([], acts, 0)).toHaveLength(MOST_SIGNS);
});
