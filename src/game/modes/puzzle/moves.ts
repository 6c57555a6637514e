// Holds a golem to the moves that a puzzle allows, and counts those that it makes.

import { BUTTON, type Command } from '../../core/command';
import type { Game } from '../../core/context';
import type { GameEvent } from '../../core/events';
import type { Player, PuzzleState } from '../../core/state';
import { MOVES, type Move } from '../../view/puzzle-view';

const BUTTON_OF_MOVE: Record<Move, number> = {
  throw: BUTTON.grab,
  bolt: BUTTON.bolt,
  orb: BUTTON.orb,
  volley: BUTTON.volley,
  dash: BUTTON.dash,
};

export function allowCommand(puzzle: PuzzleState, golem: Player, command: Command): Command {
  const isOver = puzzle.outcome !== 'open';
  puzzle.spentButtons &= command.buttons;
  let barred = puzzle.spentButtons | (puzzle.footwork === 'free' ? 0 : BUTTON.jump);
  for (const move of MOVES) if (isOver || puzzle.left[move] === 0) barred |= BUTTON_OF_MOVE[move];
  const allowed = { ...command, buttons: command.buttons & ~barred };
  if (isOver || puzzle.footwork === 'rooted') allowed.strafe = allowed.advance = 0;
  if (allowed.strafe !== 0 || allowed.advance !== 0) puzzle.conduct.hasWalked = true;

  // Each of its shards is an event, so a volley is counted as it is asked for.
  const isVolley = allowed.buttons & ~golem.buttons & BUTTON.volley;
  if (isVolley && golem.orbit.length > 0 && golem.volleyLeft === 0) spend(puzzle, golem, 'volley');
  return allowed;
}

export function countMovesMade({ events }: Game, puzzle: PuzzleState, golem: Player): void {
  for (const event of events) {
    const move = moveOf(event);
    if (move) spend(puzzle, golem, move);
  }
}

function moveOf(event: GameEvent): Move | null {
  if (event.type === 'shot') return event.hand;
  if (event.type === 'threw') return 'throw';
  return event.type === 'dashed' ? 'dash' : null;
}

function spend(puzzle: PuzzleState, golem: Player, move: Move): void {
  puzzle.left[move]--;
  puzzle.spentButtons |= BUTTON_OF_MOVE[move];
  puzzle.conduct.wasLastMoveInAir = !golem.grounded;
  puzzle.ticksSinceMove = puzzle.ticksAtRest = 0;
}
