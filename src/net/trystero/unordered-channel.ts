// A second data channel on Trystero's connection, with no order and no resends.

import { MAX_PIECE_BYTES } from './pieces';

/**
 * Both ends make it under this id. An announced channel would take the place of Trystero's own,
 * which has 0 or 1.
 */
const OPTIONS = { negotiated: true, id: 8, ordered: false, maxRetransmits: 0 };
/** With more than this waiting, a packet would be stale before it left. */
const MAX_BUFFERED_BYTES = 4000;

/** A connection can outlive a room, and its id can be used only once. */
const channels = new WeakMap<RTCPeerConnection, RTCDataChannel>();

/** Gives the function that sends. `onPacket` gets null for what is too large, or no bytes. */
export function openUnorderedChannel(
  connection: RTCPeerConnection,
  onPacket: (bytes: Uint8Array | null) => void,
): (bytes: Uint8Array) => void {
  const channel = channels.get(connection) ?? connection.createDataChannel('ticks', OPTIONS);
  channels.set(connection, channel);
  channel.binaryType = 'arraybuffer';
  channel.onmessage = ({ data }: MessageEvent<unknown>) => {
    const isFit = data instanceof ArrayBuffer && data.byteLength <= MAX_PIECE_BYTES;
    onPacket(isFit ? new Uint8Array(data) : null);
  };
  return (bytes) => {
    const isReady = channel.readyState === 'open' && channel.bufferedAmount < MAX_BUFFERED_BYTES;
    if (isReady) channel.send(bytes.slice());
  };
}
