// Time in live play: when ticks are played, and what each frame shows.

import { DAILY } from '../../arena/catalog';
import type { PlayedTick } from '../../debug/game-link';
import { type Command, TICK_SECONDS } from '../../game/core/command';
import { wantsReducedMotion } from '../../settings/access/access';
import { aimTargetsOf } from '../devices/aim-targets';
import type { LiveContext } from '../live/context';
import { isPersonPlaying } from '../runs/live-run';
import { type RunDriver, lookOfGolem } from '../runs/run-driver';
import { listenToRuns, restart, tickSession } from '../runs/session';
import type { AppServices } from '../services';
import { createHitStop } from './hit-stop';
import { createTicker, startLoop } from './loop';
import type { SpeedAssist } from './speed-assist';
import { viewpointOf } from './viewpoint';

export interface GameLoop {
  start(onCrash: (error: unknown) => void): void;
  /** A `recorded` command takes the place of whoever steers. */
  tick: (recorded?: Command) => PlayedTick | null;
  /** Plays n ticks, in slow motion too, and draws a frame. */
  step: (ticks: number) => void;
}

export function createGameLoop(
  services: AppServices,
  live: LiveContext,
  speedAssist: SpeedAssist,
): GameLoop {
  const { renderer, ui, graphics, devices, access } = services;
  const { session, subScreens, clock, options } = live;
  const playWatchedTicks = createTicker();
  /** The chosen one, since a shared or a continued run is played without the rest of the tuning. */
  const feel = () => session.setup.tuning().feel;
  const hitStop = createHitStop(
    () => !options.manual && !wantsReducedMotion(access.current()),
    feel,
  );
  /** The loop's own time, which runs on through a pause. */
  let loopSeconds = 0;
  /** The last tick was played with a recorded command. */
  let isReplaying = false;
  let crash: { error: unknown } | undefined;

  listenToRuns(session, {
    onNewGame() {
      isReplaying = false;
      hitStop.reset();
    },
    onTick: (run, events) => hitStop.observe(run, events),
  });

  function tick(recorded?: Command): PlayedTick | null {
    isReplaying = recorded !== undefined;
    const played = tickSession(session, recorded);
    const { game, playerIndex } = session.run;
    if (isReplaying) Object.assign(devices.look, lookOfGolem(game.state, playerIndex));
    return played;
  }

  function onClockTick(): void {
    const { game, playerIndex } = session.run;
    if (!hitStop.skipsTick()) (live.overlay ?? { tick }).tick();
    else if (isPersonPlaying(session.run) && !isReplaying) {
      devices.lookAround(() => aimTargetsOf(game, playerIndex), game.state.players[playerIndex]);
    }
  }

  /** What the screens, the overlay and the speed assist ask of a run whose time can be held. */
  function wantedSpeed(): number {
    if (!session.run.can.hold) return 1;
    if (subScreens.current()?.holdsGame) return 0;
    const wanted = live.overlay?.speed() ?? 1;
    if (options.manual) return Math.sign(wanted);
    return wanted * (isPersonPlaying(session.run) ? speedAssist.speed() : 1);
  }

  const speed = () => session.run.speed() * wantedSpeed();

  /** After midnight the title must show the arena that Play would start. */
  function followDailyArena(): void {
    const { phase, arenaCode } = session.run;
    if (phase !== 'title' || !arenaCode.startsWith(DAILY)) return;
    const isStale = services.arenas.current().code !== arenaCode;
    if (isStale && !subScreens.current()) restart(session, 'title');
  }

  /** A `clockBlend` of null means that its time is held. */
  function viewOf(run: RunDriver, clockBlend: number | null) {
    const isStill = run.isWaiting() || (run === session.run && hitStop.isHolding());
    const blend = isStill ? 1 : (clockBlend ?? 1);
    const followsDevices = run.can.steer && (!isReplaying || clockBlend === null);
    const device = followsDevices ? devices.lookAt(clockBlend ?? 1) : null;
    return { state: run.view(), blend, feel: feel(), viewpoint: viewpointOf(run, device, blend) };
  }

  function draw(loopBlend: number, frameSeconds: number): void {
    const screen = subScreens.current();
    if (screen?.ownsPicture?.()) return;
    followDailyArena();
    if (!options.manual) graphics.noteFrame(frameSeconds);
    loopSeconds += frameSeconds;
    ui.ageNotices(frameSeconds);

    const { run } = session;
    const watched = screen?.run;
    const isHeld = speed() === 0 || (run.can.hold && run.phase === 'paused');
    const view = watched
      ? viewOf(watched, playWatchedTicks(frameSeconds * watched.speed(), watched.tick))
      : {
          ...viewOf(run, isHeld ? null : loopBlend),
          overlay: ui.overlay(loopSeconds),
          guide: run.own?.guide(),
        };
    (live.overlay ?? renderer).draw(screen?.adjustView?.(view, frameSeconds) ?? view);
    services.sound.play(watched ?? run);
    ui.refresh();
  }

  return {
    tick,
    start(onCrash) {
      draw(1, 0);
      startLoop(clock, {
        speed,
        draw,
        tick: onClockTick,
        onCrash(error) {
          crash = { error };
          onCrash(error);
        },
      });
    },
    step(ticks) {
      clock.advance(ticks * TICK_SECONDS);
      if (crash) throw crash.error;
    },
  };
}
