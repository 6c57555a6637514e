import type { JsonDocument } from '../document/json';
import { TICK_SECONDS } from '../game/core/command';
import { RULES_VERSION } from '../game/core/hash';
import { findPuzzleProblems } from '../game/modes/puzzle/problems';
import { newsOfSolution, playAttempt } from '../game/puzzles/attempts';
import type { Puzzle } from '../game/puzzles/puzzle';
import { readPuzzle } from '../game/puzzles/puzzle-file';
import { CONDITIONS, describeMoves } from '../game/view/puzzle-view';
import { CliError } from './errors';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function describePuzzleFile(document: JsonDocument): string {
  const { name, arena, rules, rulesVersion } = readPuzzle(document);
  const { targets, moves, par, condition } = rules;
  const otherRules = `It was solved under rules version ${rulesVersion}, and this release has ${RULES_VERSION}.`;
  return [
    `A valid puzzle: "${name}", ${counted(targets.length, 'target')}, ${describeMoves(moves)}, par ${par}.`,
    `  Extra mark: ${CONDITIONS[condition].text}.`,
    ...(rulesVersion === RULES_VERSION ? [] : [`  ${otherRules}`]),
    '  Use `verify` to play its solution.',
    ...findPuzzleProblems(arena, rules).map(({ message }) => `  warning: ${message}`),
  ].join('\n');
}

/** Fails unless its solution solves it. `loadPhysics` must have finished. */
export function verifyPuzzle(file: string, puzzle: Puzzle, json = false): string {
  const { name, rules, solution, rulesVersion } = puzzle;
  const result = playAttempt(puzzle, solution);
  const { outcome, ticks, movesUsed, marks, hash } = result;
  const news = newsOfSolution(puzzle, outcome === 'solved');
  if (outcome !== 'solved') throw new CliError(`${file}: ${news}`);
  if (json) return JSON.stringify({ name, rulesVersion, ...result });

  const seconds = (ticks * TICK_SECONDS).toFixed(1);
  const earned = (isEarned: boolean) => (isEarned ? 'earned' : 'not earned');
  return [
    `Verified: "${name}" is solved in ${seconds} s, with ${counted(movesUsed, 'move')}.`,
    `Par ${rules.par}: ${earned(marks.par)}. ${CONDITIONS[rules.condition].text}: ${earned(marks.extra)}.`,
    ...(news ? [news] : []),
    `Hash: ${hash}`,
  ].join('\n');
}
