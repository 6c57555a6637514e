// The panel beside the game, and which keys, clicks and files are its own.

import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { claimInput, fileDrop, isAimedAt, observeInput, textFieldOf } from '../input/router';
import './overlay.css';
import { useTypedNumbers } from './typed-numbers';

export interface DockActions {
  close: () => void;
  freeCursor: () => void;
  undo: () => void;
  dropFile: (file: File) => void;
  /** By `event.code`. */
  keys: () => Record<string, () => void>;
  /** Something was pressed, dragged or typed. */
  afterInput: () => void;
}

interface DockProps {
  isOpen: boolean;
  actions: DockActions;
  /** Goes beside the title. */
  header: ComponentChildren;
  children: ComponentChildren;
}

export function blurDock(selector = ':focus'): void {
  document.querySelector<HTMLElement>(`.debug ${selector}`)?.blur();
}

/** Otherwise Space would press the last button again, and not jump. */
function giveKeysBack(): void {
  blurDock(':focus:not(select, [type=text], [type=search])');
}

/** Returns the function that ends the claim. */
function claimPageInput(actions: DockActions, showDropping: (isOn: boolean) => void) {
  const listening = new AbortController();
  const { signal } = listening;
  const isInside = (event: Event) => isAimedAt(event, '.debug');

  function onKeyDown(event: KeyboardEvent): boolean {
    const hasCommandKey = event.ctrlKey || event.metaKey;
    const isUndo = hasCommandKey && event.key === 'z';
    const action = hasCommandKey || event.altKey ? undefined : actions.keys()[event.code];
    if (!isUndo && !action) {
      if (isInside(event) && event.key === 'Escape') blurDock();
      return isInside(event);
    }
    event.preventDefault();
    if (action) action();
    else actions.undo();
    actions.afterInput();
    return true;
  }

  const files = fileDrop(actions.dropFile);
  const claimed = {
    keydown: onKeyDown,
    contextmenu: isInside,
    ...files,
    dragover(event: DragEvent) {
      const hasFile = files.dragover(event);
      showDropping(hasFile);
      return hasFile;
    },
  };
  claimInput('tool', claimed, { signal, area: '.debug' });
  observeInput('dragleave', () => showDropping(false), signal);
  observeInput('drop', () => showDropping(false), signal);
  // A drag may end outside.
  observeInput('pointerup', giveKeysBack, signal);
  return () => listening.abort();
}

export function Dock({ isOpen, actions, header, children }: DockProps) {
  const [isDropping, setDropping] = useState(false);
  const typed = useTypedNumbers();
  useLayoutEffect(() => (isOpen ? claimPageInput(actions, setDropping) : undefined), [isOpen]);

  function onClick({ detail }: MouseEvent): void {
    // A checkbox takes the focus only with the click.
    if (detail > 0) giveKeysBack();
    typed.afterClick();
    actions.afterInput();
  }

  function onChange(event: Event): void {
    typed.afterChange(event);
    if (event.target instanceof HTMLSelectElement) blurDock();
    actions.afterInput();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && textFieldOf(event) instanceof HTMLInputElement) blurDock();
  }

  return (
    <aside
      class={isDropping ? 'debug debug-dropping' : 'debug'}
      aria-label="Tuning overlay"
      onPointerDownCapture={typed.beforePress}
      onPointerDown={actions.freeCursor}
      onClick={onClick}
      onChangeCapture={typed.beforeChange}
      onChange={onChange}
      onInput={typed.clearFault}
      onKeyDown={onKeyDown}
      onKeyUp={actions.afterInput}
    >
      <header class="debug-header">
        <h2>Workshop</h2>
        {header}
        <button class="debug-close" onClick={actions.close}>
          Close<kbd>`</kbd>
        </button>
      </header>
      <div class="debug-body debug-rows">{children}</div>
      {typed.fault && (
        <p class="debug-note debug-error debug-typed" role="alert">
          {typed.fault}
        </p>
      )}
    </aside>
  );
}
