// Measures the time of a tick under full load, and whether memory stays level.

import { cpus } from 'node:os';
import { Command } from 'commander';
import { integerBetween } from '../src/cli/options';
import { TICKS_PER_SECOND } from '../src/game/command';
import { createGame, freeGame, stepGame } from '../src/game/game';
import { createPilot } from '../src/game/pilots/pilot';
import { summonBot } from '../src/game/bots/summons';
import { shatter } from '../src/game/shards';
import { jumpToRound, strike } from '../src/game/staging';
import { NO_ROTATION } from '../src/math/quat';
import { between, createRandom } from '../src/math/random';
import { UP, ZERO, vec3 } from '../src/math/vec3';
import { loadPhysics } from '../src/physics/engine';
import { measureArenas } from './arenas.js';
import { measureLockstep } from './lockstep.js';
import { median, percentile } from './median.js';
import { measurePaths } from './paths.js';

const TICK_BUDGET_MS = 4;
const LEVEL_MEMORY_MB = 4;
const TICKS_PER_MINUTE = 60 * TICKS_PER_SECOND;

/** WASM memory only ever grows, so a leak in it shows as growth too. */
function usedMegabytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

function keepAlive({ state }) {
  for (const player of state.players) player.hp = player.maxHp;
}

/** Tops the fight up to six bots and a full budget, so the shards never get to settle. */
function keepBusy(game, random) {
  const { state, tuning } = game;
  state.sphere.core = state.sphere.maxCore;
  while (state.bots.length + state.botQueue.length <= tuning.bots.maxCount) summonBot(game, 'pawn');
  if (state.botQueue.length < 3) summonBot(game, 'rook');
  while (state.shards.length < tuning.shards.budget) {
    const position = vec3(between(random, -8, 8), 3.5, between(random, -6, 8));
    shatter(game, { source: 'pawn', stuff: 'white', position, rotation: NO_ROTATION }, ZERO);
  }
}

function measureTicks() {
  const game = createGame({ seed: 1 });
  const pilot = createPilot('expert', 1);
  const random = createRandom(1, 1);
  jumpToRound(game, 7);
  const times = [];
  while (game.state.tick < TICKS_PER_MINUTE) {
    keepAlive(game);
    keepBusy(game, random);
    const commands = [pilot.command(game)];
    const start = performance.now();
    stepGame(game, commands);
    times.push(performance.now() - start);
  }
  freeGame(game);
  const p99 = percentile(times, 0.99).toFixed(2);
  console.log(
    `Tick, six bots and 256 shards: ${median(times).toFixed(2)} ms median, ${p99} ms p99`,
  );
  return median(times) <= TICK_BUDGET_MS;
}

function measureLongRun() {
  const game = createGame({ seed: 1 });
  const pilot = createPilot('expert', 1);
  const samples = [];
  while (game.state.tick < 30 * TICKS_PER_MINUTE) {
    keepAlive(game);
    stepGame(game, [pilot.command(game)]);
    if (game.state.tick % (5 * TICKS_PER_MINUTE) === 0) samples.push(usedMegabytes());
  }
  freeGame(game);
  return reportMemory('every 5 of 30 game minutes', samples);
}

function measureRestarts() {
  const samples = [];
  for (let run = 1; run <= 200; run++) {
    const game = createGame({ seed: run });
    const pilot = createPilot('random', run);
    for (const block of game.state.blocks.slice(0, 8)) strike(game, block, 1000, UP);
    for (let tick = 0; tick < 30; tick++) stepGame(game, [pilot.command(game)]);
    freeGame(game);
    if (run % 40 === 0) samples.push(usedMegabytes());
  }
  return reportMemory('every 40 of 200 restarts', samples);
}

function reportMemory(when, samples) {
  console.log(`Memory, ${when}: ${samples.map((mb) => mb.toFixed(1)).join(' ')} MB`);
  return samples.at(-1) - samples[0] <= LEVEL_MEMORY_MB;
}

const PARTS = {
  tick: measureTicks,
  restarts: measureRestarts,
  long: measureLongRun,
  paths: measurePaths,
  arenas: measureArenas,
  lockstep: measureLockstep,
};
const program = new Command('npm run bench --')
  .argument('[parts...]', `${Object.keys(PARTS).join(', ')} (default: all)`)
  .option('--count <N>', 'how many arenas to try', integerBetween(1, 100_000), 200)
  .option('--first <N>', 'the seed of the first arena', integerBetween(0, 1_000_000), 1)
  .parse();
const names = program.args.length > 0 ? program.args : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) program.error(`error: there is no part "${unknown}"`, { exitCode: 2 });

await loadPhysics();
console.log(`Node ${process.version} on ${cpus()[0]?.model}`);
for (const name of names) {
  if (PARTS[name](program.opts())) continue;
  console.error(`The "${name}" measurement is over its budget.`);
  process.exitCode = 1;
}
