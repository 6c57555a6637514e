// What a peer knows in either role, and so keeps when its role changes.

import type { Command } from '../../game/core/command';
import type { PeerId, Transport } from '../transport';
import { type Message, encodeMessage } from './messages';
import type { Run } from './run';
import type { Member, Outlook, RoomOptions } from './types';

/** Everyone builds the arena and compiles shaders as a run begins, and is silent meanwhile. */
export const LOADING_GRACE_MS = 10_000;

export interface Peer<Game, Start> extends Required<RoomOptions<Game, Start>> {
  transport: Transport;
  /** The linked peers, with how many more messages each may send just now. */
  allowances: Map<PeerId, number>;
  /** The first token that each peer gave. It outlasts the link of one who had a seat. */
  tokens: Map<PeerId, string>;
  nowMs: number;
  isAway: boolean;
  refusal: string | null;
  term: number;
  members: Member[];
  /** Who last had each seat. */
  seatHolders: (Member | undefined)[];
  choice: Start | null;
  run: Run<Game, Start> | null;
  lastRunId: number;
  /** These count on from role to role, so that no late packet passes for a new one. */
  streamsBegun: number;
  commandsOffered: number;
  hashesCompared: number;
  desyncs: number;
  /** Hosts if the id is this peer's own. Otherwise follows that peer, or whoever answers. */
  changeHost(hostId: PeerId | null): void;
}

export interface Role<Start> {
  hostId(): PeerId | null;
  isInStep(): boolean;
  outlook(): Outlook;
  receive(from: PeerId, message: Message): void;
  noteLeave(peerId: PeerId): void;
  /** These follow a change of the peer's `name` and `isAway`. */
  noteName(): void;
  noteAway(): void;
  update(elapsedMs: number): void;
  /** Gives how many ticks may be played now. */
  offer(command: Command): number;
  noteHash(played: number, hash: string): void;
  controls?: { choose(start: Start): void; start(): void; returnToLobby(): void };
}

export function send(peer: { transport: Transport }, to: PeerId, ...messages: Message[]): void {
  for (const message of messages) peer.transport.send(to, encodeMessage(message));
}

export function sendUnordered(peer: { transport: Transport }, to: PeerId, message: Message): void {
  peer.transport.sendUnordered(to, encodeMessage(message));
}

export function setMembers<Game, Start>(peer: Peer<Game, Start>, members: Member[]): void {
  peer.members = members.toSorted((a, b) => a.index - b.index);
  if (!peer.run) peer.seatHolders = [];
  for (const member of members) peer.seatHolders[member.index] = member;
}

export function changeMember<Game, Start>(
  peer: Peer<Game, Start>,
  id: PeerId,
  change: Partial<Member>,
): void {
  setMembers(
    peer,
    peer.members.map((member) => (member.id === id ? { ...member, ...change } : member)),
  );
}

export function beginRun<Game, Start>(
  peer: Peer<Game, Start>,
  { id, start, golems }: { id: number; start: Start; golems: number },
): void {
  const game = peer.rules.create(start, golems);
  const present = Array.from({ length: golems }, () => true);
  peer.run = { id, start, game, term: peer.term, played: 0, first: 0, frames: [], golems, present };
  peer.lastRunId = id;
  peer.onGame(game, 'start', start);
}
