// A screen that a menu opens, such as the settings. It takes the menu's place, and Esc goes back.

import type { MenuLink, SubScreenView } from '../model';

export interface MenuScreen {
  /** Called for every draw of the interface. */
  content: SubScreenView['content'];
  /** Answers Esc, which otherwise closes it. */
  onBack?(): void;
  onClose?(): void;
}

export interface MenuHost {
  /** Goes back to the menu. */
  close: () => void;
  /** Draws the interface now. With `manual` no frame would come to do so. */
  refresh: () => void;
}

export interface MenuEntry extends Omit<MenuLink, 'open'> {
  create: (host: MenuHost) => MenuScreen;
}
