// Links between peers, each with a reliable and an unordered channel, and a delay, jitter and loss.

import { between, chance, createRandom } from '../../../src/math/random';

export const GOOD_LINK = { roundTripMs: 20, jitterMs: 0, loss: 0 };
export const POOR_LINK = { roundTripMs: 150, jitterMs: 30, loss: 0.02 };

/** IPv4 20, UDP 8, DTLS 37, SCTP 28, and an acknowledgement of 16 in every packet. */
const PACKET_HEADER_BYTES = 109;
/** Trystero's 36, and the transport's 1. */
const MESSAGE_HEADER_BYTES = 37;
const PACKET_BYTES = 1100;

export function createNetwork(link, seed = 1) {
  const random = createRandom(seed);
  const ends = new Map();
  const lanes = new Map();
  let datagrams = [];
  const network = { nowMs: 0, link, bytesSent: {}, isCut: () => false, connect, advance };

  /** A lost packet is sent again after a timeout of the round trip and four times the jitter. */
  function carry(from, size) {
    const { roundTripMs, jitterMs, loss } = network.link;
    let delayMs = roundTripMs / 2 + between(random, -jitterMs, jitterMs);
    network.bytesSent[from] += PACKET_HEADER_BYTES + size;
    while (chance(random, loss)) {
      delayMs += roundTripMs + 4 * jitterMs;
      network.bytesSent[from] += PACKET_HEADER_BYTES + size;
    }
    return delayMs;
  }

  function post(from, to, bytes) {
    const key = `${from}>${to}`;
    if (!lanes.has(key)) lanes.set(key, { from, to, queue: [] });
    let delayMs = 0;
    for (let left = bytes.length + MESSAGE_HEADER_BYTES; left > 0; left -= PACKET_BYTES) {
      delayMs = Math.max(delayMs, carry(from, Math.min(left, PACKET_BYTES)));
    }
    lanes.get(key).queue.push({ dueMs: network.nowMs + delayMs, bytes: bytes.slice() });
  }

  /** It is lost with any of its packets. */
  function postUnordered(from, to, bytes) {
    const { roundTripMs, jitterMs, loss } = network.link;
    const packets = Math.ceil(bytes.length / PACKET_BYTES);
    network.bytesSent[from] += packets * PACKET_HEADER_BYTES + bytes.length;
    const dueMs = network.nowMs + roundTripMs / 2 + between(random, -jitterMs, jitterMs);
    if (chance(random, (1 - loss) ** packets)) datagrams.push({ from, to, dueMs, bytes });
  }

  function advance(ms) {
    network.nowMs += ms;
    const due = datagrams.filter(({ dueMs }) => dueMs <= network.nowMs);
    datagrams = datagrams.filter(({ dueMs }) => dueMs > network.nowMs);
    for (const { from, to, bytes } of due.sort((a, b) => a.dueMs - b.dueMs)) {
      if (ends.has(from) && !network.isCut(from, to)) ends.get(to)?.onMessage?.(from, bytes);
    }
    for (const { from, to, queue } of lanes.values()) {
      while (queue[0]?.dueMs <= network.nowMs && !network.isCut(from, to)) {
        const { bytes } = queue.shift();
        ends.get(to)?.onMessage?.(from, bytes);
      }
    }
  }

  function connect(selfId) {
    const end = {};
    const others = () => [...ends].filter(([id]) => id !== selfId);
    ends.set(selfId, end);
    network.bytesSent[selfId] = 0;
    for (const [, other] of others()) other.onJoin?.(selfId);
    return {
      selfId,
      send: (to, bytes) => ends.has(selfId) && post(selfId, to, bytes),
      sendUnordered: (to, bytes) => ends.has(selfId) && postUnordered(selfId, to, bytes),
      onMessage: (listener) => (end.onMessage = listener),
      onLeave: (listener) => (end.onLeave = listener),
      onJoin(listener) {
        end.onJoin = listener;
        for (const [id] of others()) listener(id);
      },
      /** What is still on its way is lost. */
      close() {
        ends.delete(selfId);
        for (const [key, { from }] of lanes) if (from === selfId) lanes.delete(key);
        for (const [, other] of others()) other.onLeave?.(selfId);
      },
    };
  }

  return network;
}
