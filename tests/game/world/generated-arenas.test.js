import { tryEveryBot, tryFirstRound } from '../../../bench/arena-trials.js';
import { generateArena } from '../../../src/arena/generator/generate';
import { loadPhysics } from '../../../src/physics/engine';

beforeAll(loadPhysics);

describe.each([1, 2])('on generated arena %d', (seed) => {
  const arena = generateArena(seed);

  test('the expert clears round 1', () => {
    expect(tryFirstRound(arena, seed).faults).toEqual([]);
  });

  test('each kind of bot hits a golem that stands still', () => {
    expect(tryEveryBot(arena, seed).faults).toEqual([]);
  });
});

test('the expert gives up on a prop that it sees and cannot reach', () => {
  expect(tryFirstRound(generateArena(194), 194).faults).toEqual([]);
});
