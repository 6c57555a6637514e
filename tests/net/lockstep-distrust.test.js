import fc from 'fast-check';
import { NO_COMMAND } from '../../src/game/core/command';
import { toChunks } from '../../src/net/lockstep/chunks';
import {
  PROTOCOL_VERSION,
  decodeMessage,
  encodeMessage,
  plainName,
} from '../../src/net/lockstep/messages';
import { STAND_IN } from './support/lockstep-games.js';
import { compareHashes, createParty } from './support/lockstep-party.js';

const HELLO = {
  type: 'hello',
  protocol: PROTOCOL_VERSION,
  version: 1,
  build: 'stand-in',
  name: 'Player 3',
};
const member = (id, index) => ({ id, index, name: id, pingMs: 0, isAway: false });
const GAME = { tick: 0, digest: 0, present: [true] };
const STATE = {
  run: 1,
  played: 0,
  golems: 1,
  present: [true],
  hash: STAND_IN.rules.hash(GAME),
  stream: 1,
};
const commandsOf = (commands) => ({
  type: 'commands',
  stream: 2,
  nextFrame: 50,
  first: 60,
  commands,
});

/** What only a host may say. */
const ORDERS = [
  {
    type: 'room',
    hostId: 'peer2',
    term: 9,
    run: 1,
    members: ['peer2', 'peer1', 'peer0'].map(member),
    followers: ['peer1', 'peer0'],
  },
  { type: 'begin', run: 5, stream: 1, members: ['peer2', 'peer1', 'peer0'].map(member) },
  {
    type: 'frames',
    stream: 1,
    isReliable: true,
    nextCommand: 50,
    used: Array(100).fill(50),
    first: 60,
    frames: Array(100).fill([NO_COMMAND, null, null, null]),
  },
  ...toChunks({ json: { seed: 1 }, bytes: STAND_IN.rules.save(GAME) }, STATE),
  { type: 'resume', stream: 1 },
  { type: 'pong', sentMs: 0, pings: [1, 2] },
  { type: 'refuse', reason: 'full' },
];

const SAMPLES = [
  ...ORDERS,
  { ...HELLO, at: { run: 1, term: 0, played: 30 } },
  commandsOf([NO_COMMAND, NO_COMMAND]),
  { type: 'hash', run: 1, played: 60, hash: 'x' },
  { type: 'ping', sentMs: 0, pingMs: 0 },
  { type: 'rename', name: 'Eve' },
  { type: 'away' },
  { type: 'token', token: 'x' },
];

const sample = fc.constantFrom(...SAMPLES);
const malformed = fc.oneof(
  fc.uint8Array({ maxLength: 40 }),
  sample.map(encodeMessage),
  fc
    .tuple(sample.map(encodeMessage), fc.nat())
    .map(([bytes, at]) => bytes.slice(0, at % bytes.length)),
  fc.tuple(sample.map(encodeMessage), fc.nat(), fc.nat(255)).map(([bytes, at, byte]) => {
    return bytes.with(at % bytes.length, byte);
  }),
  fc.tuple(sample, fc.nat(), fc.oneof(fc.jsonValue(), fc.integer())).map(([message, at, value]) => {
    const keys = Object.keys(message);
    const json = JSON.stringify({ ...message, [keys[at % keys.length]]: value });
    return Uint8Array.of(0, ...new TextEncoder().encode(json));
  }),
);

function startParty() {
  const party = createParty({ size: 3 });
  party.start();
  party.play(1);
  return party;
}

function say(from, to, messages) {
  for (const message of messages) from.transport.send(to.id, encodeMessage(message));
}

function fuzz(check) {
  const messages = fc.array(malformed, { minLength: 40, maxLength: 40 });
  fc.assert(fc.property(messages, check), { seed: 7, numRuns: 60 });
}

