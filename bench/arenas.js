import { generateArena } from '../src/arena/generator/generate';
import { tryEveryBot, tryFirstRound } from './arena-trials.js';
import { median } from './averages.js';

/** Puts the generated arenas of `count` seeds through both trials. */
export function measureArenas({ first, count }) {
  const [rounds, hunts] = [[], []];
  let failures = 0;
  for (let seed = first; seed < first + count; seed++) {
    const arena = generateArena(seed);
    const [round, hunt] = [tryFirstRound(arena, seed), tryEveryBot(arena, seed)];
    rounds.push(round.seconds);
    hunts.push(hunt.seconds);
    const faults = [...round.faults, ...hunt.faults];
    if (faults.length === 0) continue;
    failures++;
    console.log(`Arena ${seed}: ${faults.join('; ')}`);
  }
  const spread = (seconds) =>
    `${median(seconds).toFixed(0)} s median, ${Math.max(...seconds).toFixed(0)} s at most`;
  console.log(`Arenas: ${count - failures} of ${count} pass`);
  console.log(`  Round 1 by the expert: ${spread(rounds)}`);
  console.log(`  Until all five kinds have hit: ${spread(hunts)}`);
  return failures === 0;
}
