// The real game, as the netcode needs it.

import * as v from 'valibot';
import type { Arena } from '../../arena/arena';
import { formatArenaFile, parseArenaFile } from '../../arena/file/arena-file';
import { RULES_VERSION, hashGame } from '../../game/core/hash';
import { type Game, createGame, freeGame, stepGame } from '../../game/game';
import { RANK } from '../../game/modes/saved-round-schema';
import { type SavedGame, restoreGame, saveGame } from '../../game/snapshot';
import { tuningAt } from '../../game/tuning/difficulty';
import { type TuningChanges, isTuningChanges } from '../../game/tuning/tuning';
import { DIFFICULTIES, type Difficulty, MODES, type RunMode } from '../../game/view/names';
import { joinContents, splitContents } from './chunks';
import { SEATS } from './input-packets';
import type { Rules } from './types';

export interface SharedStart {
  seed: number;
  mode: RunMode;
  arena: Arena;
  difficulty: Difficulty;
  rank?: number;
  tuning?: TuningChanges;
}

/** Of the rules' and the protocol's code. The build sets it: see scripts/webpack/simulation-hash.js. */
declare const SIMULATION_HASH: string | undefined;

const MAX_STATE_CHARACTERS = 4_000_000;

const START = v.object({
  seed: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffff_ffff)),
  mode: v.picklist(MODES),
  arena: v.string(),
  difficulty: v.picklist(DIFFICULTIES),
  rank: v.optional(RANK),
  tuning: v.optional(v.custom<TuningChanges>(isTuningChanges)),
});

const SAVE = v.object({
  stateJson: v.pipe(v.string(), v.maxLength(MAX_STATE_CHARACTERS)),
  matrix: v.record(v.string(), v.number()),
  owners: v.array(v.object({ id: v.number(), handle: v.number(), group: v.string() })),
});

/** Writing an arena rounds its numbers, so it is passed on as the text that it was read from. */
const arenaTexts = new WeakMap<Arena, string>();

export const GAME_RULES: Rules<Game, SharedStart> = {
  version: RULES_VERSION,
  build: typeof SIMULATION_HASH === 'string' ? SIMULATION_HASH : 'source',
  writeStart: (start) => ({
    ...start,
    arena: arenaTexts.get(start.arena) ?? formatArenaFile(start.arena),
  }),
  readStart(json) {
    const start = v.parse(START, json);
    const arena = parseArenaFile(start.arena);
    arenaTexts.set(arena, start.arena);
    return { ...start, arena };
  },
  create: (start, playerCount) => createGame({ ...start, playerCount }),
  hash: hashGame,
  isOver: (game) => game.state.phase === 'over',
  save(game) {
    const { stateJson, physics } = saveGame(game);
    const { bytes, matrix, owners } = physics;
    return joinContents({ json: { stateJson, matrix, owners }, bytes });
  },
  restore(start, packed, hash) {
    const { json, bytes } = splitContents(packed);
    const { stateJson, matrix, owners } = v.parse(SAVE, json);
    const physics = { bytes, matrix, owners } as SavedGame['physics'];
    const tuning = tuningAt(start.difficulty, start.tuning);
    const saved = { stateJson, arena: start.arena, tuning, physics };
    tryOut(saved, hash);
    return restoreGame(saved);
  },
};

/** Plays a tick of a copy, so that a faulty state fails here and not in the loop. */
function tryOut(saved: SavedGame, hash: string): void {
  const copy = restoreGame(saved);
  try {
    const isSound = hashGame(copy) === hash && copy.state.players.length <= SEATS;
    if (!isSound) throw new Error('The state is not the one that its hash describes.');
    stepGame(copy, []);
  } finally {
    freeGame(copy);
  }
}
