// What the screens of a puzzle are handed, besides the game's own state.

import type { Move, PuzzleMarks, PuzzleView } from '../../game/view/puzzle-view';
import type { ReadonlyVec3 } from '../../math/vec3';
import type { ScreenParts } from '../model';

export interface ShownHint {
  move: Move;
  feet: ReadonlyVec3;
  aimPoint: ReadonlyVec3;
  /** From the start. */
  seconds: number;
  isInAir: boolean;
  /** Where the thing lay that it holds or throws, and how far it was charged, from 0 to 1. */
  takenFrom: ReadonlyVec3 | null;
  charge: number;
}

export interface PuzzleActions {
  retry: () => void;
  /** These two need a solution. */
  hint?: () => void;
  watch?: () => void;
  next?: () => void;
  /** To the list, or from a draft to the editor. */
  leave: () => void;
}

export interface PuzzleSitting {
  name: string;
  idea: string;
  origin: { kind: 'shipped'; number: number; count: number } | { kind: 'shared' | 'draft' };
  /** What was earned before this attempt. */
  earlier: PuzzleMarks;
  /** The solution is being shown. */
  isWatching: boolean;
  /** By the overlay, so it earns nothing. */
  isEdited: boolean;
  /** Whether the solution holds, if that is in doubt. */
  doubt: string | null;
  hint: ShownHint | null;
  keys: Record<'retry' | 'hint' | 'leave', string | null>;
  actions: PuzzleActions;
}

export function originInWords({ origin }: PuzzleSitting): string {
  if (origin.kind === 'shipped') return `Puzzle ${origin.number} of ${origin.count}`;
  return origin.kind === 'shared' ? 'A shared puzzle' : 'Your puzzle';
}

export interface PuzzleProps {
  parts: ScreenParts;
  sitting: PuzzleSitting;
  view: PuzzleView;
}
