// The golem's own actions and the enemy's attacks are shown and sounded when they are first predicted.
// Each is then left out when it is predicted again, and when it is confirmed.

import type { GameEvent } from '../game/core/events';
import type { EntityId } from '../game/view/world-view';

type Types = ReadonlySet<GameEvent['type']>;

const OWN_ACTIONS: Types = new Set([
  ...(['jumped', 'landed', 'dashed', 'padBounced', 'shot', 'blast', 'shardRose'] as const),
  ...(['shardFired', 'grabbed', 'uprooted', 'chargeBegan', 'chargeFull', 'threw'] as const),
]);
const THREATS: Types = new Set([
  ...(['ringWarned', 'ringFired', 'eruptionWarned', 'erupted', 'wellWarned', 'wellFlung'] as const),
  ...(['botWindup', 'botAttacked', 'botLanded', 'beamFired', 'frameEnded', 'shockWave'] as const),
  ...(['moveShown', 'moveBegan', 'moveEnded', 'zoneOpened', 'slabHurled'] as const),
  ...(['giantWarned', 'giantMoved', 'giantLanded'] as const),
]);

/** An event that comes this much sooner or later than it was predicted is still the same one. */
const SLACK_TICKS = 20;

/** One that was shown, and is not confirmed yet. */
interface EarlyEvent {
  key: string;
  tick: number;
  /** The present sandbox has played it. */
  isRepeated: boolean;
}

/** Equal for two events that may be the same one. Null for what waits until it is confirmed. */
function keyOf(event: GameEvent, golemId: EntityId): string | null {
  const id = 'id' in event ? event.id : '';
  if (THREATS.has(event.type)) return `${event.type} ${id}`;
  const actorId = 'playerId' in event ? event.playerId : id;
  if (!OWN_ACTIONS.has(event.type) || actorId !== golemId) return null;
  return event.type === 'shot' ? event.hand : event.type;
}

export function createEarlyEvents() {
  let shown: EarlyEvent[] = [];
  return {
    /** Gives those of the sandbox's tick that are to be shown now. */
    predict(events: readonly GameEvent[], tick: number, golemId: EntityId): GameEvent[] {
      return events.filter((event) => {
        const key = keyOf(event, golemId);
        if (key === null) return false;
        const known = shown.find((each) => each.key === key && !each.isRepeated);
        if (known) Object.assign(known, { tick, isRepeated: true });
        else shown.push({ key, tick, isRepeated: true });
        return !known;
      });
    },
    /** Gives those of the confirmed ticks up to this one that have not been shown. */
    confirm(events: readonly GameEvent[], tick: number, golemId: EntityId): GameEvent[] {
      const news = events.filter((event) => {
        const key = keyOf(event, golemId);
        const at = shown.findIndex((each) => each.key === key);
        if (at >= 0) shown.splice(at, 1);
        return at < 0;
      });
      shown = shown.filter((each) => each.tick + SLACK_TICKS > tick);
      return news;
    },
    /** A new sandbox plays the same ticks again. */
    rewind(): void {
      for (const each of shown) each.isRepeated = false;
    },
  };
}
