// Leads into the editor, which is downloaded when first asked for, and to its play-tests and back.

import type { Arena } from '../../arena/arena';
import { type ListedArena, customArena } from '../../arena/catalog';
import type { Editor, OpenEditor } from '../../editor/editor';
import { type EditorHost, TEST_KEY } from '../../editor/host';
import { claimInput } from '../../input/router';
import { download } from '../../storage/download';
import type { SubScreenEntry, SubScreens } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { forgetLinkedArena, linkToArena, linkedOverBudget, readLinkedArena } from './arena-link';

const EDITOR = 'Editor';
const FAILURE_NOTICE = 'The editor could not be downloaded. Check the connection, and try again.';

export interface LazyEditor {
  entry: SubScreenEntry;
  /** The arena of the play-test that is going on, or null. */
  tested(): ListedArena | null;
  endTest: () => void;
}

interface EditorCaller {
  subScreens(): SubScreens;
  /** Starts a run or the title's game, in the tested arena or else the chosen one. */
  start(phase: 'title' | 'playing'): void;
  refresh(): void;
}

export function createLazyEditor(services: AppServices, app: EditorCaller): LazyEditor {
  const { renderer, ui, arenas } = services;
  let editor: Editor | undefined;
  let tested: ListedArena | null = null;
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
    refresh: () => app.refresh(),
    close: () => app.subScreens().close(),
    playTest(arena) {
      tested = customArena(arena);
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

  function enter(loaded: Editor): OpenEditor {
    const open = loaded.open(takeReceived());
    if (entered === undefined) entered = open.result();
    return open;
  }

  /** The draft is on offer in Arenas. A mere look at it does not take a built-in arena's place. */
  function leaveWith(draft: Arena | null): void {
    const isWanted = draft !== entered || arenas.current().kind === 'custom';
    entered = undefined;
    if (draft && isWanted) arenas.choose(customArena(draft));
    else if (draft) arenas.offer(customArena(draft));
  }

  function endTest(): void {
    if (!tested) return;
    app.subScreens().close();
    tested = null;
    app.start('title');
    app.subScreens().open(EDITOR);
  }

  const create: SubScreenEntry['create'] = ({ close, refresh }) => {
    let open = editor && enter(editor);
    let isWanted = true;

    async function load(): Promise<void> {
      const chunk = await import(/* webpackChunkName: "editor" */ '../../editor/editor').catch(() =>
        ui.notify(FAILURE_NOTICE),
      );
      if (!isWanted) return;
      if (!chunk) return close();
      editor = chunk.createEditor(host);
      open = enter(editor);
      refresh();
    }

    if (!open) void load();
    return {
      holdsGame: true,
      ownsArrows: true,
      content: () => open?.content(),
      adjustView: (view, frameSeconds) => open?.view(frameSeconds) ?? view,
      onClose() {
        isWanted = false;
        if (!open) return;
        open.close();
        if (!tested) leaveWith(open.result());
        app.start(tested ? 'playing' : 'title');
      },
    };
  };

  claimInput('fallback', {
    keydown({ code, repeat, ctrlKey, metaKey }) {
      if (!tested || code !== TEST_KEY || repeat || ctrlKey || metaKey) return false;
      endTest();
      return true;
    },
  });

  async function followLink(): Promise<void> {
    const arena = await readLinkedArena(ui.notify);
    if (!arena) return app.refresh();
    app.subScreens().close();
    tested = null;
    received = arena;
    arenas.choose(customArena(arena));
    app.start('title');
  }
  window.addEventListener('hashchange', () => void followLink());

  return { entry: { label: EDITOR, menus: ['title'], create }, tested: () => tested, endTest };
}
