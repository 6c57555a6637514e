import type { Command } from 'commander';
import { nearestName } from '../document/names';
import { quoted } from '../document/text';
import { formatPuzzleFile } from '../game/puzzles/puzzle-file';
import { SHIPPED_PUZZLES, shippedPuzzle } from '../game/puzzles/shipped/table';
import { loadPhysics } from '../physics/engine';
import { CliError, EXIT_BAD_USAGE } from './errors';

export function addPuzzleCommand(program: Command): void {
  program
    .command('puzzle')
    .description("print one of the game's puzzles as a puzzle file")
    .argument('<ID>', 'its id, from `list puzzles`')
    .action(async (id: string) => {
      await loadPhysics();
      const puzzle = shippedPuzzle(id);
      if (puzzle) return void process.stdout.write(formatPuzzleFile(puzzle));
      const ids = SHIPPED_PUZZLES.map((shipped) => shipped.id);
      const hint = `Did you mean ${nearestName(id, ids)}? \`list puzzles\` has them all.`;
      throw new CliError(`There is no puzzle ${quoted(id)}. ${hint}`, EXIT_BAD_USAGE);
    });
}
