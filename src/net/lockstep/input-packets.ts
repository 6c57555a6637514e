// The two messages that make up nearly all traffic, as bytes: a guest's commands, and the host's frames.
// Each repeats all that the other side has not confirmed, so a command is written as what changed.

import {
  BUTTON,
  CHOICE_BITS,
  type Command,
  FULL_STICK,
  MAX_PITCH_RADIANS,
  NO_COMMAND,
  RADIANS_PER_STEP,
} from '../../game/core/command';
import { MAX_PLAYERS } from '../../game/view/party';
import { clamp } from '../../math/scalar';

export const SEATS = MAX_PLAYERS;
export const MAX_TICKS_PER_MESSAGE = 120;
/** An unordered packet repeats at most this many, which keeps it within one datagram. */
export const MAX_REPEATED_TICKS = 30;

/** One tick: each seat's command, or null for a golem that is out of the run. */
export type Frame = readonly (Command | null)[];

export interface CommandsPacket {
  /** The host's stream that the guest follows, and the number of the first frame that it lacks. */
  stream: number;
  nextFrame: number;
  /** The number of `commands[0]`. */
  first: number;
  commands: readonly Command[];
}

export interface FramesPacket {
  /** It is another after each start, resumption or state, which a packet may overtake or trail. */
  stream: number;
  /** It came on the reliable channel, so no later packet fills a gap before it. */
  isReliable: boolean;
  /** The number of the guest's first command that the host lacks. */
  nextCommand: number;
  /** The number of `frames[0]`. */
  first: number;
  frames: readonly Frame[];
  /** For each frame, the number of the guest's first command that is still unused after it. */
  used: readonly number[];
}

const FIELDS = ['strafe', 'advance', 'yaw', 'pitch', 'buttons'] as const;
/** In place of the byte that has a bit for each field that changed. */
const ABSENT = 0x80;
const MAX_NUMBER_BYTES = 5;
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

export function packCommands({ stream, nextFrame, first, commands }: CommandsPacket): Uint8Array {
  const bytes: number[] = [];
  for (const number of [stream, nextFrame, first]) writeNumber(bytes, number);
  commands.forEach((command, index) => writeCommand(bytes, command, commands[index - 1]));
  return Uint8Array.from(bytes);
}

/** Throws a RangeError for bytes that are cut short or too many. So does `unpackFrames`. */
export function unpackCommands(view: DataView): CommandsPacket {
  const reader = { view, at: 0 };
  const [stream, nextFrame, first] = [readNumber(reader), readNumber(reader), readNumber(reader)];
  const commands: Command[] = [];
  while (reader.at < view.byteLength) {
    checkRoom(commands);
    commands.push(readCommand(reader, commands.at(-1)) ?? NO_COMMAND);
  }
  return { stream, nextFrame, first, commands };
}

export function packFrames(packet: FramesPacket): Uint8Array {
  const { stream, isReliable, nextCommand, first, frames, used } = packet;
  const bytes: number[] = [];
  for (const number of [stream, Number(isReliable), nextCommand, first]) writeNumber(bytes, number);
  frames.forEach((frame, index) => {
    writeNumber(bytes, (used[index] ?? 0) - (used[index - 1] ?? nextCommand));
    for (let seat = 0; seat < SEATS; seat++) {
      writeCommand(bytes, frame[seat] ?? null, frames[index - 1]?.[seat]);
    }
  });
  return Uint8Array.from(bytes);
}

export function unpackFrames(view: DataView): FramesPacket {
  const reader = { view, at: 0 };
  const [stream, isReliable] = [readNumber(reader), readNumber(reader) !== 0];
  const [nextCommand, first] = [readNumber(reader), readNumber(reader)];
  const frames: Frame[] = [];
  const used: number[] = [];
  while (reader.at < view.byteLength) {
    checkRoom(frames);
    used.push((used.at(-1) ?? nextCommand) + readNumber(reader));
    const before = frames.at(-1);
    frames.push(Array.from({ length: SEATS }, (_, seat) => readCommand(reader, before?.[seat])));
  }
  return { stream, isReliable, nextCommand, first, frames, used };
}

function checkRoom(ticks: readonly unknown[]): void {
  if (ticks.length === MAX_TICKS_PER_MESSAGE) throw new RangeError('Too many ticks.');
}

interface Reader {
  view: DataView;
  at: number;
}

function writeCommand(bytes: number[], command: Command | null, before?: Command | null): void {
  if (!command) return void bytes.push(ABSENT);
  const changes = FIELDS.map((field) => command[field] - (before ?? NO_COMMAND)[field]);
  bytes.push(changes.reduce((flags, change, bit) => flags | (Number(change !== 0) << bit), 0));
  for (const change of changes) if (change !== 0) writeNumber(bytes, change);
}

function readCommand(reader: Reader, before?: Command | null): Command | null {
  const flags = reader.view.getUint8(reader.at++);
  if (flags & ABSENT) return null;
  const command = { ...(before ?? NO_COMMAND) };
  FIELDS.forEach((field, bit) => {
    if (flags & (1 << bit)) command[field] += readNumber(reader);
  });
  return legalCommand(command);
}

/** A zigzag varint: seven bits to a byte, so a small number of either sign takes one. */
function writeNumber(bytes: number[], number: number): void {
  let rest = ((number << 1) ^ (number >> 31)) >>> 0;
  for (; rest > 0x7f; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest);
}

function readNumber(reader: Reader): number {
  let bits = 0;
  for (let index = 0; index < MAX_NUMBER_BYTES; index++) {
    const byte = reader.view.getUint8(reader.at++);
    bits |= (byte & 0x7f) << (7 * index);
    if (byte < 0x80) return (bits >>> 1) ^ -(bits & 1);
  }
  throw new RangeError('A number is too long.');
}
