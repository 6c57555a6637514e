import type { GameEvent } from '../../game/core/events';
import type { WorldView } from '../../game/view/world-view';
import { createWriter, writeCount, writtenBytes } from '../bytes';
import { ACTOR_KINDS, type ActorKind } from './actors';
import { storeAll } from './channels';
import { EVENT_CHANNELS } from './events';
import {
  type Actor,
  TICKS_PER_FRAME,
  TICK_FLAGS,
  bitsOf,
  writeFrame,
  writeValues,
} from './keyframes';

export interface TrackWriter {
  addTick(view: WorldView, events: readonly GameEvent[]): void;
  /** For a tick of which nothing is known. */
  skipTick(): void;
  keepTicks(count: number): void;
  size(): number;
  bytes(): Uint8Array;
}

const EVENT_TYPES = Object.keys(EVENT_CHANNELS);

export function createTrackWriter(): TrackWriter {
  const writer = createWriter();
  const tickEnds = [0];
  let lastFrame: Actor[] | null = null;

  return {
    addTick(view, events) {
      const hasFrame = !lastFrame || view.tick % TICKS_PER_FRAME === 0 || events.some(isGameOver);
      const flags = (hasFrame ? TICK_FLAGS.hasFrame : 0) + (lastFrame ? 0 : TICK_FLAGS.isFresh);
      writeCount(writer, events.length * TICK_FLAGS.events + flags);
      for (const event of events) {
        writeCount(writer, EVENT_TYPES.indexOf(event.type));
        writeValues(writer, storeAll(EVENT_CHANNELS[event.type], event, view.tick));
      }
      if (hasFrame) lastFrame = writeFrame(writer, lastFrame ?? [], actorsOf(view));
      tickEnds.push(writer.length);
    },
    skipTick() {
      writeCount(writer, 0);
      tickEnds.push(writer.length);
    },
    keepTicks(count) {
      tickEnds.length = count + 1;
      writer.length = tickEnds[count] ?? 0;
      lastFrame = null;
    },
    size: () => writer.length,
    bytes: () => writtenBytes(writer),
  };
}

function isGameOver({ type }: GameEvent): boolean {
  return type === 'gameOver';
}

function actorsOf(view: WorldView): Actor[] {
  const actors: Actor[] = [];
  Object.values(ACTOR_KINDS).forEach(({ find, channels }: ActorKind, kind) => {
    const smoothBits = bitsOf(channels.map(({ blend }) => blend === 'smooth'));
    for (const [id, thing] of find(view)) {
      const values = storeAll(channels, thing, view.tick);
      actors.push({ kind, id, values, smoothBits, pace: null });
    }
  });
  return actors;
}
