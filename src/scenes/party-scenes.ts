// The scenes of several golems.

import type { Scene } from './scene';

export const PARTY_SCENES: Record<string, Scene> = {
  party: {
    ticks: 170,
    party: [
      { name: 'Jade Rook', pingMs: null, status: null },
      { name: 'Flint Pawn', pingMs: 42, status: null },
      { name: 'Onyx King', pingMs: 87, status: null },
      { name: 'Amber Queen', pingMs: 130, status: null },
    ],
    cues: [
      { do: 'clearFigures' },
      { do: 'placeGolem', on: [0, 9] },
      { do: 'placeGolem', index: 1, on: [3.1, 5], yaw: 2.4 },
      { do: 'placeGolem', index: 2, on: [-3.5, 3.5], yaw: -1.6 },
      { do: 'placeGolem', index: 3, on: [6.6, -3], yaw: 0.4 },
      { do: 'placeFigure', on: [-1, -3], piece: 'queen', side: 'black', coin: 'power' },
      { do: 'placeFigure', on: [-7, -1], piece: 'knight', side: 'white', coin: 'rate' },
      { at: 20, do: 'hurtGolem', index: 1, hp: 12 },
      { at: 20, do: 'hurtGolem', index: 3, hp: 5 },
      { at: 80, do: 'placeGolem', on: [1, 6.4] },
    ],
    camera: 'follow',
    screen: 'hud',
  },
};
