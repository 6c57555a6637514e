// The scenes of the leaper, the sniper and the warden, each caught in its attack.

import { BUTTON } from '../game/core/command';
import type { Cue, Scene } from './scene';

const EMPTY_BOARD: Cue = { do: 'clearFigures' };

export const BOT_SCENES: Record<string, Scene> = {
  leaper: {
    ticks: 116,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [4, 4], yaw: 1.4 },
      { do: 'command', intent: { yaw: 1.4 } },
      { do: 'poseBot', on: [-5, 4], bot: 'leaper', yaw: -1.6, mode: 'windup' },
      { at: 70, do: 'poseBot', on: [-4.2, 7.4], bot: 'leaper', yaw: -2, mode: 'recovering' },
    ],
    camera: { eye: [-1.5, 5, 16], target: [0, 2.7, 4], fovDegrees: 46 },
  },
  sniper: {
    ticks: 55,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [4, 3], yaw: 1.9 },
      { do: 'command', intent: { yaw: 1.9 } },
      { do: 'poseBot', on: [-3, 6], bot: 'sniper', yaw: -1.2, mode: 'windup' },
    ],
    camera: { eye: [1.4, 2.4, 12.5], target: [-0.3, 1.2, 4.5], fovDegrees: 40 },
  },
  warden: {
    ticks: 50,
    cues: [
      EMPTY_BOARD,
      { do: 'placeGolem', on: [4.5, 6], yaw: 1.1 },
      { do: 'command', intent: { yaw: 1.1, pitch: -0.05 } },
      { at: 40, do: 'command', intent: { yaw: 1.1, pitch: -0.05, buttons: BUTTON.bolt } },
      { do: 'poseBot', on: [-1, 3], bot: 'warden', yaw: -2, mode: 'windup' },
      { do: 'poseBot', on: [-2.9, 3.4], bot: 'roller', yaw: -2.4, mode: 'recovering' },
    ],
    camera: { eye: [1.5, 3.6, 12], target: [0, 1.3, 3], fovDegrees: 42 },
  },
};
