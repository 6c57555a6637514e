import type { Command } from 'commander';
import { loadPhysics } from '../physics/engine';
import { REPLAY_LIMITS } from '../replay/replay';
import { verifyReplay } from '../replay/verify';
import { CliError } from './errors';
import { readFileWith } from './read-file';
import { decodeWholeReplay, describeRest, describeResult, describeRun } from './replay-files';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('play a replay again, check its hashes and its result, and print its final state')
    .argument('<FILE>', 'the replay')
    .option('--json', 'print the final state as JSON')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const replay = await readFileWith(file, REPLAY_LIMITS.maxBytes, decodeWholeReplay);
      await loadPhysics();
      const verdict = verifyReplay(replay);
      if (verdict.status !== 'verified') throw new CliError(`${file}: ${verdict.message}`);

      const { report } = verdict;
      const { score, hasWon, isPractice } = replay.result;
      const { mode } = replay.start;
      const ending = report.phase === 'over' ? 'The run ended' : 'The recording stops';
      const lines = [
        `Verified: ${describeRun(replay)}.`,
        `${ending} at tick ${report.tick} with ${describeResult(replay)}.`,
        ...describeRest(replay),
        `Hash: ${report.hash}`,
      ];
      console.log(
        json ? JSON.stringify({ ...report, score, isPractice, mode, hasWon }) : lines.join('\n'),
      );
    });
}
