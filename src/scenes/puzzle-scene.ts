// Stages a shipped puzzle as it opens, with its hint showing.

import { h } from 'preact';
import { NO_COMMAND, encodeCommand } from '../game/core/command';
import { firstMoveOf, openAttempt } from '../game/puzzles/attempts';
import { SHIPPED_PUZZLES, shippedPuzzle } from '../game/puzzles/shipped/table';
import { NO_MARKS } from '../game/view/puzzle-view';
import type { Guide } from '../render/view';
import type { ScreenParts } from '../ui/model';
import type { PuzzleSitting } from '../ui/puzzles/model';
import { PuzzleScreen } from '../ui/puzzles/puzzle-screen';

export function stagePuzzle(id: string, leaveScene: () => void) {
  const puzzle = shippedPuzzle(id);
  const hint = puzzle && firstMoveOf(puzzle);
  if (!hint) throw new RangeError(`There is no puzzle named "${id}".`);
  const { game, golem } = openAttempt(puzzle);
  const number = SHIPPED_PUZZLES.findIndex((each) => each.id === id) + 1;
  const sitting: PuzzleSitting = {
    name: puzzle.name,
    idea: puzzle.idea,
    origin: { kind: 'shipped', number, count: SHIPPED_PUZZLES.length },
    earlier: NO_MARKS,
    isWatching: false,
    isEdited: false,
    doubt: null,
    hint,
    keys: { retry: 'KeyR', hint: 'KeyH', leave: null },
    actions: { retry: leaveScene, hint: leaveScene, leave: leaveScene },
  };
  return {
    game,
    command: encodeCommand({ ...NO_COMMAND, yaw: golem.yaw, pitch: golem.pitch }),
    guide: { stand: hint.feet, aim: hint.aimPoint, take: hint.takenFrom } satisfies Guide,
    ownScreen: (parts: ScreenParts) => h(PuzzleScreen, { parts, sitting }),
  };
}
