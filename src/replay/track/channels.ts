// A channel is one whole number of the track, tied by a typed path to a field of the view.

import { TURN } from '../../math/trig';

/** Steps per unit, or the names for which the numbers stand. A file states each channel's. */
export type Scale = number | readonly string[];

/** The paths to a type's plain values, such as `motion.position.x`. */
export type PathOf<Thing> = {
  [Key in keyof Thing & string]-?: NonNullable<Thing[Key]> extends readonly unknown[]
    ? `${Key}.${0 | 1}`
    : NonNullable<Thing[Key]> extends object
      ? `${Key}.${PathOf<NonNullable<Thing[Key]>>}`
      : Key;
}[keyof Thing & string];

export interface Channel<Path extends string = string> {
  path: Path;
  /** The keys that lead from a thing to the object that holds the value, and its key there. */
  parents: string[];
  key: string;
  scale: Scale;
  /** Between two frames: `smooth` also changes steadily, and so is extrapolated from its pace. */
  blend: 'step' | 'linear' | 'smooth' | 'angle';
  /** What it shows for a file that lacks it, if not what 0 stands for. */
  fallback?: number;
  store(value: never, tick: number): number;
  /** Gives undefined for a number that means nothing here. */
  show(stored: number, scale: never, tick: number): unknown;
}

type Holder = Record<string, unknown>;

const ANGLE_STEPS = 1024;

function channel<Path extends string>(
  path: Path,
  coding: Pick<Channel, 'store' | 'show'> & Partial<Pick<Channel, 'scale' | 'blend'>>,
): Channel<Path> {
  const parents = path.split('.');
  return { path, key: parents.pop() ?? '', parents, scale: 1, blend: 'step', ...coding };
}

export function amount<Path extends string>(
  path: Path,
  scale = 1,
  blend: Channel['blend'] = 'step',
) {
  return channel(path, {
    scale,
    blend,
    store: (value: number) => Math.round(value * scale),
    show: (stored, steps: number) => stored / steps,
  });
}

export function amounts<Path extends string>(...paths: Path[]) {
  return paths.map((path) => amount(path));
}

/** For what the game loops over or looks up by. */
export function count<Path extends string>(path: Path, max: number) {
  return channel(path, {
    store: (value: number) => Math.min(Math.ceil(value), max),
    show: (stored) => (stored >= 0 && stored <= max ? stored : undefined),
  });
}

export function angle<Path extends string>(path: Path) {
  return channel(path, {
    scale: ANGLE_STEPS,
    blend: 'angle',
    store: (value: number) => Math.round(value * (ANGLE_STEPS / TURN)),
    show: (stored, steps: number) => stored / (steps / TURN),
  });
}

export function choice<Path extends string>(path: Path, names: readonly string[]) {
  return channel(path, {
    scale: names,
    store: (value: string) => names.indexOf(value),
    show: (stored, fileNames: string[]) => names.find((name) => name === fileNames[stored]),
  });
}

/** One of the names, or null. */
export function optionalChoice<Path extends string>(path: Path, names: readonly string[]) {
  return channel(path, {
    scale: names,
    store: (value: string) => names.indexOf(value) + 1,
    show: (stored, fileNames: string[]) =>
      names.find((name) => name === fileNames[stored - 1]) ?? null,
  });
}

export function flag<Path extends string>(path: Path) {
  return channel(path, { store: Number, show: (stored) => stored === 1 });
}

/** A whole number from 0 up, or null. */
export function optional<Path extends string>(path: Path) {
  return channel(path, {
    store: (value: number | null) => (value ?? -1) + 1,
    show: (stored) => (stored > 0 ? stored - 1 : null),
  });
}

/** Stored as the tick at which it ends, which stays the same while it runs. */
export function timers<Path extends string>(...paths: Path[]) {
  return paths.flatMap((path) => [
    channel(`${path}.left`, {
      store: (left: number, tick) => (left > 0 ? tick + left : 0),
      show: (end, _, tick) => Math.max(0, end - tick),
    }),
    channel(`${path}.total`, { store: Number, show: (total) => Math.max(1, total) }),
  ]);
}

export function vector<Path extends string>(path: Path, scale = 50, blend?: Channel['blend']) {
  return (['x', 'y', 'z'] as const).map((axis) => amount(`${path}.${axis}`, scale, blend));
}

export function storeAll(channels: readonly Channel[], thing: object, tick: number): number[] {
  return channels.map(({ parents, key, store }) => {
    let holder = thing as Holder | undefined;
    for (const parent of parents) holder = holder?.[parent] as Holder | undefined;
    const stored = store(holder?.[key] as never, tick);
    return Number.isFinite(stored) ? stored : 0;
  });
}

/** One of today's channels, and where and how a file has it. The index is -1 if it does not. */
export interface Column {
  channel: Channel;
  index: number;
  scale: Scale;
}

/** Fills the thing in. Gives false if a number means nothing to this release. */
export function showAll(
  columns: readonly Column[],
  valueOf: (column: Column) => number | undefined,
  thing: object,
  tick: number,
): boolean {
  return columns.every((column) => {
    const { parents, key, show, fallback } = column.channel;
    let holder = thing as Holder;
    for (const parent of parents) holder = (holder[parent] ??= {}) as Holder;
    const shown = show(valueOf(column) ?? 0, column.scale as never, tick);
    holder[key] = column.index < 0 ? (fallback ?? shown) : shown;
    return holder[key] !== undefined;
  });
}
