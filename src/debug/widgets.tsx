// What the tabs are laid out with.

import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { cssColor } from '../ui/css-color';

interface FolderProps {
  title: string;
  children: ComponentChildren;
  startsClosed?: boolean;
  /** Shows what it holds for now, and leaves it open or closed as it was. */
  isRevealed?: boolean;
  class?: string;
  hidden?: boolean;
}

export function Folder(props: FolderProps) {
  const [isOpen, setOpen] = useState(!props.startsClosed);
  const isShown = isOpen || (props.isRevealed ?? false);
  return (
    <div class={`debug-folder ${props.class ?? ''}`} hidden={props.hidden}>
      <button aria-expanded={isShown} onClick={() => setOpen(!isOpen)}>
        {props.title}
      </button>
      <div class="debug-rows" hidden={!isShown}>
        {props.children}
      </div>
    </div>
  );
}

/** Buttons side by side. */
export function Buttons({ children }: { children: ComponentChildren }) {
  return <div class="debug-buttons">{children}</div>;
}

/** Says what each colour means. */
export function Legend({ colors }: { colors: Readonly<Record<string, number>> }) {
  return (
    <div class="debug-legend">
      {Object.entries(colors).map(([meaning, color]) => (
        <span style={{ '--swatch': cssColor(color) }}>{meaning}</span>
      ))}
    </div>
  );
}
