// The replay viewer: a sub-screen that shows a replay in place of the game, which stands still.

import { h } from 'preact';
import { TICKS_PER_SECOND } from '../../game/core/command';
import type { Feel } from '../../game/view/feel';
import { observeInput } from '../../input/router';
import type { View } from '../../render/view';
import type { Replay } from '../../replay/replay';
import { type ViewerActions, type ViewerProps, ViewerScreen } from '../../ui/replays/viewer-screen';
import { viewpointOf } from '../loop/viewpoint';
import { createPhotoMode } from '../screens/photo-mode';
import type { SubScreen } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { type ClipMode, createClipMode } from './clips/clip-mode';
import { openReplayRun } from './replay-run';
import { createViewerCamera } from './viewer-camera';
import { VIEWER_KEYS, type ViewerMode, listenToViewerKeys } from './viewer-keys';

export interface ViewerHost {
  /** It opens on a clip of the best moment, and Back leaves from there. */
  isForBestMoment: boolean;
  feel(): Feel;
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
  let clip: ClipMode | null = null;

  const run = openReplayRun(replay, {
    onJump() {
      renderer.reset();
      sound.reset();
    },
    onTick(state, events) {
      renderer.observe(state, events);
      if (!run.isSeeking() && mode() !== 'saving')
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

  function stillView(): View {
    const viewpoint = camera.freeViewpoint(0) ?? viewpointOf(run, null, 1);
    return { state: run.view(), blend: 1, feel: host.feel(), viewpoint };
  }

  function openClip(): ClipMode {
    const { refresh } = host;
    return (clip = createClipMode(services, {
      replay,
      run,
      refresh,
      view: stillView,
      followGolem: camera.stop,
    }));
  }

  function mode(): ViewerMode {
    if (clip) return clip.isSaving() ? 'saving' : 'clip';
    return photo ? 'photo' : 'replay';
  }

  function back(): void {
    if (photo) return togglePhoto();
    if (clip?.isSaving()) return clip.cancel();
    if (!clip || host.isForBestMoment) return host.leave();
    clip.close();
    clip = null;
  }

  const actions: ViewerActions = {
    togglePlay: refreshing(togglePlay),
    seek: refreshing(run.seek),
    skip: refreshing((direction) => run.seek(run.position() + direction * SKIP_TICKS)),
    nextSpeed: refreshing(() => stepSpeed(1, SPEEDS[0])),
    nextCamera: refreshing(() => camera.next()),
    photo: refreshing(togglePhoto),
    save: host.save,
    clip: refreshing(openClip),
    back: refreshing(back),
  };

  listenToViewerKeys({
    bindings,
    shortcuts: { ...actions, stepSpeed: refreshing((step) => stepSpeed(step)) },
    mode,
    signal: listening.signal,
  });
  for (const type of ['keydown', 'pointerdown', 'pointermove'] as const) {
    observeInput(type, () => (idleSeconds = 0), listening.signal);
  }
  void renderer.setArena(run.arena);
  sound.reset();
  if (host.isForBestMoment) openClip().chooseBest();

  function props(): ViewerProps {
    const { device } = prompter.current();
    const keys =
      device === 'pad'
        ? { ...VIEWER_KEYS.pad, photo: bindings.photo[2] }
        : { ...VIEWER_KEYS.keyboard, photo: bindings.photo[0] };
    return {
      state: run.view(),
      arenaName: run.arena.name,
      doubt: run.doubt(),
      tick: run.position(),
      ticks: run.ticks,
      marks: run.marks,
      isPlaying: run.isRunning(),
      isIdle: !clip && run.isRunning() && idleSeconds > IDLE_SECONDS,
      isSeeking: run.isSeeking(),
      followed: camera.followed(),
      speed: run.rate,
      keys,
      actions,
    };
  }

  return {
    run,
    holdsGame: true,
    get ownsArrows() {
      return !clip;
    },
    ownsSticks: true,
    ownsPicture: () => mode() === 'saving',
    content: () => photo?.content() ?? clip?.content(props()) ?? h(ViewerScreen, props()),
    adjustView(view, frameSeconds) {
      if (photo?.adjustView) return photo.adjustView(view, frameSeconds);
      idleSeconds += frameSeconds;
      clip?.keepInSpan();
      if (frameSeconds * run.speed() === 0) run.settle();
      return { ...view, viewpoint: camera.freeViewpoint(frameSeconds) ?? view.viewpoint };
    },
    onBack: actions.back,
    onClose() {
      listening.abort();
      photo?.onClose?.();
      clip?.close();
      camera.stop();
      run.close();
      host.restoreScene();
    },
  };
}
