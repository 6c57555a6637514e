// The Data tab's row on whether the browser will keep what the game stores.

import { type Persistence, readPersistence, requestPersistence } from '../../storage/persistence';
import type { StorageAccess } from '../../storage/storage';
import type { Control } from '../../ui/controls/control';

const RISK =
  'Browsers delete data when space runs low, and Safari after 7 days without a visit, unless the game is on the Home Screen.';

const FACTS = {
  kept: {
    text: 'Kept until you clear it',
    help: 'The browser has agreed not to delete it by itself.',
  },
  refused: { text: 'The browser declined. Export a copy.', help: RISK },
  unavailable: { text: 'It may be deleted. Export a copy.', help: RISK },
  blocked: {
    text: 'Lost when the page closes',
    help: 'This browser does not let the game save. Export what you want to keep.',
  },
};

function isBlocked({ getStore }: StorageAccess): boolean {
  try {
    return !getStore();
  } catch {
    return true;
  }
}

/** No row until the browser has answered. */
export function createPersistenceRow(storage: StorageAccess, refresh: () => void): () => Control[] {
  let status: Persistence | keyof typeof FACTS | null = null;

  function show(answer: typeof status): void {
    status = answer;
    refresh();
  }

  async function ask(): Promise<void> {
    const answer = await requestPersistence();
    show(answer === 'evictable' ? 'refused' : answer);
  }

  void readPersistence().then((answer) => show(isBlocked(storage) ? 'blocked' : answer));

  return () => {
    const name = 'persistence';
    if (status === null) return [];
    if (status !== 'evictable')
      return [{ kind: 'fact', name, label: 'Stored data', ...FACTS[status] }];
    const label = 'The browser may delete it';
    return [
      {
        kind: 'button',
        name,
        label,
        help: RISK,
        caption: 'Ask to keep it',
        onPress: () => void ask(),
      },
    ];
  };
}
