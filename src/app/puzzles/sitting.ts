// A sitting at one puzzle: any number of attempts, its hint and its solution.

import { h } from 'preact';
import { TEST_KEY } from '../../editor/host';
import type { Command } from '../../game/core/command';
import { firstMoveOf } from '../../game/puzzles/attempts';
import type { Puzzle, PuzzleDraft } from '../../game/puzzles/puzzle';
import { type PuzzleMarks, movesUsed } from '../../game/view/puzzle-view';
import { isPadControl } from '../../input/bindings';
import { claimInput } from '../../input/router';
import type { ScreenParts } from '../../ui/model';
import type { PuzzleActions, PuzzleSitting, ShownHint } from '../../ui/puzzles/model';
import { PuzzleScreen } from '../../ui/puzzles/puzzle-screen';
import type { LiveContext } from '../live/context';
import { isPractice } from '../runs/live-run';
import { resume, switchRun } from '../runs/session';
import type { AppServices } from '../services';
import { joinMarks } from './marks';
import { createPuzzleRun } from './puzzle-run';
import { spareKeys } from './spare-keys';

export interface SittingPlan {
  /** A draft has no solution, and so no hint. */
  puzzle: Puzzle | PuzzleDraft;
  origin: PuzzleSitting['origin'];
  /** Those earned before. */
  marks: PuzzleMarks;
  /** Whether its solution holds, once that is known and if it is in doubt. */
  doubt?: () => string | null;
  onSolved(marks: PuzzleMarks, commands: readonly Command[]): void;
  next?: () => void;
  leave: () => void;
}

/** It lasts until `signal` ends it. The result is what each of its runs has as `own`. */
export function startSitting(
  { prompter }: AppServices,
  live: LiveContext,
  plan: SittingPlan,
  signal: AbortSignal,
) {
  const { session, subScreens } = live;
  const { puzzle, origin } = plan;
  const sealed = 'solution' in puzzle ? puzzle : null;
  let marks = plan.marks;
  /** As they were when this attempt began. */
  let earlier = marks;
  let hint: ShownHint | null = null;

  const hasMoved = ({ puzzle: view } = session.run.game.state) => !!view && movesUsed(view) > 0;
  const shownHint = () => (hasMoved() || session.run.phase === 'over' ? null : hint);

  function begin(shown?: readonly Command[]): void {
    earlier = marks;
    switchRun(session, () => createPuzzleRun(session.setup, puzzle, { own, shown, onSolved }));
    live.refresh();
  }

  function onSolved(earned: PuzzleMarks, commands: readonly Command[]): void {
    marks = joinMarks(marks, earned);
    plan.onSolved(earned, commands);
  }

  /** It is of the first move, so after that it starts over. */
  function toggleHint(solved: Puzzle): void {
    const { phase, can } = session.run;
    hint = shownHint() && phase === 'playing' ? null : (hint ?? firstMoveOf(solved));
    if (hasMoved() || phase === 'over' || !can.steer) begin();
    resume(session);
    live.refresh();
  }

  const actions: PuzzleActions = {
    retry: () => begin(),
    hint: sealed ? () => toggleHint(sealed) : undefined,
    watch: sealed ? () => begin(sealed.solution) : undefined,
    next: plan.next,
    leave: plan.leave,
  };

  const keysOn = (isPad: boolean) => ({
    ...spareKeys(isPad ? 'pad' : 'keyboard', prompter.current().boundControls),
    leave: origin.kind === 'draft' && !isPad ? TEST_KEY : null,
  });

  function onKeyDown({ code, repeat, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (repeat || ctrlKey || metaKey || altKey || subScreens.current()) return false;
    const keys = keysOn(isPadControl(code));
    const name = (['retry', 'hint', 'leave'] as const).find((each) => keys[each] === code);
    if (name) actions[name]?.();
    return name !== undefined;
  }
  claimInput('fallback', { keydown: onKeyDown }, { signal });

  function screen(parts: ScreenParts) {
    const sitting: PuzzleSitting = {
      name: puzzle.name,
      idea: puzzle.idea,
      origin,
      earlier,
      isWatching: !session.run.can.steer,
      isEdited: isPractice(session.run),
      doubt: plan.doubt?.() ?? null,
      hint: shownHint(),
      keys: keysOn(prompter.current().device === 'pad'),
      actions,
    };
    return h(PuzzleScreen, { parts, sitting });
  }

  function guide() {
    const move = shownHint();
    if (!move) return undefined;
    const isHolding = session.run.game.state.players[0]?.heldId !== null;
    return { stand: move.feet, aim: move.aimPoint, take: isHolding ? null : move.takenFrom };
  }

  const own = { screen, guide, again: actions.retry, countsShots: true };
  return own;
}