function expectUndisturbed(host, guest) {
  expect(guest.room.view()).toMatchObject({ status: 'playing', hostId: host.id, playerIndex: 1 });
  expect([host.causes, guest.causes]).toEqual([['start'], ['start']]);
  expect(compareHashes([host, guest]).differing).toEqual([]);
  expect(host.game.tick - guest.game.tick).toBeLessThan(15);
  expect(guest.game.commands.slice(0, 2).map(({ strafe }) => strafe)).toEqual([1, 2]);
}

test('nothing that a guest sends disturbs the others', () => {
  fuzz((messages) => {
    const { peers, play } = startParty();
    const [host, guest, rogue] = peers;
    for (const bytes of messages) {
      for (const { id } of [host, guest]) rogue.transport.send(id, bytes);
      play(1 / 30);
    }
    expectUndisturbed(host, guest);
  });
});

test('nothing that a host sends makes a guest throw or hang', () => {
  fuzz((messages) => {
    const { peers, play } = startParty();
    for (const bytes of messages) {
      peers[0].transport.send(peers[1].id, bytes);
      expect(() => play(1 / 30)).not.toThrow();
    }
  });
});

test('only the word of the host counts for members, frames and state', () => {
  const { peers, play } = startParty();
  const [host, guest, rogue] = peers;
  for (const victim of [host, guest]) say(rogue, victim, ORDERS);
  play(3);
  expectUndisturbed(host, guest);
});

test('the token that a player gave one peer opens their seat with no other', () => {
  const { peers, play, join, leave } = startParty();
  const [host, guest, other] = peers;
  const overheard = `${guest.secret} for ${other.id}`;
  leave(other);
  const newcomer = join('Player 2', { tokenFor: () => overheard });
  play(3);
  expect(newcomer.room.view().playerIndex).toBe(3);
  expectUndisturbed(host, guest);
});

test('a flood is mostly dropped, and gets the state only once', () => {
  const { peers, play, network } = startParty();
  const [host, guest, rogue] = peers;
  const start = network.bytesSent[host.id];
  play(2);
  const before = network.bytesSent[host.id];
  const usual = before - start;
  say(rogue, host, Array(5000).fill(HELLO));
  play(2);
  expect(network.bytesSent[host.id] - before - usual).toBeLessThan(40_000);
  expect(rogue.causes).toEqual(['start', 'state']);
  expectUndisturbed(host, guest);
});

test.each([
  ['has another hash', STAND_IN.rules.save({ ...GAME, digest: 1 })],
  ['swells past the limit', STAND_IN.rules.save({ ...GAME, padding: ' '.repeat(16_000_000) })],
])('a state that %s is refused before use', (fault, bytes) => {
  const { peers, play } = startParty();
  say(peers[0], peers[1], toChunks({ json: { seed: 1 }, bytes }, STATE));
  play(1);
  expect(peers[1].room.view().refusal).toMatch(/damaged or too large/);
  expect(peers[1].causes).toEqual(['start']);
});

test('oversized messages are refused, and commands are brought within their range', () => {
  const resend = (message) => decodeMessage(encodeMessage(message));
  expect(resend({ ...HELLO, name: 'x'.repeat(2000) })).toBeNull();
  expect(resend(commandsOf(Array(121).fill(NO_COMMAND)))).toBeNull();
  expect(resend({ type: 'chunked', packedBytes: 4_000_001 })).toBeNull();
  expect(resend({ type: 'chunk', bytes: new Uint8Array(16_001) })).toBeNull();
  const wild = { strafe: -128, advance: 0, yaw: 0, pitch: 32_000, buttons: 65535 };
  expect(resend(commandsOf([wild])).commands).toEqual([
    { strafe: -127, advance: 0, yaw: 0, pitch: 12_516, buttons: 511 },
  ]);
});

test('a name is one short line of visible text', () => {
  expect(plainName(' <b>A\u202e\u0000d\na</b> ')).toBe('<b>Ad a</b>');
  expect(plainName('\u200b')).toBe('Golem');
  const { name } = decodeMessage(encodeMessage({ ...HELLO, name: '🗿'.repeat(99) }));
  expect(name).toBe('🗿'.repeat(20));
});
