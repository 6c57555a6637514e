// A room's secret is also its short code: 12 digits of Crockford's base 32, which is 60 bits.

/** Without I, L, O and U. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LOOK_ALIKES: Record<string, string> = { I: '1', L: '1', O: '0', U: 'V' };
const LENGTH = 12;
const SECRET = new RegExp(`^[${ALPHABET}]{${LENGTH}}$`);

/** Makes each guess at a code slow for whoever has seen a room's hash. */
const STRETCH_ROUNDS = 100_000;

export function newRoomSecret(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(LENGTH));
  return Array.from(bytes, (byte) => ALPHABET[byte % ALPHABET.length]).join('');
}

/** As people read it out: `7K3M-Q9TD-2XWB`. */
export function formatRoomCode(secret: string): string {
  return secret.replace(/(.{4})(?=.)/g, '$1-');
}

/** The secret of a typed code, in any case and with any spaces or dashes; null if it is no code. */
export function parseRoomCode(typed: string): string | null {
  const secret = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{P}\p{Cf}]/gu, '')
    .replace(/[ILOU]/g, (letter) => LOOK_ALIKES[letter] ?? letter);
  return SECRET.test(secret) ? secret : null;
}

/** The room's name, whose hash a relay sees, and the password that encrypts the signalling. */
export async function deriveRoomKeys(secret: string): Promise<{ name: string; password: string }> {
  const encoder = new TextEncoder();
  const key = await crypto.subtle.importKey('raw', encoder.encode(secret), 'PBKDF2', false, [
    'deriveBits',
  ]);
  const salt = encoder.encode('shard-gambit room 1');
  const method = { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: STRETCH_ROUNDS };
  const bytes = new Uint8Array(await crypto.subtle.deriveBits(method, key, 256));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return { name: hex.slice(0, 32), password: hex.slice(32) };
}
