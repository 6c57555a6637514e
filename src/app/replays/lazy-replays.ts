// Keeps each recorded run, and leads to the list and the viewer, which are downloaded when needed.

import type { LiveContext } from '../live/context';
import type { ReplayInternals } from '../page/window-api';
import { keepReplay } from '../runs/live-run';
import { canOpenFile } from '../screens/dropped-files';
import { createChunk, lazyScreen } from '../screens/lazy-screen';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import type { Library, openLibrary } from './library';

const CUT_NOTICE =
  'The replay is full: it holds 4 hours or 32 MB at most. The run goes on and counts, unrecorded.';

export function createLazyReplays(services: AppServices, live: LiveContext) {
  const { session, subScreens } = live;
  const { recording } = session.setup;
  const chunk = createChunk(
    services.ui,
    { name: 'Replays' },
    () => import(/* webpackChunkName: "replays" */ './library'),
  );
  let library: Library | undefined;

  const entry: SubScreenEntry = {
    label: 'Replays',
    menus: ['title'],
    opens: 'replay',
    create: lazyScreen(chunk, (module) => libraryOf(module).openList()),
  };

  function libraryOf(module: { openLibrary: typeof openLibrary }): Library {
    return (library ??= module.openLibrary(services, {
      refresh: live.refresh,
      isWanted: () => canOpenFile(live),
      arena: () => session.run.game.arena,
      feel: () => session.setup.tuning().feel,
      showList: () => subScreens.open(entry),
      showViewer: (create) =>
        subScreens.open({ label: 'Watch', menus: [], opens: 'replay', create }),
      close: subScreens.close,
    }));
  }

  const load = () => chunk.load().then(libraryOf);

  function withLibrary(act: (loaded: Library) => unknown): void {
    void chunk.use((module) => act(libraryOf(module)));
  }

  recording.listen({
    // So that a reload finds all ready. A failed download is tried again when the run is kept.
    onBegin: () =>
      void load().then(
        (loaded) => loaded.prepare(),
        () => undefined,
      ),
    onCut: () => services.ui.notify(CUT_NOTICE),
    onFinished: (run) => withLibrary((loaded) => loaded.keep(run)),
  });
  const currentReplay = () => recording.replay(session.run.game);

  const withReplay = (action: 'watch' | 'save' | 'clip') => () => {
    const replay = currentReplay();
    if (replay) withLibrary((loaded) => loaded[action](replay));
  };
  const runReplay = {
    watch: withReplay('watch'),
    save: withReplay('save'),
    clip: withReplay('clip'),
  };

  // A hidden page may never come back.
  document.addEventListener('visibilitychange', () => document.hidden && keepReplay(session.run));
  window.addEventListener('pagehide', () => keepReplay(session.run));

  return {
    entry,
    openFile: (file: File) => withLibrary((loaded) => loaded.openFile(file)),
    /** For the run that has just ended. Null if it was not recorded. */
    ofRun: () => (recording.isOn() ? runReplay : null),
    internals: {
      async replayBytes() {
        const replay = currentReplay();
        if (!replay) throw new Error('No run is being recorded.');
        return [...(await load()).encode(replay)];
      },
      verifyReplay: async (bytes) => (await load()).verify(Uint8Array.from(bytes)),
    } satisfies ReplayInternals,
  };
}
