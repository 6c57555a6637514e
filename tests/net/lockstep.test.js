import { BUTTON, NO_COMMAND } from '../../src/game/core/command';
import { STAND_IN } from './support/lockstep-games.js';
import { compareHashes, createParty } from './support/lockstep-party.js';
import { GOOD_LINK, POOR_LINK } from './support/simulated-network.js';

function startParty(options) {
  const party = createParty(options);
  party.start();
  party.play(3);
  return party;
}

const hostsOf = (peers) => peers.map(({ room }) => room.view().hostId);
const namesOf = ({ room }) => room.view().members.map(({ name }) => name);

/** All play on at full speed under one host, and agree on every tick after `since`. */
function expectInStep(party, { peers = party.peers, since = 0 } = {}) {
  const before = peers.map(({ game }) => game.tick);
  party.play(3);
  peers.forEach(({ game }, index) => expect(game.tick - before[index]).toBeGreaterThan(140));
  expect(new Set(hostsOf(peers)).size).toBe(1);
  const { shared, differing } = compareHashes(peers, since);
  expect(differing).toEqual([]);
  expect(shared).toBeGreaterThan(100);
}

/** From the giving of a guest's command to its playing. */
function delayOf(party, { game, room }) {
  return (party.clock() % 30_000) - game.commands[room.view().playerIndex].yaw;
}

describe('the lobby', () => {
  test('shows everyone the members, their pings and what the host has chosen', () => {
    const { peers, play } = createParty({ size: 3, link: { ...GOOD_LINK, roundTripMs: 100 } });
    peers[0].room.choose({ seed: 5 });
    peers[1].room.choose({ seed: 6 });
    peers[1].room.start();
    peers[2].room.rename('Ada');
    play(7);
    for (const peer of peers) {
      expect(peer.room.view()).toMatchObject({ status: 'lobby', choice: { seed: 5 } });
      expect(namesOf(peer)).toEqual(['Player 1', 'Player 2', 'Ada']);
      expect(Math.abs(peer.room.view().members[2].pingMs - 100)).toBeLessThan(35);
    }
  });

  test('goes on under a new host when its host leaves', () => {
    const party = createParty({ size: 3 });
    party.peers[0].room.choose({ seed: 5 });
    party.play(1);
    party.leave(party.peers[0]);
    party.play(1);
    expect(party.peers.map(({ room }) => room.view().playerIndex)).toEqual([0, 1]);
    party.peers[0].room.start();
    party.play(1);
    expectInStep(party);
  });

  test.each([
    [2, { version: 0 }, /newer version of the rules/],
    [2, { version: 2 }, /older version of the rules/],
    [2, { build: 'other' }, /another build/],
    [4, {}, /room is full/],
  ])('of %i refuses a peer with %j, and says why', (size, change, words) => {
    const party = createParty({ size });
    const { room } = party.join('Late', { rules: { ...STAND_IN.rules, ...change } });
    party.play(1);
    expect(room.view()).toMatchObject({ status: 'refused', refusal: expect.stringMatching(words) });
    expect(namesOf(party.peers[0])).toHaveLength(size);
  });
});

test('a page of the last release is refused in words that it can read', () => {
  const party = createParty({ size: 1 });
  const page = party.network.connect('old');
  const heard = [];
  page.onMessage((_from, bytes) => heard.push([bytes[0], Buffer.from(bytes.slice(1)).toString()]));
  const hello = '{"type":"hello","protocol":3,"version":1,"build":"stand-in","name":"Old"}';
  page.send(party.peers[0].id, Uint8Array.of(0, ...Buffer.from(hello)));
  party.play(0.2);
  expect(heard).toContainEqual([0, '{"type":"refuse","reason":"older"}']);
});

