// What the host sends one guest to keep it in step: the choice, the state and the frames.

import type { PeerId } from '../transport';
import { toChunks } from './chunks';
import { type CommandQueue, createCommandQueue } from './command-queue';
import { MAX_REPEATED_TICKS, MAX_TICKS_PER_MESSAGE } from './input-packets';
import type { MessageOf } from './messages';
import { type Peer, send, sendUnordered } from './peer';
import { type AnyRun, endOf } from './run';

/** Saved states are costly to make, so no guest can have them more often than this. */
const STATE_INTERVAL_MS = 3000;
const CHOICE_INTERVAL_MS = 250;

export interface Feed {
  id: PeerId;
  queue: CommandQueue;
  /** How long the guest has sent no command. */
  silentMs: number;
  isHidden: boolean;
  stream: number;
  /** The first frame that the guest may lack, or null while it is sent none. */
  nextFrame: number | null;
  /** By frame, from that one on: the first of the guest's commands that it leaves unused. */
  used: Map<number, number>;
  /** Hashes up to this frame are of a game that has since been replaced. */
  stateFrame: number;
  needsState: boolean;
  needsChoice: boolean;
  stateSentMs: number;
  choiceSentMs: number;
}

export function createFeed(id: PeerId, silentMs: number): Feed {
  return {
    id,
    queue: createCommandQueue(),
    silentMs,
    isHidden: false,
    stream: 0,
    nextFrame: null,
    used: new Map(),
    stateFrame: 0,
    needsState: false,
    needsChoice: false,
    stateSentMs: -Infinity,
    choiceSentMs: -Infinity,
  };
}

export function sendDueChunks<Game, Start>(peer: Peer<Game, Start>, feed: Feed): void {
  if (peer.nowMs - feed.choiceSentMs >= CHOICE_INTERVAL_MS) sendChoice(peer, feed);
  if (peer.nowMs - feed.stateSentMs >= STATE_INTERVAL_MS) sendState(peer, feed);
}

export function sendChoice<Game, Start>(peer: Peer<Game, Start>, feed: Feed): void {
  if (!feed.needsChoice || peer.choice === null) return;
  const json = peer.rules.writeStart(peer.choice);
  send(peer, feed.id, ...toChunks({ json, bytes: new Uint8Array() }));
  feed.needsChoice = false;
  feed.choiceSentMs = peer.nowMs;
}

function sendState<Game, Start>(peer: Peer<Game, Start>, feed: Feed): void {
  if (!feed.needsState || feed.isHidden || !peer.run) return;
  const { id, start, game, played, golems, present } = peer.run;
  const stream = beginStream(peer, feed, played);
  const state = { run: id, played, golems, present, hash: peer.rules.hash(game), stream };
  const contents = { json: peer.rules.writeStart(start), bytes: peer.rules.save(game) };
  send(peer, feed.id, ...toChunks(contents, state));
  feed.needsState = false;
  feed.stateSentMs = peer.nowMs;
  feed.stateFrame = played;
}

/** Returns its number, which the guest must be told. */
export function beginStream(peer: { streamsBegun: number }, feed: Feed, frame: number): number {
  feed.nextFrame = frame;
  feed.used.clear();
  return (feed.stream = ++peer.streamsBegun);
}

export function confirmFrames(feed: Feed, nextFrame: number): void {
  if (feed.nextFrame === null) return;
  for (; feed.nextFrame < nextFrame; feed.nextFrame++) feed.used.delete(feed.nextFrame);
}

/** Frames that stay unconfirmed for long go on the reliable channel, and are then taken as had. */
export function repeatFrames<Game, Start>(peer: Peer<Game, Start>, feed: Feed): void {
  const { run } = peer;
  if (!run || feed.nextFrame === null) return;
  if (endOf(run) - feed.nextFrame > MAX_REPEATED_TICKS) return flushFrames(peer, feed);
  // A frozen page would find these piled up, and past its limit on their rate.
  if (feed.silentMs > peer.silenceMs) return;
  sendUnordered(peer, feed.id, packetFrom(run, feed, feed.nextFrame));
}

export function flushFrames<Game, Start>(peer: Peer<Game, Start>, feed: Feed): void {
  const { run } = peer;
  while (run && feed.nextFrame !== null && feed.nextFrame < endOf(run)) {
    const packet = packetFrom(run, feed, feed.nextFrame);
    send(peer, feed.id, { ...packet, isReliable: true });
    confirmFrames(feed, packet.first + packet.frames.length);
  }
}

function packetFrom(run: AnyRun, feed: Feed, first: number): MessageOf<'frames'> {
  const { stream, queue } = feed;
  const at = first - run.first;
  const frames = run.frames.slice(at, at + MAX_TICKS_PER_MESSAGE);
  const used = frames.map((_, index) => feed.used.get(first + index) ?? 0);
  const nextCommand = queue.received;
  return { type: 'frames', stream, isReliable: false, nextCommand, first, frames, used };
}
