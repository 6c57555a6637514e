// Trystero lets a short message overtake a long one, which it first offers and then streams. So
// every message travels as short pieces, each led by a byte that says whether it is the last.

/** With Trystero's header, this still fits its single frame of 16 KiB. */
export const MAX_PIECE_BYTES = 16_000;
export const MAX_MESSAGE_BYTES = 8 * 1024 * 1024;

const BODY_BYTES = MAX_PIECE_BYTES - 1;
const LAST = 0;
const MORE = 1;

export function splitMessage(message: Uint8Array): Uint8Array[] {
  const count = Math.max(1, Math.ceil(message.length / BODY_BYTES));
  return Array.from({ length: count }, (_, index) => {
    const body = message.subarray(index * BODY_BYTES, (index + 1) * BODY_BYTES);
    const piece = new Uint8Array(1 + body.length);
    piece[0] = index === count - 1 ? LAST : MORE;
    piece.set(body, 1);
    return piece;
  });
}

/** Takes one peer's pieces in order, and gives each message as its last piece comes. */
export function createAssembler(): (piece: unknown) => Uint8Array | 'more' | 'refused' {
  let bodies: Uint8Array[] = [];

  return (piece) => {
    if (!(piece instanceof Uint8Array) || piece.length > MAX_PIECE_BYTES) return 'refused';
    const size = bodies.length * BODY_BYTES + piece.length - 1;
    const hasMore = piece[0] === MORE && piece.length === MAX_PIECE_BYTES;
    if (size > MAX_MESSAGE_BYTES || (!hasMore && piece[0] !== LAST)) return 'refused';
    bodies.push(piece.subarray(1));
    if (hasMore) return 'more';

    const message = new Uint8Array(size);
    bodies.forEach((body, index) => message.set(body, index * BODY_BYTES));
    bodies = [];
    return message;
  };
}
