// Wires devices, session, loop, renderer and interface into the running game.

import type { ListedArena } from '../../arena/catalog';
import type { Command } from '../../game/core/command';
import { freeGame } from '../../game/game';
import { DEFAULT_TUNING } from '../../game/tuning/tuning';
import type { SavedRun } from '../../saves/saved-runs';
import { settingsEntry } from '../../settings/screen';
import { download } from '../../storage/download';
import { showFailure } from '../../ui/boot-screen';
import type { MenuActions } from '../../ui/model';
import { arenaMenuEntry } from '../arenas/arena-menu';
import { createLazyEditor } from '../arenas/lazy-editor';
import { createLazyBenchmark } from '../benchmark/lazy-benchmark';
import { createLazyCoop } from '../coop/lazy-coop';
import { aimTargetsOf } from '../devices/aim-targets';
import { watchForInterruptions } from '../devices/interruptions';
import { type Steering, startSteering } from '../devices/steering';
import { type GameLoop, createGameLoop } from '../loop/game-loop';
import { createSpeedAssist } from '../loop/speed-assist';
import { lookOfGolem } from '../loop/viewpoint';
import { reloadIfUpdated } from '../offline/updates';
import type { UrlOptions } from '../page/url-options';
import { openProgress } from '../progress/progress';
import { createLazyReplays } from '../replays/lazy-replays';
import {
  type Session,
  createSession,
  editSession,
  giveUp,
  isPersonPlaying,
  isUnsaved,
  pause,
  replaceGame,
  restart,
  resume,
} from '../runs/session';
import { photoModeEntry } from '../screens/photo-mode';
import { type SubScreens, createSubScreens } from '../screens/sub-screens';
import type { Show, AppServices } from '../services';
import { openChosenTuning } from '../tuning/chosen-tuning';
import { createLazyOverlay } from '../tuning/lazy-overlay';
import { adoptLinkedTuning, createTuningAddress, linkToTuning } from '../tuning/tuning-link';
import { lessonsLink } from './teacher';
import { uiModelOf } from './ui-model';

