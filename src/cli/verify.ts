import type { Command } from 'commander';
import { readText } from '../document/text';
import type { Puzzle } from '../game/puzzles/puzzle';
import { PUZZLE_FORMAT, parsePuzzleFile } from '../game/puzzles/puzzle-file';
import { loadPhysics } from '../physics/engine';
import { REPLAY_LIMITS, type Replay } from '../replay/replay';
import { isReplayFile } from '../replay/signature';
import { verifyReplay } from '../replay/verify';
import { CliError } from './errors';
import { verifyPuzzle } from './puzzle-files';
import { readFileWith } from './read-file';
import { decodeWholeReplay, describeRest, describeResult, describeRun } from './replay-files';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description(
      "play a replay again and check its hashes and its result, or play a puzzle's solution",
    )
    .argument('<FILE>', 'the replay or the puzzle')
    .option('--json', 'print the final state as JSON')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const read = await readFileWith(file, REPLAY_LIMITS.maxBytes, readReplayOrPuzzle);
      await loadPhysics();
      console.log(
        'solution' in read ? verifyPuzzle(file, read, json) : verifyRun(file, read, json),
      );
    });
}

/** A puzzle names its format. Whatever else is no replay is refused as one. */
function readReplayOrPuzzle(bytes: Uint8Array): Replay | Puzzle {
  const isPuzzle =
    !isReplayFile(bytes) && readText(bytes, REPLAY_LIMITS.maxBytes).includes(PUZZLE_FORMAT.name);
  return isPuzzle ? parsePuzzleFile(bytes) : decodeWholeReplay(bytes);
}

function verifyRun(file: string, replay: Replay, json = false): string {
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
  return json ? JSON.stringify({ ...report, score, isPractice, mode, hasWon }) : lines.join('\n');
}
