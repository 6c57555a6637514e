// The player's place in one room: keeps the room running, and makes the app follow it.

import { customArena } from '../../arena/catalog';
import { TICKS_PER_SECOND } from '../../game/core/command';
import type { Game } from '../../game/game';
import { type SharedStart, GAME_RULES } from '../../net/lockstep/game-rules';
import { openRoom } from '../../net/lockstep/room';
import type { RoomView } from '../../net/lockstep/types';
import type { PeerId, Transport } from '../../net/transport';
import type { PartyMember, SharedView, UiModel } from '../../ui/model';
import type { LiveContext } from '../live/context';
import { nextSeed } from '../runs/live-run';
import type { AppServices } from '../services';
import type { Stay } from './last-stay';
import { hostNameOf, newsBetween, newsOfReturn } from './news';
import { createSharedRuns } from './shared-run';

type Plan = Pick<SharedStart, 'arena' | 'mode' | 'difficulty' | 'rank'>;

interface MembershipHost {
  isHost: boolean;
  /** How this tab stood in the room before it reloaded, if it did. */
  lastStay: Stay | null;
  /** Keeps the player out of a run that is going on, until `joinRun`. */
  asksFirst: boolean;
  name(): string;
  tokenFor: (peerId: PeerId) => string;
  plan: Plan;
  leave: () => void;
  fail(words: string): void;
  returnToLobby(): void;
  onStanding(standing: Pick<Stay, 'isHost' | 'isInRun'>): void;
}

export type Membership = ReturnType<typeof takeSeat>;

/** The lobby has no ticks, and a hidden tab no frames. */
const TIMER_MS = 200;
/** A shorter wait is a hiccup that words would only make worse. */
const PATIENCE_TICKS = TICKS_PER_SECOND / 2;
/** With `manual`, nobody is silent for want of ticks. */
const MANUAL_SILENCE_MS = 600_000;

