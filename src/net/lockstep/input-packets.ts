// The two messages that make up nearly all traffic, as bytes: a guest's commands, and the host's frames.

import {
  BUTTON,
  CHOICE_BITS,
  type Command,
  FULL_STICK,
  MAX_PITCH_RADIANS,
  RADIANS_PER_STEP,
} from '../../game/core/command';
import { MAX_PLAYERS } from '../../game/view/party';
import { clamp } from '../../math/scalar';

export const SEATS = MAX_PLAYERS;
export const MAX_TICKS_PER_MESSAGE = 120;

/** One tick: each seat's command, or null for a golem that is out of the run. */
export type Frame = readonly (Command | null)[];

const COMMAND_BYTES = 8;
const MAX_PITCH = Math.round(MAX_PITCH_RADIANS / RADIANS_PER_STEP);
const ALL_BUTTONS = Object.values(BUTTON).reduce<number>((all, bit) => all | bit, CHOICE_BITS);

/** The nearest command that a player could give. Sending it changes nothing. */
export function legalCommand({ strafe, advance, yaw, pitch, buttons }: Command): Command {
  return {
    strafe: clamp(strafe, -FULL_STICK, FULL_STICK) | 0,
    advance: clamp(advance, -FULL_STICK, FULL_STICK) | 0,
    yaw: (yaw << 16) >> 16,
    pitch: clamp(pitch, -MAX_PITCH, MAX_PITCH) | 0,
    buttons: buttons & ALL_BUTTONS,
  };
}

export function packCommands(commands: readonly Command[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(commands.length * COMMAND_BYTES));
  commands.forEach((command, index) => writeCommand(view, index * COMMAND_BYTES, command));
  return new Uint8Array(view.buffer);
}

/** Throws a RangeError for bytes that are cut short or too many. So does `unpackFrames`. */
export function unpackCommands(view: DataView): Command[] {
  const commands: Command[] = [];
  for (let at = 0; at < view.byteLength; at += COMMAND_BYTES) {
    checkRoom(commands);
    commands.push(readCommand(view, at));
  }
  return commands;
}

/**
 * The first frame's number, then for each frame a byte and its new commands. The byte's low half
 * says which seats are present, and its high half which of them have a new command.
 */
export function packFrames(first: number, frames: readonly Frame[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 + frames.length * (1 + SEATS * COMMAND_BYTES)));
  view.setUint32(0, first);
  let at = 4;
  frames.forEach((frame, index) => {
    const flagsAt = at++;
    let flags = 0;
    frame.forEach((command, seat) => {
      if (!command) return;
      flags |= 1 << seat;
      if (isSame(command, frames[index - 1]?.[seat])) return;
      flags |= 1 << (SEATS + seat);
      writeCommand(view, at, command);
      at += COMMAND_BYTES;
    });
    view.setUint8(flagsAt, flags);
  });
  return new Uint8Array(view.buffer, 0, at);
}

export function unpackFrames(view: DataView): { first: number; frames: Frame[] } {
  const first = view.getUint32(0);
  const frames: Frame[] = [];
  let at = 4;
  while (at < view.byteLength) {
    checkRoom(frames);
    const flags = view.getUint8(at++);
    const frame = Array.from({ length: SEATS }, (_, seat) => {
      if (!(flags & (1 << seat))) return null;
      if (!(flags & (1 << (SEATS + seat)))) return frames.at(-1)?.[seat] ?? null;
      at += COMMAND_BYTES;
      return readCommand(view, at - COMMAND_BYTES);
    });
    frames.push(frame);
  }
  return { first, frames };
}

function checkRoom(ticks: readonly unknown[]): void {
  if (ticks.length === MAX_TICKS_PER_MESSAGE) throw new RangeError('Too many ticks.');
}

function isSame(a: Command, b: Command | null | undefined): boolean {
  if (!b) return false;
  const looksAlike = a.yaw === b.yaw && a.pitch === b.pitch;
  return looksAlike && a.strafe === b.strafe && a.advance === b.advance && a.buttons === b.buttons;
}

function writeCommand(view: DataView, at: number, command: Command): void {
  view.setInt8(at, command.strafe);
  view.setInt8(at + 1, command.advance);
  view.setInt16(at + 2, command.yaw);
  view.setInt16(at + 4, command.pitch);
  view.setUint16(at + 6, command.buttons);
}

function readCommand(view: DataView, at: number): Command {
  return legalCommand({
    strafe: view.getInt8(at),
    advance: view.getInt8(at + 1),
    yaw: view.getInt16(at + 2),
    pitch: view.getInt16(at + 4),
    buttons: view.getUint16(at + 6),
  });
}
