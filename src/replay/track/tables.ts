// A file's tables say what each number of its track means. So kinds, channels and names can come and
// go between releases: a reader takes those that it knows, wherever they are.

import * as v from 'valibot';
import { mapValues } from '../../math/records';
import { ACTOR_KINDS, PLACES } from './actors';
import type { Channel, Column, Scale } from './channels';
import { EVENT_CHANNELS } from './events';
import VERSION_1_TABLES from './tables-version-1.json';

/** By name and then by path, each in the order of the numbers. */
type Table = Record<string, Record<string, Scale>>;

export interface Tables {
  places: number;
  actors: Table;
  events: Table;
}

const POSITIVE = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const TABLE = v.record(v.string(), v.record(v.string(), v.union([POSITIVE, v.array(v.string())])));

/** Files of version 1 have none, and all mean the same. Never edit those. */
export const TABLES_SCHEMA = v.optional(
  v.object({ places: POSITIVE, actors: TABLE, events: TABLE }),
  VERSION_1_TABLES,
);

const ACTOR_CHANNELS = mapValues(ACTOR_KINDS, ({ channels }): readonly Channel[] => channels);

function tabulate(kinds: Record<string, readonly Channel[]>): Table {
  return mapValues(kinds, (channels) =>
    Object.fromEntries(channels.map(({ path, scale }) => [path, scale])),
  );
}

/** Those that this release writes. */
export const TABLES: Tables = {
  places: PLACES,
  actors: tabulate(ACTOR_CHANNELS),
  events: tabulate(EVENT_CHANNELS),
};

/** By the file's number for a kind. Null for one that this release does not know. */
function match<Name extends string>(table: Table, known: Record<Name, readonly Channel[]>) {
  return Object.entries(table).map(([name, scales]) => {
    if (!Object.hasOwn(known, name)) return null;
    const paths = Object.keys(scales);
    const columns = known[name as Name].map((channel): Column => {
      const scale = scales[channel.path];
      return scale && typeof scale === typeof channel.scale
        ? { channel, index: paths.indexOf(channel.path), scale }
        : { channel, index: -1, scale: channel.scale };
    });
    return { name: name as Name, columns };
  });
}

export type Layout = ReturnType<typeof layoutOf>;

/** Where a file with these tables has each of today's channels. */
export function layoutOf({ places, actors, events }: Tables) {
  return { places, actors: match(actors, ACTOR_CHANNELS), events: match(events, EVENT_CHANNELS) };
}
