import { TURN, cos, sin } from './trig';
import { type Vec3, set, vec3 } from './vec3';

/** A stream of random numbers as plain data, so it is saved and hashed with the state. */
export interface Random {
  counter: number;
}

const GOLDEN_STEP = 0x9e3779b9;

/** Spreads every bit of a 32-bit integer over all the others. */
export function scramble(value: number): number {
  let bits = value >>> 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** Different `stream` numbers give unrelated sequences from one seed. */
export function createRandom(seed: number, stream = 0): Random {
  return { counter: scramble(scramble(seed) + stream) };
}

/** Uniform in [0, 1). */
export function nextFraction(random: Random): number {
  random.counter = (random.counter + GOLDEN_STEP) >>> 0;
  return scramble(random.counter) / 0x100000000;
}

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * nextFraction(random);
}

/** A whole number from 0 to `count - 1`. */
export function nextIndex(random: Random, count: number): number {
  return Math.floor(nextFraction(random) * count);
}

export function chance(random: Random, probability: number): boolean {
  return nextFraction(random) < probability;
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  const choice = choices[nextIndex(random, choices.length)];
  if (choice === undefined) throw new RangeError('There is nothing to pick from.');
  return choice;
}

export function pickWeighted<T>(
  random: Random,
  choices: readonly T[],
  weightOf: (choice: T) => number,
): T {
  let left = nextFraction(random) * choices.reduce((sum, choice) => sum + weightOf(choice), 0);
  return choices.find((choice) => (left -= weightOf(choice)) < 0) ?? pick(random, choices);
}

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result: T[] = [];
  for (const item of items) result.splice(nextIndex(random, result.length + 1), 0, item);
  return result;
}

/** Uniform over the unit sphere. */
export function nextDirection(random: Random, out = vec3()): Vec3 {
  const y = between(random, -1, 1);
  const angle = between(random, 0, TURN);
  const radius = Math.sqrt(1 - y * y);
  return set(out, radius * cos(angle), y, radius * sin(angle));
}
