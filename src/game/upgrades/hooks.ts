// Runs the hooks of the gambits that are held. They go in table order, whatever order they were taken in.

import { copy } from '../../math/vec3';
import type { Game, Hooks } from '../core/context';
import { isLiving } from '../core/entities';
import type { GameEvent } from '../core/events';
import type { Player } from '../core/state';
import { ticksIn } from '../core/timer';
import type { Family, GambitId } from '../view/gambit-view';
import type { EntityId } from '../view/world-view';

/** What a hook does may set off hooks in turn, but no deeper than this in one tick. */
export const MAX_HOOK_DEPTH = 3;
/** A gambit that acts in every tick is announced only this often. */
const ANNOUNCE_TICKS = ticksIn(0.25);

interface Listener {
  gambit: GambitId;
  family: Family;
  isPrice: boolean;
  hooks: Hooks;
  owner: Player;
  /** It hears only its owner's deeds. */
  isOwn: boolean;
}

type AnyHook = (
  game: Game,
  owner: Player,
  event?: GameEvent,
) => ReturnType<Required<Hooks>['tick']>;

/** Before the physics step. */
export function runTickHooks(game: Game): void {
  for (const listener of listenersOf(game)) {
    if (!listener.isOwn || isLiving(listener.owner)) run(game, listener, listener.hooks.tick);
  }
}

/** At the end of a tick, so that no hook runs in the middle of another mechanic. */
export function runEventHooks(game: Game): void {
  const listeners = listenersOf(game);
  if (listeners.length === 0) return;
  let heard = 0;
  for (let depth = 0; depth < MAX_HOOK_DEPTH; depth++) {
    const news = game.events.slice(heard);
    heard += news.length;
    for (const event of news) {
      for (const listener of listeners) {
        if (listener.isOwn && doerOf(event) !== listener.owner.id) continue;
        run(game, listener, listener.hooks[event.type] as AnyHook | undefined, event);
      }
    }
  }
}

function listenersOf({ state, content }: Game): Listener[] {
  const players = state.players.filter(({ isAway, gambits }) => !isAway && gambits.length > 0);
  const listeners: Listener[] = [];
  if (players.length === 0 || state.phase === 'over') return listeners;
  for (const [gambit, { family, boon, price }] of Object.entries(content.gambits)) {
    players
      .filter(({ gambits }) => gambits.includes(gambit))
      .forEach((owner, place) => {
        for (const effect of [boon, price]) {
          const side = { gambit, family, isPrice: effect === price, owner };
          if (effect?.own) listeners.push({ ...side, hooks: effect.own, isOwn: true });
          if (effect?.any && place === 0)
            listeners.push({ ...side, hooks: effect.any, isOwn: false });
        }
      });
  }
  return listeners;
}

/** The golem whose deed it is. */
function doerOf(event: GameEvent): EntityId | null | undefined {
  if (event.type === 'hit') return event.strikerId;
  if (event.type === 'impact') return event.launch?.playerId;
  return 'playerId' in event ? event.playerId : null;
}

function run(game: Game, listener: Listener, hook: AnyHook | undefined, event?: GameEvent): void {
  const { gambit, family, isPrice, owner } = listener;
  const place = hook?.(game, owner, event);
  if (!place) return;
  const key = `${gambit} ${isPrice ? 'price' : 'boon'}`;
  if (game.state.tick - (owner.announced[key] ?? -Infinity) < ANNOUNCE_TICKS) return;
  owner.announced[key] = game.state.tick;
  const position = copy(place);
  game.events.push({ type: 'gambitActed', ownerId: owner.id, gambit, family, isPrice, position });
}
