import type { Arena } from '../arena/arena';
import { TICKS_PER_SECOND } from '../game/core/command';
import { countShards } from '../game/core/entities';
import { type StateReport, reportState } from '../game/core/report';
import { type RunReport, createRunReporter } from '../game/core/run-report';
import { createGame, freeGame, stepGame } from '../game/game';
import { type PilotName, createPilot } from '../game/pilots/pilot';
import type { TuningChanges } from '../game/tuning/tuning';
import type { GambitId } from '../game/view/gambit-view';
import type { ModeKind } from '../game/view/kinds';
import type { Difficulty } from '../game/view/names';
import { findEscapes } from '../game/world/escapes';
import { createRecorder } from '../replay/recorder';
import type { Replay } from '../replay/replay';

export interface SimulationOptions {
  seed: number;
  pilot: PilotName;
  seconds: number;
  arena?: Arena;
  tuning?: TuningChanges;
  difficulty?: Difficulty;
  mode?: ModeKind;
  gambits?: readonly GambitId[];
  rank?: number;
  /** With it the run is recorded. */
  onReplay?: (replay: Replay) => void;
  /** Hears now and then what share of the seconds has been played. */
  onProgress?: (share: number) => void;
}

export interface SimulationReport extends StateReport {
  maxBots: number;
  maxShards: number;
  /** Bodies that went into or through a solid, each counted once. */
  escapes: number;
  /** The time of the game's tick alone, without the pilot or these measurements. */
  stepMs: { p50: number; p99: number };
  mode: ModeKind;
  hasWon: boolean;
  /** In the order taken. */
  gambits: GambitId[];
  report: RunReport;
}

const PROGRESS_TICKS = 5 * TICKS_PER_SECOND;

/** Plays until the run is over or the time is up. `loadPhysics` must have finished. */
export function runSimulation(options: SimulationOptions): SimulationReport {
  const { seed, pilot: name, seconds, arena, tuning, difficulty, mode, gambits, rank } = options;
  const start = { seed, arena, tuning, difficulty, mode, gambits, rank };
  const game = createGame(start);
  const recorder = options.onReplay && createRecorder(start);
  const { state } = game;
  const pilot = createPilot(name, seed);
  const lastTick = Math.round(seconds * TICKS_PER_SECOND);
  const stepTimes: number[] = [];
  const escaped = new Set<number>();
  const reporter = createRunReporter();
  let maxBots = 0;
  let maxShards = 0;

  while (state.phase === 'playing' && state.tick < lastTick) {
    const commands = [pilot.command(game)];
    const startMs = performance.now();
    const events = stepGame(game, commands);
    stepTimes.push(performance.now() - startMs);
    recorder?.noteTick(game, commands, events);
    reporter.noteTick(state, events);
    maxBots = Math.max(maxBots, state.bots.length);
    maxShards = Math.max(maxShards, countShards(state));
    for (const id of findEscapes(game)) escaped.add(id);
    if (state.tick % PROGRESS_TICKS === 0) options.onProgress?.(state.tick / lastTick);
  }

  const last = reportState(game);
  if (recorder) options.onReplay?.(recorder.finish(game));
  freeGame(game);
  stepTimes.sort((a, b) => a - b);
  const stepMs = { p50: percentile(stepTimes, 0.5), p99: percentile(stepTimes, 0.99) };
  return {
    ...last,
    maxBots,
    maxShards,
    escapes: escaped.size,
    stepMs,
    mode: state.mode,
    hasWon: state.hasWon,
    gambits: [...(state.players[0]?.gambits ?? [])],
    report: reporter.report(),
  };
}

function percentile(sorted: readonly number[], share: number): number {
  const value = sorted[Math.floor(share * sorted.length)] ?? 0;
  return Number(value.toFixed(3));
}
