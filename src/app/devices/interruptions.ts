// What pauses a run without the player asking.

import type { AppServices } from '../services';

const CONTEXT_NOTICE =
  'The browser reset the graphics. The picture will return, and nothing is lost.';

export function watchForInterruptions({ renderer, ui }: AppServices, pause: () => void): void {
  window.addEventListener('blur', pause);
  document.addEventListener('visibilitychange', () => document.hidden && pause());
  renderer.onContextLost(() => {
    ui.notify(CONTEXT_NOTICE);
    pause();
  });
}
