// Holds the run that is going on, and leads from one run to the next.

import type { ListedArena } from '../../arena/catalog';
import type { PlayedTick } from '../../debug/game-link';
import { type Command, TICKS_PER_SECOND } from '../../game/core/command';
import type { Edit } from '../../game/edits/edits';
import { type Game, freeGame } from '../../game/game';
import type { DailyTry } from '../../saves/daily-runs';
import type { SavedRun } from '../../saves/saved-runs';
import {
  type LiveRun,
  type RunListener,
  type RunSetup,
  closeJournal,
  counts,
  keepReplay,
  playEdit,
  setPhase,
  swapGame,
} from './live-run';
import { createSoloRun } from './solo-run';

export interface Session {
  run: LiveRun;
  /** While there is a co-op room, or else a play-test, runs start in its arena. */
  roomArena: ListedArena | null;
  testedArena: ListedArena | null;
  readonly setup: RunSetup;
}

/** The game behind the title starts over after this long, or when its pilot dies. */
const SHOWCASE_TICKS = 300 * TICKS_PER_SECOND;

function beginJournal(run: LiveRun, saved?: SavedRun): void {
  if (counts(run)) run.setup.journal.begin(run.game, run.arenaCode, saved, run.daily);
}

export function createSession(
  settings: Omit<RunSetup, 'listeners'>,
  phase: 'title' | 'playing',
): Session {
  const setup = { ...settings, listeners: [] };
  const run = createSoloRun(setup, setup.arena(), phase);
  beginJournal(run);
  return { run, roomArena: null, testedArena: null, setup };
}

export function listenToRuns(session: Session, listener: RunListener): void {
  session.setup.listeners.push(listener);
}

/** Ends the present run, which can go on from its last save, and only then makes the next. */
export function switchRun(
  session: Session,
  create: (arena: ListedArena) => LiveRun,
  saved?: SavedRun,
): void {
  const { setup } = session;
  closeJournal(session.run, true);
  keepReplay(session.run);
  session.run.close();

  const run = create(session.roomArena ?? session.testedArena ?? setup.arena());
  run.isAssisted = session.testedArena !== null;
  session.run = run;
  for (const listener of setup.listeners) listener.onNewGame?.(run);
  for (const listener of setup.listeners) listener.onRestart?.(run, saved);
  beginJournal(run, saved);
  setPhase(run, run.phase);
}

/** Starts a new solo run, goes on with a saved one, or starts a new game behind the title. */
export function restart(session: Session, phase: 'title' | 'playing', saved?: SavedRun): void {
  switchRun(session, (arena) => createSoloRun(session.setup, arena, phase, saved), saved);
}

export function startDaily(session: Session, daily: DailyTry): void {
  switchRun(session, (arena) => createSoloRun(session.setup, arena, 'playing', undefined, daily));
}

/** Starts a new run, and deletes the save of this one. What it reached still counts. */
export function giveUp(session: Session, start = () => restart(session, 'playing')): void {
  closeJournal(session.run, false);
  start();
}

export function pause({ run }: Session): void {
  if (run.phase === 'playing') setPhase(run, 'paused');
}

export function resume({ run }: Session): void {
  if (run.phase === 'paused') setPhase(run, 'playing');
}

export function togglePause(session: Session): void {
  if (session.run.phase === 'paused') resume(session);
  else pause(session);
}

export function editSession({ run }: Session, edit: Edit): void {
  if (run.can.edit) playEdit(run, edit);
}

/** Goes on with another moment of the same run, as after a rewind. */
export function replaceGame({ run }: Session, game: Game): void {
  if (!run.can.edit) return freeGame(game);
  run.isAssisted = true;
  run.setup.recording.rewindTo(game);
  swapGame(run, game, run.phase === 'title' ? 'title' : game.state.phase);
}

/** A `recorded` command takes the place of whoever steers. */
export function tickSession(session: Session, recorded?: Command): PlayedTick | null {
  const played = session.run.tick(recorded);
  const { phase, game } = session.run;
  const isSpent = game.state.phase === 'over' || game.state.tick >= SHOWCASE_TICKS;
  if (phase === 'title' && isSpent) restart(session, 'title');
  return played;
}
