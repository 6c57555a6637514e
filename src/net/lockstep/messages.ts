// All that peers say to each other. A message is a byte for its form, then JSON or packed bytes.

import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import {
  type CommandsPacket,
  type FramesPacket,
  SEATS,
  packCommands,
  packFrames,
  unpackCommands,
  unpackFrames,
} from './input-packets';

/** Goes up when a message changes. `hello` and `refuse` must stay readable by every version. */
export const PROTOCOL_VERSION = 4;
export const MAX_NAME_LENGTH = 20;
export const MAX_PING_MS = 9999;
export const CHUNK_BYTES = 16_000;
const MAX_CHUNKED_BYTES = 4_000_000;
const MAX_JSON_BYTES = 2000;

const FORM = { json: 0, commands: 1, frames: 2, chunk: 3 };

/** One line of visible text: no control characters, and none that turn the writing around. */
export function plainName(name: string): string {
  const visible = name.replace(/\s+/g, ' ').replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '');
  return [...visible.trim()].slice(0, MAX_NAME_LENGTH).join('').trim() || 'Golem';
}

function wholeUpTo(max: number) {
  return v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(max));
}

function perSeat<Item extends v.GenericSchema>(item: Item) {
  return v.pipe(v.array(item), v.maxLength(SEATS));
}

const COUNT = wholeUpTo(0x7fff_ffff);
const WORD = v.pipe(v.string(), v.maxLength(64));
const NAME = v.pipe(v.string(), v.transform(plainName));
const PING = wholeUpTo(MAX_PING_MS);

const MEMBERS = v.pipe(
  perSeat(
    v.object({
      id: WORD,
      name: NAME,
      index: wholeUpTo(SEATS - 1),
      pingMs: PING,
      isAway: v.boolean(),
    }),
  ),
  v.check((members) => new Set(members.map(({ id }) => id)).size === members.length),
  v.check((members) => new Set(members.map(({ index }) => index)).size === members.length),
);

const JSON_MESSAGE = v.variant('type', [
  // From everyone to everyone, once linked, since any of them may come to host.
  v.object({ type: v.literal('token'), token: WORD }),

  // From a guest. `at` is how far it has played, if it could go on from there.
  v.object({
    type: v.literal('hello'),
    protocol: COUNT,
    version: COUNT,
    build: WORD,
    name: NAME,
    token: v.optional(WORD, ''),
    isAway: v.optional(v.boolean(), false),
    at: v.optional(v.object({ run: COUNT, term: COUNT, played: COUNT })),
  }),
  v.object({ type: v.literal('away') }),
  v.object({ type: v.literal('rename'), name: NAME }),
  v.object({ type: v.literal('hash'), run: COUNT, played: COUNT, hash: WORD }),
  v.object({ type: v.literal('ping'), sentMs: v.pipe(v.number(), v.finite()), pingMs: PING }),

  // From the host. The term counts the room's hosts, and the run is null in the lobby.
  v.object({
    type: v.literal('room'),
    hostId: WORD,
    term: COUNT,
    run: v.nullable(COUNT),
    members: MEMBERS,
    followers: perSeat(WORD),
    isReturning: v.optional(v.boolean(), false),
  }),
  v.object({
    type: v.literal('refuse'),
    reason: v.picklist(['older', 'newer', 'build', 'full']),
  }),
  v.object({
    type: v.literal('pong'),
    sentMs: v.pipe(v.number(), v.finite()),
    pings: perSeat(PING),
  }),
  v.object({ type: v.literal('begin'), run: COUNT, members: MEMBERS, stream: COUNT }),
  v.object({ type: v.literal('resume'), stream: COUNT }),
  // Chunks follow. They hold the choice for the next run, or with `state`, the run in progress.
  v.object({
    type: v.literal('chunked'),
    packedBytes: wholeUpTo(MAX_CHUNKED_BYTES),
    state: v.optional(
      v.object({
        run: COUNT,
        played: COUNT,
        golems: wholeUpTo(SEATS),
        present: perSeat(v.boolean()),
        hash: WORD,
        stream: COUNT,
      }),
    ),
  }),
]);

export type Message =
  | v.InferOutput<typeof JSON_MESSAGE>
  | ({ type: 'commands' } & CommandsPacket)
  | ({ type: 'frames' } & FramesPacket)
  | { type: 'chunk'; bytes: Uint8Array };

export type MessageOf<Type extends Message['type']> = Extract<Message, { type: Type }>;

export function encodeMessage(message: Message): Uint8Array {
  switch (message.type) {
    case 'commands':
      return inForm(FORM.commands, packCommands(message));
    case 'frames':
      return inForm(FORM.frames, packFrames(message));
    case 'chunk':
      return inForm(FORM.chunk, message.bytes);
    default:
      return inForm(FORM.json, strToU8(JSON.stringify(message)));
  }
}

/** Null for anything that is malformed or too large. */
export function decodeMessage(bytes: Uint8Array): Message | null {
  const body = bytes.subarray(1);
  if (body.length === 0 || body.length > CHUNK_BYTES) return null;
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  try {
    switch (bytes[0]) {
      case FORM.commands:
        return { type: 'commands', ...unpackCommands(view) };
      case FORM.frames:
        return { type: 'frames', ...unpackFrames(view) };
      case FORM.chunk:
        return { type: 'chunk', bytes: body };
      case FORM.json:
        if (body.length > MAX_JSON_BYTES) return null;
        return v.parse(JSON_MESSAGE, JSON.parse(strFromU8(body)));
      default:
        return null;
    }
  } catch {
    return null;
  }
}

function inForm(form: number, body: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(1 + body.length);
  bytes[0] = form;
  bytes.set(body, 1);
  return bytes;
}
