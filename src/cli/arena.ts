import type { Command } from 'commander';
import { formatArenaFile } from '../arena/file/arena-file';
import { ISLAND_SIZES, generateArena } from '../arena/generator/generate';
import { integerBetween, parseSeed } from './options';

export function addArenaCommand(program: Command): void {
  const { min, usual, max } = ISLAND_SIZES;
  program
    .command('arena')
    .description('print a generated arena as an arena file')
    .requiredOption('--seed <N>', 'the seed of the island', parseSeed)
    .option('--size <CELLS>', `cells a side, ${min} to ${max}`, integerBetween(min, max), usual)
    .action(({ seed, size }: { seed: number; size: number }) => {
      process.stdout.write(formatArenaFile(generateArena(seed, size)));
    });
}
