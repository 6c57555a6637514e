// A sub-screen, such as the settings, takes the place of the menu that opened it. The phase stays
// as it was, and Esc goes back to the menu.

import type { View } from '../../render/view';
import type { MenuScreen, MenuHost } from '../../ui/menus/menu-entry';
import type { MenuLink, SubScreenView } from '../../ui/model';
import type { RunDriver } from '../runs/run-driver';

export interface SubScreen extends MenuScreen {
  /** Called for every frame, to change how the game is shown meanwhile. */
  adjustView?(view: View, frameSeconds: number): View;
  /** The game stands still meanwhile, even behind the title. */
  holdsGame?: boolean;
  /** While true it draws frames of its own, and the game's are left out. */
  ownsPicture?(): boolean;
  /** It steers a camera with the arrow keys, or with a pad's sticks, so they move no focus. */
  ownsArrows?: boolean;
  ownsSticks?: boolean;
  /** It is played, shown and heard in place of the session's run. */
  run?: RunDriver;
}

interface SubScreenHost extends MenuHost {
  /** Puts another screen in the place of this one, which is not closed. */
  replace(screen: SubScreen): void;
}

export type FileKind = 'replay' | 'puzzle';

export interface SubScreenEntry extends Omit<MenuLink, 'open'> {
  /** The files that it is for. Only such a screen gives way to one that is dropped on it. */
  opens?: FileKind;
  create: (host: SubScreenHost) => SubScreen;
}

type OpenScreen = SubScreen & SubScreenView & { entry: SubScreenEntry };

export interface SubScreens {
  current(): OpenScreen | null;
  open(entry: SubScreenEntry): void;
  close: () => void;
  /** Its button, for the menus. */
  linkTo: (entry: SubScreenEntry) => MenuLink;
}

export function createSubScreens(refresh: () => void): SubScreens {
  let current: OpenScreen | null = null;

  function close(): void {
    if (!current) return;
    const closing = current;
    current = null;
    closing.onClose?.();
    refresh();
  }

  function open(entry: SubScreenEntry): void {
    function replace(screen: SubScreen): void {
      // Not a copy, so that a screen's getters go on working.
      current = Object.assign(screen, { entry, label: entry.label, close });
      refresh();
    }
    close();
    replace(entry.create({ close, refresh, replace }));
  }

  return {
    open,
    close,
    current: () => current,
    linkTo(entry) {
      const { label, menus, isWayToPlay } = entry;
      return { label, menus, isWayToPlay, open: () => open(entry) };
    },
  };
}
