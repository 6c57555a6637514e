// Wires devices, session, loop, renderer and interface into the running game.

import { freeGame } from '../../game/game';
import { openSaves } from '../../saves/saves';
import { settingsEntry } from '../../settings/screen';
import { showAddress } from '../../ui/links/history';
import type { MenuActions } from '../../ui/model';
import { showFailure } from '../../ui/page/boot-screen';
import { arenaMenuEntry } from '../arenas/arena-menu';
import { createLazyEditor } from '../arenas/lazy-editor';
import { createLazyBenchmark } from '../benchmark/lazy-benchmark';
import { createLazyCoop } from '../coop/lazy-coop';
import { aimTargetsOf } from '../devices/aim-targets';
import { startSteering } from '../devices/steering';
import { createManualClock, createRealClock } from '../loop/clock';
import { createGameLoop } from '../loop/game-loop';
import { createSpeedAssist } from '../loop/speed-assist';
import { reloadIfUpdated } from '../offline/updates';
import { type UrlOptions, modeOfVisit } from '../page/url-options';
import type { PageContent } from '../page/window-api';
import { followFeats } from '../progress/follow-feats';
import { openProgress } from '../progress/progress';
import { createLazyPuzzles } from '../puzzles/lazy-puzzles';
import { createLazyReplays } from '../replays/lazy-replays';
import { createRecording } from '../replays/recording';
import { isUnsaved } from '../runs/live-run';
import { createSession, restart, giveUp, resume, pause } from '../runs/session';
import { openDroppedFiles } from '../screens/dropped-files';
import { photoModeEntry } from '../screens/photo-mode';
import { createSubScreens } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { openChosenTuning } from '../tuning/chosen-tuning';
import { createLazyOverlay } from '../tuning/lazy-overlay';
import { createTuningAddress, adoptLinkedTuning } from '../tuning/tuning-link';
import { createBetweenRounds } from './between-rounds';
import type { LiveContext } from './context';
import { presentRuns } from './present-runs';
import { lessonsLink } from './teacher';
import { uiModelOf } from './ui-model';