export async function startLivePlay(options: UrlOptions, services: AppServices): Promise<Show> {
  const { canvas, renderer, ui, arenas, devices } = services;
  const tuning = openChosenTuning(services.storage, createTuningAddress(ui.notify));
  await adoptLinkedTuning(tuning, ui.notify);
  const speedAssist = createSpeedAssist(services.access);
  const progress = openProgress(options, services, {
    session: (): Session => session,
    continueRun: (listed, saved) => runArena(listed, 'playing', saved),
    slowestPercent: () => speedAssist.slowestPercent(),
    refresh: drawUi,
  });
  const arenaMenu = {
    arenas,
    best: progress.best,
    choose: (listed: ListedArena) => void runArena(listed, 'title'),
    play: () => actions.play(),
  };
  const editor = createLazyEditor(services, {
    subScreens: () => subScreens,
    start: (phase) => void startInArena(phase),
    refresh: drawUi,
  });
  const screenHost = {
    session: (): Session => session,
    subScreens: (): SubScreens => subScreens,
    refresh() {
      drawUi();
      redraw();
    },
  };
  const replays = createLazyReplays(services, screenHost);
  const benchmark = createLazyBenchmark(services, screenHost);
  const coop = createLazyCoop(options, services, {
    session: (): Session => session,
    subScreens: () => subScreens,
    difficulty: progress.difficulty,
    showTitle: () => void startInArena('title'),
    refresh: drawUi,
  });
  const subScreens: SubScreens = createSubScreens(
    [
      coop.entry,
      arenaMenuEntry(arenaMenu),
      ...progress.entries,
      editor.entry,
      ...replays.entries,
      settingsEntry(services, () => void benchmark.open()),
      benchmark.entry,
      photoModeEntry(services, () => session.game.state),
    ],
    drawUi,
  );
  let isStopped = false;

  const session: Session = createSession(
    {
      seed: options.seed,
      pilot: options.pilot,
      journal: progress.journal,
      recording: replays.recording,
      difficulty: progress.difficulty,
      tuning: () => tuning.current(),
      arena: runningArena,
      takeCommand: (): Command =>
        devices.takeCommand(() => aimTargetsOf(session.game, session.playerIndex)),
      onNewGame,
      onTick({ state }, events) {
        // A shared game goes on behind its replay, which has the picture and the sound.
        if (session.shared && subScreens.current()?.holdsGame) return;
        renderer.observe(state, events);
        ui.observe(state, events, session.playerIndex);
        steering.devicePlay.observe(state, events, session.playerIndex);
        if (isPersonPlaying(session)) {
          services.teacher.observe(state, events, session.playerIndex);
          if (!session.shared) speedAssist.noteTick();
        }
        services.sound.observe(session.game, events, session.playerIndex);
      },
      onRestart(continued) {
        if (editor.tested()) session.isAssisted = true;
        services.teacher.startRun();
        speedAssist.startRun(continued?.speedPercent);
        if (session.shared) debug.close();
        debug.overlay()?.noteNewRun();
      },
      onPhase,
    },
    options.pilot || options.play ? 'playing' : 'title',
  );

  const overlay = () => debug.overlay();
  const parts = { session, subScreens, speedAssist, overlay, drawUi };
  const loop: GameLoop = createGameLoop(services, options.manual, { ...parts, onCrash });
  const { tick, redraw } = loop;
  const steering: Steering = startSteering(services, {
    ...parts,
    redraw,
    isStopped: () => isStopped,
  });

  const actions: MenuActions = {
    play: () => restart(session, 'playing'),
    giveUp: () => giveUp(session),
    resume: () => resume(session),
    quit() {
      if (editor.tested()) return editor.endTest();
      if (session.shared) void startInArena('title');
      else restart(session, 'title');
      reloadIfUpdated();
    },
    replay: replays.ofRun,
    isUnsaved: () => isUnsaved(session),
    links: [...subScreens.links, lessonsLink(services.teacher, () => resume(session))],
  };

  const debug = createLazyOverlay(
    {
      canvas,
      renderer,
      tuning,
      download,
      tick,
      redraw,
      setCursorFree: steering.setCursorFree,
      isCursorFree: steering.isCursorFree,
      game: () => session.game,
      edit: (edit) => editSession(session, edit),
      replaceGame: (game) => replaceGame(session, game),
      noteFirstSave: () => replays.recording.noteSave(session.game),
      restart() {
        subScreens.close();
        actions.play();
      },
      resume() {
        if (session.phase !== 'paused') return false;
        subScreens.close();
        resume(session);
        return true;
      },
      markPractice: () => (session.isAssisted = true),
      tuningLink: () => linkToTuning(tuning.current()),
    },
    ui.notify,
    () => session.shared !== null,
  );

  function onNewGame(): void {
    loop.noteNewGame();
    Object.assign(devices.look, lookOfGolem(session.game, session.playerIndex));
    renderer.reset();
    ui.reset();
    services.sound.reset();
  }

  function startOver(): void {
    subScreens.close();
    if (session.shared) return;
    restart(session, session.phase === 'title' ? 'title' : 'playing');
    redraw();
  }

  /** Starts a run, or the title's game. For an arena that has no code, see `customArena`. */
  async function runArena(
    listed: ListedArena,
    phase: 'title' | 'playing',
    saved?: SavedRun,
  ): Promise<void> {
    arenas.choose(listed);
    await startInArena(phase, saved);
  }

  function runningArena(): ListedArena {
    return coop.arena() ?? editor.tested() ?? arenas.current();
  }

  async function startInArena(phase: 'title' | 'playing', saved?: SavedRun): Promise<void> {
    session.shared?.leave();
    const shown = renderer.setArena(runningArena().arena);
    restart(session, phase, saved);
    await shown;
    redraw();
  }

  function leavePractice(): void {
    tuning.choose(DEFAULT_TUNING);
    startOver();
  }

  function onPhase(): void {
    if (isStopped) return;
    devices.setActive(isPersonPlaying(session));
    drawUi();
  }

  function drawUi(): void {
    if (isStopped) return;
    ui.draw(
      uiModelOf(services, {
        ...parts,
        progress,
        steering,
        editor,
        coop,
        actions,
        tuning,
        leavePractice,
      }),
    );
  }

  function stop(): void {
    isStopped = true;
    debug.lock();
    services.sound.close();
    loop.stop();
    devices.setActive(false);
  }

  function onCrash(error: unknown): void {
    stop();
    showFailure('crash', error);
    progress.offerRescue();
  }

  // A program that steps a pilot needs the same ticks whichever window has the focus.
  if (!(options.manual && options.pilot)) watchForInterruptions(services, steering.interrupt);
  window.addEventListener('hashchange', () => {
    void adoptLinkedTuning(tuning, ui.notify).then((isAdopted) => isAdopted && startOver());
  });

  options.notices.forEach((notice) => ui.notify(notice));
  onNewGame();
  onPhase();
  loop.start();
  if (await progress.continueRescued()) pause(session);
  if (options.benchmark) await benchmark.open();
  coop.followLink();
  if (options.debug) await debug.open();

  return {
    game: () => session.game,
    phase: () => session.phase,
    tick: () => void tick(),
    room: () => coop.room(),
    step: loop.step,
    replays: replays.internals,
    close() {
      subScreens.close();
      stop();
      freeGame(session.game);
    },
  };
}
