// Delays and drops what a page sends on WebRTC's unordered channel, by a clock that counts ticks.

import { POOR_LINK } from '../../net/support/simulated-network.js';

/** Every so many ticks a frame is drawn, too. */
const TICKS_PER_FRAME = 10;

function installPoorLink({ roundTripMs, jitterMs, loss }, seed) {
  const { send } = RTCDataChannel.prototype;
  const { createDataChannel } = RTCPeerConnection.prototype;
  let state = seed;
  const random = () => (state = (state * 48_271) % 0x7fff_ffff) / 0x7fff_ffff;
  let nowMs = 0;
  let held = [];

  window.poorLink = {
    isOn: false,
    connections: [],
    advance(ms) {
      nowMs += ms;
      const due = held.filter(({ dueMs }) => dueMs <= nowMs).sort((a, b) => a.dueMs - b.dueMs);
      held = held.filter(({ dueMs }) => dueMs > nowMs);
      for (const { channel, data } of due) send.call(channel, data);
    },
  };
  RTCPeerConnection.prototype.createDataChannel = function (label, options) {
    if (options?.ordered === false) window.poorLink.connections.push(this);
    return createDataChannel.call(this, label, options);
  };
  RTCDataChannel.prototype.send = function (data) {
    if (this.ordered || !window.poorLink.isOn) return send.call(this, data);
    const dueMs = nowMs + roundTripMs / 2 + (2 * random() - 1) * jitterMs;
    if (random() >= loss) held.push({ channel: this, data, dueMs });
  };
}

/** Call it on a blank page. The link is poor only for what is sent during `playOnLink`. */
export function addPoorLink(page, seed = 1) {
  return page.evaluateOnNewDocument(installPoorLink, POOR_LINK, seed);
}

function playOneTick(isDrawn) {
  const { poorLink, game, gameInternals } = window;
  poorLink.isOn = true;
  const played = isDrawn ? game.step(1) : gameInternals.tick(1);
  return Promise.resolve(played).then(() => {
    poorLink.isOn = false;
    poorLink.advance(1000 / 60);
  });
}

/** For pages opened with `manual`. */
export async function playOnLink(pages, ticks) {
  for (let tick = 1; tick <= ticks; tick++) {
    const isDrawn = tick % TICKS_PER_FRAME === 0;
    for (const page of pages) await page.evaluate(playOneTick, isDrawn);
  }
}
