// The viewer's shortcuts. A pad's presses arrive as keys, with the button as their code.

import { type Bindings, actionsOf } from '../../input/bindings';
import type { ViewerActions } from '../../ui/replays/viewer-screen';

export const VIEWER_KEYS = {
  keyboard: { play: 'Space', camera: 'KeyC' },
  pad: { play: 'Pad2', camera: 'Pad3' },
};

type Shortcuts = Pick<ViewerActions, 'togglePlay' | 'skip' | 'nextCamera' | 'photo'> & {
  stepSpeed: (step: -1 | 1) => void;
};

interface KeySetup {
  bindings: Bindings;
  shortcuts: Shortcuts;
  isFlying(): boolean;
  isTakingPhoto(): boolean;
  signal: AbortSignal;
}

export function listenToViewerKeys(setup: KeySetup): void {
  const { bindings, shortcuts, signal } = setup;
  const once = new Map<string, () => void>(
    Object.values(VIEWER_KEYS).flatMap(({ play, camera }) => [
      [play, shortcuts.togglePlay],
      [camera, shortcuts.nextCamera],
    ]),
  );
  const repeating = new Map([
    ['ArrowLeft', () => shortcuts.skip(-1)],
    ['ArrowRight', () => shortcuts.skip(1)],
    ['ArrowDown', () => shortcuts.stepSpeed(-1)],
    ['ArrowUp', () => shortcuts.stepSpeed(1)],
  ]);

  function onKeyDown(event: KeyboardEvent): void {
    const { code, repeat, target, ctrlKey, metaKey, altKey } = event;
    const isElsewhere = target !== document.body && !(target as Element).closest?.('#ui');
    if (event.defaultPrevented || ctrlKey || metaKey || altKey || isElsewhere) return;
    const bound = actionsOf(bindings, code);
    if (bound.includes('photo') && !repeat) return shortcuts.photo();
    if (setup.isTakingPhoto()) return;

    const steersCamera = setup.isFlying() && bound.length > 0;
    const act = once.get(code) ?? (steersCamera ? undefined : repeating.get(code));
    if (!act) return;
    event.preventDefault();
    if (!repeat || repeating.has(code)) act();
  }

  /** Firefox would press the focused button. */
  function onKeyUp(event: KeyboardEvent): void {
    if (event.code === VIEWER_KEYS.keyboard.play && !setup.isTakingPhoto()) event.preventDefault();
  }

  window.addEventListener('keydown', onKeyDown, { signal });
  window.addEventListener('keyup', onKeyUp, { signal });
}
