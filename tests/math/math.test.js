import fc from 'fast-check';
import { forwardOf, pitchOf, rightOf, yawOf } from '../../src/math/heading';
import { compose, fromYawPitchRoll, invert, rotate } from '../../src/math/quat';
import { createRandom, nextFraction, nextIndex, shuffled } from '../../src/math/random';
import { atan2, cos, sin, turnTowards, wrapAngle } from '../../src/math/trig';
import { UP, ZERO, cross, distance, length, normalize, vec3 } from '../../src/math/vec3';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });

test('sine and cosine agree with the engine to nine places', () => {
  check(between(-1000, 1000), (angle) => {
    expect(sin(angle)).toBeCloseTo(Math.sin(angle), 9);
    expect(cos(angle)).toBeCloseTo(Math.cos(angle), 9);
  });
});

test('atan2 agrees with the engine in every quadrant', () => {
  const whole = fc.integer({ min: -500, max: 500 });
  check(whole, whole, (y, x) => {
    expect(wrapAngle(atan2(y, x) - Math.atan2(y, x))).toBeCloseTo(0, 8);
  });
});

test('a turn takes the shortest arc, also across the back', () => {
  expect(turnTowards(3, -3, 0.1)).toBeCloseTo(3.1);
  expect(turnTowards(-3, 3, 0.1)).toBeCloseTo(-3.1);
  expect(turnTowards(3, -3, 1)).toBeCloseTo(-3);
});

test('headings, directions and rotations use one convention', () => {
  check(between(-3.1, 3.1), between(-1.5, 1.5), (yaw, pitch) => {
    const forward = forwardOf(yaw, pitch);
    expect(yawOf(forward)).toBeCloseTo(yaw, 6);
    expect(pitchOf(forward)).toBeCloseTo(pitch, 6);
    expect(distance(rotate(fromYawPitchRoll(yaw, pitch), vec3(0, 0, -1)), forward)).toBeCloseTo(0);
    expect(distance(cross(forwardOf(yaw), UP), rightOf(yaw))).toBeCloseTo(0);
  });
});

test('a rotation followed by its inverse changes nothing', () => {
  const turn = fromYawPitchRoll(1, 0.4, -2);
  const point = vec3(1, 2, 3);
  expect(distance(rotate(compose(invert(turn), turn), point), point)).toBeCloseTo(0);
});

test('normalising a zero vector gives a unit vector, not NaN', () => {
  expect(length(normalize(ZERO))).toBe(1);
});

test('a seed repeats its numbers, and another seed or stream does not', () => {
  const draw = (random) => Array.from({ length: 5 }, () => nextFraction(random));
  expect(draw(createRandom(7))).toEqual(draw(createRandom(7)));
  expect(draw(createRandom(7))).not.toEqual(draw(createRandom(8)));
  expect(draw(createRandom(7))).not.toEqual(draw(createRandom(7, 1)));
});

test('random indices are spread evenly', () => {
  const random = createRandom(1);
  const counts = new Array(10).fill(0);
  for (let i = 0; i < 10_000; i++) counts[nextIndex(random, 10)]++;
  expect(Math.min(...counts)).toBeGreaterThan(900);
  expect(Math.max(...counts)).toBeLessThan(1100);
});

test('a shuffle keeps every item', () => {
  const items = [1, 2, 3, 4, 5, 6, 7, 8];
  const mixed = shuffled(createRandom(1), items);
  expect(mixed).not.toEqual(items);
  expect(mixed.toSorted()).toEqual(items);
});
