// Leads into the editor, which is downloaded when first asked for, and to its play-tests and back.

import type { Arena } from '../../arena/arena';
import { customArena } from '../../arena/catalog';
import type { Editor } from '../../editor/editor';
import { type EditorHost, TEST_KEY } from '../../editor/host';
import { claimInput } from '../../input/router';
import { download } from '../../storage/download';
import type { LiveContext } from '../live/context';
import type { LazyPuzzles } from '../puzzles/lazy-puzzles';
import { linkToPuzzleFile } from '../puzzles/puzzle-link';
import { createChunk, lazyScreen } from '../screens/lazy-screen';
import type { SubScreen, SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { forgetLinkedArena, linkToArena, linkedOverBudget, readLinkedArena } from './arena-link';

/** While it is downloaded, too. */
const TAKES_OVER = { holdsGame: true, ownsArrows: true };

export function createLazyEditor(services: AppServices, live: LiveContext, puzzles: LazyPuzzles) {
  const { renderer, ui, arenas } = services;
  const { session, subScreens } = live;
  const chunk = createChunk(
    ui,
    { name: 'The editor' },
    () => import(/* webpackChunkName: "editor" */ '../../editor/editor'),
  );
  let editor: Editor | undefined;
  /** It came in a link, and the editor is yet to make a draft of it. */
  let received = arenas.custom()?.arena;

  /** The draft as it was when the editor was entered from the title. */
  let entered: Arena | null | undefined;

  const host: EditorHost = {
    canvas: services.canvas,
    renderer,
    download,
    store: arenas.drafts,
    linkTo: linkToArena,
    linkToPuzzle: linkToPuzzleFile,
    tryPuzzle: (trial) => puzzles.tryDraft(trial, reopen),
    refresh: ui.refresh,
    close: subScreens.close,
    playTest(arena) {
      session.testedArena = customArena(arena);
      host.close();
    },
  };

  function takeReceived(): Arena | undefined {
    const arena =
      linkedOverBudget() ?? (received === arenas.current().arena ? received : undefined);
    received = undefined;
    // It is a draft from now on, and a reload must not copy it again.
    if (arena) forgetLinkedArena();
    return arena;
  }

  /** The draft is on offer in Arenas. A mere look at it does not take a built-in arena's place. */
  function leaveWith(draft: Arena | null): void {
    const isWanted = draft !== entered || arenas.current().kind === 'custom';
    entered = undefined;
    if (draft && isWanted) arenas.choose(customArena(draft));
    else if (draft) arenas.offer(customArena(draft));
  }

  function enter(loaded: Editor): SubScreen {
    const open = loaded.open(takeReceived());
    if (entered === undefined) entered = open.result();
    return {
      ...TAKES_OVER,
      content: () => open.content(),
      adjustView: (_view, frameSeconds) => open.view(frameSeconds),
      onClose() {
        open.close();
        if (!session.testedArena) leaveWith(open.result());
        live.start(session.testedArena ? 'playing' : 'title');
        // The renderer has the draft, even if the game's arena is the same as before.
        void renderer.setArena(session.run.game.arena);
      },
    };
  }

  const entry: SubScreenEntry = {
    label: 'Editor',
    menus: ['title'],
    create: lazyScreen(
      chunk,
      ({ createEditor }) => enter((editor ??= createEditor(host))),
      TAKES_OVER,
    ),
  };

  function reopen(): void {
    subScreens.close();
    session.testedArena = null;
    live.start('title');
    subScreens.open(entry);
  }

  function endTest(): void {
    if (session.testedArena) reopen();
  }

  claimInput('fallback', {
    keydown({ code, repeat, ctrlKey, metaKey }) {
      if (!session.testedArena || code !== TEST_KEY || repeat || ctrlKey || metaKey) return false;
      endTest();
      return true;
    },
  });

  async function followLink(): Promise<void> {
    const arena = await readLinkedArena(ui.notify);
    if (!arena) return ui.refresh();
    subScreens.close();
    session.testedArena = null;
    received = arena;
    arenas.choose(customArena(arena));
    live.start('title');
  }
  window.addEventListener('hashchange', () => void followLink());

  return { entry, endTest };
}
