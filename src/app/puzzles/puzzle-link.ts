// The puzzle in the page's address: a shipped one as `?puzzle=ID`, or a whole file as `#puzzle=...`.

import { showAddress } from '../../ui/links/history';
import { pageToShare } from '../../ui/links/share-link';
import { packText, packedIn, withPacked } from '../page/link-fragment';

const NAME = 'puzzle';

export interface PuzzleAddress {
  id?: string | null;
  packed?: string | null;
}

export async function linkToPuzzleFile(text: string): Promise<string> {
  return withPacked(pageToShare(), NAME, await packText(text));
}

export function puzzleInAddress(): Required<PuzzleAddress> {
  const id = new URLSearchParams(location.search).get(NAME);
  return { id, packed: packedIn(location.href, NAME) };
}

/** The address names the puzzle that is played and no other, so a reload leads to the same place. */
export function showPuzzleInAddress({ id = null, packed = null }: PuzzleAddress): void {
  const shown = puzzleInAddress();
  if (shown.id === id && shown.packed === packed) return;
  const address = new URL(withPacked(location.href, NAME, packed));
  if (id === null) address.searchParams.delete(NAME);
  else address.searchParams.set(NAME, id);
  showAddress(address);
}
