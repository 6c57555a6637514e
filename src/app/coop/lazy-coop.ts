// Leads to co-op, which is downloaded when the player first asks for it or opens an invitation.

import type { RoomView } from '../../net/lockstep/types';
import { showAddress } from '../../ui/links/history';
import type { UiModel } from '../../ui/model';
import { packedIn } from '../link-fragment';
import type { LiveContext } from '../live/context';
import { createChunk, lazyScreen } from '../screens/lazy-screen';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import type { CoopSession } from './coop-session';

const NOTICES = {
  failure: 'Co-op could not be downloaded. Check the connection, and try again.',
  offline: 'You are offline. Playing together needs a connection.',
};

export interface LazyCoop {
  entry: SubScreenEntry;
  /** What the interface is told besides, in a shared run. */
  view(): Pick<UiModel, 'party' | 'shared'> | null;
  room(): RoomView<unknown> | null;
  /** Opens the lobby if the address is an invitation. */
  followLink(): void;
}

export function createLazyCoop(services: AppServices, live: LiveContext): LazyCoop {
  const { session, subScreens } = live;
  const chunk = createChunk(
    () => import(/* webpackChunkName: "co-op" */ './coop-session'),
    NOTICES,
    services.ui,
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
    view: () => coopSession?.runView() ?? null,
  };
}
