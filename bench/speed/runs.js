// Every tick of whole runs, from the first to the pilot's death.

import { TICKS_PER_SECOND } from '../../src/game/core/command';
import { createGame, freeGame, stepGame } from '../../src/game/game';
import { createPilot } from '../../src/game/pilots/pilot';
import { median, percentile } from '../averages.js';

const WARM_UP = { pilot: 'novice', seed: 0 };
const RUNS = [
  { pilot: 'novice', seed: 1 },
  { pilot: 'expert', seed: 1 },
];
const LONGEST_RUN_TICKS = 30 * 60 * TICKS_PER_SECOND;
const TARGET = 3;

/** The clock also counts other programs' turns, and processor time other threads'. */
function millisecondsOf(work) {
  const usage = process.cpuUsage();
  const start = performance.now();
  work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  return Math.min(elapsed, (user + system) / 1000);
}

function playRun({ pilot: name, seed }) {
  const game = createGame({ seed });
  const pilot = createPilot(name, seed);
  const times = [];
  while (game.state.phase === 'playing' && times.length < LONGEST_RUN_TICKS) {
    const commands = [pilot.command(game)];
    times.push(millisecondsOf(() => stepGame(game, commands)));
  }
  freeGame(game);
  return { times, round: game.state.round.number };
}

export function measureRuns() {
  playRun(WARM_UP);
  return RUNS.map((run) => {
    const { times, round } = playRun(run);
    const [p50, p99] = [median(times), percentile(times, 0.99)];
    return {
      measure: `Tick over the ${run.pilot}'s whole run, to round ${round}: p99 against p50`,
      result: `${(p99 / p50).toFixed(2)}x (${p99.toFixed(2)} against ${p50.toFixed(2)} ms)`,
      target: `at most ${TARGET}x`,
      isMet: p99 / p50 <= TARGET,
    };
  });
}
