// A guest's commands, from when they are offered until their frames have been played.

import type { Command } from '../../game/core/command';
import { type FramesPacket, MAX_REPEATED_TICKS, MAX_TICKS_PER_MESSAGE } from './input-packets';
import type { Pending } from './types';

export interface Outbox extends Pending {
  commands: Command[];
  /** The number of the first that the host lacks. */
  nextCommand: number;
  /** For each frame in hand, the number of the first command that it leaves unused. */
  used: { frame: number; next: number }[];
}

export function createOutbox(first: number): Outbox {
  return { first, commands: [], nextCommand: first, used: [] };
}

/** Returns what the next packet is to carry. */
export function addCommand(outbox: Outbox, command: Command): Pending {
  const { commands } = outbox;
  commands.push(command);
  const end = outbox.first + commands.length;
  dropBefore(outbox, end - MAX_TICKS_PER_MESSAGE);
  const first = Math.max(outbox.first, Math.min(outbox.nextCommand, end), end - MAX_REPEATED_TICKS);
  return { first, commands: commands.slice(first - outbox.first) };
}

/** Frames before `firstNew` have come before. */
export function noteFrames(outbox: Outbox, packet: FramesPacket, firstNew: number): void {
  outbox.nextCommand = Math.max(outbox.nextCommand, packet.nextCommand);
  packet.used.forEach((next, index) => {
    const frame = packet.first + index;
    if (frame >= firstNew) outbox.used.push({ frame, next });
  });
}

/** Forgets those that the frames before `played` have used. */
export function dropPlayed(outbox: Outbox, played: number): void {
  const { used } = outbox;
  for (; used[0] && used[0].frame < played; used.shift()) dropBefore(outbox, used[0].next);
}

function dropBefore(outbox: Outbox, number: number): void {
  outbox.first += outbox.commands.splice(0, number - outbox.first).length;
}
