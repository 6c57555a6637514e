// The scenes of Gambit mode's opponent: its bosses, its moves and its elites.

import { BUTTON } from '../game/core/command';
import { firstRoundOf } from '../game/modes/gambit/schedule';
import { DEFAULT_TUNING } from '../game/tuning/tuning';
import type { BotKind } from '../game/view/kinds';
import type { Elite, GiantPiece } from '../game/view/names';
import type { Cue, FloorPoint, Scene } from './scene';

/** The golem has turned to the boss by the time of the picture. */
const TURNING_TICKS = 40;

function bossScene(piece: GiantPiece, ticks: number, cues: Cue[]): Scene {
  return {
    mode: 'gambit',
    round: firstRoundOf(DEFAULT_TUNING, piece),
    ticks,
    cues: [
      { do: 'clearFigures' },
      { do: 'clearBotQueue' },
      { do: 'placeGolem', on: [1, 5] },
      ...cues,
      {
        at: ticks - TURNING_TICKS,
        do: 'faceSphere',
        intent: { yaw: 0.16, pitch: 0.04, buttons: BUTTON.bolt },
      },
    ],
    camera: 'follow',
  };
}

function posed(
  bot: BotKind,
  on: FloorPoint,
  yaw: number,
  kind: { elite: Elite } | { isAlly: true },
): Cue {
  return { at: 25, do: 'poseBot', bot, on, yaw, mode: 'recovering', ...kind };
}

export const BOSS_SCENES: Record<string, Scene> = {
  'boss-rook': bossScene('rook', 365, []),
  'boss-knight': bossScene('knight', 326, [{ do: 'wearCore', left: 0.5 }]),
  'boss-king': bossScene('king', 318, [{ do: 'wearCore', left: 0.3 }]),
  'boss-stunned': bossScene('rook', 290, [{ at: 230, do: 'stunGiant' }]),
  'boss-death': bossScene('king', 285, [{ at: 230, do: 'wearCore', left: 0 }]),
  // Nothing is posed here, so any change of the rules gives another picture.
  'real-fight': {
    mode: 'gambit',
    seed: 2,
    round: firstRoundOf(DEFAULT_TUNING, 'king'),
    pilot: 'expert',
    ticks: 371,
    camera: 'follow',
    screen: 'hud',
    baseline: false,
  },
  'opponent-move': {
    mode: 'gambit',
    ticks: 70,
    cues: [
      { do: 'clearFigures' },
      { do: 'clearProps' },
      { do: 'clearBotQueue' },
      { do: 'placeGolem', on: [-1, 9] },
      { do: 'placeFigure', on: [-3, -1], piece: 'bishop', side: 'white', coin: 'rate' },
      { at: 25, do: 'showMove', to: [3, 5] },
      posed('roller', [-5.6, 5], -2.6, { elite: 'heavy' }),
      posed('framer', [-6.4, -2.5], -2.8, { elite: 'glass' }),
      posed('roller', [3.5, -1], 2.9, { elite: 'magnetic' }),
      posed('framer', [7, -0.5], 2.6, { elite: 'splitting' }),
      posed('roller', [3.4, 9], 0.4, { isAlly: true }),
      { do: 'command', intent: { pitch: -0.17 } },
    ],
    camera: 'follow',
  },
};
