// Contenders take turns in short bursts, so whatever slows the machine slows them all alike.

import { median } from '../averages.js';

/** Long enough for a contender to have the caches to itself, as it would in play. */
const TICKS_A_TURN = 10;

/** Returns each contender's time for each tick, in ms. A contender's `prepare` is not timed. */
export function takeTurns(contenders, ticks) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let first = 0; first < ticks; first += TICKS_A_TURN) {
    for (const [name, { prepare, step }] of Object.entries(contenders)) {
      for (let tick = first; tick < Math.min(ticks, first + TICKS_A_TURN); tick++) {
        prepare?.();
        const start = performance.now();
        step();
        times[name].push(performance.now() - start);
      }
    }
  }
  return times;
}

/** Each of `rounds` has a time by name. The median of their ratios is the result. */
export function ratioRow(measure, rounds, [ours, theirs], limit, unit = 'ms') {
  const ratio = median(rounds.map((round) => round[ours] / round[theirs]));
  const time = (name) => median(rounds.map((round) => round[name])).toFixed(2);
  return {
    measure,
    result: `${ratio.toFixed(2)}x (${time(ours)} against ${time(theirs)} ${unit})`,
    target: limit === undefined ? 'report' : `at most ${limit}x`,
    isMet: limit === undefined ? null : ratio <= limit,
  };
}
