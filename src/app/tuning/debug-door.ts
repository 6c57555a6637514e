// Opens and closes the overlay, which is not downloaded until it is first asked for.

import type { DebugOverlay, GameLink } from '../../debug/game-link';

const KEY = 'Backquote';
const FAILURE_NOTICE =
  'The overlay could not be downloaded. It works offline only after one use online. Check the connection, and try again.';
const SHARED_NOTICE = 'The overlay cannot be used in a run that is shared with others.';

export interface DebugDoor {
  /** Null while it is closed. */
  overlay(): DebugOverlay | null;
  open(): Promise<void>;
  close(): void;
  /** Closes it for good. */
  lock(): void;
}

export function createDebugDoor(
  link: Omit<GameLink, 'closeOverlay'>,
  notify: (notice: string) => void,
  isRunShared: () => boolean,
): DebugDoor {
  let built: DebugOverlay | undefined;
  let shown: DebugOverlay | null = null;
  let isWanted = false;

  async function open(): Promise<void> {
    if (isRunShared()) return notify(SHARED_NOTICE);
    isWanted = true;
    const chunk = await import(/* webpackChunkName: "debug" */ '../../debug/overlay').catch(() => {
      notify(FAILURE_NOTICE);
      isWanted = false;
    });
    if (!chunk || !isWanted || shown) return;
    shown = built ??= chunk.createOverlay({ ...link, closeOverlay: close });
    shown.open();
  }

  function close(): void {
    const closing = shown;
    isWanted = false;
    shown = null;
    closing?.close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.code !== KEY || event.repeat || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (isWanted) close();
    else void open();
  }

  // In the capture phase, because the overlay keeps its keys to itself.
  window.addEventListener('keydown', onKeyDown, true);
  return {
    open,
    close,
    overlay: () => shown,
    lock() {
      window.removeEventListener('keydown', onKeyDown, true);
      close();
    },
  };
}
