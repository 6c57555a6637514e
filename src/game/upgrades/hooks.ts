// Runs the hooks of the gambits that are held, and of the rank's prices. They go in table order,
// whatever order they were taken in.

import { memoize } from '../../math/memoize';
import { copy, distance } from '../../math/vec3';
import type { Content, Game, Hooks } from '../core/context';
import { isLiving } from '../core/entities';
import type { GameEvent } from '../core/events';
import type { Player } from '../core/state';
import { ticksIn } from '../core/timer';
import type { Family, GambitId } from '../view/gambit-view';
import { pricesOfRank } from '../view/ranks';
import type { EntityId } from '../view/world-view';

/** What a hook does may set off hooks in turn, but no deeper than this in one tick. */
export const MAX_HOOK_DEPTH = 3;
/** A gambit that acts in every tick is announced only this often. */
const ANNOUNCE_TICKS = ticksIn(0.25);

interface Listener {
  gambit: GambitId;
  family: Family;
  isPrice: boolean;
  /** It hears only its owner's deeds. */
  isOwn: boolean;
  hook(game: Game, owner: Player, event?: GameEvent): ReturnType<Required<Hooks>['tick']>;
}

/** Before the physics step. */
export function runTickHooks(game: Game): void {
  if (areHooksActive(game)) runHooks(game);
}

/** At the end of a tick, so that no hook runs in the middle of another mechanic. */
export function runEventHooks(game: Game): void {
  if (!areHooksActive(game)) return;
  let heard = 0;
  for (let depth = 0; depth < MAX_HOOK_DEPTH; depth++) {
    const news = game.events.slice(heard);
    heard += news.length;
    for (const event of news) runHooks(game, event);
  }
}

function areHooksActive({ state }: Game): boolean {
  return state.phase !== 'over' && (state.rank !== undefined || state.players.some(hasGambits));
}

function hasGambits({ gambits }: Player): boolean {
  return gambits.length > 0;
}

/** Of an event, or else of the tick. */
function runHooks(game: Game, event?: GameEvent): void {
  const rankPrices = pricesOfRank(game.state.rank);
  for (const listener of listenersOf(game.content.gambits).get(event?.type ?? 'tick') ?? []) {
    const isOfRank = listener.isPrice && rankPrices.includes(listener.gambit);
    const holders = game.state.players.filter(
      ({ isAway, gambits }) => !isAway && (isOfRank || gambits.includes(listener.gambit)),
    );
    if (holders.length === 0) continue;
    const isHeard = (holder: Player) => (event ? doerOf(event) === holder.id : isLiving(holder));
    const owners = listener.isOwn ? holders.filter(isHeard) : mostConcerned(holders, event);
    for (const owner of owners) run(game, listener, owner, event);
  }
}

/** A table's hooks, by the type of event that they answer. */
const listenersOf = memoize((gambits: Content['gambits']): Map<string, Listener[]> => {
  const listeners = Object.entries(gambits).flatMap(([gambit, { family, boon, price }]) =>
    [boon, price].flatMap((effect) =>
      (['own', 'any'] as const).flatMap((reach) =>
        Object.entries(effect?.[reach] ?? {}).map(([type, hook]) => {
          const side = { gambit, family, isPrice: effect === price, isOwn: reach === 'own' };
          return { ...side, type, hook: hook as Listener['hook'] };
        }),
      ),
    ),
  );
  const index = new Map<string, Listener[]>();
  for (const listener of listeners)
    index.set(listener.type, [...(index.get(listener.type) ?? []), listener]);
  return index;
});

/** The one holder that answers for them all: one that stands, and of those the doer or the nearest. */
function mostConcerned(holders: Player[], event?: GameEvent): Player[] {
  const gapTo = ({ id, motion }: Player) => {
    if (!event || doerOf(event) === id || !('position' in event)) return 0;
    return distance(motion.position, event.position);
  };
  const standing = holders.some(isLiving) ? holders.filter(isLiving) : holders;
  return standing.sort((a, b) => gapTo(a) - gapTo(b)).slice(0, 1);
}

/** The golem whose deed it is. */
function doerOf(event: GameEvent): EntityId | null | undefined {
  if (event.type === 'hit') return event.strikerId;
  if (event.type === 'impact') return event.launch?.playerId;
  return 'playerId' in event ? event.playerId : null;
}

function run(game: Game, listener: Listener, owner: Player, event?: GameEvent): void {
  const { gambit, family, isPrice } = listener;
  const place = listener.hook(game, owner, event);
  if (!place) return;
  const key = `${gambit} ${isPrice ? 'price' : 'boon'}`;
  if (game.state.tick - (owner.announced[key] ?? -Infinity) < ANNOUNCE_TICKS) return;
  owner.announced[key] = game.state.tick;
  const position = copy(place);
  game.events.push({ type: 'gambitActed', ownerId: owner.id, gambit, family, isPrice, position });
}
