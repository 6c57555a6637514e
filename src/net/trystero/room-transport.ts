// A Trystero room as a `Transport`.

import { type Room, selfId } from '@trystero-p2p/nostr';
import type { Transport } from '../transport';
import { createAssembler, MAX_MESSAGE_BYTES, splitMessage } from './pieces';
import { openUnorderedChannel } from './unordered-channel';

interface Peer {
  assemble: ReturnType<typeof createAssembler>;
  /** Settles when all that was sent so far is in the channel. */
  sending: Promise<void>;
  waitingBytes: number;
  sendUnordered: (bytes: Uint8Array) => void;
}

/** A peer that falls this far behind is dropped, since skipping a message would break the order. */
const MAX_WAITING_BYTES = 2 * MAX_MESSAGE_BYTES;
const MAX_EARLY_EVENTS = 1000;

/** `leave` is called on closing, with a promise of the last message being in its channel. */
export function transportOver(room: Room, leave: (whenSent: Promise<unknown>) => void): Transport {
  const action = room.makeAction<Uint8Array>('game');
  const peers = new Map<string, Peer>();
  const onMessage: ((peerId: string, bytes: Uint8Array) => void)[] = [];
  const onJoin: ((peerId: string) => void)[] = [];
  const onLeave: ((peerId: string) => void)[] = [];
  /** What happens before anyone listens is kept for them. */
  let earlyEvents: (() => void)[] | null = [];
  let isClosed = false;

  function tell<Args extends unknown[]>(listeners: ((...args: Args) => void)[], ...args: Args) {
    const deliver = () => listeners.forEach((listener) => isClosed || listener(...args));
    if (earlyEvents) earlyEvents.push(deliver);
    else deliver();
  }

  function listen<Listener>(listeners: Listener[], listener: Listener): void {
    listeners.push(listener);
    // By then the caller has added its other listeners too.
    queueMicrotask(() => {
      const events = earlyEvents ?? [];
      earlyEvents = null;
      for (const deliver of events) deliver();
    });
  }

  function forget(peerId: string): void {
    if (peers.delete(peerId)) tell(onLeave, peerId);
  }

  function drop(peerId: string, peer: Peer): void {
    if (peers.get(peerId) !== peer) return;
    room.getPeers()[peerId]?.close();
    forget(peerId);
  }

  room.onPeerLeave = forget;
  room.onPeerJoin = (peerId) => {
    // Trystero replaces a peer's connection without saying that the old one ended.
    forget(peerId);
    const connection = room.getPeers()[peerId];
    if (!connection || connection.signalingState === 'closed') return;
    const peer: Peer = {
      assemble: createAssembler(),
      sending: Promise.resolve(),
      waitingBytes: 0,
      sendUnordered: openUnorderedChannel(connection, (bytes) => {
        if (!bytes) drop(peerId, peer);
        else if (peers.get(peerId) === peer && !earlyEvents) tell(onMessage, peerId, bytes);
      }),
    };
    peers.set(peerId, peer);
    tell(onJoin, peerId);
  };
  action.onMessage = (piece, { peerId }) => {
    const peer = peers.get(peerId);
    if (!peer) return;
    const message = peer.assemble(piece);
    if (message === 'refused' || (earlyEvents?.length ?? 0) > MAX_EARLY_EVENTS) drop(peerId, peer);
    else if (message !== 'more') tell(onMessage, peerId, message);
  };

  return {
    selfId,
    send(peerId, bytes) {
      const peer = peers.get(peerId);
      if (!peer || isClosed) return;
      if (peer.waitingBytes > MAX_WAITING_BYTES) return drop(peerId, peer);
      for (const piece of splitMessage(bytes)) {
        peer.waitingBytes += piece.length;
        peer.sending = peer.sending
          .then(async () => {
            if (peers.get(peerId) === peer) await action.send(piece, { target: peerId });
            peer.waitingBytes -= piece.length;
          })
          .catch(() => drop(peerId, peer));
      }
    },
    sendUnordered(peerId, bytes) {
      if (!isClosed) peers.get(peerId)?.sendUnordered(bytes);
    },
    onMessage: (listener) => listen(onMessage, listener),
    onJoin(listener) {
      if (!earlyEvents) for (const peerId of peers.keys()) listener(peerId);
      listen(onJoin, listener);
    },
    onLeave: (listener) => listen(onLeave, listener),
    close() {
      if (isClosed) return;
      isClosed = true;
      leave(Promise.all(Array.from(peers.values(), ({ sending }) => sending)));
    },
  };
}
