// Leads to co-op, which is downloaded when the player first asks for it or opens an invitation.

import type { ListedArena } from '../../arena/catalog';
import type { RoomView } from '../../net/lockstep/types';
import { showAddress } from '../../ui/links/history';
import type { UiModel } from '../../ui/model';
import { packedIn } from '../link-fragment';
import type { UrlOptions } from '../page/url-options';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';
import type { CoopSession } from './coop-session';
import type { CoopHost } from './host';

const PLAY_TOGETHER = 'Play together';
const OFFLINE_NOTICE = 'You are offline. Playing together needs a connection.';
const FAILURE_NOTICE = 'Co-op could not be downloaded. Check the connection, and try again.';

export interface LazyCoop {
  entry: SubScreenEntry;
  /** The room's, while the player is in one. */
  arena(): ListedArena | null;
  /** What the interface is told besides, in a shared run. */
  view(): Pick<UiModel, 'party' | 'shared'> | null;
  room(): RoomView<unknown> | null;
  /** Opens the lobby if the address is an invitation. */
  followLink(): void;
}

export function createLazyCoop(
  options: UrlOptions,
  services: AppServices,
  app: CoopHost,
): LazyCoop {
  let coopSession: CoopSession | null = null;
  const isInvited = () => packedIn(location.href, 'room') !== null;
  const openLobby = () => app.subScreens().open(PLAY_TOGETHER);

  const create: SubScreenEntry['create'] = ({ close, refresh }) => {
    let isWanted = true;

    async function load(): Promise<void> {
      const chunk = await import(/* webpackChunkName: "co-op" */ './coop-session').catch(() =>
        services.ui.notify(navigator.onLine ? FAILURE_NOTICE : OFFLINE_NOTICE),
      );
      if (!isWanted) return;
      if (!chunk) return close();
      const host = { ...app, openLobby, onLeave: () => (coopSession = null) };
      coopSession = chunk.startCoopSession(options, services, host);
      coopSession.enter(isInvited() ? location.href : null);
      refresh();
    }

    if (!coopSession) void load();
    return {
      content: () => coopSession?.lobby(),
      onClose() {
        isWanted = false;
        if (!coopSession || app.session().shared) return;
        coopSession.leave();
        if (app.session().game.arena !== services.arenas.current().arena) app.showTitle();
      },
    };
  };

  function followLink(): void {
    if (!isInvited()) return;
    // Leaving another room takes the invitation out of the address.
    const address = location.href;
    app.subScreens().close();
    coopSession?.leave();
    if (app.session().phase !== 'title') app.showTitle();
    showAddress(address);
    openLobby();
  }
  window.addEventListener('hashchange', followLink);

  return {
    followLink,
    entry: { label: PLAY_TOGETHER, menus: ['title'], create },
    arena: () => coopSession?.arena() ?? null,
    room: () => coopSession?.room() ?? null,
    view: () => coopSession?.runView() ?? null,
  };
}
