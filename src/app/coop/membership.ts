// The player's place in one room: keeps the room running, and makes the app follow it.

import { type ListedArena, customArena } from '../../arena/catalog';
import { TICKS_PER_SECOND } from '../../game/command';
import type { Game } from '../../game/game';
import { type SharedStart, GAME_RULES } from '../../net/lockstep/game-rules';
import { openRoom } from '../../net/lockstep/room';
import type { Transport } from '../../net/transport';
import type { PartyMember, SharedView, UiModel } from '../../ui/model';
import type { Stage } from '../show';
import type { UrlOptions } from '../url-options';
import type { Surroundings } from './door';
import { hostNameOf, newsBetween } from './news';
import { createSharedRun } from './shared-run';

type Plan = Pick<SharedStart, 'arena' | 'difficulty'>;

interface MembershipHost extends Surroundings {
  isHost: boolean;
  name(): string;
  plan: Plan;
  leave: () => void;
  fail(words: string): void;
  returnToLobby(): void;
  onRun(): void;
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
  options: UrlOptions,
  stage: Stage,
  app: MembershipHost,
) {
  const session = app.session();
  const { selfId } = transport;
  const newSeed = () => options.seed ?? Math.floor(Math.random() * 2 ** 32);
  let toldName = app.name();
  const room = openRoom(transport, {
    name: toldName,
    isHost: app.isHost,
    rules: GAME_RULES,
    onGame,
    ...(options.manual && { silenceMs: MANUAL_SILENCE_MS }),
  });
  const run = createSharedRun(session, room, { onTick, leave: app.leave });
  /** By golem. Those who have left keep their names. */
  const party: PartyMember[] = [];
  let seen = { ...room.view() };
  let arena: ListedArena = customArena(session.game.arena);
  let lastChosen = session.game.arena;
  let shared: SharedView | undefined;
  let isAway = false;
  /** With `manual`, ticks can outrun the clock. The room's limits on rates must allow for them. */
  let steppedMs = 0;

  /** Tells whether it is another than before. */
  function noteArena(chosen: SharedStart['arena']): boolean {
    if (chosen === lastChosen) return false;
    lastChosen = chosen;
    const listed = customArena(chosen);
    const isNew = listed.code !== arena.code;
    if (isNew) arena = listed;
    return isNew;
  }

  function onGame(game: Game, cause: 'start' | 'state', start: SharedStart): void {
    const { look } = stage.devices;
    const isSameRun = cause === 'state' && session.shared !== null;
    const lookBefore = { ...look };
    if (noteArena(start.arena)) void stage.renderer.setArena(arena.arena);
    const playerCount = game.state.players.length;
    run.adopt(game, room.view().playerIndex, { ...start, playerCount }, cause);
    if (isSameRun) Object.assign(look, lookBefore);
    else app.subScreens().close();
    app.onRun();
  }

  function noteMembers(): void {
    const view = room.view();
    const { members, hostId, isHost, status } = view;
    if (session.shared) newsBetween(seen, view, selfId).forEach(stage.ui.notify);
    seen = { ...seen, members: members.map((member) => ({ ...member })), hostId, isHost, status };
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
    const isHidden = document.hidden && session.shared !== null;
    if (isHidden !== isAway) room.setAway((isAway = isHidden));
    room.update(performance.now() + steppedMs);
    noteMembers();

    const { status, refusal, choice } = room.view();
    if (status === 'refused') return app.fail(refusal ?? 'The room turned you away.');
    if (status !== 'lobby') return;
    const isNewArena = choice !== null && noteArena(choice.arena);
    if (session.shared) app.returnToLobby();
    else if (isNewArena) app.showTitle();
  }

  function onTick(): void {
    if (options.manual) steppedMs += 1000 / TICKS_PER_SECOND;
    update();
  }

  function onTimer(): void {
    if (toldName !== app.name()) room.rename((toldName = app.name()));
    update();
    if (document.hidden && session.shared) run.playAgreedTicks();
    if (options.manual) app.refresh();
  }

  function choose(change: Partial<Plan>): void {
    room.choose({ ...(room.view().choice ?? app.plan), ...change, seed: newSeed() });
    update();
    app.refresh();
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
    const isStalled = (session.shared?.waitedTicks() ?? 0) > PATIENCE_TICKS;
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

  const timer = setInterval(onTimer, TIMER_MS);
  const listening = new AbortController();
  document.addEventListener('visibilitychange', update, { signal: listening.signal });
  window.addEventListener('pagehide', () => room.close(), { signal: listening.signal });
  if (app.isHost) room.choose({ ...app.plan, seed: newSeed() });

  return {
    selfId,
    choose,
    start,
    runView,
    view: () => room.view(),
    arena: () => arena,
    close() {
      clearInterval(timer);
      listening.abort();
      room.close();
    },
  };
}
