// Lets each pilot play several seeds to the end, and prints how far it got.

import { Command } from 'commander';
import { integerBetween } from '../src/cli/options';
import { TICKS_PER_SECOND } from '../src/game/command';
import { createGame, freeGame, stepGame } from '../src/game/game';
import { PILOT_NAMES, createPilot } from '../src/game/pilots/pilot';
import { EXPERT } from '../src/game/pilots/skill';
import { skilledPilot } from '../src/game/pilots/skilled-pilot';
import { createRandom } from '../src/math/random';
import { loadPhysics } from '../src/physics/engine';
import { median } from './median.js';

const LONGEST_RUN_TICKS = 30 * 60 * TICKS_PER_SECOND;

function expertWith(habits) {
  return (seed) => ({ command: skilledPilot({ ...EXPERT, ...habits }, createRandom(seed, 1), 0) });
}

const PILOTS = {
  ...Object.fromEntries(PILOT_NAMES.map((name) => [name, (seed) => createPilot(name, seed)])),
  'breaks-none': expertWith({ appetite: 'none' }),
  'breaks-all': expertWith({ appetite: 'all' }),
  'only-shoots': expertWith({ throws: false }),
};

function playRun(pilot, seed, { tuning, rounds = Infinity }) {
  const game = createGame({ seed, tuning });
  const { state } = game;
  const run = { roundSeconds: [], hpLost: {} };
  const isDone = () => state.tick >= LONGEST_RUN_TICKS || run.roundSeconds.length >= rounds;
  while (state.phase === 'playing' && !isDone()) {
    for (const event of stepGame(game, [pilot.command(game)])) {
      if (event.type === 'roundCleared') {
        run.roundSeconds.push(Math.round((state.tick - state.round.startTick) / TICKS_PER_SECOND));
      } else if (event.type === 'hit' && event.target === 'player') {
        run.hpLost[event.cause] = (run.hpLost[event.cause] ?? 0) + event.damage;
      }
    }
  }
  freeGame(game);
  return { ...run, state };
}

function describeRun({ state, roundSeconds, hpLost }) {
  const list = (counts) => Object.entries(counts).map(([name, count]) => `${name} ${count}`);
  return [
    `  seed ${state.seed}: round ${state.round.number}`,
    `score ${state.score}`,
    `seconds ${roundSeconds.join(' ')}`,
    `HP lost to ${list(hpLost).join(', ')}`,
    `coins ${list(state.players[0].upgrades).join(', ')}`,
    `kills ${list(state.tally.kills).join(', ')}`,
  ].join('; ');
}

const program = new Command('npm run balance --')
  .option('--seeds <N>', 'play seeds 1 to N', integerBetween(1, 1000), 5)
  .option('--rounds <N>', 'stop each run once it has cleared N rounds', integerBetween(1, 1000))
  .option('--pilots <NAMES...>', 'who plays', Object.keys(PILOTS))
  .option('--tuning <JSON>', 'changes to try, such as {"bots":{"hp":90}}', JSON.parse, {})
  .option('--verbose', 'print a line for each run')
  .parse();
const options = program.opts();
const unknown = options.pilots.find((name) => !Object.hasOwn(PILOTS, name));
if (unknown) program.error(`error: there is no pilot "${unknown}"`, { exitCode: 2 });

await loadPhysics();
for (const name of options.pilots) {
  const runs = [];
  for (let seed = 1; seed <= options.seeds; seed++) {
    runs.push(playRun(PILOTS[name](seed), seed, options));
    if (options.verbose) console.log(describeRun(runs.at(-1)));
  }
  const rounds = runs.map(({ state }) => state.round.number);
  const seconds = median(runs.flatMap((run) => run.roundSeconds));
  const unfinished = runs.filter(({ state }) => state.phase !== 'over').length;
  console.log(
    `${name}: median round ${median(rounds)} (${rounds.join(' ')}), ` +
      `median cleared round ${seconds ?? '-'} s, ` +
      `median run ${Math.round(median(runs.map(({ state }) => state.tick)) / TICKS_PER_SECOND)} s, ` +
      `median score ${median(runs.map(({ state }) => state.score))}, ${unfinished} alive at the end`,
  );
}
