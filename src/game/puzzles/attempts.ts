// Plays commands in a game of their own, to see what they do to a puzzle. `loadPhysics` must have finished.

import { plainName, plainText } from '../../arena/file/name';
import { DocumentError } from '../../document/text';
import { type Vec3, copy } from '../../math/vec3';
import { type Command, NO_COMMAND, TICK_SECONDS } from '../core/command';
import type { GameEvent } from '../core/events';
import { RULES_VERSION, hashGame } from '../core/hash';
import type { Player, PuzzleState } from '../core/state';
import { type Game, createGame, freeGame, stepGame } from '../game';
import { feetOf } from '../golem/walker';
import { findPuzzleProblems } from '../modes/puzzle/problems';
import { PUZZLE_LIMITS } from '../modes/puzzle/rules';
import { DEFAULT_TUNING, changeTuning } from '../tuning/tuning';
import { MOVES, type Move, type PuzzleView, movesUsed } from '../view/puzzle-view';
import { type Puzzle, type PuzzleDraft, startOf } from './puzzle';

export interface Attempt {
  game: Game;
  puzzle: PuzzleState;
  golem: Player;
}

interface AttemptResult extends Pick<PuzzleView, 'outcome' | 'marks'> {
  ticks: number;
  movesUsed: number;
  hash: string;
}

/** How the golem stood as it made a move. */
interface Hint {
  move: Move;
  feet: Vec3;
  aimPoint: Vec3;
  /** From the start. */
  seconds: number;
  isInAir: boolean;
  /** Where the thing lay that it holds or throws, and how far it was charged, from 0 to 1. */
  takenFrom: Vec3 | null;
  charge: number;
}

/** Under other rules a solution may need a little longer than it did. */
const PATIENCE_TICKS = 120;

/** Its game must be freed. */
export function openAttempt(draft: PuzzleDraft): Attempt {
  const game = createGame(startOf(draft));
  const { puzzle, players } = game.state;
  if (!puzzle || !players[0]) throw new Error('The game is no puzzle.');
  return { game, puzzle, golem: players[0] };
}

/** The game lives only for as long as `play` runs. */
export function withAttempt<Result>(
  draft: PuzzleDraft,
  play: (attempt: Attempt) => Result,
): Result {
  const attempt = openAttempt(draft);
  try {
    return play(attempt);
  } finally {
    freeGame(attempt.game);
  }
}

/** After the commands the golem stands, and looks where it last did. */
export function commandAt(commands: readonly Command[], tick: number): Command {
  const { yaw, pitch } = commands.at(-1) ?? NO_COMMAND;
  return commands[tick] ?? { ...NO_COMMAND, yaw, pitch };
}

/** Yields each tick's events. */
export function* playOn(
  { game, puzzle }: Attempt,
  commands: readonly Command[],
): Generator<readonly GameEvent[]> {
  while (puzzle.outcome === 'open' && game.state.tick < commands.length + PATIENCE_TICKS) {
    yield stepGame(game, [commandAt(commands, game.state.tick)]);
  }
}

export function playAttempt(draft: PuzzleDraft, commands: readonly Command[]): AttemptResult {
  return withAttempt(draft, (attempt) => {
    const { game, puzzle } = attempt;
    const ticks = Array.from(playOn(attempt, commands), () => null).length;
    const { outcome, marks } = puzzle;
    return { outcome, marks, ticks, movesUsed: movesUsed(puzzle), hash: hashGame(game) };
  });
}

/** Makes a puzzle that can be shared. Throws a `DocumentError` unless the commands solve it. */
export function sealPuzzle(draft: PuzzleDraft, commands: readonly Command[]): Puzzle {
  const { name, idea, arena, rules, tuning } = draft;
  const { maxTicks, maxIdeaLength } = PUZZLE_LIMITS;
  const fatal = findPuzzleProblems(arena, rules).find(({ isFatal }) => isFatal);
  if (fatal) throw new DocumentError(fatal.message);

  const { outcome, ticks } = playAttempt(draft, commands.slice(0, maxTicks));
  if (outcome !== 'solved' || ticks > maxTicks) {
    const within = commands.length > maxTicks ? ` within ${maxTicks * TICK_SECONDS} seconds` : '';
    throw new DocumentError(`Solve the puzzle${within} before you share it.`);
  }
  return {
    name: plainName(name),
    idea: plainText(idea, maxIdeaLength),
    arena,
    rules,
    tuning: changeTuning(DEFAULT_TUNING, tuning),
    rulesVersion: RULES_VERSION,
    solution: commands.slice(0, ticks),
  };
}

/** What playing its solution has shown. Null where that is no news: it holds, under its own rules. */
export function newsOfSolution({ rulesVersion }: Puzzle, holds: boolean): string | null {
  if (rulesVersion === RULES_VERSION)
    return holds ? null : 'Its solution does not solve this puzzle.';
  const rules = `It was made under rules version ${rulesVersion}, and this release has ${RULES_VERSION}.`;
  return `${rules} Its solution ${holds ? 'still holds' : 'no longer holds'}.`;
}

/** Null for a solution that makes no move. */
export function firstMoveOf(solved: Puzzle): Hint | null {
  return withAttempt(solved, (attempt) => {
    const { game, puzzle, golem } = attempt;
    const load: Pick<Hint, 'takenFrom' | 'charge'> = { takenFrom: null, charge: 0 };
    for (const events of playOn(attempt, solved.solution)) {
      for (const event of events) {
        if (event.type === 'grabbed' || event.type === 'uprooted') load.takenFrom = event.position;
        if (event.type === 'threw') load.charge = event.charge;
      }
      const move = MOVES.find((kind) => puzzle.left[kind] < puzzle.allowed[kind]);
      if (!move) continue;
      const stance = {
        feet: feetOf(golem),
        aimPoint: copy(golem.aimPoint),
        isInAir: !golem.grounded,
      };
      return { move, ...stance, ...load, seconds: game.state.tick * TICK_SECONDS };
    }
    return null;
  });
}
