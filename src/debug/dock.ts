// The panel beside the game, and which keys, clicks and files are its own.

import './overlay.css';
import { createElement } from './widgets';

export interface DockActions {
  close(): void;
  freeCursor(): void;
  undo(): void;
  dropFile(file: File): void;
  /** By `event.code`. */
  keys: Record<string, () => void>;
  /** Something was pressed, dragged or typed. */
  afterInput(): void;
}

export interface Dock {
  /** Where the controls go. */
  body: HTMLElement;
  show(actions: DockActions): void;
  hide(): void;
}

function isTextField(target: EventTarget | null): target is HTMLInputElement {
  return target instanceof HTMLInputElement && ['text', 'search'].includes(target.type);
}

function takesText(target: EventTarget | null): boolean {
  return isTextField(target) || target instanceof HTMLSelectElement;
}

function blur(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

export function createDock(): Dock {
  const root = createElement('aside', 'debug');
  root.ariaLabel = 'Tuning overlay';
  const closeButton = createElement('button', 'debug-close', 'Close');
  closeButton.append(createElement('kbd', '', '`'));
  const header = createElement('header', 'debug-header');
  header.append(createElement('h2', '', 'Workshop'), closeButton);
  const body = createElement('div', 'debug-body');
  root.append(header, body);
  let listening = new AbortController();

  /** The game's picture gives up the dock's width, so its middle stays in view. */
  function makeRoom(isOpen: boolean): void {
    document.documentElement.classList.toggle('debug-open', isOpen);
    window.dispatchEvent(new Event('resize'));
  }

  function listenInside(actions: DockActions, signal: AbortSignal): void {
    /** Otherwise Space would press the last button again, and not jump. */
    function giveKeysBack(): void {
      const focused = document.activeElement;
      if (root.contains(focused) && !takesText(focused)) blur();
    }

    function keepKey(event: KeyboardEvent): void {
      event.stopPropagation();
      const isDone = event.key === 'Enter' && isTextField(event.target);
      if (isDone || event.key === 'Escape') blur();
    }

    function leaveList({ target }: Event): void {
      if (target instanceof HTMLSelectElement) blur();
    }

    const options = { signal };
    closeButton.addEventListener('click', () => actions.close(), options);
    root.addEventListener('pointerdown', () => actions.freeCursor(), options);
    // A drag may end outside, and a checkbox takes the focus only with the click.
    window.addEventListener('pointerup', giveKeysBack, options);
    root.addEventListener('click', ({ detail }) => detail > 0 && giveKeysBack(), options);
    root.addEventListener('change', leaveList, options);
    root.addEventListener('keydown', keepKey, options);
    root.addEventListener('contextmenu', (event) => event.stopPropagation(), options);
    for (const type of ['click', 'change', 'keyup']) {
      root.addEventListener(type, () => actions.afterInput(), options);
    }
  }

  function listenToPage(actions: DockActions, signal: AbortSignal): void {
    function onKeyDown(event: KeyboardEvent): void {
      const hasCommandKey = event.ctrlKey || event.metaKey;
      const isUndo = hasCommandKey && event.key === 'z';
      const action = hasCommandKey || event.altKey ? undefined : actions.keys[event.code];
      if (takesText(event.target)) return;
      if (!isUndo && !action) return;
      event.preventDefault();
      if (action) action();
      else actions.undo();
      actions.afterInput();
    }

    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      root.classList.toggle('debug-dropping', event.type === 'dragover');
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) actions.dropFile(file);
    }

    window.addEventListener('keydown', onKeyDown, { signal, capture: true });
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, { signal });
    }
  }

  return {
    body,
    show(actions) {
      listening = new AbortController();
      listenInside(actions, listening.signal);
      listenToPage(actions, listening.signal);
      document.body.append(root);
      makeRoom(true);
    },
    hide() {
      // A field that is left must still reach the game.
      if (root.contains(document.activeElement)) blur();
      listening.abort();
      root.remove();
      makeRoom(false);
    },
  };
}
