// The outside of a replay file: a signature, four little-endian words, and a deflated body.

import { Inflate, deflateSync } from 'fflate';
import { DocumentError, MEGABYTE, checkSize } from '../document/text';
import { damaged } from './bytes';
import { REPLAY_LIMITS } from './replay';
import { SIGNATURE, isReplayFile } from './signature';

export const REPLAY_VERSION = 2;

const AT = { version: 8, packedSize: 12, size: 16, checksum: 20, body: 24 };
/** Deflate grows by about a thousand times at most, so a slice this small can do no harm. */
const SLICE_BYTES = 8192;
const LONGEST_BLOCK = 128 * 1024;

export function pack(body: Uint8Array): Uint8Array<ArrayBuffer> {
  const packed = deflateSync(body);
  const file = new Uint8Array(AT.body + packed.length);
  const words = new DataView(file.buffer);
  file.set(SIGNATURE);
  words.setUint32(AT.version, REPLAY_VERSION, true);
  words.setUint32(AT.packedSize, packed.length, true);
  words.setUint32(AT.size, body.length, true);
  words.setUint32(AT.checksum, checksumOf(packed), true);
  file.set(packed, AT.body);
  return file;
}

export function unpack(file: Uint8Array): Uint8Array {
  if (!isReplayFile(file)) throw new DocumentError('This is not a Shard Gambit replay.');
  checkSize(file.length, REPLAY_LIMITS.maxBytes);
  if (file.length < AT.body) throw new DocumentError('The replay is cut short.');
  const words = new DataView(file.buffer, file.byteOffset);
  const version = words.getUint32(AT.version, true);
  if (version > REPLAY_VERSION) {
    const cause = `The replay is of version ${version}, and this game reads up to ${REPLAY_VERSION}.`;
    throw new DocumentError(`${cause} Update the game.`);
  }
  const length = AT.body + words.getUint32(AT.packedSize, true);
  if (file.length < length) {
    throw new DocumentError(`The replay is cut short: it has ${file.length} of ${length} bytes.`);
  }
  const size = words.getUint32(AT.size, true);
  if (size > REPLAY_LIMITS.maxBytes) {
    const limit = REPLAY_LIMITS.maxBytes / MEGABYTE;
    throw new DocumentError(`The replay unpacks to more than the limit of ${limit} MB.`);
  }
  const packed = file.subarray(AT.body, length);
  if (version === 0 || checksumOf(packed) !== words.getUint32(AT.checksum, true)) {
    throw damaged('its checksum is wrong');
  }
  return inflateExactly(packed, size);
}

function inflateExactly(packed: Uint8Array, size: number): Uint8Array {
  const body = new Uint8Array(size);
  let length = 0;
  let lastUseful = 0;
  const stream = new Inflate((part) => {
    // This throws when the part does not fit, which ends the unpacking.
    body.set(part, length);
    length += part.length;
  });
  try {
    for (let start = 0; start < packed.length && length < size; start += SLICE_BYTES) {
      const end = start + SLICE_BYTES;
      const lengthBefore = length;
      stream.push(packed.subarray(start, end), end >= packed.length);
      // What the stream cannot use it hoards, and copies at every push. No block is this long.
      if (length > lengthBefore) lastUseful = start;
      else if (start - lastUseful > LONGEST_BLOCK) break;
    }
  } catch {
    length = -1;
  }
  if (length !== size) throw damaged('it does not unpack to the size that it states');
  return body;
}

/** 32-bit FNV-1a. */
function checksumOf(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}
