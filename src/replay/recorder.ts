import * as v from 'valibot';
import { MEGABYTE } from '../document/text';
import type { Game } from '../game/core/context';
import type { GameEvent } from '../game/core/events';
import { RULES_VERSION } from '../game/core/hash';
import type { GameState } from '../game/core/state';
import { EDIT_SCHEMA, type Edit } from '../game/edits/edits';
import { withDefaults } from '../game/game';
import { countTuned } from '../game/tuning/difficulty';
import { createWriter, writtenBytes } from './bytes';
import { type Commands, writeCommands } from './commands';
import { checkByte, digestCommands, digestEdit, hashRun } from './digest';
import { type Mark, type Replay, type RunResult, type RunStart, resultOf } from './replay';
import { REPLAY_LIMITS, TICKS_PER_HASH } from './replay';
import { TABLES } from './track/tables';
import { createTrackWriter } from './track/writing';

export interface Recorder {
  /** For an edit that acts before the next tick. */
  noteEdit(edit: Edit): void;
  /** After each step. */
  noteTick(game: Game, commands: Commands, events: readonly GameEvent[]): void;
  /** The game was swapped for one that the commands do not lead to, as by a host's state. */
  noteGap(): void;
  /** Forgets all that came after this tick's step, the edits that followed it included. */
  rewindTo(tick: number): void;
  /** The recording has stopped at its limit, and the run has gone on. */
  isCut(): boolean;
  /** The run so far. Recording can go on afterwards. */
  finish(game: Game): Replay;
}

/** Recording ends here, which leaves room in the file for the arena, the hashes and the marks. */
const FULL_BYTES = REPLAY_LIMITS.maxBytes - 6 * MEGABYTE;

export function createRecorder(runStart: RunStart): Recorder {
  const { seed, firstGambit, from } = runStart;
  const { mode, arena, tuning, difficulty, playerCount, gambits, rank } = withDefaults(runStart);
  const start = {
    seed,
    mode,
    arena,
    tuning,
    difficulty,
    playerCount,
    ...(gambits.length > 0 && { gambits }),
    ...(firstGambit && { firstGambit }),
    ...(rank > 0 && { rank }),
    ...(from && { from }),
  };
  const commandBytes = createWriter();
  const track = createTrackWriter();
  /** By ticks played. */
  const commandEnds = [0];
  const digests = [0];
  const hashes: string[] = [];
  let firstTick = from?.tick ?? 0;
  let edits: Replay['edits'] = [];
  let marks: Mark[] = [];
  let editBytes = 0;
  let digest = 0;
  let lastCommands: Commands | null = null;
  let hasGap = false;
  /** How the run stood when there was no more room. */
  let resultWhenFull: RunResult | null = null;
  let isCut = false;

  const played = () => digests.length - 1;
  const lastTick = () => firstTick + played();

  function append(game: Game, commands: Commands): void {
    writeCommands(commandBytes, commands, lastCommands);
    lastCommands = commands.map((command) => command && { ...command });
    commandEnds.push(commandBytes.length);
    digest = digestCommands(digest, commands);
    digests.push(digest);
    if (played() % TICKS_PER_HASH === 0) hashes.push(hasGap ? '' : hashRun(game, digest));
  }

  function rewindTo(tick: number): void {
    if (tick > lastTick()) return;
    const kept = Math.max(0, tick - firstTick);
    digests.length = commandEnds.length = kept + 1;
    digest = digests[kept] ?? 0;
    commandBytes.length = commandEnds[kept] ?? 0;
    hashes.length = Math.floor(kept / TICKS_PER_HASH);
    track.keepTicks(kept);
    edits = edits.filter((edit) => edit.tick < tick);
    marks = marks.filter((mark) => mark.tick <= tick);
    lastCommands = resultWhenFull = null;
    isCut = false;
  }

  /** Makes `tick` the next one, for a game that came from elsewhere. */
  function bridgeGap(game: Game, tick: number): void {
    hasGap = true;
    const isTooFar = tick <= firstTick || tick - firstTick > REPLAY_LIMITS.maxTicks;
    rewindTo(isTooFar ? -1 : tick - 1);
    if (played() === 0) {
      firstTick = tick - 1;
      edits = [];
    }
    while (lastTick() < tick - 1) {
      append(game, []);
      track.skipTick();
    }
  }

  return {
    noteEdit(edit) {
      const { success, output } = v.safeParse(EDIT_SCHEMA, edit);
      if (!success || resultWhenFull) return;
      const noted = JSON.stringify({ tick: lastTick(), edit: output });
      edits.push(JSON.parse(noted) as Replay['edits'][number]);
      editBytes += noted.length;
      digest = digestEdit(digest, output);
    },
    noteTick(game, commands, events) {
      isCut = resultWhenFull !== null;
      if (isCut) return;
      const { state } = game;
      if (state.tick !== lastTick() + 1) bridgeGap(game, state.tick);
      append(game, commands);
      track.addTick(state, events);
      marks.push(...marksOf(state, events));
      const bytes = commandBytes.length + track.size() + editBytes;
      if (played() >= REPLAY_LIMITS.maxTicks || bytes > FULL_BYTES) {
        resultWhenFull = resultOf(state, hashRun(game, digest));
      }
    },
    noteGap() {
      hasGap = true;
    },
    rewindTo,
    isCut: () => isCut,
    finish: (game) => ({
      rulesVersion: RULES_VERSION,
      start,
      isTuned: countTuned(tuning, difficulty) > 0,
      hasGap,
      firstTick,
      lastTick: lastTick(),
      edits: [...edits],
      hashes: [...hashes],
      result: resultWhenFull ?? resultOf(game.state, hashRun(game, digest)),
      ...(isCut && { wentOnTo: { round: game.state.round.number, score: game.state.score } }),
      marks: [...marks],
      commands: writtenBytes(commandBytes),
      checks: Uint8Array.from(digests.slice(1), checkByte),
      tables: TABLES,
      track: track.bytes(),
    }),
  };
}

function marksOf({ tick, players }: GameState, events: readonly GameEvent[]): Mark[] {
  const marks: Mark[] = [];
  for (const event of events) {
    if (event.type === 'roundStarted') marks.push({ type: 'round', tick, round: event.round });
  }
  players.forEach(({ hurtTick }, player) => {
    if (hurtTick === tick) marks.push({ type: 'hit', tick, player });
  });
  return marks;
}