export async function startLivePlay(
  options: UrlOptions,
  services: AppServices,
): Promise<PageContent> {
  const { ui, storage, arenas, devices, graphics } = services;
  const tuning = openChosenTuning(storage, createTuningAddress(ui.notify));
  await adoptLinkedTuning(tuning, ui.notify);
  const speedAssist = createSpeedAssist(services.access);
  // A pilot's run must follow from the address alone.
  const difficulty = options.difficulty ?? (options.pilot ? 'normal' : null);
  // So must a challenge, and one that names no rank has none.
  const rank = options.rank ?? (options.pilot || options.beat ? 0 : null);
  const saves = openSaves(
    storage,
    { mode: modeOfVisit(options), difficulty, rank },
    speedAssist.slowestPercent,
  );
  let { gambits } = options;

  const betweenRounds = createBetweenRounds();
  const session = createSession(
    {
      seed: options.seed,
      pilot: options.pilot,
      journal: saves.journal,
      recording: createRecording(),
      difficulty: saves.difficulty.current,
      mode: saves.mode.current,
      rank: saves.rank.inMode,
      gambits: () => gambits,
      tuning: tuning.current,
      arena: () => arenas.current(),
      takeCommand: (game, playerIndex) =>
        betweenRounds.amend(
          devices.takeCommand(
            () => aimTargetsOf(game, playerIndex),
            game.state.players[playerIndex],
          ),
          game.state,
          playerIndex,
        ),
    },
    options.pilot || options.play ? 'playing' : 'title',
  );
  const clock = options.manual
    ? createManualClock()
    : createRealClock(() => graphics.choices().frameCap);
  const subScreens = createSubScreens(ui.refresh);
  const live: LiveContext = {
    options,
    session,
    clock,
    subScreens,
    betweenRounds,
    overlay: null,
    isStopped: false,
    start(phase, saved) {
      restart(session, phase, saved);
      clock.requestFrame();
    },
    refresh() {
      ui.refresh();
      clock.requestFrame();
    },
  };

  const progress = openProgress(services, live, saves);
  const replays = createLazyReplays(services, live);
  const puzzles = createLazyPuzzles(services, live);
  openDroppedFiles(live, { replay: replays, puzzle: puzzles });
  const { entry: editor, endTest } = createLazyEditor(services, live, puzzles);
  const coop = createLazyCoop(services, live);
  const openBenchmark = createLazyBenchmark(services, live);
  const photoMode = photoModeEntry(services, () => session.run.game.state);
  const loop = createGameLoop(services, live, speedAssist);
  const steering = startSteering(services, live, photoMode);

  // After a daily run it is the daily run of whatever day it is now.
  const play = () => (session.run.daily ? progress.playDaily() : restart(session, 'playing'));
  const overlay = createLazyOverlay(services, live, { tuning, loop, steering, play });
  const arenaMenu = arenaMenuEntry({
    arenas,
    best: progress.best,
    choose(listed) {
      arenas.choose(listed);
      live.start('title');
    },
    play,
  });
  const entries = [
    progress.dailyEntry,
    puzzles.entry,
    coop.entry,
    arenaMenu,
    ...followFeats(services, live, saves),
    ...progress.entries,
    editor,
    replays.entry,
    settingsEntry(services, () => void openBenchmark()),
    photoMode,
  ];
  const actions: MenuActions = {
    play,
    giveUp: () => giveUp(session, play),
    resume: () => resume(session),
    quit() {
      if (session.testedArena) return endTest();
      restart(session, 'title');
      reloadIfUpdated();
    },
    replay: replays.ofRun,
    isUnsaved: () => isUnsaved(session.run),
    links: [
      ...entries.map(subScreens.linkTo),
      lessonsLink(
        services.teacher,
        () => resume(session),
        () => !session.run.own,
      ),
    ],
  };

  function startOver(): void {
    subScreens.close();
    const { can, phase } = session.run;
    if (can.restart) live.start(phase === 'title' ? 'title' : 'playing');
  }

  function leavePractice(): void {
    tuning.resetRules();
    gambits = [];
    const address = new URL(location.href);
    address.searchParams.delete('gambits');
    if (options.gambits.length > 0) showAddress(address.href);
    if (session.run.daily) progress.playDaily();
    else startOver();
  }

  function stop(): void {
    live.isStopped = true;
    ui.follow(null);
    overlay.lock();
    services.sound.close();
    clock.stop();
    devices.setActive(false);
  }

  window.addEventListener('hashchange', () => {
    void adoptLinkedTuning(tuning, ui.notify).then((isAdopted) => isAdopted && startOver());
  });

  options.notices.forEach((notice) => ui.notify(notice));
  const sources = {
    progress,
    speedAssist,
    steering,
    endTest,
    coop,
    actions,
    tuning,
    leavePractice,
  };
  ui.follow(() => uiModelOf(services, live, sources));
  presentRuns(services, live, steering.devicePlay, speedAssist);
  loop.start((error) => {
    stop();
    showFailure('crash', error);
    progress.offerRescue();
  });
  if (await progress.continueRescued()) pause(session);
  else if (options.daily && session.run.phase === 'title') subScreens.open(progress.dailyEntry);
  if (options.benchmark) await openBenchmark();
  await puzzles.followLink();
  coop.followLink();
  if (options.debug) await overlay.open();

  return {
    run: () => session.run,
    step: loop.step,
    internals: {
      ...replays.internals,
      room: () => coop.room(),
      tick(ticks = 1) {
        for (let played = 0; played < ticks; played++) loop.tick();
      },
    },
    close() {
      subScreens.close();
      stop();
      freeGame(session.run.game);
    },
  };
}
