// A stay in co-op, from "Play together" until the player leaves: finding a room, and its lobby.

import { h } from 'preact';
import { designedArena } from '../../arena/catalog';
import { DESIGNED_CODES } from '../../arena/designed/designed';
import { messageOf } from '../../document/text';
import { MAX_PLAYERS } from '../../game/view/party';
import { MAX_NAME_LENGTH } from '../../net/lockstep/messages';
import { connectRoom } from '../../net/trystero/connect';
import {
  INVITATION_NAMES,
  type Invitation,
  invitationLink,
  readInvitation,
} from '../../net/trystero/invitation';
import { formatRoomCode, newRoomSecret } from '../../net/trystero/secret';
import { Lobby } from '../../ui/coop/lobby';
import type { LobbyActions, LobbyView, Seat } from '../../ui/coop/model';
import { showAddress } from '../../ui/links/history';
import { pageToShare } from '../../ui/links/share-link';
import type { LiveContext } from '../live/context';
import { packedIn, withPacked } from '../page/link-fragment';
import type { AppServices } from '../services';
import { readLastStay, rememberStay } from './last-stay';
import { type Membership, takeSeat } from './membership';
import { RELAY_BACK, RELAY_LOST, lobbyStatusOf } from './news';
import { nextArena } from './next-arena';
import { openPlayerName } from './player-name';
import { claimTokens } from './player-tokens';

interface CoopSessionHost {
  openLobby(): void;
  onLeave(): void;
}

export type CoopSession = ReturnType<typeof startCoopSession>;

/** So that a reload leads back to the room. Null takes the invitation out. */
function showInAddress(link: string | null): void {
  let address = location.href;
  for (const name of INVITATION_NAMES) {
    address = withPacked(address, name, link === null ? null : packedIn(link, name));
  }
  if (address !== location.href) showAddress(address);
}

