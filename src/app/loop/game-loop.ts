// Time in live play: when ticks are played, and what each frame shows.

import { DAILY } from '../../arena/catalog';
import type { DebugOverlay, PlayedTick } from '../../debug/game-link';
import { type Command, TICK_SECONDS } from '../../game/core/command';
import type { Look } from '../../input/look';
import { type Session, isPersonPlaying, restart, tickSession } from '../runs/session';
import type { SubScreens } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { createManualClock, createRealClock } from './clock';
import { startLoop } from './loop';
import type { SpeedAssist } from './speed-assist';
import { lookOfGolem, viewpointOf } from './viewpoint';

interface LoopHost {
  session: Session;
  subScreens: SubScreens;
  speedAssist: SpeedAssist;
  overlay(): DebugOverlay | null;
  drawUi(): void;
  onCrash(error: unknown): void;
}

export interface GameLoop {
  start(): void;
  stop(): void;
  /** A `recorded` command takes the place of whoever steers. */
  tick: (recorded?: Command) => PlayedTick | null;
  /** Plays n ticks, in slow motion too, and draws a frame. */
  step: (ticks: number) => void;
  /** With `manual`, asks for a frame in which no time passes. */
  redraw: () => void;
  /** The next frame must not blend with the game before. */
  noteNewGame(): void;
}

export function createGameLoop(services: AppServices, isManual: boolean, app: LoopHost): GameLoop {
  const { renderer, ui, graphics, devices } = services;
  const { session, subScreens, speedAssist } = app;
  const manualClock = isManual ? createManualClock() : null;
  const clock = manualClock ?? createRealClock(() => graphics.choices().frameCap);
  const golemLook = () => lookOfGolem(session.game, session.playerIndex);
  let previousLook: Look = golemLook();
  /** The loop's own time, which runs on through a pause. */
  let loopSeconds = 0;
  /** The last tick was played with a recorded command. */
  let isReplaying = false;
  let shownArena = session.game.arena;
  let isRedrawDue = false;
  let crash: { error: unknown } | undefined;

  function tick(recorded?: Command): PlayedTick | null {
    previousLook = golemLook();
    isReplaying = recorded !== undefined;
    const played = tickSession(session, recorded);
    if (isReplaying) Object.assign(devices.look, golemLook());
    return played;
  }

  function speed(): number {
    if (session.shared) return 1;
    if (subScreens.current()?.holdsGame) return 0;
    const wanted = app.overlay()?.speed() ?? 1;
    if (manualClock) return Math.sign(wanted);
    return wanted * (isPersonPlaying(session) ? speedAssist.speed() : 1);
  }

  /** After midnight the title must show the arena that Play would start. */
  function followDailyArena(): void {
    if (session.phase !== 'title' || !session.arenaCode.startsWith(DAILY)) return;
    const isStale = services.arenas.current().code !== session.arenaCode;
    if (isStale && !session.shared && !subScreens.current()) restart(session, 'title');
  }

  function draw(loopBlend: number, frameSeconds: number): void {
    if (subScreens.current()?.ownsPicture?.()) return;
    followDailyArena();
    if (!manualClock) graphics.noteFrame(frameSeconds);
    const isStill = session.shared
      ? session.shared.waitedTicks() > 0
      : session.phase === 'paused' || speed() === 0;
    const blend = isStill ? 1 : loopBlend;
    const device =
      session.pilot || (isReplaying && !isStill)
        ? null
        : devices.lookAt(session.shared ? loopBlend : blend);
    const viewpoint = viewpointOf(session, { previous: previousLook, device }, blend);
    loopSeconds += frameSeconds;
    ui.ageNotices(frameSeconds);
    const view = { state: session.game.state, blend, viewpoint, overlay: ui.overlay(loopSeconds) };
    const shown = subScreens.current()?.adjustView?.(view, frameSeconds) ?? view;
    (app.overlay() ?? renderer).draw(shown);
    services.sound.play(subScreens.current()?.heard?.() ?? session);
    app.drawUi();
  }

  function onCrash(error: unknown): void {
    crash = { error };
    app.onCrash(error);
  }

  return {
    tick,
    start() {
      draw(1, 0);
      startLoop(clock, { speed, tick: () => (app.overlay() ?? { tick }).tick(), draw, onCrash });
    },
    stop: () => clock.stop(),
    step(ticks) {
      if (!manualClock) throw new Error('step(n) needs "manual" in the address.');
      manualClock.advance(ticks * TICK_SECONDS);
      if (crash) throw crash.error;
    },
    redraw() {
      if (!manualClock || isRedrawDue) return;
      isRedrawDue = true;
      requestAnimationFrame(() => {
        isRedrawDue = false;
        manualClock.advance(0);
      });
    },
    noteNewGame() {
      // The daily arena changes with nobody choosing it.
      if (shownArena !== session.game.arena) void renderer.setArena(session.game.arena);
      shownArena = session.game.arena;
      previousLook = golemLook();
      isReplaying = false;
    },
  };
}