describe('a run', () => {
  test('of ten minutes on a poor link has equal hashes, under 1% stalls, and under 40 and 15 kB/s', () => {
    const { peers, network, play } = startParty({ size: 4, link: POOR_LINK, hashEvery: 10 });
    play(597);
    expect(compareHashes(peers).differing).toEqual([]);
    expect(peers[0].room.view().hashesCompared).toBeGreaterThan(3 * 595);
    for (const { id, stalls, ticks, causes } of peers) {
      expect(causes).toEqual(['start']);
      expect(stalls / ticks).toBeLessThan(0.01);
      expect(network.bytesSent[id] / 600).toBeLessThan(id === peers[0].id ? 40_000 : 15_000);
    }
  });

  test('has an input delay that grows on a poor link and shrinks again, as the room reports', () => {
    const party = startParty({ size: 2 });
    const [, guest] = party.peers;
    const delays = [GOOD_LINK, POOR_LINK, GOOD_LINK].map((link) => {
      party.network.link = link;
      party.play(40);
      const delay = delayOf(party, guest);
      expect(guest.room.view().inputDelayTicks).toBe(delay);
      return delay;
    });
    expect(delays[0]).toBeLessThan(4);
    expect(delays[1]).toBeGreaterThan(10);
    expect(delays[2]).toBeLessThan(4);
  });

  test.each([2, 4])('of %i on a poor link plays 99% of commands within 300 ms', (size) => {
    const party = startParty({ size, link: POOR_LINK, hashEvery: 60 });
    const delays = Array.from({ length: 3600 }, () => {
      party.play(1 / 60);
      return delayOf(party, party.peers.at(-1));
    });
    expect(delays.filter((ticks) => ticks > 18).length).toBeLessThan(36);
  });

  test('plays each command once and in order, though a fifth of the packets are lost', () => {
    const party = startParty({ size: 2, link: { ...POOR_LINK, loss: 0.2 } });
    const steps = Array.from({ length: 3600 }, () => {
      const before = party.peers[0].game.commands[1].yaw;
      party.play(1 / 60);
      return party.peers[0].game.commands[1].yaw - before;
    });
    // The others are where the queue grows or shrinks by a tick.
    expect(steps.filter((step) => step !== 1).length).toBeLessThan(36);
    expect(Math.min(...steps)).toBe(0);
    expectInStep(party);
  });

  test('goes on over the reliable channel while the host’s packets are all lost', () => {
    const party = startParty({ size: 2, link: POOR_LINK });
    party.peers[0].transport.sendUnordered = () => {};
    party.play(3);
    expectInStep(party);
    expect(party.peers[1].causes).toEqual(['start']);
  });

  test('takes no late packet of the run before for one of its own', () => {
    const party = createParty({ size: 2 });
    const [host, guest] = party.peers;
    const { sendUnordered } = host.transport;
    const late = [];
    host.transport.sendUnordered = (...packet) => late.push(packet);
    party.start();
    party.play(0.4);
    party.start();
    party.play(0.1);
    for (const packet of late) sendUnordered(...packet);
    host.transport.sendUnordered = sendUnordered;
    expectInStep(party);
    expect(guest.causes).toEqual(['start', 'start']);
  });

  test('loses no tap of a single tick', () => {
    const party = startParty({ size: 4, link: POOR_LINK });
    const [host, guest] = party.peers;
    guest.steer = (game, clock) => ({ ...NO_COMMAND, buttons: clock % 61 ? 0 : BUTTON.jump });
    let taps = 0;
    for (let tick = 0; tick < 61 * 30; tick++) {
      const before = host.game.commands[1].buttons;
      party.play(1 / 60);
      if (host.game.commands[1].buttons > before) taps++;
    }
    expect(taps).toBe(30);
  });

  test('mends a desync with the state of the host', () => {
    const party = startParty({ size: 3, link: POOR_LINK });
    const [host, guest, bystander] = party.peers;
    guest.game.digest++;
    party.play(3);
    expect(host.room.view().desyncs).toBe(1);
    expect([guest.causes, bystander.causes]).toEqual([['start', 'state'], ['start']]);
    expectInStep(party, { since: host.game.tick });
  });

  test('gives a namesake a new golem, and someone who returns their old one under any name', () => {
    const party = startParty({ size: 3, link: POOR_LINK });
    const { secret } = party.peers[1];
    party.leave(party.peers[1]);
    party.play(1);
    const newcomer = party.join('Player 2');
    party.play(3);
    expect(party.peers[0].game.present).toEqual([true, false, true, true]);
    const returner = party.join('Renamed', { secret });
    party.play(3);
    expect([newcomer, returner].map(({ room }) => room.view().playerIndex)).toEqual([3, 1]);
    expect(newcomer.game.commands.map(({ strafe }) => strafe)).toEqual([1, 2, 3, 4]);
    expectInStep(party);
  });

  test('can follow another, at once or by way of the lobby', () => {
    const party = startParty({ size: 3, link: POOR_LINK });
    party.leave(party.peers[1]);
    party.start();
    party.play(1);
    expectInStep(party);
    party.peers[0].room.returnToLobby();
    party.play(1);
    expect(party.peers[1].room.view().status).toBe('lobby');
    party.start();
    party.play(1);
    expectInStep(party);
    expect(party.peers[1].causes).toEqual(['start', 'start', 'start']);
    expect(party.peers[1].game.present).toEqual([true, true]);
  });
});

