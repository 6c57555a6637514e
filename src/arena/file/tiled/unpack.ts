// The data of a tile layer: a list of numbers, or base64 that may be compressed.

import { Gunzip, Unzlib } from 'fflate';
import { Decompress } from 'fzstd';
import { describeValue } from '../../../document/json';
import { ARENA_LIMITS } from '../../limits';
import type { Fault } from '../read-object';

export const BYTES_PER_CELL = 4;

/** Deflate grows by about a thousand times at most, so a slice this small can do no harm. */
const SLICE_BYTES = 1024;
const ZSTD_MAGIC = 0xfd2fb528;
/** Zstandard's advice to decoders. Tiled stays far below it. */
const MAX_ZSTD_WINDOW = 2 * ARENA_LIMITS.maxBytes;

type Unpacker = (packed: Uint8Array, take: (bytes: Uint8Array) => void) => void;

const UNPACKERS = new Map<unknown, Unpacker>([
  ['', (packed, take) => take(packed)],
  ['zlib', (packed, take) => pushInSlices(packed, new Unzlib(take))],
  ['gzip', (packed, take) => pushInSlices(packed, new Gunzip(take))],
  ['zstd', (packed, take) => new Decompress(take).push(firstZstdFrame(packed), true)],
]);

/** Gives exactly `count` tile numbers, and stops unpacking as soon as there are more. */
export function unpackCells(
  data: unknown,
  compression: unknown,
  count: number,
  fault: Fault,
): unknown[] {
  const wrongCount = (found: number | string) =>
    fault(`Its size calls for ${count} cells, but its data has ${found}.`);
  if (Array.isArray(data)) {
    if (data.length !== count) throw wrongCount(data.length);
    return data;
  }
  if (typeof data !== 'string') throw fault('Its data is missing.');
  const unpack = UNPACKERS.get(compression ?? '');
  if (!unpack) {
    throw fault(`compression must be zlib, gzip or zstd, not ${describeValue(compression)}.`);
  }

  const bytes = new Uint8Array(count * BYTES_PER_CELL);
  let length = 0;
  try {
    const packed = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
    unpack(packed, (part) => {
      length += part.length;
      // This throws when the part does not fit, which ends the unpacking.
      bytes.set(part, length - part.length);
    });
  } catch {
    if (length > bytes.length) throw wrongCount('more');
    throw fault(`Its data is not valid base64${compression ? ` of ${String(compression)}` : ''}.`);
  }
  if (length < bytes.length) throw wrongCount(Math.floor(length / BYTES_PER_CELL));
  const view = new DataView(bytes.buffer);
  return Array.from({ length: count }, (_, cell) => view.getUint32(cell * BYTES_PER_CELL, true));
}

function pushInSlices(packed: Uint8Array, stream: Gunzip | Unzlib): void {
  for (let start = 0; start < packed.length; start += SLICE_BYTES) {
    const end = start + SLICE_BYTES;
    stream.push(packed.subarray(start, end), end >= packed.length);
  }
}

/** The decoder allocates whatever window a frame asks for, so it gets one frame, checked first. */
function firstZstdFrame(packed: Uint8Array): Uint8Array {
  const wordAt = (start: number, size: number) =>
    packed.subarray(start, start + size).reduceRight((word, byte) => word * 256 + byte, 0);
  // The layout is that of RFC 8878, section 3.1.1.
  const flags = wordAt(4, 1);
  const isOneSegment = (flags & 0x20) !== 0;
  const sizeStart = (isOneSegment ? 5 : 6) + ([0, 1, 2, 4][flags & 3] ?? 0);
  const sizeBytes = [Number(isOneSegment), 2, 4, 8][flags >> 6] ?? 0;
  const window = isOneSegment
    ? wordAt(sizeStart, sizeBytes)
    : 1024 * ((1 << (wordAt(5, 1) >> 3)) >>> 0);
  if (wordAt(0, 4) !== ZSTD_MAGIC || window > MAX_ZSTD_WINDOW) throw new Error('Bad frame header.');

  let end = sizeStart + sizeBytes;
  for (let isLast = false; !isLast;) {
    const header = wordAt(end, 3);
    const isRepeatedByte = ((header >> 1) & 3) === 1;
    isLast = (header & 1) === 1;
    end += 3 + (isRepeatedByte ? 1 : header >> 3);
    if (end > packed.length || (header >> 3 === 0 && !isLast)) throw new Error('Bad block.');
  }
  return packed.subarray(0, end);
}
