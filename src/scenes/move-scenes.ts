// The scenes of the golem's moves, from the player's camera.

import { BUTTON, type Intent } from '../game/core/command';
import type { Cue, Scene } from './scene';

/** Looks one way, and holds buttons from each tick on. */
function presses(view: Intent, buttonsByTick: Record<number, number>): Cue[] {
  return Object.entries({ 0: 0, ...buttonsByTick }).map(([tick, buttons]) => ({
    at: Number(tick),
    do: 'command',
    intent: { ...view, buttons },
  }));
}

export const MOVE_SCENES: Record<string, Scene> = {
  throw: {
    ticks: 100,
    cues: [
      { do: 'clearFigures' },
      { do: 'clearProps' },
      { do: 'placeGolem', on: [-3, 8], yaw: -0.47 },
      { do: 'throwProp', prop: 'crate', from: [-2, 0.45, 6], velocity: [0, 0, 0] },
      { do: 'placeFigure', on: [-3, -1], piece: 'queen', side: 'black', coin: 'power' },
      { do: 'fillOrbit' },
      { at: 60, do: 'poseBot', on: [5.9, -7.1], bot: 'roller', yaw: 2.6, mode: 'recovering' },
      ...presses({ yaw: -0.47, pitch: -0.11 }, { 5: BUTTON.grab, 7: 0, 45: BUTTON.grab }),
    ],
    camera: 'follow',
  },
  volley: {
    round: 10,
    ticks: 92,
    cues: [
      { do: 'clearFigures' },
      { do: 'clearProps' },
      { do: 'placeGolem', on: [-1, 7] },
      { do: 'upgradeGolem', coins: { rate: 19, power: 6, jump: 5 } },
      { do: 'placeFigure', on: [0, 3.4], piece: 'rook', side: 'white', coin: 'power' },
      { do: 'placeFigure', on: [-5, 1], piece: 'bishop', side: 'black', coin: 'rate' },
      { do: 'placeCoin', in: [3.4, 1, 4], coin: 'rate' },
      { do: 'placeCoin', in: [5.2, 1, 3], coin: 'jump' },
      { do: 'fillOrbit' },
      { at: 50, do: 'poseBot', on: [2, -5], bot: 'framer', yaw: 3, mode: 'recovering' },
      ...presses({ pitch: -0.27 }, { 30: BUTTON.grab, 32: 0 }),
      { at: 60, do: 'command', intent: { yaw: -0.16, pitch: -0.15 } },
      { at: 78, do: 'command', intent: { yaw: -0.16, pitch: -0.15, buttons: BUTTON.volley } },
    ],
    camera: 'follow',
  },
};
