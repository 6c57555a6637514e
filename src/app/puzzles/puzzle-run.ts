// One attempt at a puzzle, or a showing of its solution. It is neither recorded nor saved.

import { type Command, encodeCommand } from '../../game/core/command';
import { createGame, freeGame } from '../../game/game';
import { commandAt } from '../../game/puzzles/attempts';
import { type PuzzleDraft, startOf } from '../../game/puzzles/puzzle';
import type { PuzzleMarks } from '../../game/view/puzzle-view';
import { type LiveRun, type RunSetup, isPractice, playTick } from '../runs/live-run';
import { lookOfGolem } from '../runs/run-driver';

interface PuzzleRunOptions {
  own: LiveRun['own'];
  /** These steer in place of the player. */
  shown?: readonly Command[];
  /** Only for the player's own attempt, and not if the overlay had a hand in it. */
  onSolved(marks: PuzzleMarks, commands: readonly Command[]): void;
}

export function createPuzzleRun(
  setup: RunSetup,
  puzzle: PuzzleDraft,
  { own, shown, onSolved }: PuzzleRunOptions,
): LiveRun {
  const commands: Command[] = [];
  setup.recording.begin(null);

  function nextCommand({ game, phase }: LiveRun): Command {
    // The golem outlives a puzzle, and an empty command would reset its look.
    if (phase === 'over') return encodeCommand(lookOfGolem(game.state));
    return shown ? commandAt(shown, game.state.tick) : setup.takeCommand(game, 0);
  }

  const run: LiveRun = {
    can: { steer: !shown, hold: true, edit: true, save: false, restart: false },
    own,
    setup,
    game: createGame(startOf(puzzle)),
    view: () => run.game.state,
    phase: 'playing',
    pilot: null,
    playerIndex: 0,
    previousLooks: [],
    arenaCode: 'puzzle',
    isNewBest: false,
    isAssisted: false,
    speed: () => 1,
    isWaiting: () => false,
    tick(recorded) {
      if (run.phase === 'paused') return null;
      const counts = run.phase === 'playing' && !shown && !isPractice(run);
      const command = recorded ?? nextCommand(run);
      const events = playTick(run, [command]);
      if (counts) commands.push(command);
      const marks = run.game.state.puzzle?.marks;
      if (counts && marks?.solved) onSolved(marks, commands);
      return { command, events };
    },
    close: () => freeGame(run.game),
  };
  return run;
}
