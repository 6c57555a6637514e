// Deterministic lockstep for two to four peers. Every peer runs the whole game, and only commands
// travel.
//
// 1. Guests send their commands to the host. For each tick of its own clock, the host puts one
//    command of each player into a frame, and sends the frames to all. It waits for nobody: a
//    golem whose command is late goes on as it was. Both travel unordered and are never resent:
//    each packet repeats what the other side has not confirmed.
// 2. Everyone plays the same frames in order, and so has the same game. A guest keeps some frames
//    in hand, as many as its link has lately needed. That and the round trip are its input delay.
//    A frame tells it which of its commands are used, so that it can predict from the rest.
// 3. A frame also says whose golems are in the run, so all see a join or a leave at the same tick.
// 4. Each second a guest sends its hash. If that is not the host's, or the guest is new or far
//    behind, the host sends its whole state.
// 5. If the host leaves or falls silent, the first other member takes over; a host that hides its
//    tab names its heir. The guests drop the frames that they have not played, and tell the heir
//    how far they are. If one has played further, the role goes on to that one. So the new host
//    has every frame that anyone has played, and all go on from there.
//
// A guest heeds only its host, and the host takes from a guest only that guest's own commands.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { PeerId, Transport } from '../transport';
import { becomeGuest } from './guest';
import { becomeHost } from './host';
import { legalCommand } from './input-packets';
import { type Message, decodeMessage, plainName } from './messages';
import { type Peer, type Role, send } from './peer';
import { playFrame } from './run';
import type { Room, RoomOptions, RoomStatus } from './types';

const SILENCE_MS = 1500;
/** A longer step of the clock is this peer's own freeze, and no sign of another's silence. */
const MAX_ELAPSED_MS = 250;
const MAX_LINKS = 16;

/** Messages past a peer's allowance are dropped. Those that make much work count as many. */
const ALLOWANCE = { most: 1000, perSecond: 200 };
const COSTS: Partial<Record<Message['type'], number>> = {
  hello: 20,
  rename: 20,
  chunked: 40,
  begin: 100,
};

export function openRoom<Game, Start>(
  transport: Transport,
  options: RoomOptions<Game, Start>,
): Room<Start> {
  const peer: Peer<Game, Start> = {
    ...options,
    name: plainName(options.name),
    silenceMs: options.silenceMs ?? SILENCE_MS,
    isReturning: options.isReturning ?? false,
    transport,
    allowances: new Map(),
    tokens: new Map(),
    nowMs: 0,
    isAway: false,
    refusal: null,
    term: 0,
    members: [],
    seatHolders: [],
    choice: null,
    run: null,
    lastRunId: 0,
    streamsBegun: 0,
    commandsOffered: 0,
    hashesCompared: 0,
    desyncs: 0,
    changeHost(hostId) {
      ticksDue = 0;
      if (hostId === transport.selfId) peer.term++;
      role = hostId === transport.selfId ? becomeHost(peer) : becomeGuest(peer, hostId);
    },
  };
  let role: Role<Start> = options.isHost ? becomeHost(peer) : becomeGuest(peer, null);
  let isClosed = false;
  let ticksDue = 0;
  /** The game to hash, once the caller has played the tick that it last took. */
  let unhashed: Game | null = null;

  const isOpen = () => !isClosed && peer.refusal === null;

  function receive(from: PeerId, bytes: Uint8Array): void {
    const allowance = peer.allowances.get(from) ?? 0;
    if (!isOpen() || allowance < 1) return;
    const message = decodeMessage(bytes);
    peer.allowances.set(from, allowance - ((message && COSTS[message.type]) ?? 1));
    if (message?.type === 'token') noteToken(from, message.token);
    else if (message) role.receive(from, message);
  }

  function noteToken(from: PeerId, token: string): void {
    const { tokens, allowances, seatHolders } = peer;
    for (const id of tokens.keys()) {
      if (!allowances.has(id) && !seatHolders.some((holder) => holder?.id === id))
        tokens.delete(id);
    }
    if (!tokens.has(from)) tokens.set(from, token);
  }

  function status(): RoomStatus {
    if (peer.refusal !== null) return 'refused';
    if (isClosed) return 'closed';
    if (peer.members.length === 0) return 'connecting';
    if (!role.isInStep()) return 'syncing';
    return peer.run ? 'playing' : 'lobby';
  }

  transport.onMessage(receive);
  transport.onJoin((id) => {
    if (peer.allowances.size >= MAX_LINKS) return;
    peer.allowances.set(id, ALLOWANCE.most);
    send(peer, id, { type: 'token', token: peer.tokenFor(id) });
  });
  transport.onLeave((id) => {
    if (peer.allowances.delete(id) && isOpen()) role.noteLeave(id);
  });

  return {
    view() {
      const { refusal, members, choice, hashesCompared, desyncs } = peer;
      const self = members.find(({ id }) => id === transport.selfId);
      return {
        status: status(),
        refusal,
        members,
        hostId: role.hostId(),
        isHost: role.hostId() === transport.selfId,
        playerIndex: self?.index ?? 0,
        choice,
        pingMs: self?.pingMs ?? 0,
        inputDelayTicks: role.outlook().commands.length,
        hashesCompared,
        desyncs,
      };
    },
    update(nowMs) {
      const elapsedMs = Math.max(0, nowMs - peer.nowMs);
      peer.nowMs = nowMs;
      for (const [id, allowance] of peer.allowances) {
        const earned = (elapsedMs * ALLOWANCE.perSecond) / 1000;
        peer.allowances.set(id, Math.min(allowance + earned, ALLOWANCE.most));
      }
      if (isOpen()) role.update(Math.min(elapsedMs, MAX_ELAPSED_MS));
    },
    offer(command) {
      ticksDue = isOpen() ? role.offer(legalCommand(command)) : 0;
    },
    take() {
      const { run } = peer;
      if (!run || !role.isInStep()) return null;
      if (unhashed === run.game) role.noteHash(run.played, peer.rules.hash(run.game));
      unhashed = null;
      const tick = ticksDue > 0 ? playFrame(run) : null;
      if (!tick) return null;
      ticksDue--;
      if (run.played % TICKS_PER_SECOND === 0) unhashed = run.game;
      return tick;
    },
    outlook: () => role.outlook(),
    setAway(isAway) {
      if (isAway === peer.isAway || !isOpen()) return;
      peer.isAway = isAway;
      role.noteAway();
    },
    rename(name) {
      peer.name = plainName(name);
      if (isOpen()) role.noteName();
    },
    choose: (start) => role.controls?.choose(start),
    start: () => role.controls?.start(),
    returnToLobby: () => role.controls?.returnToLobby(),
    close() {
      if (!isClosed) transport.close();
      isClosed = true;
    },
  };
}
