// A guest's role: it sends its commands and hashes, plays the host's frames, and finds a new host
// when that one is gone.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { PeerId } from '../transport';
import { REFUSALS } from './admission';
import { type ChunkedMessage, type Contents, addChunk, expectChunks } from './chunks';
import { MAX_PING_MS, type Message, type MessageOf, PROTOCOL_VERSION } from './messages';
import { addCommand, createOutbox, dropPlayed, noteFrames } from './outbox';
import { type Pacing, ticksDue } from './pacing';
import {
  LOADING_GRACE_MS,
  type Peer,
  type Role,
  beginRun,
  changeMember,
  send,
  sendUnordered,
  setMembers,
} from './peer';
import { backlogOf, commandsIn, dropBacklog, endOf } from './run';

const HELLO_INTERVAL_MS = 500;
const PING_INTERVAL_MS = 2000;
/** How long a page that has reloaded looks for a host, before it opens the room again. */
const REOPEN_MS = 6000;
/** Further behind than this, taking the state is quicker than catching up. */
const MAX_BACKLOG_TICKS = 600;

export function becomeGuest<Game, Start>(
  peer: Peer<Game, Start>,
  expectedHost: PeerId | null,
): Role<Start> {
  const { selfId } = peer.transport;
  const pacing: Pacing = [];
  const roundTrips: number[] = [];
  const givenUp = new Set<PeerId>();
  let hostId = expectedHost;
  /** Until a host has answered, any peer that hosts this one will do. */
  let hasHost = false;
  /** The run that the host plays, and whether its frames continue this peer's. */
  let hostRun = peer.run?.id ?? null;
  let isInStep = false;
  let stream = 0;
  let outbox = createOutbox(peer.commandsOffered);
  let canResume = true;
  let incoming: ChunkedMessage | null = null;
  let silentMs = 0;
  let helloMs = -Infinity;
  let pingedMs = -Infinity;

  if (peer.run) dropBacklog(peer.run);

  function tellHost(message: Message): void {
    if (hasHost && hostId !== null) send(peer, hostId, message);
  }

  function sayHello(): void {
    const { rules, name, isAway, run } = peer;
    const at = run && canResume ? { run: run.id, term: run.term, played: run.played } : undefined;
    const edition = { protocol: PROTOCOL_VERSION, version: rules.version, build: rules.build };
    for (const id of peer.allowances.keys()) {
      if (hasHost && id !== hostId) continue;
      send(peer, id, { type: 'hello', ...edition, name, token: peer.tokenFor(id), isAway, at });
    }
  }

  function greetIfLost(): void {
    const isBehind = hostRun !== null && !isInStep && !peer.isAway && !incoming;
    if (hasHost && !isBehind) return;
    if (peer.nowMs - helloMs < HELLO_INTERVAL_MS || peer.allowances.size === 0) return;
    helloMs = peer.nowMs;
    sayHello();
  }

  function follow(id: PeerId | null): void {
    if (id === selfId) return peer.changeHost(selfId);
    hostId = id;
    hasHost = false;
    isInStep = false;
    incoming = null;
    silentMs = 0;
    helloMs = -Infinity;
    // The next host may never have got these frames.
    if (peer.run) dropBacklog(peer.run);
    greetIfLost();
  }

  /** Every guest has the same list, and so picks the same heir. */
  function replaceHost(): void {
    if (hostId !== null) givenUp.add(hostId);
    if (hostId !== null) changeMember(peer, hostId, { isAway: true });
    const heirs = peer.members
      .filter(({ id }) => id === selfId || (peer.allowances.has(id) && !givenUp.has(id)))
      .filter(({ id }) => id !== selfId || peer.run !== null || hostRun === null || isAlone());
    follow((heirs.find(({ isAway }) => !isAway) ?? heirs[0])?.id ?? null);
  }

  function isAlone(): boolean {
    return [...peer.allowances.keys()].every((id) => givenUp.has(id));
  }

  function readRoom(from: PeerId, room: MessageOf<'room'>): void {
    const isListed = (id: PeerId) => room.members.some((member) => member.id === id);
    if (!isListed(selfId) || !isListed(room.hostId)) return hasHost ? follow(from) : undefined;
    if (!hasHost) silentMs = 0;
    hostId = from;
    hasHost = true;
    peer.isReturning = false;
    givenUp.clear();
    peer.term = room.term;
    hostRun = room.run;
    peer.lastRunId = room.run ?? peer.lastRunId;
    if (room.run !== peer.run?.id) {
      peer.run = null;
      isInStep = false;
    }
    setMembers(peer, room.members);
    if (room.hostId !== from) follow(room.hostId);
  }

  function fallInStep(newStream: number): void {
    if (!peer.run) return;
    stream = newStream;
    outbox = createOutbox(peer.commandsOffered);
    peer.run.term = peer.term;
    hostRun = peer.run.id;
    isInStep = !peer.isAway;
    canResume = true;
    silentMs = Math.min(0, silentMs);
  }

  function readFrames(packet: MessageOf<'frames'>): void {
    const { run } = peer;
    silentMs = run && run.played < TICKS_PER_SECOND ? Math.min(0, silentMs) : 0;
    if (!run || !isInStep || packet.stream !== stream) return;
    const hasGap = packet.first > endOf(run);
    canResume = backlogOf(run) <= MAX_BACKLOG_TICKS;
    isInStep = canResume && !(hasGap && packet.isReliable);
    if (!isInStep || hasGap) return;
    noteFrames(outbox, packet, endOf(run));
    run.frames.push(...packet.frames.slice(endOf(run) - packet.first));
  }

  function readChunk(bytes: Uint8Array): void {
    if (!incoming) return;
    silentMs = Math.min(0, silentMs);
    const { state } = incoming.label;
    try {
      const contents = addChunk(incoming, bytes);
      if (!contents) return;
      incoming = null;
      if (state) adoptState(state, contents);
      else peer.choice = peer.rules.readStart(contents.json);
    } catch {
      peer.refusal = REFUSALS.damaged;
    }
  }

  function adoptState(state: NonNullable<MessageOf<'chunked'>['state']>, contents: Contents): void {
    const { run: id, played, golems, present, hash } = state;
    const start = peer.rules.readStart(contents.json);
    const game = peer.rules.restore(start, contents.bytes, hash);
    const { term } = peer;
    peer.run = { id, start, game, term, played, first: played, frames: [], golems, present };
    fallInStep(state.stream);
    peer.onGame(game, 'state', start);
  }

  function begin(message: MessageOf<'begin'>): void {
    const { run: id, members } = message;
    if (members.every((member) => member.id !== selfId)) return;
    hostRun = id;
    peer.run = null;
    isInStep = false;
    setMembers(peer, members);
    if (peer.choice === null) return;
    beginRun(peer, { id, start: peer.choice, golems: members.length });
    fallInStep(message.stream);
    silentMs = -LOADING_GRACE_MS;
  }

  function readPong({ sentMs, pings }: MessageOf<'pong'>): void {
    roundTrips.push(Math.min(Math.max(0, Math.round(peer.nowMs - sentMs)), MAX_PING_MS));
    if (roundTrips.length > 3) roundTrips.shift();
    peer.members = peer.members.map((member, at) => {
      return { ...member, pingMs: member.id === selfId ? pingMs() : (pings[at] ?? 0) };
    });
  }

  /** The best of the last few, since one lost packet holds up the answer. */
  function pingMs(): number {
    return roundTrips.length > 0 ? Math.min(...roundTrips) : 0;
  }

  /**
   * A run that is over is like the lobby: nothing freezes, and the host may be silent for as long
   * as it takes to build the next.
   */
  function awaitsFrames(): boolean {
    const isOver = hasHost && peer.run !== null && peer.rules.isOver(peer.run.game);
    return hostRun !== null && !peer.isAway && !isOver;
  }

  function hearHost(message: Message): void {
    if (message.type === 'frames') readFrames(message);
    if (message.type === 'resume') fallInStep(message.stream);
    if (message.type === 'begin') begin(message);
    if (message.type === 'chunked') incoming = expectChunks(message);
    if (message.type === 'chunk') readChunk(message.bytes);
    if (message.type === 'pong') readPong(message);
  }

  return {
    hostId: () => (hasHost ? hostId : null),
    isInStep: () => (hostRun === null ? hasHost : isInStep),
    outlook() {
      const { run } = peer;
      if (!run || !isInStep) return { first: peer.commandsOffered, commands: [], agreed: [] };
      dropPlayed(outbox, run.played);
      const { first, commands, used } = outbox;
      const agreed = used.map(({ frame, next }) => ({ commands: commandsIn(run, frame), next }));
      return { first, commands, agreed };
    },
    receive(from, message) {
      const isNewcomer = peer.members.length === 0;
      const isMember = peer.members.some(({ id }) => id === from);
      const mayHost = from === hostId || (!hasHost && (isNewcomer || isMember));
      if (message.type === 'room' && mayHost) readRoom(from, message);
      else if (message.type === 'refuse' && (from === hostId || isNewcomer)) {
        peer.refusal = REFUSALS[message.reason];
      } else if (hasHost && from === hostId) hearHost(message);
    },
    noteLeave(id) {
      if (id === hostId) replaceHost();
    },
    noteName: () => tellHost({ type: 'rename', name: peer.name }),
    noteAway() {
      isInStep = false;
      silentMs = 0;
      helloMs = peer.nowMs;
      if (peer.isAway) tellHost({ type: 'away' });
      else sayHello();
    },
    update(elapsedMs) {
      if (awaitsFrames() || peer.isReturning) silentMs += elapsedMs;
      if (peer.isReturning && silentMs > REOPEN_MS) return follow(selfId);
      // Without a run there is nothing to freeze, and the state may be slow to come.
      const patienceMs = peer.run ? peer.silenceMs : LOADING_GRACE_MS;
      if (silentMs > patienceMs) return replaceHost();
      greetIfLost();
      if (!hasHost || peer.nowMs - pingedMs < PING_INTERVAL_MS) return;
      pingedMs = peer.nowMs;
      tellHost({ type: 'ping', sentMs: peer.nowMs, pingMs: pingMs() });
    },
    offer(command) {
      const { run } = peer;
      if (!run || !isInStep || hostId === null) return 0;
      peer.commandsOffered++;
      dropPlayed(outbox, run.played);
      const unconfirmed = addCommand(outbox, command);
      const nextFrame = endOf(run);
      sendUnordered(peer, hostId, { type: 'commands', stream, nextFrame, ...unconfirmed });
      return ticksDue(pacing, backlogOf(run));
    },
    noteHash(played, hash) {
      if (peer.run) tellHost({ type: 'hash', run: peer.run.id, played, hash });
    },
  };
}
