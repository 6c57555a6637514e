// The track is read a stretch at a time: from one frame to the next, with the events between them.

import { readCount } from '../bytes';
import type { Replay } from '../replay';
import { type Actor, TICK_FLAGS, readFrame, readValues } from './keyframes';

interface TrackEvent {
  tick: number;
  kind: number;
  values: number[];
}

/** The ticks after one frame, up to and including the next. */
export interface Stretch {
  number: number;
  fromTick: number;
  toTick: number;
  from: readonly Actor[];
  to: readonly Actor[];
  trackEvents: TrackEvent[];
  endOffset: number;
}

const MAX_EVENTS = 65536;

export function emptyStretchAt(tick: number): Stretch {
  const ends = { fromTick: tick, toTick: tick, from: [], to: [] };
  return { number: 0, ...ends, trackEvents: [], endOffset: 0 };
}

/** Throws a `DocumentError` if the track is damaged. */
export function readStretch({ track, lastTick }: Replay, last: Stretch): Stretch {
  const { toTick: fromTick, to: from } = last;
  const reader = { bytes: track, offset: last.endOffset };
  const trackEvents: TrackEvent[] = [];
  let to: readonly Actor[] | undefined;
  let tick = fromTick;
  while (!to && tick < lastTick) {
    tick++;
    const head = readCount(reader, (MAX_EVENTS - trackEvents.length) * TICK_FLAGS.events);
    for (let left = Math.floor(head / TICK_FLAGS.events); left > 0; left--) {
      trackEvents.push({ tick, kind: readCount(reader), values: readValues(reader) });
    }
    if (head & TICK_FLAGS.hasFrame) to = readFrame(reader, head & TICK_FLAGS.isFresh ? [] : from);
  }
  const ends = { fromTick, toTick: tick, from, to: to ?? from };
  return { number: last.number + 1, ...ends, trackEvents, endOffset: reader.offset };
}

/** Actors at rest take no bytes, so a small file can name billions. A walk stops at this many. */
const MAX_WALKED_ACTORS = 10_000_000;

export function* stretchesOf(replay: Replay): Generator<Stretch> {
  let stretch = emptyStretchAt(replay.firstTick);
  for (let actors = 0; stretch.toTick < replay.lastTick && actors < MAX_WALKED_ACTORS;) {
    stretch = readStretch(replay, stretch);
    actors += stretch.to.length;
    yield stretch;
  }
}

export function checkTrack(replay: Replay): void {
  const stretches = stretchesOf(replay);
  while (!stretches.next().done);
}
