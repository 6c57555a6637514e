// What solo and co-op runs share: who steers, the phase, and what one tick does.

import type { ListedArena } from '../../arena/catalog';
import type { Command } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import { type Edit, applyEdit } from '../../game/edits/edits';
import { type Game, freeGame, stepGame } from '../../game/game';
import { type PilotName, createPilot } from '../../game/pilots/pilot';
import type { Tuning } from '../../game/tuning/tuning-schema';
import type { GambitId } from '../../game/view/gambit-view';
import type { Difficulty, RunMode } from '../../game/view/names';
import type { Look } from '../../input/look';
import type { Guide } from '../../render/view';
import type { DailyTry } from '../../saves/daily-runs';
import type { Journal } from '../../saves/journal';
import { hasProgression } from '../../saves/run-choices';
import type { SavedRun } from '../../saves/saved-runs';
import type { UiModel } from '../../ui/model';
import type { Recording } from '../replays/recording';
import { type Phase, type RunDriver, looksOf } from './run-driver';

export interface RunListener {
  /** For each run after the first, and for another moment of the same run. */
  onNewGame?(run: LiveRun): void;
  /** For each run after the first. */
  onRestart?(run: LiveRun, continued?: SavedRun): void;
  onTick?(run: LiveRun, events: readonly GameEvent[]): void;
  /** After `onTick`, or for a guest once for each tick of its clock, with the game as predicted. */
  onShow?(run: LiveRun, shown: Game, events: readonly GameEvent[]): void;
  onPhase?(run: LiveRun): void;
}

/** What stays the same from one run to the next. */
export interface RunSetup {
  /** The seed of every run; without one each run gets its own. */
  seed: number | null;
  /** Steers every run in place of a person. */
  pilot: PilotName | null;
  journal: Journal;
  recording: Recording;
  /** What a run starts with. */
  tuning: () => Tuning;
  arena: () => ListedArena;
  difficulty: () => Difficulty;
  mode: () => RunMode;
  rank: (mode: RunMode) => number;
  gambits: () => readonly GambitId[];
  takeCommand: (game: Game, playerIndex: number) => Command;
  listeners: RunListener[];
}

/** What a run that is no fight for survival has in place of the usual. It gets no lessons. */
interface OwnWays {
  /** In place of the HUD, the pause menu and the summary. */
  screen: NonNullable<UiModel['ownScreen']>;
  guide(): Guide | undefined;
  /** In place of a new solo run. */
  again(): void;
  countsShots: boolean;
}

/** A run that is played here and now, and recorded. */
export interface LiveRun extends RunDriver {
  game: Game;
  phase: Phase;
  playerIndex: number;
  previousLooks: readonly Look[];
  readonly setup: RunSetup;
  /** That of the game's arena, under which its record is kept. */
  readonly arenaCode: string;
  /** The autopilot that steers, or null for a person. */
  readonly pilot: PilotName | null;
  /** Only a daily run has one. */
  readonly daily?: DailyTry;
  /** It has just ended, and is the best so far. */
  isNewBest: boolean;
  /** It was rewound or slowed, which the game's own state cannot tell. */
  isAssisted: boolean;
  readonly own?: OwnWays;
}

export function nextSeed(setup: RunSetup): number {
  return setup.seed ?? Math.floor(Math.random() * 2 ** 32);
}

/** Gives the commands of one golem: the pilot's, or else the person's. */
export function commandSource(
  setup: RunSetup,
  pilot: PilotName | null,
  seed: number,
  playerIndex: number,
): (game: Game) => Command {
  const autopilot = pilot && createPilot(pilot, seed, playerIndex);
  return (game) => (autopilot ? autopilot.command(game) : setup.takeCommand(game, playerIndex));
}

export function setPhase(run: LiveRun, phase: Phase): void {
  run.phase = phase;
  for (const listener of run.setup.listeners) listener.onPhase?.(run);
}

export function isPersonPlaying({ phase, can }: RunDriver): boolean {
  return phase === 'playing' && can.steer;
}

export function isPractice({ game, isAssisted }: LiveRun): boolean {
  return isAssisted || game.state.isPractice;
}

/** Towards saves, records and statistics. */
export function counts(run: LiveRun): boolean {
  return run.can.save && run.can.steer && !isPractice(run);
}

/** Alone or in a party. */
export function earnsFeats(run: LiveRun): boolean {
  return hasProgression(run.game.state.mode) && run.can.steer && !isPractice(run);
}

/** It has won rounds, and there was no room for its save, or another tab has taken that over. */
export function isUnsaved(run: LiveRun): boolean {
  return counts(run) && run.game.state.round.number > 1 && !run.setup.journal.isSaved();
}

export function closeJournal(run: LiveRun, canGoOn: boolean): void {
  const { journal } = run.setup;
  if (counts(run)) journal.count(run.game);
  run.isNewBest = counts(run) && journal.holdsRecord();
  // A run that was made practice can go on from its last save, however the practice ends.
  journal.close(canGoOn || !counts(run));
}

export function keepReplay(run: LiveRun): void {
  run.setup.recording.keep(run.game, counts(run));
}

/** All that changes a run, other than its commands, passes through here. */
export function playEdit(run: LiveRun, edit: Edit): void {
  if (applyEdit(run.game, edit)) run.setup.recording.noteEdit(edit);
}

/** A round that is won stays won, and cards that were seen stay the same. */
function isSavePoint({ state }: Game, events: readonly GameEvent[]): boolean {
  const isRoundOver = events.some(({ type }) => type === 'roundCleared' || type === 'draftOpened');
  return isRoundOver || state.round.startTick === state.tick;
}

export function showTick(run: LiveRun, shown: Game, events: readonly GameEvent[]): void {
  for (const listener of run.setup.listeners) listener.onShow?.(run, shown, events);
}

/** Every tick of every live run passes through here. */
export function playTick(
  run: LiveRun,
  commands: readonly Command[],
  show = showTick,
): readonly GameEvent[] {
  const { game, phase, setup } = run;
  run.previousLooks = looksOf(game.state);
  const events = stepGame(game, commands);
  setup.recording.noteTick(game, commands, events);
  for (const listener of setup.listeners) listener.onTick?.(run, events);
  show(run, game, events);

  if (game.state.phase === 'over' && (phase === 'playing' || phase === 'paused')) {
    closeJournal(run, false);
    keepReplay(run);
    setPhase(run, 'over');
  } else if (counts(run) && isSavePoint(game, events)) {
    setup.journal.save(game);
  }
  return events;
}

/** Goes on with another moment of the same run, and frees the present one. */
export function swapGame(run: LiveRun, game: Game, phase: Phase): void {
  freeGame(run.game);
  Object.assign(run, { game, previousLooks: [], isNewBest: false });
  for (const listener of run.setup.listeners) listener.onNewGame?.(run);
  setPhase(run, phase);
}
