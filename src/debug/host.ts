// What a tab of the overlay works with.

import type { FunctionComponent } from 'preact';
import type { GameEvent } from '../game/core/events';
import type { Edit } from '../game/edits/edits';
import type { Game } from '../game/game';
import type { Renderer } from '../render/view';
import type { ChosenTuning } from './game-link';
import type { Sketch } from './layers/sketch';

interface FrameTimes {
  /** From the last frame to this one. */
  frameMs: number;
  /** What the processor spent on drawing it. */
  drawMs: number;
}

/** Hears nothing while the overlay is closed. */
export interface DebugListener {
  onTick?(events: readonly GameEvent[], tickMs: number): void;
  /** After each frame, also while time stands still. */
  onFrame?(times: FrameTimes): void;
  /** The game is another object now: a new run, or this run rewound. Also called on opening. */
  onNewGame?(): void;
  onClose?(): void;
}

export interface DebugHost {
  /** Gets the pointer's events while `isCursorFree`. Dragging with the right button looks around. */
  canvas: HTMLCanvasElement;
  renderer: Renderer;
  tuning: ChosenTuning;
  /** The run's, or the range's while that is watched. Never keep it: it is often replaced. */
  game(): Game;
  /** The only way to change the game. It acts at once, and is played again after a rewind. */
  edit(edit: Edit): void;
  /** The range takes no edits. */
  canEdit(): boolean;
  listen(listener: DebugListener): void;
  /** The mouse points at things, and does not steer the golem or serve another tab. */
  isCursorFree(): boolean;
  /** No ticks come, though the game is not in its pause menu. */
  isTimeHeld(): boolean;
  isTabShown(): boolean;
  showTab(): void;
  /** Renders the panel and asks for a frame, since with `manual` none would come. */
  redraw(): void;
  /** For news that changes nothing in the picture. */
  renderPanel: () => void;
}

export interface TabParts {
  /** While the tab is shown, it is rendered after each frame and each input. */
  Panel: FunctionComponent;
  /** Adds lines and labels to each frame, also while another tab is shown. */
  draw?(sketch: Sketch, blend: number): void;
  /** While it is shown, no other tab gets the pointer. */
  ownsPointer?: boolean;
}

export interface DebugTab {
  title: string;
  /** Called once. */
  create: (host: DebugHost) => TabParts;
}
