import fc from 'fast-check';
import { DocumentError, MEGABYTE } from '../../src/document/text';
import { loadPhysics } from '../../src/physics/engine';
import { pack, unpack } from '../../src/replay/container';
import { decodeReplay, encodeReplay } from '../../src/replay/file';
import { openPlayback } from '../../src/replay/playback';
import { REPLAY_LIMITS } from '../../src/replay/replay';
import { checkTrack } from '../../src/replay/track/reading';
import { BUSY_RUN, recordRun, throughFile } from './support/recorded-run.js';

const SEED = 20;
const CHANGES = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 })), {
  minLength: 1,
  maxLength: 4,
});

let replay;
let file;

beforeAll(async () => {
  await loadPhysics();
  ({ replay } = recordRun({ ...BUSY_RUN, ticks: 40 }));
  file = encodeReplay(replay);
});

function flipped(bytes, changes) {
  const copy = bytes.slice();
  for (const [place, bits] of changes) copy[place % copy.length] ^= bits;
  return copy;
}

function withWord(bytes, offset, word) {
  const copy = bytes.slice();
  new DataView(copy.buffer).setUint32(offset, word, true);
  return copy;
}

/** Anything but success or a refusal in plain words fails the test. */
function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof DocumentError) return null;
    throw error;
  }
}

function playThrough(opened) {
  const playback = openPlayback(opened);
  playback.seek(opened.lastTick - 8);
  while (playback.tick < opened.lastTick) playback.step();
  const numbers = [];
  JSON.stringify(playback.view, (_, value) => {
    if (typeof value === 'number') numbers.push(value);
    return value;
  });
  playback.close();
  expect(numbers.every(Number.isFinite)).toBe(true);
}

test('a file opens to the replay that was saved', () => {
  const withoutArena = ({ start, ...rest }) => ({ ...rest, ...start, arena: start.arena.name });
  expect(withoutArena(decodeReplay(file))).toEqual(withoutArena(replay));
});

test('a file that is cut anywhere is refused as cut short', () => {
  const lengths = fc.integer({ min: 8, max: file.length - 1 });
  const refuse = (length) => expect(() => decodeReplay(file.slice(0, length))).toThrow(/cut short/);
  fc.assert(fc.property(lengths, refuse), { seed: SEED });
});

test('a file with any byte changed is refused', () => {
  const refuse = ([change]) =>
    expect(() => decodeReplay(flipped(file, [change]))).toThrow(DocumentError);
  fc.assert(fc.property(CHANGES, refuse), { seed: SEED, numRuns: 200 });
  for (let place = 0; place < 24; place++) refuse([[place, 1]]);
});

test('other files and newer versions are named as such', () => {
  expect(() => decodeReplay(new Uint8Array())).toThrow('not a Shard Gambit replay');
  expect(() => decodeReplay(withWord(file, 8, 3))).toThrow(/version 3.*Update the game/);
});

test('more than 32 MB or 4 hours is refused, and so is a file that understates its size', () => {
  const huge = new Uint8Array(REPLAY_LIMITS.maxBytes + 1);
  huge.set(file);
  expect(() => decodeReplay(huge)).toThrow('limit of 32 MB');
  expect(() => decodeReplay(withWord(file, 16, huge.length))).toThrow('limit of 32 MB');
  const bomb = withWord(pack(new Uint8Array(2 * MEGABYTE)), 16, 1000);
  expect(() => decodeReplay(bomb)).toThrow('size that it states');
  const lastTick = REPLAY_LIMITS.maxTicks + 1;
  expect(() => throughFile({ ...replay, lastTick })).toThrow('limit of 4 hours');
});

test('damage under a right checksum is refused or played, and never crashes', () => {
  const body = unpack(file);
  const attempt = (changes) => {
    const opened = unlessRefused(() => decodeReplay(pack(flipped(body, changes))));
    if (opened) unlessRefused(() => checkTrack(opened));
  };
  fc.assert(fc.property(CHANGES, attempt), { seed: SEED, numRuns: 40 });
});

test('a damaged track or damaged commands show only finite numbers', () => {
  const attempt = (changes) => {
    playThrough({ ...replay, rulesVersion: 0, track: flipped(replay.track, changes) });
    const commands = flipped(replay.commands, changes);
    const opened = unlessRefused(() => throughFile({ ...replay, commands }));
    if (opened) playThrough(opened);
  };
  fc.assert(fc.property(CHANGES, attempt), { seed: SEED, numRuns: 10 });
});

test('a track that ends early is refused by a check, and a viewer says where it stops', () => {
  const cut = { ...replay, rulesVersion: 0, track: replay.track.slice(0, -20) };
  expect(() => checkTrack(cut)).toThrow('damaged');
  const playback = openPlayback(cut);
  playback.seek(cut.lastTick);
  expect(playback.notice).toMatch(/Nothing can be shown after tick \d+/);
  playback.close();
});
