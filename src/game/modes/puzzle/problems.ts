// What would keep a puzzle from being played, and what merely looks amiss.

import type { Arena } from '../../../arena/arena';
import { cellAt, tileUnder } from '../../../arena/grid';
import type { Problem } from '../../../arena/problem';
import { findProblems } from '../../../arena/problems';
import { countMoves } from '../../view/puzzle-view';
import { PUZZLE_LIMITS, PUZZLE_NEEDS, type PuzzleRules } from './rules';

/** `member` is the part of the rules that is at fault. */
export type RuleProblem = Problem & { member: keyof PuzzleRules };

/** The fatal ones come first. */
export function findPuzzleProblems(arena: Arena, rules: PuzzleRules): Problem[] {
  return [...findRuleProblems(arena, rules), ...findProblems(arena, PUZZLE_NEEDS)];
}

/** All of these are fatal. */
export function findRuleProblems(arena: Arena, rules: PuzzleRules): RuleProblem[] {
  const { targets, moves, par } = rules;
  const { maxTargets, maxMoves } = PUZZLE_LIMITS;
  const total = countMoves(moves);
  const isCount = (count: number, most: number) =>
    Number.isInteger(count) && count >= 0 && count <= most;
  const faults: [RuleProblem['member'], boolean, string][] = [
    ['targets', targets.length === 0, 'The puzzle has no target. Add a black figure or a bot.'],
    [
      'targets',
      targets.length > maxTargets,
      `There are ${targets.length} targets, over the limit of ${maxTargets}.`,
    ],
    [
      'moves',
      !Object.values(moves).every((count) => isCount(count, maxMoves)),
      `A move may be allowed 0 to ${maxMoves} times.`,
    ],
    ['moves', total === 0, 'The puzzle allows no move. Allow at least one.'],
    [
      'par',
      total > 0 && (par < 1 || !isCount(par, total)),
      `Par must be from 1 to ${total}, the number of moves that are allowed, not ${par}.`,
    ],
  ];
  return [
    ...faults.flatMap(([member, isFaulty, message]) =>
      isFaulty ? { member, message, isFatal: true } : [],
    ),
    ...targets.slice(0, maxTargets).flatMap((_, index) => targetProblem(arena, rules, index) ?? []),
  ];
}

function targetProblem(arena: Arena, { targets }: PuzzleRules, index: number): RuleProblem | null {
  const { placement = -1, bot } = targets[index] ?? {};
  const placed = arena.placements[placement];
  const fault = (cause: string): RuleProblem => ({
    member: 'targets',
    message: `Target ${index + 1} is object ${placement + 1}, ${cause}.`,
    isFatal: true,
    ...(placed && { placement, cell: cellAt(arena, placed.position) }),
  });
  if (!placed) return fault(`but the arena has ${arena.placements.length}`);
  if (placed.kind !== 'figure' && placed.kind !== 'botSpawn')
    return fault(`a ${placed.kind}. It must be a figure or a botSpawn`);
  if (targets.findIndex((other) => other.placement === placement) < index)
    return fault('which is a target already');
  if (placed.kind === 'figure' && bot) return fault('a figure, so it cannot name a bot');
  return tileUnder(arena, placed.position) === 'void' ? fault('which is over the void') : null;
}
