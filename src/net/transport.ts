export type PeerId = string;

/**
 * Links to the other peers of one room. Each is reliable and ordered, so a lost packet is a late
 * one that holds up those behind it. Each event has one listener.
 */
export interface Transport {
  readonly selfId: PeerId;
  /** Does nothing if the peer is gone. */
  send(peerId: PeerId, bytes: Uint8Array): void;
  onMessage(listener: (peerId: PeerId, bytes: Uint8Array) => void): void;
  /** The listener also hears of the peers that are already there. */
  onJoin(listener: (peerId: PeerId) => void): void;
  onLeave(listener: (peerId: PeerId) => void): void;
  close(): void;
}