export function startCoopSession(services: AppServices, live: LiveContext, app: CoopSessionHost) {
  const { session, subScreens } = live;
  const name = openPlayerName(services.storage);
  const ownArena = services.arenas.current();
  const arenas = [
    ...DESIGNED_CODES.map(designedArena),
    ...(ownArena.kind === 'designed' ? [] : [ownArena]),
  ].map(({ arena }) => arena);
  /** The link or code that led here; null for whoever makes the room. */
  let invitedBy: string | null = null;
  let link = '';
  let code = '';
  let failure: string | null = null;
  let isRelayLost = false;
  /** The player has not yet been in the lobby, where the name is chosen. */
  let isNew = true;
  let attempt = new AbortController();
  let membership: Membership | null = null;

  const isInRun = () => membership?.isInRun() ?? false;

  function disconnect(): void {
    attempt.abort();
    membership?.close();
    membership = null;
    isRelayLost = false;
  }

  function noteRelay(isReachable: boolean): void {
    isRelayLost = !isReachable;
    // The lobby says so for as long as it lasts.
    if (isReachable || isInRun()) {
      services.ui.notify(isReachable ? RELAY_BACK : RELAY_LOST, 'relay');
    }
    services.ui.refresh();
  }

  function leave(): void {
    disconnect();
    showInAddress(null);
    rememberStay(null);
    app.onLeave();
  }

  function fail(words: string): void {
    const wasInRun = isInRun();
    disconnect();
    failure = words;
    // Ending the run must not end the session, whose lobby is to say why.
    if (wasInRun) returnToLobby();
    services.ui.refresh();
  }

  function returnToLobby(): void {
    subScreens.close();
    membership?.leaveRun();
    live.start('title');
    app.openLobby();
  }

  async function connect({ secret, settings }: Invitation, signal: AbortSignal): Promise<void> {
    const isHost = invitedBy === null;
    link = invitationLink(pageToShare(), secret, settings);
    code = formatRoomCode(secret);
    const stay = readLastStay();
    const lastStay = stay?.code === code ? stay : null;
    const asksFirst = isNew && !isHost && !lastStay;
    isNew = false;
    showInAddress(isHost ? null : link);
    const transport = await connectRoom(secret, settings, {
      signal,
      // Whoever reloads may have been the last one there.
      isGuest: !isHost && !lastStay,
      onTrouble: ({ message }) => services.ui.notify(message),
      onRelay: noteRelay,
    });
    const { slot, tokenFor } = await claimTokens(stay?.slot ?? 0, signal);
    if (signal.aborted) return transport.close();
    showInAddress(link);
    if (isHost) rememberStay({ code, slot, isHost, isInRun: false });
    membership = takeSeat(transport, services, live, {
      isHost,
      lastStay,
      asksFirst,
      tokenFor,
      name: name.current,
      plan: {
        arena: ownArena.arena,
        mode: session.setup.mode(),
        difficulty: session.setup.difficulty(),
        rank: session.setup.rank(session.setup.mode()),
      },
      leave,
      fail,
      returnToLobby,
      onStanding: (standing) => rememberStay({ code, slot, ...standing }),
    });
  }

  /** Joins the room of a link or a code, or makes a new one. */
  async function enter(invitation: string | null): Promise<void> {
    disconnect();
    attempt = new AbortController();
    const { signal } = attempt;
    invitedBy = invitation;
    failure = null;
    try {
      const settings = services.online.current();
      const connecting = connect(
        invitation === null
          ? { secret: newRoomSecret(), settings }
          : readInvitation(invitation, settings),
        signal,
      );
      services.ui.refresh();
      await connecting;
    } catch (error) {
      if (!signal.aborted) fail(messageOf(error));
    }
    services.ui.refresh();
  }

  const actions: LobbyActions = {
    rename(typed) {
      name.change(typed);
      services.ui.refresh();
    },
    join(typed) {
      try {
        readInvitation(typed, services.online.current());
      } catch {
        return false;
      }
      void enter(typed);
      return true;
    },
    chooseNextArena() {
      membership?.choose({ arena: nextArena(arenas, membership.view().choice?.arena) });
    },
    chooseMode: (mode) => membership?.choose({ mode, rank: session.setup.rank(mode) }),
    chooseDifficulty: (difficulty) => membership?.choose({ difficulty }),
    start: () => membership?.start(),
    joinRun: () => membership?.joinRun(),
    retry: () => void enter(invitedBy),
    close: () => subScreens.close(),
  };

  function seatAt(index: number): Seat | null {
    const view = membership?.view();
    const member = view?.members.find((each) => each.index === index);
    if (!member) return null;
    const isSelf = member.id === membership?.selfId;
    const shownName = isSelf ? name.current() : member.name;
    return { name: shownName, pingMs: member.pingMs, isHost: member.id === view?.hostId, isSelf };
  }

  function status(): string {
    if (!membership) return invitedBy === null ? 'Opening a room…' : 'Looking for the room…';
    if (membership.isAsking()) return 'A run is going on. Choose your name, and join it.';
    return isRelayLost ? RELAY_LOST : lobbyStatusOf(membership.view());
  }

  function lobbyView(): LobbyView {
    const view = membership?.view();
    return {
      link,
      code,
      name: name.current(),
      maxNameLength: MAX_NAME_LENGTH,
      seats: Array.from({ length: MAX_PLAYERS }, (_, index) => seatAt(index)),
      plan: view?.choice ?? null,
      isHost: view?.isHost ?? false,
      status: failure ?? status(),
      isWarning: failure !== null || isRelayLost,
      canJoinRun: membership?.isAsking() ?? false,
      hasFailed: failure !== null,
    };
  }

  return {
    leave,
    enter: (invitation: string | null) => void enter(invitation),
    lobby: () => h(Lobby, { view: lobbyView(), actions }),
    isInRun,
    room: () => membership?.view() ?? null,
    runView: () => (isInRun() ? membership?.runView(code) : null),
  };
}
