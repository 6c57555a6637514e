// Text packed into the fragment of an address, as `#name=data`. No server is needed, or sees it.

import { showAddress } from '../../ui/links/history';

/** Deflate grows by about a thousand times at most, so a slice this small can do no harm. */
const SLICE_BYTES = 8192;
const CHECKSUM_BYTES = 4;

function fragmentOf(address: string): URLSearchParams {
  return new URLSearchParams(new URL(address).hash.slice(1));
}

/** The packed data under a name, or null if the address has none. */
export function packedIn(address: string, name: string): string | null {
  return fragmentOf(address).get(name);
}

/** The address with this data under the name, or without the name. Other names stay. */
export function withPacked(address: string, name: string, packed: string | null): string {
  const fragment = fragmentOf(address);
  if (packed === null) fragment.delete(name);
  else fragment.set(name, packed);
  return Object.assign(new URL(address), { hash: fragment.toString() }).href;
}

/** Takes the name out of the page's address, so that a reload does not bring its data back. */
export function forgetPacked(name: string): void {
  if (packedIn(location.href, name) === null) return;
  showAddress(withPacked(location.href, name, null));
}

/** Compressed, and in the base64 alphabet that addresses leave alone. */
export async function packText(text: string): Promise<string> {
  // On demand, since play must not wait for it.
  const { zlibSync } = await import('fflate');
  const bytes = zlibSync(new TextEncoder().encode(text));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Stops at `maxBytes`, since a short link can unpack to gigabytes. Its errors are for people. */
export async function unpackText(packed: string, maxBytes: number): Promise<string> {
  const { Unzlib, zlibSync } = await import('fflate');
  const parts: BlobPart[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    parts.push(part);
    size += part.length;
  });
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    for (let at = 0; at < bytes.length && size <= maxBytes; at += SLICE_BYTES) {
      stream.push(bytes.subarray(at, at + SLICE_BYTES));
    }
    if (size <= maxBytes) {
      const unpacked = new Uint8Array(await new Blob(parts).arrayBuffer());
      // fflate writes a checksum, but never compares one.
      const checksumIn = (zlib: Uint8Array) => zlib.subarray(-CHECKSUM_BYTES).join();
      if (checksumIn(bytes) !== checksumIn(zlibSync(unpacked, { level: 0 }))) {
        throw new Error('The checksum is wrong.');
      }
      return new TextDecoder().decode(unpacked);
    }
  } catch (cause) {
    throw new Error('The link is damaged or cut short.', { cause });
  }
  throw new Error(`The link holds more than ${maxBytes.toLocaleString('en')} bytes.`);
}
