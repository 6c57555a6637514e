import { Argument, type Command } from 'commander';
import { SHIPPED_PUZZLES } from '../game/puzzles/shipped/table';
import { GAMBIT_LOOKS } from '../game/view/gambit-looks';
import { describeMoves } from '../game/view/puzzle-view';

interface Entry {
  /** As `--json` prints it. */
  facts: { id: string; name: string };
  /** What follows the name in its line of text. */
  words: string;
}

function gambitEntries(): Entry[] {
  return [...GAMBIT_LOOKS.values()].map(({ id, name, family, boon, price }) => {
    const facts = { id, name, isPromotion: price === null, family, boon, price };
    const words = price ? `(${family}) ${boon} Price: ${price}` : `(${family} promotion) ${boon}`;
    return { facts, words };
  });
}

function puzzleEntries(): Entry[] {
  return SHIPPED_PUZZLES.map(({ id, name, idea, rules: { moves, par, condition } }) => ({
    facts: { id, name, idea, moves, par, condition },
    words: `(${describeMoves(moves)}) ${idea}`,
  }));
}

const LISTS = { gambits: gambitEntries, puzzles: puzzleEntries };

function tabulate(entries: readonly Entry[]): string {
  const width = Math.max(...entries.map(({ facts }) => facts.id.length));
  return entries
    .map(({ facts, words }) => `${facts.id.padEnd(width)}  ${facts.name} ${words}`)
    .join('\n');
}

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('list what the game has of a kind, each with its id')
    .addArgument(new Argument('<KIND>', 'what to list').choices(Object.keys(LISTS)))
    .option('--json', 'print the list as JSON')
    .action((kind: keyof typeof LISTS, { json }: { json?: boolean }) => {
      const entries = LISTS[kind]();
      console.log(json ? JSON.stringify(entries.map(({ facts }) => facts)) : tabulate(entries));
    });
}
