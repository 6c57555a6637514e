// Waits for the key or button that a person wants for one slot. Meanwhile nothing else gets it.

import { PAD_SLOT, type Slot, UNBOUND, fitsSlot } from './bindings';
import type { Pad } from './pad/pad';
import { claimInput, observeInput } from './router';

export interface CaptureListener {
  /** The control, `UNBOUND` to clear the slot, or null for no change. */
  onEnd(control: string | null): void;
  /** It cannot be bound, and the wait goes on. */
  onRefusal(control: string): void;
}

/** Every button of a pad can be bound, so time is its only way out. */
const PAD_WAIT_MS = 8000;

/** The rest of a click, or of a double click, must not press whatever lies under the cursor. */
function swallowClick(): void {
  const swallowing = new AbortController();
  const { signal } = swallowing;
  claimInput('binding', { mouseup: swallow, click: swallow, auxclick: swallow }, { signal });
  observeInput('mousedown', ({ detail }) => detail > 1 || swallowing.abort(), signal);
  observeInput('keydown', () => swallowing.abort(), signal);
}

function swallow(event: Event): boolean {
  event.preventDefault();
  event.stopPropagation();
  return true;
}

/** Returns a function that gives up. */
export function captureControl(slot: Slot, pad: Pad, listener: CaptureListener): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const isForPad = slot === PAD_SLOT;
  const timer = isForPad ? setTimeout(() => end(null), PAD_WAIT_MS) : undefined;
  let isMouse = true;

  function end(control: string | null): void {
    if (signal.aborted) return;
    listening.abort();
    clearTimeout(timer);
    pad.divert(null);
    listener.onEnd(control);
  }

  function onKeyDown(event: KeyboardEvent): boolean {
    const { code, repeat } = event;
    if (repeat) return swallow(event);
    if (code === 'Escape') end(null);
    else if (code === 'Delete' || code === 'Backspace') end(UNBOUND);
    else if (code && fitsSlot(code, slot)) end(code);
    else listener.onRefusal(code);
    return swallow(event);
  }

  function onMouseDown(event: MouseEvent): boolean {
    swallowClick();
    const isRestOfDoubleClick = event.button === 0 && event.detail > 1;
    if (!isRestOfDoubleClick) end(isMouse && !isForPad ? `Mouse${event.button}` : null);
    return swallow(event);
  }

  claimInput('binding', { keydown: onKeyDown, mousedown: onMouseDown }, { signal });
  observeInput('pointerdown', (event) => (isMouse = event.pointerType === 'mouse'), signal);
  window.addEventListener('blur', () => end(null), { signal });
  pad.divert((control) => end(isForPad ? control : null));
  return () => end(null);
}
