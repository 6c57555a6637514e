// The arena in the page's address: a code as `?arena=...`, or a whole file as `#arena=...`.

import type { Arena } from '../../arena/arena';
import { whyOverBudget } from '../../arena/budget';
import { type ListedArena, customArena } from '../../arena/catalog';
import { loadArenaFormat } from '../../arena/file/load-format';
import { ARENA_LIMITS } from '../../arena/limits';
import { messageOf } from '../../document/text';
import { showAddress } from '../../ui/links/history';
import { pageToShare } from '../../ui/links/share-link';
import { forgetPacked, packText, packedIn, unpackText, withPacked } from '../page/link-fragment';

const NAME = 'arena';

/** The last arena that came in the address. */
let linked: { code: string; packed: string } | null = null;
/** One that came in the address and costs too much to play. The editor can still open it. */
let overBudget: Arena | undefined;

export async function linkToArena(arena: Arena): Promise<string> {
  const { formatArenaFile } = await loadArenaFormat();
  return withPacked(pageToShare(), NAME, await packText(formatArenaFile(arena)));
}

/** Null if the address holds none that can be played. A bad one gives a notice too. */
export async function readLinkedArena(notify: (notice: string) => void): Promise<Arena | null> {
  const packed = packedIn(location.href, NAME);
  if (packed === null) return null;
  try {
    const { parseArenaFile } = await loadArenaFormat();
    const text = await unpackText(packed, ARENA_LIMITS.maxBytes);
    const arena = parseArenaFile(text, { allowsOverBudget: true });
    const reason = whyOverBudget(arena);
    overBudget = reason ? arena : undefined;
    if (reason) {
      notify(`The arena in the address cannot be played. ${reason} Press Editor to open it.`);
      return null;
    }
    linked = { code: customArena(arena).code, packed };
    return arena;
  } catch (error) {
    notify(`Ignored the arena in the address. ${messageOf(error)}`);
    return null;
  }
}

export function linkedOverBudget(): Arena | undefined {
  return overBudget;
}

export function forgetLinkedArena(): void {
  overBudget = undefined;
  linked = null;
  forgetPacked(NAME);
}

export function isCodeInAddress(code: string): boolean {
  return new URLSearchParams(location.search).get(NAME)?.toLowerCase() === code;
}

/** The address names the chosen arena, or none for a draft, so a reload cannot bring another back. */
export function showInAddress({ kind }: ListedArena, code: string): void {
  const packed = linked?.code === code ? linked.packed : null;
  const address = new URL(withPacked(location.href, NAME, packed));
  if (kind === 'custom') address.searchParams.delete(NAME);
  else address.searchParams.set(NAME, code);
  showAddress(address);
}
