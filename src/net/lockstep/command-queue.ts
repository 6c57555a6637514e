// One player's commands, waiting at the host for their frames.

import { BUTTON, CHOICE_BITS, type Command, NO_COMMAND } from '../../game/core/command';

/** A longer queue would only be delay. */
const MAX_WAITING = 5;
/** A golem whose commands are late goes on as it was for this long, and then stands. */
const COAST_TICKS = 30;

export interface CommandQueue {
  waiting: Command[];
  current: Command;
  dryTicks: number;
}

export function createCommandQueue(): CommandQueue {
  return { waiting: [], current: NO_COMMAND, dryTicks: 0 };
}

export function enqueue({ waiting }: CommandQueue, commands: readonly Command[]): void {
  waiting.push(...commands);
  const excess = waiting.length - MAX_WAITING;
  if (excess > 0) waiting.unshift(merge(waiting.splice(0, excess + 1)));
}

/** Makes `current` the command for the next ticks. */
export function advanceQueue(queue: CommandQueue, ticks: number): void {
  const due = queue.waiting.splice(0, ticks);
  queue.dryTicks = due.length > 0 ? 0 : queue.dryTicks + ticks;
  if (due.length > 0) queue.current = merge(due);
  if (queue.dryTicks > COAST_TICKS) {
    // Letting go of grab would throw what is being charged.
    const buttons = queue.current.buttons & BUTTON.grab;
    queue.current = { ...queue.current, strafe: 0, advance: 0, buttons };
  }
}

/** The latest sticks and aim, with every button that was down, so that no tap is lost. */
function merge(commands: readonly Command[]): Command {
  return commands.reduce((sum, next) => {
    // The bits of two choices would spell a third, so the first stands.
    const added = sum.buttons & CHOICE_BITS ? next.buttons & ~CHOICE_BITS : next.buttons;
    return { ...next, buttons: sum.buttons | added };
  });
}
