// A tuning file in the page's address, as `#tuning=...`.

import { messageOf } from '../../document/text';
import { DEFAULT_TUNING, changeTuning } from '../../game/tuning/tuning';
import type { Tuning } from '../../game/tuning/tuning-schema';
import { showAddress } from '../../ui/links/history';
import { pageToShare } from '../../ui/links/share-link';
import { forgetPacked, packText, packedIn, unpackText, withPacked } from '../page/link-fragment';
import type { TuningStore } from './chosen-tuning';

const NAME = 'tuning';
/** Browsers limit how often an address may change, and a drag changes a value in every frame. */
const SETTLE_MS = 400;
const BORROWED_NOTICE =
  'Your own tuning is kept. Changes to this one stay in the address: export it or copy its link.';

function loadFileFormat() {
  return import(/* webpackChunkName: "tuning-file" */ '../../game/tuning/tuning-file');
}

async function packTuning(tuning: Tuning): Promise<string> {
  return packText((await loadFileFormat()).formatTuningFile(tuning));
}

/** With the arena that the address holds, if any. A puzzle would open in the tuning's place. */
export async function linkToTuning(tuning: Tuning): Promise<string> {
  const page = withPacked(pageToShare(), 'arena', packedIn(location.href, 'arena'));
  return withPacked(page, NAME, await packTuning(tuning));
}

/** Tells whether the address held a good tuning. A bad one gives a notice, and changes nothing. */
export async function adoptLinkedTuning(
  store: TuningStore,
  notify: (notice: string) => void,
): Promise<boolean> {
  const packed = packedIn(location.href, NAME);
  if (packed === null) return false;
  try {
    const { TUNING_LIMITS, parseTuningFile } = await loadFileFormat();
    const changes = parseTuningFile(await unpackText(packed, TUNING_LIMITS.maxBytes));
    store.borrow(changeTuning(DEFAULT_TUNING, changes));
    return true;
  } catch (error) {
    notify(`Ignored the tuning in the address. ${messageOf(error)}`);
    return false;
  }
}

/** Keeps a changed link's tuning in the address, so that a reload brings back the last choice. */
export function createTuningAddress(notify: (notice: string) => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wanted: Tuning | null = null;

  async function show(tuning: Tuning): Promise<void> {
    const packed = await packTuning(tuning);
    if (tuning === wanted) showAddress(withPacked(location.href, NAME, packed));
  }

  return (tuning: Tuning | null): void => {
    if (tuning && !wanted) notify(BORROWED_NOTICE);
    wanted = tuning;
    clearTimeout(timer);
    if (tuning) timer = setTimeout(() => void show(tuning), SETTLE_MS);
    else forgetPacked(NAME);
  };
}