test('a host that is slow to answer a newcomer, and so is greeted twice, keeps its role', () => {
  const party = startParty({ size: 1 });
  const [host] = party.peers;
  party.network.isCut = (_from, to) => to === host.id;
  party.join('Late');
  party.play(1);
  party.network.isCut = () => false;
  party.play(4);
  expect(hostsOf(party.peers)).toEqual([host.id, host.id]);
  expectInStep(party);
});

describe('playing again', () => {
  test.each([2, 30])('works with a host that takes %i s to build the run', (seconds) => {
    const party = startParty({ size: 3 });
    const [host] = party.peers;
    for (const { game } of party.peers) game.isOver = true;
    party.start();
    // A busy page sends nothing, not even what it has already queued.
    host.isFrozen = true;
    party.network.isCut = (from, to) => [from, to].includes(host.id);
    party.play(seconds);
    host.isFrozen = false;
    party.network.isCut = () => false;
    party.play(1);
    expect(party.peers.map(({ causes }) => causes)).toEqual(Array(3).fill(['start', 'start']));
    expect(hostsOf(party.peers)).toEqual(Array(3).fill(host.id));
    expectInStep(party);
  });

  test('shows a guest no lobby, however far apart the host’s messages come', () => {
    const party = startParty({ size: 2 });
    const [host, guest] = party.peers;
    const { send } = host.transport;
    const held = [];
    host.transport.send = (...message) => held.push(message);
    party.start();
    host.isFrozen = true;
    for (const message of held) {
      send(...message);
      party.play(0.1);
      expect(guest.room.view().status).toBe('playing');
    }
    expect(guest.causes).toEqual(['start', 'start']);
  });
});

describe('a page that comes back', () => {
  const reload = (party, peer) => party.join('Back', { secret: peer.secret, isReturning: true });

  /** Its links stay open, as they do for a while when a phone ends a tab. */
  function kill(party, peer) {
    party.peers.splice(party.peers.indexOf(peer), 1);
    party.network.isCut = (from, to) => [from, to].includes(peer.id);
  }

  test.each([
    ['host', 0],
    ['guest', 2],
  ])('after the hidden tab of a %s was killed has its golem, in a full room too', (_who, index) => {
    const party = startParty({ size: 4 });
    const victim = party.peers[index];
    ABSENCES['hides its tab'](party, victim, true);
    party.play(2);
    kill(party, victim);
    const returner = reload(party, victim);
    party.play(3);
    expect(returner.room.view()).toMatchObject({ status: 'playing', playerIndex: index });
    expect(returner.game.present).toEqual([true, true, true, true]);
    expectInStep(party);
  });

  test('is known to a host who took over meanwhile', () => {
    const party = startParty({ size: 3 });
    const [host, , guest] = party.peers;
    for (const peer of [guest, host]) {
      party.leave(peer);
      party.play(1);
    }
    const returner = reload(party, guest);
    party.play(3);
    expect(returner.room.view().playerIndex).toBe(2);
  });

  test('to the lobby is listed once', () => {
    const party = createParty({ size: 2 });
    const [host, guest] = party.peers;
    kill(party, guest);
    reload(party, guest);
    party.play(1);
    expect(namesOf(host)).toEqual(['Player 1', 'Back']);
  });

  test.each([1, 2, 4])('opens the room again, under one host, if all %i have reloaded', (size) => {
    const party = startParty({ size });
    const before = [...party.peers];
    before.forEach(party.leave);
    for (const peer of before) reload(party, peer);
    party.play(12);
    for (const peer of party.peers) expect(namesOf(peer)).toHaveLength(size);
    party.start();
    party.play(1);
    expectInStep(party);
  });

  test.each(['lobby', 'playing'])('gives way to a host that it finds late (%s)', (status) => {
    const party = (status === 'lobby' ? createParty : startParty)({ size: 2 });
    const [host, guest] = party.peers;
    party.leave(guest);
    party.network.isCut = () => true;
    const returner = reload(party, guest);
    party.play(8);
    expect(returner.room.view().isHost).toBe(true);
    party.network.isCut = () => false;
    party.play(3);
    expect(returner.room.view()).toMatchObject({ status, hostId: host.id, playerIndex: 1 });
  });
});

