// What the editor needs of the app.

import type { Arena } from '../arena/arena';
import type { Command } from '../game/core/command';
import type { PuzzleDraft } from '../game/puzzles/puzzle';
import type { PuzzleMarks } from '../game/view/puzzle-view';
import type { Renderer } from '../render/view';

/** It starts a play-test, and ends it. */
export const TEST_KEY = 'KeyT';

export interface StoredDrafts {
  drafts: { id: string; file: string }[];
}

export interface DraftStore {
  read(): StoredDrafts | null;
  write(value: StoredDrafts): void;
}

/** The author's attempts at their own puzzle. */
export interface PuzzleTrial {
  draft: PuzzleDraft;
  onSolved: (marks: PuzzleMarks, commands: readonly Command[]) => void;
}

export interface EditorHost {
  canvas: HTMLElement;
  renderer: Renderer;
  store: DraftStore;
  playTest(arena: Arena): void;
  tryPuzzle(trial: PuzzleTrial): void;
  linkTo(arena: Arena): Promise<string>;
  /** Takes the text of its file. */
  linkToPuzzle(file: string): Promise<string>;
  download(data: Blob, name: string): void;
  close(): void;
  /** Draws the interface now. */
  refresh(): void;
}
