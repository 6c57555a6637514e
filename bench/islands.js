// Measures whether the time to generate an island grows in step with its cells.

import { generateArena } from '../src/arena/generator/generate';
import { median } from './averages.js';

const SIZES = [40, 56, 80, 128];
const SEEDS = 20;
const REPEATS = 8;
/** Of the time per cell, from the smallest size to the largest. Quadratic growth would give 10. */
const GROWTH_BUDGET = 2;

/** Processor time, because a busy machine interrupts long jobs more often than short ones. */
function millisecondsFor(seed, size) {
  const start = process.cpuUsage();
  for (let count = 0; count < REPEATS; count++) generateArena(seed, size);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / REPEATS;
}

// The sizes take turns, so that warming up weighs on all alike.
const rounds = Array.from({ length: SEEDS }, (_, seed) =>
  SIZES.map((size) => millisecondsFor(seed, size)),
);
const perCell = SIZES.map((size, index) => {
  const ms = median(rounds.map((times) => times[index]));
  const microseconds = (1000 * ms) / (size * size);
  console.log(`${size} x ${size}: ${ms.toFixed(1)} ms, ${microseconds.toFixed(2)} µs a cell`);
  return microseconds;
});

const growth = perCell.at(-1) / perCell[0];
console.log(`Time per cell, largest to smallest: ${growth.toFixed(2)} (budget ${GROWTH_BUDGET})`);
if (growth > GROWTH_BUDGET) process.exitCode = 1;
