// Keeps each recorded run, and leads to the list and the viewer, which are downloaded when needed.

import { claimInput, fileDrop } from '../../input/router';
import type { RunReplay } from '../../ui/model';
import type { ReplayInternals } from '../page/window-api';
import { type Session, keepReplay } from '../runs/session';
import type { SubScreen, SubScreenEntry, SubScreens } from '../screens/sub-screens';
import type { AppServices } from '../services';
import type { Library } from './library';
import { type Recording, createRecording } from './recording';

const REPLAYS = 'Replays';
const WATCH = 'Watch';
const FAILURE_NOTICE = 'Replays could not be downloaded. Check the connection, and try again.';
const CUT_NOTICE =
  'The replay is full: it holds 4 hours or 32 MB at most. The run goes on and counts, unrecorded.';

interface ReplaysHost {
  session(): Session;
  subScreens(): SubScreens;
  /** Draws the interface now, and asks for a frame. */
  refresh: () => void;
}

export interface LazyReplays {
  recording: Recording;
  entries: SubScreenEntry[];
  /** For the run that has just ended. Null if it was not recorded. */
  ofRun: () => RunReplay | null;
  internals: ReplayInternals;
}

export function createLazyReplays(services: AppServices, app: ReplaysHost): LazyReplays {
  let library: Library | undefined;
  /** What the entry of that name opens next. */
  let createViewer: (() => SubScreen) | undefined;

  async function load(): Promise<Library> {
    const { openLibrary } = await import(/* webpackChunkName: "replays" */ './library');
    return (library ??= openLibrary(services, {
      refresh: app.refresh,
      isWanted,
      arena: () => app.session().game.arena,
      showList: () => app.subScreens().open(REPLAYS),
      close: () => app.subScreens().close(),
      showViewer(create) {
        createViewer = create;
        app.subScreens().open(WATCH);
      },
    }));
  }

  function withLibrary(use: (loaded: Library) => unknown, onFailure?: () => void): void {
    // A page that is closing cannot wait.
    if (library) return void use(library);
    void load().then(use, () => {
      services.ui.notify(FAILURE_NOTICE);
      onFailure?.();
      app.refresh();
    });
  }

  /** Nothing opens over a run, or over another screen. */
  function isWanted(): boolean {
    const label = app.subScreens().current()?.label ?? REPLAYS;
    return [REPLAYS, WATCH].includes(label) && ['title', 'over'].includes(app.session().phase);
  }

  const recording = createRecording({
    // So that a reload finds all ready. A failed download is tried again when the run is kept.
    onBegin: () =>
      void load().then(
        (loaded) => loaded.prepare(),
        () => undefined,
      ),
    onCut: () => services.ui.notify(CUT_NOTICE),
    onFinished: (run) => withLibrary((loaded) => loaded.keep(run)),
  });
  const currentReplay = () => recording.replay(app.session().game);

  const withReplay = (action: 'watch' | 'save') => () => {
    const replay = currentReplay();
    if (replay) withLibrary((loaded) => loaded[action](replay));
  };
  const runReplay = { watch: withReplay('watch'), save: withReplay('save') };

  const list: SubScreenEntry = {
    label: REPLAYS,
    menus: ['title'],
    create({ close }) {
      withLibrary((loaded) => loaded.readStored(), close);
      return { content: () => library?.list(), onClose: () => library?.leaveList() };
    },
  };
  const viewer: SubScreenEntry = {
    label: WATCH,
    menus: [],
    create: () => createViewer?.() ?? { content: () => null },
  };

  claimInput(
    'screen',
    fileDrop((file) => withLibrary((loaded) => loaded.openFile(file)), isWanted),
  );
  // A hidden page may never come back.
  document.addEventListener('visibilitychange', () => document.hidden && keepReplay(app.session()));
  window.addEventListener('pagehide', () => keepReplay(app.session()));

  return {
    recording,
    entries: [list, viewer],
    ofRun: () => (recording.isOn() ? runReplay : null),
    internals: {
      async replayBytes() {
        const replay = currentReplay();
        if (!replay) throw new Error('No run is being recorded.');
        return [...(await load()).encode(replay)];
      },
      verifyReplay: async (bytes) => (await load()).verify(Uint8Array.from(bytes)),
    },
  };
}
