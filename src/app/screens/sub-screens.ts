// A sub-screen, such as the settings, takes the place of the menu that opened it. The phase stays
// as it was, and Esc goes back to the menu.

import { h } from 'preact';
import type { View } from '../../render/view';
import { Loading } from '../../ui/menus/loading';
import type { MenuScreen, MenuEntry } from '../../ui/menus/menu-entry';
import type { MenuLink, SubScreenView } from '../../ui/model';
import type { Heard } from '../live/sound';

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
  /** What is heard in place of the game. */
  heard?(): Heard;
}

export type SubScreenEntry = MenuEntry<SubScreen>;

export interface SubScreens {
  /** The menus' buttons. */
  links: readonly MenuLink[];
  current(): (SubScreen & SubScreenView) | null;
  open(label: string): void;
  close(): void;
}

export function createSubScreens(
  entries: readonly SubScreenEntry[],
  refresh: () => void,
): SubScreens {
  let current: (SubScreen & SubScreenView) | null = null;

  function close(): void {
    if (!current) return;
    const closing = current;
    current = null;
    closing.onClose?.();
    refresh();
  }

  function linkTo(entry: SubScreenEntry): MenuLink {
    const { label, menus } = entry;
    function open(): void {
      close();
      const screen = entry.create({ close, refresh });
      const content = () => screen.content() ?? h(Loading, { label, onBack: close });
      current = { ...screen, label, content };
      refresh();
    }
    return { label, menus, open };
  }

  const links = entries.map(linkTo);
  return {
    links,
    close,
    current: () => current,
    open: (label) => links.find((link) => link.label === label)?.open(),
  };
}