export function takeSeat(
  transport: Transport,
  { ui, devices }: AppServices,
  live: LiveContext,
  app: MembershipHost,
) {
  const { session, subScreens, options } = live;
  const { selfId } = transport;
  let toldName = app.name();
  const room = openRoom(transport, {
    name: toldName,
    isHost: app.isHost,
    isReturning: app.lastStay !== null,
    tokenFor: app.tokenFor,
    rules: GAME_RULES,
    onGame,
    ...(options.manual && { silenceMs: MANUAL_SILENCE_MS }),
  });
  const run = createSharedRuns(session, room, { onTick, leave: app.leave });
  /** By golem. Those who have left keep their names. */
  const party: PartyMember[] = [];
  /** The room as the player was last told of it. */
  let seen: RoomView<unknown> | null = null;
  let standing = '';
  let isAsking = app.asksFirst;
  let lastChosen = session.run.game.arena;
  let shared: SharedView | undefined;
  /** With `manual`, ticks can outrun the clock. The room's limits on rates must allow for them. */
  let steppedMs = 0;

  /** Tells whether it is another than before. */
  function noteArena(chosen: SharedStart['arena']): boolean {
    if (chosen === lastChosen) return false;
    lastChosen = chosen;
    const listed = customArena(chosen);
    const isNew = listed.code !== session.roomArena?.code;
    if (isNew) session.roomArena = listed;
    return isNew;
  }

  function onGame(game: Game, cause: 'start' | 'state', start: SharedStart): void {
    const { look } = devices;
    const isSameRun = cause === 'state' && run.isOn();
    const lookBefore = { ...look };
    noteArena(start.arena);
    const playerCount = game.state.players.length;
    run.adopt(game, room.view().playerIndex, { ...start, playerCount }, cause);
    if (isSameRun) Object.assign(look, lookBefore);
    else subScreens.close();
    isAsking = false;
  }

  /** It waits while the tab is hidden or the room has no host, and then tells the outcome. */
  function tellNews(): void {
    const view = room.view();
    if (document.hidden || view.hostId === null) return;
    const news = seen ? newsBetween(seen, view, selfId) : [];
    if (!seen && app.lastStay) news.push(...newsOfReturn(app.lastStay, view));
    for (const [text, topic] of news) {
      // The lobby shows who is there.
      if (run.isOn() || topic === 'host') ui.notify(text, topic);
    }
    seen = view;
  }

  function noteStanding(): void {
    const { hostId, isHost } = room.view();
    const now = { isHost, isInRun: run.isOn() };
    if (hostId === null || standing === JSON.stringify(now)) return;
    standing = JSON.stringify(now);
    app.onStanding(now);
  }

  function noteMembers(): void {
    const { members, hostId } = room.view();
    for (const known of party) if (known) Object.assign(known, { pingMs: null, status: null });
    for (const { id, index, name, pingMs, isAway } of members) {
      party[index] = {
        name,
        pingMs: id === hostId ? null : pingMs,
        status: isAway ? 'Away' : null,
      };
    }
  }

  function update(): void {
    // In the lobby a host hides the tab to send the link, and must stay the host.
    const isHidden = document.hidden && run.isOn();
    room.setAway(isHidden || isAsking);
    room.update(performance.now() + steppedMs);
    noteMembers();
    noteStanding();
    tellNews();

    const { status, refusal, choice, isHost } = room.view();
    if (status === 'refused') return app.fail(refusal ?? 'The room turned you away.');
    if (status !== 'lobby') return;
    isAsking = false;
    if (isHost && choice === null) room.choose({ ...app.plan, seed: nextSeed(session.setup) });
    const isNewArena = choice !== null && noteArena(choice.arena);
    if (run.isOn()) app.returnToLobby();
    else if (isNewArena) live.start('title');
  }

  function onTick(): void {
    if (options.manual) steppedMs += 1000 / TICKS_PER_SECOND;
    update();
  }

  function onTimer(): void {
    if (toldName !== app.name()) room.rename((toldName = app.name()));
    update();
    if (document.hidden && run.isOn()) run.playAgreedTicks();
    if (options.manual) ui.refresh();
  }

  function choose(change: Partial<Plan>): void {
    room.choose({ ...(room.view().choice ?? app.plan), ...change, seed: nextSeed(session.setup) });
    update();
    ui.refresh();
  }

  function start(): void {
    choose({});
    room.start();
  }

  function returnToLobby(): void {
    room.returnToLobby();
    update();
  }

  function waitingWords(): string | null {
    const view = room.view();
    if (view.status !== 'playing') return 'Catching up with the others…';
    const isStalled = run.waitedTicks() > PATIENCE_TICKS;
    return isStalled ? `Waiting for ${view.isHost ? 'the others' : hostNameOf(view)}…` : null;
  }

  function runView(code: string): Pick<UiModel, 'party' | 'shared'> {
    const { isHost } = room.view();
    const waiting = waitingWords();
    // The summary is drawn again only when it gets a new view.
    if (shared?.isHost !== isHost || shared.waiting !== waiting) {
      shared = { code, isHost, waiting, playAgain: start, returnToLobby };
    }
    return { party, shared };
  }

  session.roomArena = customArena(lastChosen);
  const timer = setInterval(onTimer, TIMER_MS);
  const listening = new AbortController();
  document.addEventListener('visibilitychange', update, { signal: listening.signal });
  window.addEventListener('pagehide', () => room.close(), { signal: listening.signal });
  if (app.isHost) room.choose({ ...app.plan, seed: nextSeed(session.setup) });

  return {
    selfId,
    choose,
    start,
    runView,
    isAsking: () => isAsking && room.view().status === 'syncing',
    joinRun: () => (isAsking = false),
    view: () => room.view(),
    isInRun: run.isOn,
    leaveRun: run.detach,
    close() {
      run.detach();
      session.roomArena = null;
      clearInterval(timer);
      listening.abort();
      room.close();
    },
  };
}
