// One player's commands, waiting at the host for their frames.

import { BUTTON, CHOICE_BITS, type Command, NO_COMMAND } from '../../game/core/command';
import { type Pacing, ticksDue } from './pacing';

/** A longer queue would only be delay. */
const MAX_WAITING = 8;
/** A golem whose commands are late goes on as it was for this long, and then stands. */
const COAST_TICKS = 30;

export interface CommandQueue {
  waiting: Command[];
  /** The number after that of the last command to have come. */
  received: number;
  current: Command;
  dryTicks: number;
  pacing: Pacing;
}

export function createCommandQueue(): CommandQueue {
  return { waiting: [], received: 0, current: NO_COMMAND, dryTicks: 0, pacing: [] };
}

/** `first` is the number of the first. Those that have come before are left out. */
export function enqueue(queue: CommandQueue, first: number, commands: readonly Command[]): void {
  const { waiting, received } = queue;
  waiting.push(...commands.slice(Math.max(0, received - first)));
  queue.received = Math.max(received, first + commands.length);
  const excess = waiting.length - MAX_WAITING;
  if (excess > 0) waiting.unshift(merge(waiting.splice(0, excess + 1)));
}

/** Makes `current` the next frame's command. Returns the number of the first that is yet unused. */
export function advanceQueue(queue: CommandQueue): number {
  const { waiting } = queue;
  const due = waiting.splice(0, ticksDue(queue.pacing, waiting.length));
  queue.dryTicks = due.length > 0 ? 0 : queue.dryTicks + 1;
  if (due.length > 0) queue.current = merge(due);
  if (queue.dryTicks > COAST_TICKS) {
    // Letting go of grab would throw what is being charged.
    const buttons = queue.current.buttons & BUTTON.grab;
    queue.current = { ...queue.current, strafe: 0, advance: 0, buttons };
  }
  return queue.received - waiting.length;
}

/** The latest sticks and aim, with every button that was down, so that no tap is lost. */
function merge(commands: readonly Command[]): Command {
  return commands.reduce((sum, next) => {
    // The bits of two choices would spell a third, so the first stands.
    const added = sum.buttons & CHOICE_BITS ? next.buttons & ~CHOICE_BITS : next.buttons;
    return { ...next, buttons: sum.buttons | added };
  });
}
