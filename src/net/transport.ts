export type PeerId = string;

/** Links to the other peers of one room. Each link has two channels, and each event one listener. */
export interface Transport {
  readonly selfId: PeerId;
  /**
   * Reliable and ordered, so a lost packet is a late one that holds up those behind it. Does
   * nothing if the peer is gone.
   */
  send(peerId: PeerId, bytes: Uint8Array): void;
  /** It is never sent again, so it may be lost, and may overtake any other message. */
  sendUnordered(peerId: PeerId, bytes: Uint8Array): void;
  /** Of both channels. */
  onMessage(listener: (peerId: PeerId, bytes: Uint8Array) => void): void;
  /** The listener also hears of the peers that are already there. */
  onJoin(listener: (peerId: PeerId) => void): void;
  onLeave(listener: (peerId: PeerId) => void): void;
  close(): void;
}
