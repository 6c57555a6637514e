// The few seconds of a run that are most worth showing to someone.

import { isPhysicsKill } from '../game/combat/score';
import { TICKS_PER_SECOND } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import type { GiantPiece } from '../game/view/names';
import type { EntityId } from '../game/view/world-view';

export interface TimedEvent {
  /** Counted from the start of the replay. */
  tick: number;
  event: GameEvent;
}

export interface Span {
  from: number;
  ticks: number;
}

export interface Moment {
  /** With its lead-in and its tail. */
  span: Span;
  /** The golem that did the most for it, if any is known. */
  playerId: EntityId | null;
  fallenBoss: GiantPiece | null;
  kills: number;
  physicsKills: number;
  hasChain: boolean;
}

export const LEAD_IN_TICKS = 3 * TICKS_PER_SECOND;
export const TAIL_TICKS = 2 * TICKS_PER_SECOND;
/** From the first to the last event of one moment. */
const WINDOW_TICKS = 5 * TICKS_PER_SECOND;
/** No tick of a real run has so many, and a made-up file must not make the search slow. */
const MAX_EVENTS_IN_MOMENT = 100;

const WORTH_OF_TYPE: Partial<Record<GameEvent['type'], number>> = {
  figureBroke: 0.25,
  giantStunned: 2,
  coreDied: 2,
  giantDied: 12,
  won: 8,
};
const WORTH_OF_KILL = { shot: 1, physics: 3, link: 2 };
const MAX_LINKS = 3;

/** The types of event that can count for a moment. */
export const TELLING_TYPES: readonly string[] = ['botKilled', ...Object.keys(WORTH_OF_TYPE)];

function worthOf(event: GameEvent): number {
  if (event.type !== 'botKilled') return WORTH_OF_TYPE[event.type] ?? 0;
  if (!isPhysicsKill(event.style)) return event.style === 'shot' ? WORTH_OF_KILL.shot : 0;
  return WORTH_OF_KILL.physics + WORTH_OF_KILL.link * Math.min(event.links, MAX_LINKS);
}

function killsAmong(events: readonly TimedEvent[]) {
  return events.flatMap(({ event }) => (event.type === 'botKilled' ? [event] : []));
}

const totalWorth = (events: readonly GameEvent[]) =>
  events.reduce((sum, event) => sum + worthOf(event), 0);

/** As in the score, each physics kill of a combo is worth more than the last. */
function worthOfAll(events: readonly TimedEvent[]): number {
  const combo = killsAmong(events).filter(({ style }) => isPhysicsKill(style)).length;
  return totalWorth(events.map(({ event }) => event)) + (combo * (combo - 1)) / 2;
}

/** Of the same length where the replay is long enough, and moved to lie within it. */
export function fitSpan({ from, ticks }: Span, replayTicks: number): Span {
  const length = Math.min(ticks, replayTicks);
  return { from: Math.max(0, Math.min(from, replayTicks - length)), ticks: length };
}

/** The events are in order. Of equal moments the later wins, and with none it is the run's end. */
export function findBestMoment(events: readonly TimedEvent[], replayTicks: number): Moment {
  const telling = events.filter(({ event }) => worthOf(event) > 0);
  let best: readonly TimedEvent[] = [];
  let mostWorth = 0;
  telling.forEach((first, at) => {
    const together = telling
      .slice(at, at + MAX_EVENTS_IN_MOMENT)
      .filter(({ tick }) => tick - first.tick <= WINDOW_TICKS);
    const worth = worthOfAll(together);
    if (worth >= mostWorth) [best, mostWorth] = [together, worth];
  });

  const from = (best[0]?.tick ?? replayTicks) - LEAD_IN_TICKS;
  const to = (best.at(-1)?.tick ?? replayTicks) + TAIL_TICKS;
  const kills = killsAmong(best);
  const shareOf = (id: EntityId | null) =>
    id === null ? 0 : totalWorth(kills.filter(({ playerId }) => playerId === id));
  const [playerId = null] = kills
    .map((kill) => kill.playerId)
    .sort((a, b) => shareOf(b) - shareOf(a));
  const [fallenBoss = null] = best.flatMap(({ event }) =>
    event.type === 'giantDied' ? [event.piece] : [],
  );
  return {
    span: fitSpan({ from, ticks: to - from }, replayTicks),
    playerId,
    fallenBoss,
    kills: kills.length,
    physicsKills: kills.filter(({ style }) => isPhysicsKill(style)).length,
    hasChain: kills.some(({ style }) => style === 'chain'),
  };
}
