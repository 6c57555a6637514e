// Holds the game for a moment at a heavy impact. Its ticks only come later, so the run is the same.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import { type Feel, weightOfImpact } from '../../game/view/feel';
import type { EntityId } from '../../game/view/world-view';
import { mix } from '../../math/scalar';
import type { RunDriver } from '../runs/run-driver';

export interface HitStop {
  /** Call it after every tick of the game. */
  observe(run: RunDriver, events: readonly GameEvent[]): void;
  /** Call it for every tick of the clock. It tells whether the game must sit this one out. */
  skipsTick(): boolean;
  /** The clock's last tick was skipped. */
  isHolding(): boolean;
  reset(): void;
}

const TICKS_PER_MS = TICKS_PER_SECOND / 1000;
/** The least play between two stops, or a crate that tumbles would stutter. */
export const REST_TICKS = 24;

function weightFor(golemId: EntityId | undefined, event: GameEvent, feel: Feel): number | null {
  if (event.type !== 'impact') return null;
  // A landing is a heavy impact too, and must not stop the clock unless it hurts.
  const isHurt = event.ids.some((id, side) => id === golemId && event.damages[side] !== 0);
  return isHurt || event.throwerId === golemId ? weightOfImpact(event.impulse, feel) : null;
}

/** Whole ticks, rounded to lie between the two lengths. */
function ticksFor(weight: number, { shortStop, longStop }: Feel): number {
  const fewest = Math.ceil(shortStop * TICKS_PER_MS);
  return Math.round(mix(fewest, Math.max(fewest, Math.floor(longStop * TICKS_PER_MS)), weight));
}

/** `isWanted` is asked at each impact that would stop the clock. */
export function createHitStop(isWanted: () => boolean, feelNow: () => Feel): HitStop {
  let ticksLeft = 0;
  let restLeft = 0;
  let isHolding = false;

  return {
    observe({ can, phase, game, playerIndex }, events) {
      restLeft = Math.max(0, restLeft - 1);
      if (restLeft > 0 || !can.hold || phase !== 'playing') return;
      const feel = feelNow();
      const golemId = game.state.players[playerIndex]?.id;
      const weights = events.flatMap((event) => weightFor(golemId, event, feel) ?? []);
      if (weights.length === 0 || !isWanted()) return;
      ticksLeft = ticksFor(Math.max(...weights), feel);
      restLeft = REST_TICKS;
    },
    skipsTick() {
      isHolding = ticksLeft > 0;
      if (isHolding) ticksLeft--;
      return isHolding;
    },
    isHolding: () => isHolding,
    reset() {
      ticksLeft = restLeft = 0;
      isHolding = false;
    },
  };
}
