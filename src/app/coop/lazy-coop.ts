// Leads to co-op, which is downloaded when the player first asks for it or opens an invitation.

import { showAddress } from '../../ui/links/history';
import type { LiveContext } from '../live/context';
import { packedIn } from '../page/link-fragment';
import { createChunk, lazyScreen } from '../screens/lazy-screen';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import type { CoopSession } from './coop-session';

const WORDS = { name: 'Co-op', offline: 'You are offline. Playing together needs a connection.' };

export type LazyCoop = ReturnType<typeof createLazyCoop>;

export function createLazyCoop(services: AppServices, live: LiveContext) {
  const { session, subScreens } = live;
  const chunk = createChunk(
    services.ui,
    WORDS,
    () => import(/* webpackChunkName: "co-op" */ './coop-session'),
  );
  let coopSession: CoopSession | null = null;
  const isInvited = () => packedIn(location.href, 'room') !== null;

  function leaveLobby(): void {
    if (!coopSession || coopSession.isInRun()) return;
    coopSession.leave();
    if (session.run.game.arena !== services.arenas.current().arena) live.start('title');
  }

  const entry: SubScreenEntry = {
    label: 'Play together',
    menus: ['title'],
    isWayToPlay: true,
    create: lazyScreen(chunk, ({ startCoopSession }) => {
      if (!coopSession) {
        coopSession = startCoopSession(services, live, {
          openLobby: () => subScreens.open(entry),
          onLeave: () => (coopSession = null),
        });
        coopSession.enter(isInvited() ? location.href : null);
      }
      return { content: () => coopSession?.lobby(), onClose: leaveLobby };
    }),
  };

  /** Opens the lobby if the address is an invitation. */
  function followLink(): void {
    if (!isInvited()) return;
    // Leaving another room takes the invitation out of the address.
    const address = location.href;
    subScreens.close();
    coopSession?.leave();
    if (session.run.phase !== 'title') live.start('title');
    showAddress(address);
    subScreens.open(entry);
  }
  window.addEventListener('hashchange', followLink);

  return {
    followLink,
    entry,
    room: () => coopSession?.room() ?? null,
    /** What the interface is told besides, in a shared run. */
    view: () => coopSession?.runView() ?? null,
  };
}
