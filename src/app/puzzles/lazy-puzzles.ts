// Leads to the puzzles, which are downloaded when first asked for.

import type { PuzzleTrial } from '../../editor/host';
import type { LiveContext } from '../live/context';
import { createChunk, lazyScreen } from '../screens/lazy-screen';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { openMarkBook } from './marks';
import { puzzleInAddress } from './puzzle-link';
import type { PuzzleLibrary, openPuzzleLibrary } from './library';

const SHARED_NOTICE = 'Leave the room first, to open a puzzle.';

export type LazyPuzzles = ReturnType<typeof createLazyPuzzles>;

export function createLazyPuzzles(services: AppServices, live: LiveContext) {
  const { session, subScreens } = live;
  // At once, or an import would replace the marks and not merge them.
  const book = openMarkBook(services.storage);
  const chunk = createChunk(
    services.ui,
    { name: 'Puzzles' },
    () => import(/* webpackChunkName: "puzzles" */ './library'),
  );
  let library: PuzzleLibrary | undefined;

  const entry: SubScreenEntry = {
    label: 'Puzzles',
    menus: ['title'],
    isWayToPlay: true,
    opens: 'puzzle',
    create: lazyScreen(chunk, (module) => libraryOf(module).openList()),
  };

  function libraryOf(module: { openPuzzleLibrary: typeof openPuzzleLibrary }): PuzzleLibrary {
    return (library ??= module.openPuzzleLibrary(services, live, { book, entry }));
  }

  const withLibrary = (act: (loaded: PuzzleLibrary) => unknown) =>
    chunk.use((module) => act(libraryOf(module)));

  /** Opens the puzzle in the address, if there is one. */
  async function followLink(): Promise<void> {
    const { id, packed } = puzzleInAddress();
    if (id === null && packed === null) return;
    let opening: Promise<void> | undefined;
    await withLibrary((loaded) => (opening = loaded.openAddress({ id, packed })));
    await opening;
  }
  window.addEventListener('hashchange', () => {
    if (puzzleInAddress().packed !== null) void followLink();
  });

  return {
    entry,
    followLink,
    openFile(file: File): void {
      if (session.run.can.hold) return void withLibrary((loaded) => loaded.openFile(file));
      services.ui.notify(SHARED_NOTICE);
      live.refresh();
    },
    /** `leave` leads back to the editor. */
    tryDraft(trial: PuzzleTrial, leave: () => void): void {
      const asker = subScreens.current();
      void withLibrary((loaded) => asker === subScreens.current() && loaded.tryDraft(trial, leave));
    },
  };
}
