// Tells the picture, the interface, the sound and the devices what happens in the session's runs.

import type { DevicePlay } from '../devices/device-play';
import type { SpeedAssist } from '../loop/speed-assist';
import { type LiveRun, isPersonPlaying } from '../runs/live-run';
import { lookOfGolem } from '../runs/run-driver';
import { listenToRuns } from '../runs/session';
import type { AppServices } from '../services';
import type { LiveContext } from './context';

export function presentRuns(
  { renderer, ui, sound, devices, teacher }: AppServices,
  live: LiveContext,
  devicePlay: DevicePlay,
  speedAssist: SpeedAssist,
): void {
  const { session, subScreens, clock, betweenRounds } = live;
  let shownArena = session.run.game.arena;

  function onNewGame({ game, playerIndex, own }: LiveRun): void {
    if (shownArena !== game.arena) void renderer.setArena(game.arena).then(clock.requestFrame);
    shownArena = game.arena;
    Object.assign(devices.look, lookOfGolem(game.state, playerIndex));
    devices.setSparing(own?.countsShots ?? false);
    renderer.reset();
    ui.reset();
    betweenRounds.reset();
    sound.reset();
  }

  /** The draft and the victory take the devices as a menu does, but pause nothing. */
  function isSteered(run: LiveRun): boolean {
    return isPersonPlaying(run) && !betweenRounds.screen(run.game.state, run.playerIndex);
  }

  /** The run goes on, and the replay has the picture and the sound. */
  function isBehindReplay({ can }: LiveRun): boolean {
    return !can.hold && Boolean(subScreens.current()?.holdsGame);
  }

  function onPhase(run: LiveRun): void {
    if (live.isStopped) return;
    devices.setActive(isSteered(run));
    ui.refresh();
  }

  listenToRuns(session, {
    onNewGame,
    onPhase,
    onRestart(_run, continued) {
      teacher.startRun();
      speedAssist.startRun(continued?.speedPercent);
    },
    onTick(run, events) {
      const { game, playerIndex, can } = run;
      betweenRounds.observe(game.state, events, playerIndex);
      if (devices.isActive() !== isSteered(run)) onPhase(run);
      if (isBehindReplay(run) || !isPersonPlaying(run) || run.own) return;
      teacher.observe(game.state, events, playerIndex);
      if (can.hold) speedAssist.noteTick();
    },
    onShow(run, shown, events) {
      if (isBehindReplay(run)) return;
      renderer.observe(shown.state, events);
      ui.observe(shown.state, events, run.playerIndex);
      devicePlay.observe(shown, events, run.playerIndex);
      sound.observe(shown, events, run.playerIndex);
    },
  });
  onNewGame(session.run);
  onPhase(session.run);
}
