// A frame is the list of actors. It is written as what left, what strayed from its expected course,
// and what came. Reading it needs no table, so kinds from a later release are simply carried along.

import { type Reader, type Writer, damaged, readCount, readSigned } from '../bytes';
import { writeCount, writeSigned } from '../bytes';

/** Never changed once made, so frames share those at rest. */
export interface Actor {
  kind: number;
  id: number;
  values: readonly number[];
  /** A bit for each value that is extrapolated from its pace. */
  smoothBits: number;
  /** How much each smooth value changed since the last frame. Null if none did. */
  pace: readonly number[] | null;
}

export const TICKS_PER_FRAME = 6;

/** The flags of a tick's first number. The rest of it counts the tick's events. */
export const TICK_FLAGS = { hasFrame: 1, isFresh: 2, events: 4 };

const MAX_ACTORS = 32768;
const MAX_VALUES = 96;
/** One number holds the bits of this many values. Only the first such word can be smooth. */
const WORD = 48;
const BITS = Array.from({ length: WORD }, (_, index) => 2 ** index);

function hasBit(bits: number, index: number): boolean {
  return Math.floor(bits / (BITS[index] ?? Infinity)) % 2 === 1;
}

export function bitsOf(marks: readonly unknown[]): number {
  return marks.reduce<number>((bits, mark, index) => (mark ? bits + (BITS[index] ?? 0) : bits), 0);
}

export function keyOf({ kind, id }: Actor): number {
  return id * 64 + kind;
}

export function extrapolate({ values, pace }: Actor): readonly number[] {
  return pace ? values.map((value, index) => value + (pace[index] ?? 0)) : values;
}

function moved(actor: Actor, values: readonly number[]): Actor {
  if (values === actor.values) return actor;
  const pace = values.map((value, index) => {
    const change = value - (actor.values[index] ?? 0);
    // A single step is mostly a slow thing's rounding, which the next frame does not repeat.
    return Math.abs(change) > 1 && hasBit(actor.smoothBits, index) ? change : 0;
  });
  return { ...actor, values, pace: pace.some(Boolean) ? pace : null };
}

export function writeValues(writer: Writer, values: readonly number[]): void {
  writeCount(writer, values.length);
  for (const value of values) writeSigned(writer, value);
}

export function readValues(reader: Reader): number[] {
  return Array.from({ length: readCount(reader, MAX_VALUES) }, () => readSigned(reader));
}

/** Rising places in a list, as the gaps between them, ended by a zero. */
function writePlaces(writer: Writer, places: readonly number[]): void {
  places.forEach((place, index) => writeCount(writer, place - (places[index - 1] ?? -1)));
  writeCount(writer, 0);
}

function readPlaces(reader: Reader): Set<number> {
  const places = new Set<number>();
  let place = -1;
  for (let gap = readCount(reader); gap > 0; gap = readCount(reader)) {
    place += gap;
    if (place >= MAX_ACTORS) throw damaged('its track has too many actors');
    places.add(place);
  }
  return places;
}

/** Gives the frame as a reader will have it. */
export function writeFrame(writer: Writer, last: readonly Actor[], now: readonly Actor[]): Actor[] {
  const unmatched = new Map(now.map((actor) => [keyOf(actor), actor]));
  const frame: Actor[] = [];
  const gone: number[] = [];
  const strays = new Map<number, number[]>();
  last.forEach((actor, place) => {
    const values = unmatched.get(keyOf(actor))?.values;
    if (!values) return void gone.push(place);
    unmatched.delete(keyOf(actor));
    const expected = extrapolate(actor);
    const hasStrayed = values.some((value, index) => value !== expected[index]);
    if (hasStrayed) strays.set(place, difference(values, expected));
    frame.push(moved(actor, hasStrayed ? values : expected));
  });

  writePlaces(writer, gone);
  writePlaces(writer, [...strays.keys()]);
  for (const errors of strays.values()) {
    errors.forEach((error, index) => {
      if (index % WORD === 0) writeCount(writer, bitsOf(errors.slice(index, index + WORD)));
      if (error) writeSigned(writer, error);
    });
  }
  writeCount(writer, unmatched.size);
  let before: Actor | undefined;
  for (const actor of unmatched.values()) {
    writeCount(writer, actor.kind);
    writeCount(writer, actor.smoothBits);
    writeSigned(writer, actor.id - (before?.id ?? 0));
    // Those that come together, as the shards of one figure do, are much alike.
    writeValues(writer, difference(actor.values, before?.kind === actor.kind ? before.values : []));
    frame.push((before = actor));
  }
  return frame;
}

export function readFrame(reader: Reader, last: readonly Actor[]): Actor[] {
  const gone = readPlaces(reader);
  const strays = readPlaces(reader);
  const frame: Actor[] = [];
  last.forEach((actor, place) => {
    if (gone.has(place)) return;
    const expected = extrapolate(actor);
    frame.push(moved(actor, strays.has(place) ? corrected(reader, expected) : expected));
  });

  let before: Actor | undefined;
  for (let left = readCount(reader, MAX_ACTORS - frame.length); left > 0; left--) {
    const kind = readCount(reader);
    const smoothBits = readCount(reader);
    const id = (before?.id ?? 0) + readSigned(reader);
    const base = before?.kind === kind ? before.values : [];
    const values = readValues(reader).map((value, index) => value + (base[index] ?? 0));
    frame.push((before = { kind, id, values, smoothBits, pace: null }));
  }
  return frame;
}

function corrected(reader: Reader, expected: readonly number[]): number[] {
  let bits = 0;
  return expected.map((value, index) => {
    if (index % WORD === 0) bits = readCount(reader);
    return hasBit(bits, index % WORD) ? value + readSigned(reader) : value;
  });
}

function difference(values: readonly number[], base: readonly number[]): number[] {
  return values.map((value, index) => value - (base[index] ?? 0));
}
