// Waits for the key or button that a person wants for one slot. Meanwhile nothing else gets it.

import { PAD_SLOT, type Slot, UNBOUND, fitsSlot } from './bindings';
import type { Pad } from './pad';

export interface CaptureListener {
  /** The control, `UNBOUND` to clear the slot, or null for no change. */
  onEnd(control: string | null): void;
  /** It cannot be bound, and the wait goes on. */
  onRefusal(control: string): void;
}

/** Every button of a pad can be bound, so time is its only way out. */
const PAD_WAIT_MS = 8000;

/** The rest of a click must not press whatever lies under the cursor. */
function swallowClick(): void {
  const swallowing = new AbortController();
  const options = { capture: true, signal: swallowing.signal };
  for (const type of ['mouseup', 'click', 'auxclick']) {
    window.addEventListener(type, swallow, options);
  }
  for (const type of ['pointerdown', 'keydown']) {
    window.addEventListener(type, () => swallowing.abort(), options);
  }
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Returns a function that gives up. */
export function captureControl(slot: Slot, pad: Pad, listener: CaptureListener): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const isForPad = slot === PAD_SLOT;
  const timer = isForPad ? setTimeout(() => end(null), PAD_WAIT_MS) : undefined;
  let isMouse = true;

  function end(control: string | null): void {
    if (listening.signal.aborted) return;
    listening.abort();
    clearTimeout(timer);
    pad.divert(null);
    listener.onEnd(control);
  }

  function onKeyDown(event: KeyboardEvent): void {
    swallow(event);
    const { code, repeat } = event;
    if (repeat) return;
    if (code === 'Escape') end(null);
    else if (code === 'Delete' || code === 'Backspace') end(UNBOUND);
    else if (code && fitsSlot(code, slot)) end(code);
    else listener.onRefusal(code);
  }

  function onMouseDown(event: MouseEvent): void {
    swallow(event);
    swallowClick();
    end(isMouse && !isForPad ? `Mouse${event.button}` : null);
  }

  window.addEventListener('keydown', onKeyDown, options);
  window.addEventListener('mousedown', onMouseDown, options);
  window.addEventListener(
    'pointerdown',
    (event) => (isMouse = event.pointerType === 'mouse'),
    options,
  );
  window.addEventListener('blur', () => end(null), { signal: listening.signal });
  pad.divert((control) => end(isForPad ? control : null));
  return () => end(null);
}
