// The scenes of the fields and the pads.

import type { Cue, FloorPoint, Scene } from './scene';

/** Figures that break one after another, to litter the floor. */
function rubble(at: number, spots: FloorPoint[]): Cue[] {
  return spots.flatMap((on, index): Cue[] => [
    { at, do: 'clearFigures' },
    {
      at,
      do: 'placeFigure',
      on,
      piece: 'queen',
      side: index % 2 ? 'black' : 'white',
      coin: 'jump',
    },
    { at, do: 'placeFigure', on: [-7, 8], piece: 'rook', side: 'white', coin: 'rate' },
    { at, do: 'strike', target: 'firstFigure', share: 1, yaw: index * 2 },
  ]);
}

const WELL: Scene = {
  round: 4,
  ticks: 520,
  cues: [
    { do: 'clearFigures' },
    ...rubble(410, [
      [-4, 2],
      [3, -2],
      [4, 4],
    ]),
    ...rubble(485, [[-4, 5]]),
    { at: 500, do: 'placeGolem', on: [2.5, 7], yaw: 0.4 },
  ],
  camera: { eye: [7, 3.4, 13], target: [0, 3.8, 1], fovDegrees: 50 },
};

export const FIELD_SCENES: Record<string, Scene> = {
  updraft: {
    ticks: 84,
    cues: [
      { at: 44, do: 'placeGolem', on: [-6, -9.4], yaw: 2.7 },
      { do: 'command', intent: { yaw: 2.7 } },
    ],
    camera: { eye: [-10, 2.4, -1.5], target: [-5.2, 2.7, -9.6], fovDegrees: 46 },
  },
  pool: {
    ticks: 60,
    cues: [
      { do: 'clearFigures' },
      { do: 'placeGolem', on: [5, -7], yaw: -2 },
      { at: 20, do: 'poseBot', on: [10.6, -4.5], bot: 'roller', yaw: 1.6, mode: 'recovering' },
    ],
    camera: { eye: [4.4, 2.8, -1.2], target: [10.6, 0.9, -4.7], fovDegrees: 44 },
  },
  well: WELL,
  pad: {
    ticks: 30,
    cues: [
      { at: 18, do: 'placeGolem', on: [7, -11], yaw: 2.6 },
      { do: 'command', intent: { yaw: 2.6 } },
    ],
    camera: { eye: [7.6, 2.8, -5], target: [7, 1.8, -11], fovDegrees: 50 },
  },
};
