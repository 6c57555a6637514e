// Where a replay is seen from: over any golem's shoulder, or from a camera that flies.

import { type FreeCamera, type FreeCameraControls, steerFreeCamera } from '../../input/free-camera';
import { forwardOf } from '../../math/heading';
import { add, copy } from '../../math/vec3';
import type { Viewpoint } from '../../render/view';
import type { AppServices } from '../services';
import type { ReplayRun } from './replay-run';

export interface ViewerCamera {
  /** The golem's index, or null while the camera is free. */
  followed(): number | null;
  /** Each golem in turn, and then the free camera. */
  next(): void;
  /** Null while it follows a golem. */
  freeViewpoint(frameSeconds: number): Viewpoint | null;
  stop: () => void;
}

export function createViewerCamera(
  { renderer, devices, pad }: AppServices,
  run: ReplayRun,
): ViewerCamera {
  let free: { camera: FreeCamera; flight: FreeCameraControls } | null = null;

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
    run.follow(null);
  }

  return {
    stop,
    followed: () => (free ? null : run.playerIndex),
    next() {
      const golem = run.view().players[run.playerIndex + 1];
      if (free) stop();
      else if (golem) run.follow(golem.id);
      else setFree();
    },
    freeViewpoint(frameSeconds) {
      if (!free) return null;
      free.flight.advance(frameSeconds);
      const { eye, yaw, pitch } = free.camera;
      return { kind: 'fixed', eye, target: add(eye, forwardOf(yaw, pitch)) };
    },
  };
}