const ABSENCES = {
  'hides its tab'(party, peer, isGone) {
    peer.isHidden = isGone;
    peer.room.setAway(isGone);
  },
  freezes(party, peer, isGone) {
    peer.isFrozen = isGone;
    party.network.isCut = (from, to) => isGone && to === peer.id;
  },
  'is cut off'(party, peer, isGone) {
    party.network.isCut = (from, to) => isGone && [from, to].includes(peer.id);
  },
};

describe.each([
  ['the host', 0],
  ['the next in line', 1],
  ['the last guest', 3],
])('the others play on when %s', (who, index) => {
  test.each([1, 2, 3, 4])('leaves (seed %i)', (seed) => {
    const party = startParty({ size: 4, link: POOR_LINK, seed });
    party.play(5 + seed / 60);
    party.leave(party.peers[index]);
    party.play(1.5);
    expectInStep(party);
    expect(party.peers[0].game.present.indexOf(false)).toBe(index);
  });

  test.each(Object.keys(ABSENCES))('%s, and take it back', (how) => {
    const party = startParty({ size: 4, link: POOR_LINK });
    const absentee = party.peers[index];
    const others = party.peers.filter((peer) => peer !== absentee);
    ABSENCES[how](party, absentee, true);
    party.play(2.5);
    expectInStep(party, { peers: others });
    party.play(10);
    expect(others[0].game.present.indexOf(false)).toBe(index);
    const [hostId] = hostsOf(others);

    ABSENCES[how](party, absentee, false);
    party.play(6);
    expectInStep(party, { peers: others });
    expectInStep(party, { since: others[0].game.tick });
    expect(hostsOf([absentee])).toEqual([hostId]);
    expect(absentee.game.present).toEqual([true, true, true, true]);
  });
});

test.each(Object.keys(ABSENCES))('of two, the guest keeps its progress when the host %s', (how) => {
  const party = startParty({ size: 2 });
  const [host, guest] = party.peers;
  ABSENCES[how](party, host, true);
  party.play(10);
  ABSENCES[how](party, host, false);
  party.play(6);
  expectInStep(party, { since: guest.game.tick });
  expect(guest.causes).toEqual(['start']);
});

test('the last two play on when the host and its heir go at once', () => {
  const party = startParty({ size: 4, link: POOR_LINK });
  party.peers[1].isFrozen = true;
  party.leave(party.peers[0]);
  party.play(4);
  expectInStep(party, { peers: party.peers.slice(1) });
});

test('a guest that has played further than the heir becomes the host, and no tick is undone', () => {
  const party = startParty({ size: 4 });
  const [host, heir, ...further] = party.peers;
  party.network.isCut = (from, to) => from === host.id && to === heir.id;
  party.play(0.5);
  party.leave(host);
  party.play(2);
  expectInStep(party);
  expect(further.map(({ id }) => id)).toContain(heir.room.view().hostId);
  expect(party.peers.flatMap(({ causes }) => causes)).not.toContain('state');
});
