// The viewer's shortcuts. A pad's presses arrive as keys, with the button as their code.

import { type Bindings, actionsOf } from '../../input/bindings';
import { claimInput, observeInput } from '../../input/router';
import type { ViewerActions } from '../../ui/replays/viewer-screen';

export const VIEWER_KEYS = {
  keyboard: { play: 'Space', camera: 'KeyC' },
  pad: { play: 'Pad2', camera: 'Pad3' },
};

type Shortcuts = Pick<ViewerActions, 'togglePlay' | 'skip' | 'nextCamera' | 'photo'> & {
  stepSpeed: (step: -1 | 1) => void;
};

/** What shows in the viewer, and the shortcuts that it leaves on. */
const SHORTCUTS_IN = {
  replay: ['togglePlay', 'skip', 'stepSpeed', 'nextCamera', 'photo'],
  photo: ['photo'],
  clip: ['togglePlay', 'nextCamera'],
  saving: [],
} satisfies Record<string, (keyof Shortcuts)[]>;

export type ViewerMode = keyof typeof SHORTCUTS_IN;

interface KeySetup {
  bindings: Bindings;
  shortcuts: Shortcuts;
  mode(): ViewerMode;
  signal: AbortSignal;
}

/** One with a direction repeats while its key is held. */
type Shortcut = [name: keyof Shortcuts, direction?: -1 | 1];

const SHORTCUT_OF_KEY = new Map<string, Shortcut>([
  ...Object.values(VIEWER_KEYS).flatMap(({ play, camera }): [string, Shortcut][] => [
    [play, ['togglePlay']],
    [camera, ['nextCamera']],
  ]),
  ['ArrowLeft', ['skip', -1]],
  ['ArrowRight', ['skip', 1]],
  ['ArrowDown', ['stepSpeed', -1]],
  ['ArrowUp', ['stepSpeed', 1]],
]);

export function listenToViewerKeys(setup: KeySetup): void {
  const { bindings, shortcuts, signal } = setup;
  const isOn = (name: keyof Shortcuts) => SHORTCUTS_IN[setup.mode()].some((on) => on === name);

  function onKeyDown(event: KeyboardEvent): boolean {
    const { code, repeat, ctrlKey, metaKey, altKey } = event;
    if (event.defaultPrevented || ctrlKey || metaKey || altKey) return false;
    // A held Enter would start a video, cancel it, and start it again.
    if (repeat && event.key === 'Enter') event.preventDefault();
    const isPhotoKey = actionsOf(bindings, code).includes('photo');
    const [name, direction] = isPhotoKey
      ? (['photo'] as Shortcut)
      : (SHORTCUT_OF_KEY.get(code) ?? []);
    if (!name || !isOn(name)) return false;
    event.preventDefault();
    if (!repeat || direction) shortcuts[name](direction ?? 1);
    return true;
  }

  /** Firefox would press the focused button. */
  function onKeyUp(event: KeyboardEvent): void {
    if (event.code === VIEWER_KEYS.keyboard.play && isOn('togglePlay')) event.preventDefault();
  }

  claimInput('screen', { keydown: onKeyDown }, { signal });
  observeInput('keyup', onKeyUp, signal);
}
