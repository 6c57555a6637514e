import { type Command, Option } from 'commander';
import {
  type SimulationOptions,
  type SimulationReport,
  runSimulation,
} from '../balance/simulation';
import { TICK_SECONDS } from '../game/core/command';
import { PILOT_NAMES } from '../game/pilots/pilot';
import { TUNING_LIMITS, parseTuningFile } from '../game/tuning/tuning-file';
import { DIFFICULTIES, MODES } from '../game/view/names';
import { TOP_RANK } from '../game/view/ranks';
import { loadPhysics } from '../physics/engine';
import { encodeReplay } from '../replay/file';
import type { Replay } from '../replay/replay';
import { readArenaFile } from './arena-files';
import { integerBetween, parseGambits, parsePositiveNumber, parseSeed } from './options';
import { readFileWith } from './read-file';
import { checkWritable, replaceFile } from './write-file';

const DEFAULT_SECONDS = 600;

type Flags = Omit<SimulationOptions, 'arena' | 'tuning'> & {
  arena?: string;
  tuning?: string;
  record?: string;
  json?: boolean;
};

export function addSimulateCommand(program: Command): void {
  program
    .command('simulate')
    .description('let a pilot play without graphics, until it dies or the time is up')
    .requiredOption('--seed <N>', 'the seed of the run', parseSeed)
    .addOption(new Option('--mode <MODE>', 'what it plays').choices(MODES).default('classic'))
    .option('--gambits <ID,ID>', 'gambits to start with, as practice', parseGambits)
    .option('--rank <N>', 'the rank, in Gambit mode', integerBetween(0, TOP_RANK))
    .addOption(new Option('--pilot <NAME>', 'who plays').choices(PILOT_NAMES).default('expert'))
    .addOption(
      new Option('--difficulty <LEVEL>', 'how hard the run is')
        .choices(DIFFICULTIES)
        .default('normal'),
    )
    .option('--seconds <S>', 'the most game time to play', parsePositiveNumber, DEFAULT_SECONDS)
    .option('--arena <FILE>', 'an arena file or a Tiled map to play in')
    .option('--tuning <FILE>', 'a tuning file to play with')
    .option('--record <FILE>', 'where to save a replay of the run')
    .option('--json', 'print the result as JSON')
    .action(
      async ({ arena: arenaFile, tuning: file, record, ...options }: Flags, command: Command) => {
        if (options.rank && options.mode !== 'gambit')
          command.error('error: --rank needs --mode gambit.');
        const arena = arenaFile === undefined ? undefined : await readArenaFile(arenaFile);
        const tuning =
          file === undefined
            ? {}
            : await readFileWith(file, TUNING_LIMITS.maxBytes, parseTuningFile);
        if (record !== undefined) checkWritable(record);
        let replay: Replay | undefined;
        const onReplay = record === undefined ? undefined : (made: Replay) => (replay = made);
        await loadPhysics();
        const report = runSimulation({ ...options, arena, tuning, onReplay });
        console.log(options.json ? JSON.stringify(report) : describeRun(options, report));
        if (record !== undefined && replay) replaceFile(record, encodeReplay(replay));
      },
    );
}

function describeRun({ pilot, seed }: SimulationOptions, report: SimulationReport): string {
  const { round, tick, maxBots, maxShards, stepMs } = report;
  const outcome = report.phase === 'over' ? 'died' : `has ${report.players[0]?.hp} HP`;
  const seconds = (tick * TICK_SECONDS).toFixed(1);
  return [
    `Seed ${seed}: the ${pilot} pilot ${outcome} in round ${round}, after ${seconds} s.`,
    ...(report.hasWon ? ['It has won the run.'] : []),
    ...(report.gambits.length > 0 ? [`Gambits:      ${report.gambits.join(', ')}`] : []),
    `Most at once: ${maxBots} bots, ${maxShards} shards`,
    `Escapes:      ${report.escapes}`,
    `Tick time:    ${stepMs.p50} ms median, ${stepMs.p99} ms at the 99th percentile`,
    `Hash:         ${report.hash}`,
  ].join('\n');
}
