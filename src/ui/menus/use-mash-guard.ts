import { useLayoutEffect, useState } from 'preact/hooks';
import { observeInput } from '../../input/router';
import { usePrompts } from '../key-cap';
import { createMashGuard } from './mash-guard';

const anyKey = (_event: KeyboardEvent) => true;

/**
 * Wraps a button's action so that jumping and firing on past the end of a fight cannot set it off.
 * `counts` tells which keys are heard.
 */
export function useMashGuard(counts = anyKey): (action: () => void) => () => void {
  const bound = usePrompts()?.boundControls;
  const [guard] = useState(() => createMashGuard(performance.now(), bound));
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    observeInput(
      'keydown',
      (event) => counts(event) && guard.notePress(event.code, event.timeStamp),
      signal,
    );
    observeInput('mousedown', ({ timeStamp }) => guard.notePress('Mouse', timeStamp), signal);
    // A second finger's tap comes with no `mousedown`.
    observeInput(
      'touchstart',
      ({ touches, timeStamp }) => touches.length > 1 && guard.notePress('Touch', timeStamp),
      signal,
    );
    return () => listening.abort();
  }, [guard, counts]);

  return (action) => (event?: Event) => {
    if (guard.isDeliberate(event?.timeStamp ?? performance.now())) action();
  };
}
