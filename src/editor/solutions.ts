// The author's solutions. Each belongs to the very draft that was solved, and a draft is never
// changed in place: so any change takes it away, and undoing the change brings it back.

import { type Command, TICKS_PER_SECOND } from '../game/core/command';
import { PUZZLE_LIMITS } from '../game/modes/puzzle/rules';
import { sealPuzzle } from '../game/puzzles/attempts';
import type { PuzzleDraft } from '../game/puzzles/puzzle';
import { formatPuzzleFile, parsePuzzleFile } from '../game/puzzles/puzzle-file';
import { formatDesign } from './design-file';
import type { Draft } from './draft';
import type { PuzzleTrial } from './host';

const UNSOLVED = 'Solve the puzzle as it now stands before you share it. Press Play-test.';
const TOO_SLOW = `A solution may take ${PUZZLE_LIMITS.maxTicks / TICKS_PER_SECOND} seconds at most. Solve it again, sooner.`;

/** A file rounds its numbers, and a solution must hold for those who get the file. */
function asFiled({ arena, puzzle }: Draft): PuzzleDraft {
  const filed = parsePuzzleFile(formatDesign({ arena, puzzle }), { isDraft: true });
  const { name, idea, rules, tuning } = filed;
  return { name, idea, rules, tuning, arena: filed.arena };
}

export class Solutions {
  /** `markCount` is that of an attempt in this visit. */
  private readonly best = new WeakMap<Draft, { commands: readonly Command[]; markCount: number }>();

  of(draft: Draft): readonly Command[] | undefined {
    return this.best.get(draft)?.commands;
  }

  /** One that came in the draft's file. It is played before it is shared. */
  adopt(draft: Draft, commands: readonly Command[]): void {
    this.best.set(draft, { commands, markCount: 0 });
  }

  /** Null for a plain arena. Of the solutions, the last with the most marks is kept. */
  trialOf(draft: Draft, onSolved: (refusal: string | null) => void): PuzzleTrial | null {
    if (!draft.puzzle) return null;
    return {
      draft: asFiled(draft),
      onSolved: (marks, commands) => {
        const markCount = Object.values(marks).filter(Boolean).length;
        const isInTime = commands.length <= PUZZLE_LIMITS.maxTicks;
        const isBest = markCount >= (this.best.get(draft)?.markCount ?? 0);
        if (isInTime && isBest) this.best.set(draft, { commands, markCount });
        onSolved(this.best.has(draft) ? null : TOO_SLOW);
      },
    };
  }

  /** The text to share. Its errors are for people. */
  fileOf(draft: Draft): string {
    const commands = this.of(draft);
    if (!commands) throw new Error(UNSOLVED);
    try {
      return formatPuzzleFile(sealPuzzle(asFiled(draft), commands));
    } catch (error) {
      this.best.delete(draft);
      throw error;
    }
  }
}
