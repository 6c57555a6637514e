// The body of a replay file is four sections: a header in JSON, the commands, the checks, the track.

import * as v from 'valibot';
import { formatArenaFile, parseArenaFile } from '../arena/file/arena-file';
import { DocumentError, quoted } from '../document/text';
import { RULES_VERSION } from '../game/core/hash';
import { EDIT_SCHEMA } from '../game/edits/edits';
import { GAMBIT_IDS } from '../game/gambits/table';
import { RANK, SAVED_ROUND_SCHEMA } from '../game/modes/saved-round-schema';
import { DIFFICULTIES, MODES } from '../game/view/names';
import { createWriter, damaged, readSection, writeSection, writtenBytes } from './bytes';
import { type Commands, readCommands } from './commands';
import { pack, unpack } from './container';
import { REPLAY_LIMITS, type Replay, TICKS_PER_HASH, type WholeStart } from './replay';
import { TABLES_SCHEMA } from './track/tables';

const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const HASH = v.pipe(v.string(), v.regex(/^[0-9a-f]{0,64}$/));

/** What every release must be able to read, whatever its rules. */
const HEADER = v.object({
  rulesVersion: COUNT,
  start: v.object({
    seed: v.pipe(COUNT, v.maxValue(0xffffffff)),
    // Earlier releases name none, and the track of a later one's mode can still be shown.
    mode: v.fallback(v.picklist(MODES), 'classic'),
    arena: v.string(),
    tuning: v.record(v.string(), v.record(v.string(), v.number())),
    difficulty: v.picklist(DIFFICULTIES),
    playerCount: v.pipe(COUNT, v.minValue(1), v.maxValue(REPLAY_LIMITS.maxPlayers)),
  }),
  isTuned: v.boolean(),
  hasGap: v.boolean(),
  firstTick: v.pipe(COUNT, v.maxValue(0x7fffffff)),
  lastTick: COUNT,
  hashes: v.array(HASH),
  result: v.object({
    phase: v.picklist(['playing', 'over']),
    round: COUNT,
    score: v.pipe(v.number(), v.finite()),
    hasWon: v.optional(v.boolean(), false),
    isPractice: v.boolean(),
    hash: HASH,
  }),
  wentOnTo: v.exactOptional(v.object({ round: COUNT, score: v.pipe(v.number(), v.finite()) })),
  tables: TABLES_SCHEMA,
  marks: v.array(
    v.variant('type', [
      v.object({ type: v.literal('round'), tick: COUNT, round: COUNT }),
      v.object({ type: v.literal('hit'), tick: COUNT, player: COUNT }),
    ]),
  ),
});

/** What has a meaning only under the rules that wrote it. */
const RULED = v.object({
  start: v.object({
    gambits: v.optional(v.pipe(v.array(v.picklist(GAMBIT_IDS)), v.maxLength(GAMBIT_IDS.length))),
    firstGambit: v.optional(v.picklist(GAMBIT_IDS)),
    rank: v.optional(RANK),
    from: v.optional(SAVED_ROUND_SCHEMA),
  }),
  edits: v.array(v.object({ tick: COUNT, edit: EDIT_SCHEMA })),
});

export function encodeReplay(replay: Replay): Uint8Array<ArrayBuffer> {
  const { commands, checks, track, ...header } = replay;
  const start = { ...header.start, arena: formatArenaFile(header.start.arena) };
  const json = new TextEncoder().encode(JSON.stringify({ ...header, start }));
  const body = createWriter();
  for (const section of [json, commands, checks, track]) writeSection(body, section);
  return pack(writtenBytes(body));
}

/** Throws a `DocumentError`, whose message is fit to show. */
export function decodeReplay(file: Uint8Array): Replay {
  const body = { bytes: unpack(file), offset: 0 };
  const json = parseJson(readSection(body));
  const header = conform(HEADER, json);
  if (header.lastTick - header.firstTick > REPLAY_LIMITS.maxTicks) {
    throw new DocumentError('The replay is longer than the limit of 4 hours.');
  }
  const ruled = header.rulesVersion === RULES_VERSION ? conform(RULED, json) : null;
  const replay: Replay = {
    ...header,
    start: { ...header.start, ...ruled?.start, arena: parseArena(header.start.arena) },
    edits: ruled?.edits ?? [],
    commands: readSection(body),
    checks: readSection(body),
    track: readSection(body),
  };
  checkTicks(replay);
  if (ruled) checkCommands(replay);
  return replay;
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw damaged('its header is not JSON');
  }
}

function conform<Schema extends v.GenericSchema>(schema: Schema, json: unknown) {
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  throw damaged(`${quoted(v.getDotPath(result.issues[0]) ?? 'header')} is missing or wrong`);
}

function parseArena(text: string): WholeStart['arena'] {
  try {
    return parseArenaFile(text, { allowsOverBudget: true });
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    throw new DocumentError(`The replay's arena is faulty, at ${error.message}`);
  }
}

function checkTicks({ firstTick, lastTick, checks, hashes, edits, marks }: Replay): void {
  const ticks = lastTick - firstTick;
  if (checks.length !== ticks || hashes.length !== Math.floor(ticks / TICKS_PER_HASH)) {
    throw damaged('its length and its hashes disagree');
  }
  for (const list of [edits, marks]) {
    let earliest = firstTick;
    for (const { tick } of list) {
      if (tick < earliest || tick > lastTick) throw damaged('an edit or a mark is out of order');
      earliest = tick;
    }
  }
}

function checkCommands({ commands, firstTick, lastTick }: Replay): void {
  const reader = { bytes: commands, offset: 0 };
  let last: Commands = [];
  for (let tick = firstTick; tick < lastTick; tick++) last = readCommands(reader, last);
  if (reader.offset < commands.length) throw damaged('it has more commands than ticks');
}
