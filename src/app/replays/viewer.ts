// The replay viewer: a sub-screen that shows a replay in place of the game, which stands still.

import { h } from 'preact';
import { TICKS_PER_SECOND } from '../../game/core/command';
import { observeInput } from '../../input/router';
import type { Replay } from '../../replay/replay';
import { type ViewerActions, ViewerScreen } from '../../ui/replays/viewer-screen';
import { createPhotoMode } from '../screens/photo-mode';
import type { SubScreen } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { openReplayRun } from './replay-run';
import { createViewerCamera } from './viewer-camera';
import { VIEWER_KEYS, listenToViewerKeys } from './viewer-keys';

export interface ViewerHost {
  save: () => void;
  leave: () => void;
  /** Puts the game's own arena back. */
  restoreScene: () => void;
  fail: (cause: unknown) => void;
  /** Draws the interface now, and asks for a frame. */
  refresh: () => void;
}

const SPEEDS = [0.25, 0.5, 1, 2, 4];
/** After this long with no input the controls fade, as they can hide the golem. */
const IDLE_SECONDS = 3;
const SKIP_TICKS = 5 * TICKS_PER_SECOND;

export function openViewer(services: AppServices, replay: Replay, host: ViewerHost): SubScreen {
  const { renderer, sound, devices, prompter } = services;
  const { bindings } = devices.preferences();
  const listening = new AbortController();
  let idleSeconds = 0;
  let photo: SubScreen | null = null;

  const run = openReplayRun(replay, {
    onJump() {
      renderer.reset();
      sound.reset();
    },
    onTick(state, events) {
      renderer.observe(state, events);
      if (!run.isSeeking())
        sound.observe({ state, arena: replay.start.arena }, events, camera.followed() ?? 0);
    },
    onSeekEnd: host.refresh,
    onFailure: host.fail,
  });
  const camera = createViewerCamera(services, run);

  function refreshing<Inputs extends unknown[]>(act: (...inputs: Inputs) => unknown) {
    return (...inputs: Inputs) => {
      act(...inputs);
      host.refresh();
    };
  }

  function togglePlay(): void {
    run.isPlaying = !run.isRunning();
    if (run.isAtEnd()) run.seek(0);
  }

  function stepSpeed(step: number, pastTheEnd = run.rate): void {
    run.rate = SPEEDS[SPEEDS.indexOf(run.rate) + step] ?? pastTheEnd;
  }

  function togglePhoto(): void {
    if (photo) {
      photo.onClose?.();
      photo = null;
    } else if (!run.isSeeking()) {
      // Two cameras would fly by the same keys.
      if (camera.followed() === null) camera.stop();
      run.isPlaying = false;
      photo = createPhotoMode(services, run.view(), {
        close: actions.photo,
        refresh: host.refresh,
      });
    }
  }

  const actions: ViewerActions = {
    togglePlay: refreshing(togglePlay),
    seek: refreshing(run.seek),
    skip: refreshing((direction) => run.seek(run.position() + direction * SKIP_TICKS)),
    nextSpeed: refreshing(() => stepSpeed(1, SPEEDS[0])),
    nextCamera: refreshing(() => camera.next()),
    photo: refreshing(togglePhoto),
    save: host.save,
    back: () => (photo ? actions.photo() : host.leave()),
  };

  listenToViewerKeys({
    bindings,
    shortcuts: { ...actions, stepSpeed: refreshing((step) => stepSpeed(step)) },
    isTakingPhoto: () => photo !== null,
    signal: listening.signal,
  });
  for (const type of ['keydown', 'pointerdown', 'pointermove'] as const) {
    observeInput(type, () => (idleSeconds = 0), listening.signal);
  }
  void renderer.setArena(run.arena);
  sound.reset();

  function screen() {
    const { device } = prompter.current();
    const keys =
      device === 'pad'
        ? { ...VIEWER_KEYS.pad, photo: bindings.photo[2] }
        : { ...VIEWER_KEYS.keyboard, photo: bindings.photo[0] };
    return h(ViewerScreen, {
      state: run.view(),
      arenaName: run.arena.name,
      doubt: run.doubt(),
      tick: run.position(),
      ticks: run.ticks,
      marks: run.marks,
      isPlaying: run.isRunning(),
      isIdle: run.isRunning() && idleSeconds > IDLE_SECONDS,
      isSeeking: run.isSeeking(),
      followed: camera.followed(),
      speed: run.rate,
      keys,
      actions,
    });
  }

  return {
    run,
    holdsGame: true,
    ownsArrows: true,
    ownsSticks: true,
    content: () => photo?.content() ?? screen(),
    adjustView(view, frameSeconds) {
      if (photo?.adjustView) return photo.adjustView(view, frameSeconds);
      idleSeconds += frameSeconds;
      if (frameSeconds * run.speed() === 0) run.settle();
      return { ...view, viewpoint: camera.freeViewpoint(frameSeconds) ?? view.viewpoint };
    },
    onBack: actions.back,
    onClose() {
      listening.abort();
      photo?.onClose?.();
      camera.stop();
      run.close();
      host.restoreScene();
    },
  };
}
