/** `free`: not locked, but a click may lock it. `refused`: the last request was turned down. */
export type LockStatus = 'locked' | 'asking' | 'free' | 'refused';

export interface PointerLock {
  status(): LockStatus;
  /** Browsers grant it only soon after a click or a key press, and may refuse even then. */
  request(): void;
  release(): void;
}

/** `onLost` tells that the browser took the lock away, which is all a page learns of Esc. */
export function createPointerLock(element: HTMLElement, onLost: () => void): PointerLock {
  let status: LockStatus = 'free';
  let isWanted = false;

  function noteChange(): void {
    if (document.pointerLockElement === element) {
      status = 'locked';
      if (!isWanted) release();
    } else if (status === 'locked') {
      status = 'free';
      onLost();
    }
  }

  function noteRefusal(): void {
    if (status === 'asking') status = 'refused';
  }

  async function ask(): Promise<void> {
    try {
      const answer: Promise<void> | undefined = element.requestPointerLock({
        unadjustedMovement: true,
      });
      // Older browsers return no promise, and report a refusal only by an event.
      if (answer === undefined) document.addEventListener('pointerlockerror', noteRefusal);
      await answer;
    } catch (error) {
      const lacksRawMotion = error instanceof DOMException && error.name === 'NotSupportedError';
      if (!lacksRawMotion) throw error;
      await element.requestPointerLock();
    }
  }

  function request(): void {
    isWanted = true;
    if (status === 'locked' || status === 'asking') return;
    // A refusal stands until a request succeeds, so that its hint does not flicker.
    if (status === 'free') status = 'asking';
    // The change event waits for a frame, and by then a short lock may have come and gone.
    ask().then(noteChange, noteRefusal);
  }

  function release(): void {
    isWanted = false;
    if (status !== 'locked') return;
    status = 'free';
    document.exitPointerLock();
  }

  document.addEventListener('pointerlockchange', noteChange);
  return { status: () => status, request, release };
}
