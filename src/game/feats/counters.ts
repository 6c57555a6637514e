// The three ways in which a feat is counted. Each gives a figure, whose best is the feat's progress.

import type { Vec3 } from '../../math/vec3';
import type { GameEvent } from '../core/events';
import { ticksIn } from '../core/timer';
import type { EntityKind } from '../view/names';
import type { EntityId, PlayerView, WorldView } from '../view/world-view';

/** The golem's latest throw. */
export interface Throw {
  id: EntityId;
  kind: EntityKind;
  from: Vec3;
  isMidAir: boolean;
  /** How many of its blows have done harm. */
  blows: number;
}

/** What is known at the end of a tick. */
export interface Moment {
  state: WorldView;
  events: readonly GameEvent[];
  golem: PlayerView;
  thrown: Throw | null;
  /** No friend has thrown since the golem did. */
  threwLast: boolean;
}

export type Test = (event: GameEvent, moment: Moment) => boolean;

/** All that a counter remembers: a number, which a saved run keeps, and ticks, which it does not. */
export interface Memory {
  count: number;
  ticks: number[];
}

export type Counter = (memory: Memory, event: GameEvent, moment: Moment) => number;

/** How often it happens in a run, or since the last event that `restarts` the count. */
export function times(happens: Test, restarts?: Test): Counter {
  return (memory, event, moment) => {
    if (restarts?.(event, moment)) memory.count = 0;
    if (happens(event, moment)) memory.count++;
    return memory.count;
  };
}

export function timesWithin(seconds: number, happens: Test): Counter {
  return (memory, event, moment) => {
    if (!happens(event, moment)) return 0;
    const { tick } = moment.state;
    memory.ticks = [...memory.ticks.filter((past) => tick - past <= ticksIn(seconds)), tick];
    return memory.ticks.length;
  };
}

/** How far, how high or how many, in one event. */
export function measured(measure: (event: GameEvent, moment: Moment) => number): Counter {
  return (_memory, event, moment) => Math.max(0, Math.floor(measure(event, moment)));
}
