// Peers that play on a simulated network, each with a loop like the app's.

import { NO_COMMAND, TICKS_PER_SECOND } from '../../../src/game/core/command';
import { openRoom } from '../../../src/net/lockstep/room';
import { createPredictor } from '../../../src/prediction/predictor';
import { STAND_IN } from './lockstep-games.js';
import { GOOD_LINK, createNetwork } from './simulated-network.js';

/**
 * The first peer hosts. Every `hashEvery` ticks each peer notes its hash, apart from the netcode.
 * With `predicts`, a peer steers by what it is `shown`, and has the last tick's `shownEvents`.
 */
export function createParty({
  size,
  link = GOOD_LINK,
  kind = STAND_IN,
  seed,
  hashEvery = 1,
  predicts = false,
}) {
  const network = createNetwork(link, seed);
  const peers = [];
  let clock = 0;
  let joined = 0;

  /** A page with the `secret` of an earlier one is the same player. */
  function join(name, { rules = kind.rules, secret = `secret${joined}`, ...options } = {}) {
    const id = `peer${joined++}`;
    const transport = network.connect(id);
    const peer = { id, transport, game: null, causes: [], hashes: new Map(), ticks: 0, stalls: 0 };
    peer.secret = secret;
    peer.room = openRoom(transport, {
      name,
      rules,
      tokenFor: (peerId) => `${secret} for ${peerId}`,
      ...options,
      isHost: joined === 1,
      onGame(game, cause) {
        free(peer);
        if (cause === 'start') peer.hashes.clear();
        peer.game = game;
        if (predicts) peer.predictor = createPredictor(game, peer.room.view().playerIndex);
        peer.shown = peer.predictor?.shown ?? game;
        peer.steer = kind.steer(peer.room.view().playerIndex);
        peer.causes.push(cause);
      },
    });
    peers.push(peer);
    return peer;
  }

  function tick(peer) {
    peer.room.update(network.nowMs);
    if (peer.isHidden) return;
    peer.room.offer(peer.game ? peer.steer(peer.shown, clock) : NO_COMMAND);
    let played = 0;
    peer.events = [];
    for (let agreed; (agreed = peer.room.take()); played++) {
      const events = kind.play(peer.game, agreed) ?? [];
      peer.events.push(...events);
      peer.predictor?.confirm(agreed.commands, events);
      const at = kind.tickOf(peer.game);
      if (at % hashEvery === 0) peer.hashes.set(at, kind.rules.hash(peer.game));
    }
    peer.shownEvents = peer.predictor?.advance(peer.room.outlook()) ?? peer.events;
    if (peer.game) peer.ticks++;
    if (peer.game && played === 0) peer.stalls++;
  }

  function play(seconds) {
    for (let left = Math.round(seconds * TICKS_PER_SECOND); left > 0; left--) {
      clock++;
      network.advance(1000 / TICKS_PER_SECOND);
      for (const peer of peers) if (!peer.isFrozen) tick(peer);
    }
  }

  function leave(peer) {
    peers.splice(peers.indexOf(peer), 1);
    peer.room.close();
    free(peer);
  }

  function free(peer) {
    peer.predictor?.free();
    if (peer.game) kind.free(peer.game);
  }

  function start() {
    const host = peers.find(({ room }) => room.view().isHost);
    host.room.choose(kind.start);
    host.room.start();
  }

  for (let index = 0; index < size; index++) {
    join(`Player ${index + 1}`);
    play(1);
  }
  return { network, peers, join, leave, play, start, clock: () => clock };
}

/** Of the ticks after `since` that all these peers have played: how many, and those that differ. */
export function compareHashes(peers, since = 0) {
  const [first] = peers;
  const shared = [...first.hashes.keys()].filter((tick) => {
    return tick > since && peers.every(({ hashes }) => hashes.has(tick));
  });
  const differing = shared.filter((tick) => {
    return peers.some(({ hashes }) => hashes.get(tick) !== first.hashes.get(tick));
  });
  return { shared: shared.length, differing };
}
