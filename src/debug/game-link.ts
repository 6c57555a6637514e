// The agreement between the app and the overlay.

import type { Arena } from '../arena/arena';
import type { Command } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import type { Edit } from '../game/edits/edits';
import type { Game } from '../game/game';
import type { Tuning } from '../game/tuning/tuning-schema';
import type { Renderer, View } from '../render/view';

export interface PlayedTick {
  command: Command;
  events: readonly GameEvent[];
}

/** The run that is being played. */
export interface Run {
  game: () => Game;
  edit: (edit: Edit) => void;
  /** With this command, or else with that of whoever steers. In a pause it plays none. */
  tick: (command?: Command) => PlayedTick | null;
  /** The earliest save is made now. Unlike the others, it holds this tick's edits so far. */
  noteFirstSave?(): void;
  /** Goes on with another moment of the same run, and frees the present one. */
  replaceGame: (game: Game) => void;
}

export const SLOTS = ['A', 'B'] as const;
export type Slot = (typeof SLOTS)[number];

/** The designer's two tunings. Every run starts with the one in use, and every change is to that. */
export interface ChosenTuning {
  slot: () => Slot;
  use: (slot: Slot) => void;
  of: (slot: Slot) => Tuning;
  copyAToB: () => void;
  current: () => Tuning;
  /** Changes in a row with the same `gesture`, such as one drag, are undone together. */
  choose: (tuning: Tuning, gesture?: object) => void;
  canUndo: () => boolean;
  undo: () => void;
}

/** A game that is shown in the place of the run. */
export interface Exhibit {
  /** Game seconds a second. */
  speed(): number;
  tick: () => void;
  view(blend: number): View;
  close(): void;
}

export interface GameLink extends Run {
  canvas: HTMLCanvasElement;
  renderer: Renderer;
  tuning: ChosenTuning;
  restart: () => void;
  /** The same object for as long as one run lasts. */
  runKey: () => object;
  /** The game was replaced by one that the recorded commands may not lead to. */
  noteGap: () => void;
  /** The run waits untouched until Esc, or the function that this returns, ends the exhibit. */
  exhibit: (arena: Arena, exhibit: Exhibit) => () => void;
  /** Leaves the pause menu, and tells whether it was open. */
  resume: () => boolean;
  /** The run has had help that leaves no trace in its state, such as slow motion. */
  markPractice: () => void;
  isCursorFree: () => boolean;
  setCursorFree: (isFree: boolean) => void;
  /** An address that starts the game with the chosen tuning. */
  tuningLink: () => Promise<string>;
  download: (data: Blob, name: string) => void;
  redraw: () => void;
  closeOverlay: () => void;
}

/** The app calls all but `open` only while it is open. */
export interface DebugOverlay {
  open: () => void;
  close: () => void;
  /** Game seconds a second; 0 while time is held. */
  speed: () => number;
  hold: () => void;
  /** Takes the place of the app's own tick. */
  tick: () => void;
  /** Takes the place of the renderer's. */
  draw: (view: View) => void;
  noteNewRun: () => void;
}
