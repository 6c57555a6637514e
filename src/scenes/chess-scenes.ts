// The scenes of the sphere's chess.

import type { Scene } from './scene';

export const CHESS_SCENES: Record<string, Scene> = {
  'chess-warning': {
    ticks: 130,
    cues: [
      { do: 'placeGolem', on: [1, 6] },
      { at: 60, do: 'announceEruption', pattern: 'queen' },
    ],
    camera: { eye: [5, 10, 21], target: [0, 1, 2], fovDegrees: 50 },
  },
  eruption: {
    ticks: 184,
    cues: [
      { do: 'placeGolem', on: [1, 4] },
      { at: 60, do: 'announceEruption', pattern: 'rook' },
    ],
    camera: { eye: [12, 6.5, 18], target: [0, 2.5, 2], fovDegrees: 50 },
  },
};
