// Where a replay is seen from: over any golem's shoulder, or from a camera that flies.

import { type FreeCamera, type FreeCameraControls, steerFreeCamera } from '../../input/free-camera';
import { forwardOf } from '../../math/heading';
import { add, copy } from '../../math/vec3';
import type { Viewpoint } from '../../render/view';
import type { AppServices } from '../services';
import type { ReplayPlayer } from './replay-player';

export interface ViewerCamera {
  /** The golem's index, or null while the camera is free. */
  followed(): number | null;
  /** Each golem in turn, and then the free camera. */
  next(): void;
  viewpoint(frameSeconds: number): Viewpoint;
  stop(): void;
}

export function createViewerCamera(
  { renderer, devices, pad }: AppServices,
  replayPlayer: ReplayPlayer,
): ViewerCamera {
  let chosen = 0;
  let free: { camera: FreeCamera; flight: FreeCameraControls } | null = null;
  // A seek may go back to before that golem joined.
  const golemIndex = () => Math.min(chosen, replayPlayer.state().players.length - 1);

  function setFree(): void {
    const { eye, yaw, pitch } = renderer.lastShot();
    const camera = { eye: copy(eye), yaw, pitch };
    const { bindings } = devices.preferences();
    const flight = steerFreeCamera(camera, bindings, (part) => part.matches('.viewer'), pad);
    free = { camera, flight };
  }

  function stop(): void {
    free?.flight.stop();
    free = null;
    chosen = 0;
  }

  return {
    stop,
    followed: () => (free ? null : golemIndex()),
    next() {
      if (free) stop();
      else if (chosen + 1 < replayPlayer.state().players.length) chosen++;
      else setFree();
    },
    viewpoint(frameSeconds) {
      if (!free) {
        const playerIndex = golemIndex();
        return {
          kind: 'follow',
          playerIndex,
          ...replayPlayer.lookOf(playerIndex),
          probe: replayPlayer.probe(),
        };
      }
      free.flight.advance(frameSeconds);
      const { eye, yaw, pitch } = free.camera;
      return { kind: 'fixed', eye, target: add(eye, forwardOf(yaw, pitch)) };
    },
  };
}
