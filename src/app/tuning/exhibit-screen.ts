// Shows another game in the picture, while the player's run waits untouched.

import { Fragment, h } from 'preact';
import type { Arena } from '../../arena/arena';
import type { Exhibit } from '../../debug/game-link';
import type { Renderer } from '../../render/view';
import type { LiveContext } from '../live/context';
import { createTicker } from '../loop/loop';
import { pause, resume } from '../runs/session';
import type { SubScreen } from '../screens/sub-screens';

export function openExhibit(
  renderer: Renderer,
  { session, subScreens, clock }: LiveContext,
  arena: Arena,
  exhibit: Exhibit,
): void {
  function create(): SubScreen {
    const playTicks = createTicker();
    const wasPlaying = session.run.phase === 'playing';
    pause(session);
    void renderer.setArena(arena).then(clock.requestFrame);
    return {
      holdsGame: true,
      content: () => h(Fragment, null),
      adjustView: (_view, frameSeconds) =>
        exhibit.view(playTicks(frameSeconds * exhibit.speed(), exhibit.tick)),
      onClose() {
        void renderer.setArena(session.run.game.arena).then(clock.requestFrame);
        if (wasPlaying) resume(session);
        exhibit.close();
      },
    };
  }
  subScreens.open({ label: arena.name, menus: [], create });
}
