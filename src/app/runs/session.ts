// Which game runs, who steers it, and which phase the app is in.

import type { ListedArena } from '../../arena/catalog';
import type { PlayedTick } from '../../debug/game-link';
import { type Command, NO_COMMAND, TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import { type Edit, applyEdit } from '../../game/edits/edits';
import { type Game, createGame, freeGame, stepGame } from '../../game/game';
import { type PilotName, createPilot } from '../../game/pilots/pilot';
import type { Difficulty } from '../../game/tuning/difficulty';
import type { Tuning } from '../../game/tuning/tuning';
import type { Journal } from '../../saves/journal';
import type { SavedRun } from '../../saves/saved-runs';
import type { Recording } from '../replays/recording';

export type Phase = 'title' | 'playing' | 'paused' | 'over';

/** A run whose ticks are agreed with other players. */
export interface SharedRun {
  /** Once for each tick of the local clock. It plays as many as are agreed. */
  tick(): void;
  /** Ticks of the local clock since one was last played. */
  waitedTicks(): number;
  /** Leaves the room. */
  leave(): void;
  /** Lets go of the session, and stays in the room. */
  detach(): void;
}

export interface Session {
  shared: SharedRun | null;
  phase: Phase;
  game: Game;
  /** Which golem is this player's. */
  playerIndex: number;
  /** That of the game's arena, under which its record is kept. */
  arenaCode: string;
  /** The autopilot that steers, or null for a person. */
  pilot: PilotName | null;
  /** The run that just ended is the best so far. */
  isNewBest: boolean;
  /** It was rewound or slowed, which the game's own state cannot tell. */
  isAssisted: boolean;
  command: (game: Game) => Command;
  readonly setup: SessionSetup;
}

export interface SessionSetup {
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
  takeCommand: () => Command;
  /** For each run after the first, and for another moment of the same run. */
  onNewGame: (game: Game) => void;
  onTick: (game: Game, events: readonly GameEvent[]) => void;
  onRestart: (continued?: SavedRun) => void;
  onPhase: () => void;
}

/** The game behind the title starts over after this long, or when its pilot dies. */
const SHOWCASE_TICKS = 300 * TICKS_PER_SECOND;

type Run = Omit<Session, 'setup'>;

function createRun(setup: SessionSetup, phase: 'title' | 'playing', saved?: SavedRun): Run {
  const seed = saved?.seed ?? setup.seed ?? Math.floor(Math.random() * 2 ** 32);
  const pilot = phase === 'title' ? 'expert' : setup.pilot;
  const autopilot = pilot && createPilot(pilot, seed);
  const { arena, code: arenaCode } = setup.arena();
  // Only a run with no tuning of its own is ever saved.
  const start = saved
    ? { difficulty: saved.difficulty, from: saved.from }
    : { difficulty: setup.difficulty(), tuning: setup.tuning() };
  const game = createGame({ seed, arena, ...start });
  setup.recording.begin(phase === 'title' ? null : { seed, arena, ...start });
  const command = autopilot ? (now: Game) => autopilot.command(now) : setup.takeCommand;
  return {
    shared: null,
    phase,
    game,
    playerIndex: 0,
    arenaCode,
    pilot,
    isNewBest: false,
    isAssisted: false,
    command,
  };
}

export function createSession(setup: SessionSetup, phase: 'title' | 'playing'): Session {
  const session = { ...createRun(setup, phase), setup };
  beginJournal(session);
  return session;
}

function counts(session: Session): boolean {
  return !session.pilot && !session.shared && !isPractice(session);
}

function beginJournal(session: Session, saved?: SavedRun): void {
  if (counts(session)) session.setup.journal.begin(session.game, session.arenaCode, saved);
}

export function setPhase(session: Session, phase: Phase): void {
  session.phase = phase;
  session.setup.onPhase();
}

export function isPersonPlaying({ phase, pilot }: Session): boolean {
  return phase === 'playing' && !pilot;
}

export function isPractice({ game, isAssisted }: Session): boolean {
  return isAssisted || game.state.isPractice;
}

/** It has won rounds, and there was no room for its save, or another tab has taken that over. */
export function isUnsaved(session: Session): boolean {
  return counts(session) && session.game.state.round.number > 1 && !session.setup.journal.isSaved();
}

function closeJournal(session: Session, canGoOn: boolean): void {
  const { journal } = session.setup;
  if (counts(session)) journal.count(session.game);
  session.isNewBest = counts(session) && journal.holdsRecord();
  // A run that was made practice can go on from its last save, however the practice ends.
  journal.close(canGoOn || !counts(session));
}

export function keepReplay(session: Session): void {
  session.setup.recording.keep(session.game, counts(session));
}

/**
 * Starts a new run, goes on with a saved one, or starts a new game behind the title. The run that
 * is left can go on from its last save.
 */
export function restart(session: Session, phase: 'title' | 'playing', saved?: SavedRun): void {
  session.shared?.leave();
  closeJournal(session, true);
  keepReplay(session);
  freeGame(session.game);
  Object.assign(session, createRun(session.setup, phase, saved));
  session.setup.onNewGame(session.game);
  session.setup.onRestart(saved);
  beginJournal(session, saved);
  session.setup.onPhase();
}

/** Starts a new run, and deletes the save of this one. What it reached still counts. */
export function giveUp(session: Session): void {
  closeJournal(session, false);
  restart(session, 'playing');
}

export function pause(session: Session): void {
  if (session.phase === 'playing') setPhase(session, 'paused');
}

export function resume(session: Session): void {
  if (session.phase === 'paused') setPhase(session, 'playing');
}

export function togglePause(session: Session): void {
  if (session.phase === 'paused') resume(session);
  else pause(session);
}

/** All that changes a run, other than its commands, passes through here. */
export function editSession(session: Session, edit: Edit): void {
  if (session.shared) return;
  if (applyEdit(session.game, edit)) session.setup.recording.noteEdit(edit);
}

/** Goes on with another moment of the same run, as after a rewind. */
export function replaceGame(session: Session, game: Game): void {
  if (session.shared) return freeGame(game);
  freeGame(session.game);
  Object.assign(session, { game, isAssisted: true, isNewBest: false });
  session.setup.recording.rewindTo(game);
  session.setup.onNewGame(game);
  if (session.phase !== 'title') setPhase(session, game.state.phase);
}

/** A `recorded` command takes the place of whoever steers. */
export function tickSession(session: Session, recorded?: Command): PlayedTick | null {
  const { game, phase, shared } = session;
  shared?.tick();
  if (shared || phase === 'paused') return null;

  const command = recorded ?? (phase === 'over' ? NO_COMMAND : session.command(game));
  const events = stepGame(game, [command]);
  session.setup.recording.noteTick(game, [command], events);
  session.setup.onTick(game, events);

  const hasEnded = game.state.phase === 'over';
  if (phase === 'title' && (hasEnded || game.state.tick >= SHOWCASE_TICKS)) {
    restart(session, 'title');
  } else if (phase === 'playing' && hasEnded) {
    closeJournal(session, false);
    keepReplay(session);
    setPhase(session, 'over');
  } else if (counts(session) && game.state.round.startTick === game.state.tick) {
    session.setup.journal.noteRoundStart(game);
  }
  return { command, events };
}
