// A run as one peer holds it: the game, and the frames on either side of the present.

import { type Command, NO_COMMAND } from '../../game/core/command';
import { type Frame, SEATS } from './input-packets';
import type { AgreedTick, SeatEdit } from './types';

/** Played frames are kept this long, for guests that this peer may have to host. */
const HISTORY_TICKS = 300;

export interface Run<Game, Start> {
  id: number;
  start: Start;
  game: Game;
  /** The term of the host whose frames these are. */
  term: number;
  /** How many frames have been played. */
  played: number;
  /** The number of `frames[0]`. */
  first: number;
  frames: Frame[];
  /** How many golems the game has made, and which of them are in the run. */
  golems: number;
  present: boolean[];
}

export type AnyRun = Run<unknown, unknown>;

export function endOf(run: AnyRun): number {
  return run.first + run.frames.length;
}

export function backlogOf(run: AnyRun): number {
  return endOf(run) - run.played;
}

export function dropBacklog(run: AnyRun): void {
  run.frames.length = run.played - run.first;
}

export function playFrame(run: AnyRun): AgreedTick | null {
  const frame = run.frames[run.played - run.first];
  if (!frame) return null;
  const edits = reseat(run, frame);
  const commands = commandsIn(run, run.played++);
  if (run.played - run.first > HISTORY_TICKS) {
    run.frames.shift();
    run.first++;
  }
  return { edits, commands };
}

export function commandsIn(run: AnyRun, number: number): Command[] {
  const frame = run.frames[number - run.first] ?? [];
  return frame.slice(0, run.golems).map((command) => command ?? NO_COMMAND);
}

/** Joins come first, so that the game is never empty. */
function reseat(run: AnyRun, frame: Frame): SeatEdit[] {
  const golems = Math.max(run.golems, frame.findLastIndex(Boolean) + 1);
  const joins: SeatEdit[] = [];
  const leaves: SeatEdit[] = [];
  for (let index = 0; index < Math.min(golems, SEATS); index++) {
    // Golems are made in order, so one whose player never turned up joins and leaves at once.
    const isNew = index >= run.golems;
    if (isNew || (frame[index] && !run.present[index])) joins.push({ type: 'join', index });
    if (!frame[index] && (isNew || run.present[index])) leaves.push({ type: 'leave', index });
  }
  run.golems = golems;
  run.present = frame.map(Boolean);
  return [...joins, ...leaves];
}
