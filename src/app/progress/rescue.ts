// After a crash the page must load afresh. The saved round travels in the address, as `#run=...`,
// so it comes back even where the browser stores nothing.

import * as v from 'valibot';
import { ARENA_LIMITS } from '../../arena/limits';
import { SAVED_RUN, type SavedRun } from '../../saves/saved-runs';
import { showAddress } from '../../ui/links/history';
import { elementById } from '../../ui/page/elements';
import { forgetPacked, packText, packedIn, unpackText, withPacked } from '../page/link-fragment';

const NAME = 'run';

export const RESCUE_VERSION = 1;

const RESCUE = v.object({ version: v.literal(RESCUE_VERSION), run: SAVED_RUN });

async function linkToRun(run: SavedRun): Promise<string> {
  const packed = await packText(JSON.stringify({ version: RESCUE_VERSION, run }));
  return withPacked(location.href, NAME, packed);
}

/** Adds a button to the failure page. */
export function offerRescue(run: SavedRun): void {
  async function reload(): Promise<void> {
    showAddress(await linkToRun(run));
    location.reload();
  }

  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    id: 'rescue',
    textContent: `Continue from round ${run.from.round}`,
    onclick: () => void reload(),
  });
  button.style.marginRight = '1rem';
  elementById('failure').querySelector('button')?.before(button);
  button.focus();
}

/** Null if the address holds none. It is taken out, so that a reload does not go back to it. */
export async function takeRescuedRun(notify: (notice: string) => void): Promise<SavedRun | null> {
  const packed = packedIn(location.href, NAME);
  if (packed === null) return null;
  forgetPacked(NAME);
  try {
    return v.parse(RESCUE, JSON.parse(await unpackText(packed, 2 * ARENA_LIMITS.maxBytes))).run;
  } catch {
    notify('Ignored the saved round in the address: it is damaged, or from a newer version.');
    return null;
  }
}
