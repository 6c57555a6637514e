// The replay viewer: a sub-screen that shows a replay in place of the game, which stands still.

import { h } from 'preact';
import { TICKS_PER_SECOND } from '../../game/core/command';
import { observeInput } from '../../input/router';
import type { Replay } from '../../replay/replay';
import { type ViewerActions, ViewerScreen } from '../../ui/replays/viewer-screen';
import { createPhotoMode } from '../screens/photo-mode';
import type { SubScreen } from '../screens/sub-screens';
import type { AppServices } from '../services';
import { openReplayPlayer } from './replay-player';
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
  let speed = 1;
  let isPlaying = true;
  let idleSeconds = 0;
  let photo: SubScreen | null = null;

  const replayPlayer = openReplayPlayer(replay, {
    onJump() {
      renderer.reset();
      sound.reset();
    },
    onTick(game, events) {
      renderer.observe(game.state, events);
      if (!replayPlayer.isSeeking()) sound.observe(game, events, camera.followed() ?? 0);
    },
    onSeekEnd: host.refresh,
    onFailure: host.fail,
  });
  const camera = createViewerCamera(services, replayPlayer);
  const isRunning = () => isPlaying && !photo && !replayPlayer.isAtEnd();

  function refreshing<Inputs extends unknown[]>(act: (...inputs: Inputs) => unknown) {
    return (...inputs: Inputs) => {
      act(...inputs);
      host.refresh();
    };
  }

  function togglePlay(): void {
    isPlaying = !isRunning();
    if (replayPlayer.isAtEnd()) replayPlayer.seek(0);
  }

  function stepSpeed(step: number, pastTheEnd = speed): void {
    speed = SPEEDS[SPEEDS.indexOf(speed) + step] ?? pastTheEnd;
  }

  function togglePhoto(): void {
    if (photo) {
      photo.onClose?.();
      photo = null;
    } else if (!replayPlayer.isSeeking()) {
      // Two cameras would fly by the same keys.
      if (camera.followed() === null) camera.stop();
      isPlaying = false;
      photo = createPhotoMode(services, replayPlayer.state(), {
        close: actions.photo,
        refresh: host.refresh,
      });
    }
  }

  const actions: ViewerActions = {
    togglePlay: refreshing(togglePlay),
    seek: refreshing(replayPlayer.seek),
    skip: refreshing((direction) =>
      replayPlayer.seek(replayPlayer.position() + direction * SKIP_TICKS),
    ),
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
  void renderer.setArena(replayPlayer.arena);
  sound.reset();

  function screen() {
    const { device } = prompter.current();
    const keys =
      device === 'pad'
        ? { ...VIEWER_KEYS.pad, photo: bindings.photo[2] }
        : { ...VIEWER_KEYS.keyboard, photo: bindings.photo[0] };
    return h(ViewerScreen, {
      state: replayPlayer.state(),
      arenaName: replayPlayer.arena.name,
      doubt: replayPlayer.doubt(),
      tick: replayPlayer.position(),
      ticks: replayPlayer.ticks,
      marks: replayPlayer.marks,
      isPlaying: isRunning(),
      isIdle: isRunning() && idleSeconds > IDLE_SECONDS,
      isSeeking: replayPlayer.isSeeking(),
      followed: camera.followed(),
      ...{ speed, keys, actions },
    });
  }

  return {
    holdsGame: true,
    ownsArrows: true,
    ownsSticks: true,
    content: () => photo?.content() ?? screen(),
    adjustView(view, frameSeconds) {
      if (photo?.adjustView) return photo.adjustView(view, frameSeconds);
      idleSeconds += frameSeconds;
      replayPlayer.advance(isRunning() ? frameSeconds * speed : 0);
      return {
        state: replayPlayer.state(),
        blend: replayPlayer.blend(),
        viewpoint: camera.viewpoint(frameSeconds),
      };
    },
    heard: () => ({
      phase: isRunning() ? 'playing' : 'over',
      game: { state: replayPlayer.state() },
    }),
    onBack: actions.back,
    onClose() {
      listening.abort();
      photo?.onClose?.();
      camera.stop();
      replayPlayer.close();
      host.restoreScene();
    },
  };
}
