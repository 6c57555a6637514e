import { neighbourOf } from '../../src/ui/focus/neighbour';

const part = (name, left, top) => ({
  name,
  box: { left, top, right: left + 90, bottom: top + 30 },
});

// a b c
//     d
// e
const PARTS = [
  part('a', 0, 0),
  part('b', 100, 2),
  part('c', 200, 0),
  part('d', 200, 40),
  part('e', 0, 80),
];

function from(name, direction) {
  const { box } = PARTS.find((candidate) => candidate.name === name);
  return neighbourOf(box, direction, PARTS)?.name;
}

test('sideways, the focus stays in its row', () => {
  expect([from('a', 'right'), from('c', 'left'), from('d', 'left')]).toEqual(['b', 'b', undefined]);
});

test('up and down, the focus skips no row, and takes the nearest part of it', () => {
  expect([from('a', 'down'), from('d', 'up'), from('e', 'down')]).toEqual(['d', 'c', undefined]);
});
