// Lists events straight from the track, which is much quicker than playing it.

import type { GameEvent } from '../../game/core/events';
import type { TimedEvent } from '../best-moment';
import type { Replay } from '../replay';
import { showAll } from './channels';
import { stretchesOf } from './reading';
import { layoutOf } from './tables';

/** Only for types whose members need no view: see `showEvents`. */
export function listEvents(replay: Replay, types: readonly string[]): TimedEvent[] {
  const layout = layoutOf(replay.tables);
  const listed: TimedEvent[] = [];
  for (const { trackEvents } of stretchesOf(replay)) {
    for (const { tick, kind, values } of trackEvents) {
      const known = layout.events[kind];
      if (!known || !types.includes(known.name)) continue;
      const event = { type: known.name } as GameEvent;
      if (!showAll(known.columns, ({ index }) => values[index], event, tick)) continue;
      listed.push({ tick: tick - replay.firstTick, event });
    }
  }
  return listed;
}
