// Apart from the container, so that telling a replay from another file needs no decompressor.

export const SIGNATURE = Uint8Array.from('SGREPLAY', (letter) => letter.charCodeAt(0));

export function isReplayFile(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => bytes[index] === byte);
}
