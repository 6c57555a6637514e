import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { integerBetween, parseSeed } from '../../src/cli/options';
import { DEFAULT_TUNING, changeTuning, tuningDifference } from '../../src/game/tuning/tuning';
import { DIFFICULTIES, MODES } from '../../src/game/view/names';
import { ALL_PILOTS } from './pilots.js';

const BAD_USAGE = 2;

export function readOptions() {
  const pilots = new Option(
    '--pilots <NAMES...>',
    'who plays, if not all of the mode’s pilots',
  ).choices(ALL_PILOTS);
  const difficulty = new Option('--difficulty <NAME>', 'what they play').choices(DIFFICULTIES);
  return new Command('npm run balance --')
    .description('Lets the pilots play, judges the balance targets, and exits with 1 on a miss.')
    .option('--seeds <N>', 'how many seeds each pilot plays', integerBetween(1, 1000), 50)
    .option('--first <SEED>', 'the first of those seeds', parseSeed, 1)
    .option('--rounds <N>', 'stop each run once it has cleared N rounds', integerBetween(1, 1000))
    .addOption(new Option('--mode <NAME>', 'the mode').choices(MODES).default('classic'))
    .addOption(pilots)
    .addOption(difficulty.default('normal'))
    .option('--tuning <JSON>', 'changes to try, such as {"bots":{"hp":90}}', parseTuning, {})
    .option('--no-spots', 'skip the search for safe spots')
    .option('--no-bosses', 'skip the single fights against each boss')
    .option('--jobs <N>', 'processes to play on', integerBetween(1, 256), availableParallelism())
    .option('--out <FILE>', 'where the plots go', parseSvgPath, 'reports/balance.svg')
    .option('--verbose', 'also list each run, and the safest spots')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_USAGE))
    .parse()
    .opts();
}

/** In the schema's order, so that the same changes find the same saved results. */
function parseTuning(text) {
  const isObject = (value) => value?.constructor === Object;
  try {
    const changes = JSON.parse(text);
    if (!isObject(changes) || !Object.values(changes).every(isObject)) {
      throw new Error('Expected groups of values, such as {"bots":{"hp":90}}.');
    }
    return tuningDifference(changeTuning(DEFAULT_TUNING, changes));
  } catch (error) {
    throw new InvalidArgumentError(error.message);
  }
}

function parseSvgPath(path) {
  if (!/\.svg$/i.test(path)) throw new InvalidArgumentError('Expected a name that ends in .svg.');
  return path;
}
