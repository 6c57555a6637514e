// Every sound of the game, by name.

import { BOT_SOUNDS } from './bots';
import { GAMBIT_SOUNDS } from './gambits';
import { GIANT_SOUNDS } from './giants';
import { GOLEM_SOUNDS } from './golem';
import { chime, glass, metal, noise, note, run, sound, stone, tone, wood } from './instruments';
import { MOVE_SOUNDS } from './moves';
import { OPPONENT_SOUNDS } from './opponent';
import { PUZZLE_SOUNDS } from './puzzles';
import { WORLD_SOUNDS } from './world';

const MENU_SOUNDS = {
  menuMove: sound('news', 0.02, tone(note(27), 0.05, { attack: 0.004 })),
  menuChoose: sound('news', 0.045, run(chime, [12, 19], 0.06, 0.35)),
  paused: sound('news', 0.04, run(glass, [7, 0], 0.09, 0.4)),
  resumed: sound('news', 0.04, run(glass, [0, 7], 0.09, 0.4)),
};

/** The score's instruments. Those with a pitch are on D, and are played faster or slower. */
const SCORE_SOUNDS = {
  choir: sound(
    'debris',
    0.015,
    [0.997, 1, 1.004].flatMap((detune, index) =>
      tone(note(0) * detune, 7, { attack: 1.4 + 0.4 * index, edge: 0.16 }),
    ),
  ),
  musicBox: sound('debris', 0.036, chime(note(12), 2.4, { attack: 0.004 })),
  harp: sound('debris', 0.034, tone(note(0), 0.9), tone(note(0), 0.25, { edge: 0.6, gain: 0.6 })),
  bass: sound('debris', 0.05, tone(note(-24), 1.3, { edge: 0.45, attack: 0.012 })),
  drum: sound('debris', 0.06, tone(105, 0.4, { toHz: 42 }), stone(180, 0.05, { gain: 0.2 })),
  shaker: sound('debris', 0.01, noise(6500, 0.09, { attack: 0.012 })),
};

const BOSS_SCORE_SOUNDS = {
  horn: sound(
    'debris',
    0.034,
    tone(note(-12), 1.3, { attack: 0.07, edge: 0.9 }),
    tone(note(0) * 1.003, 1.1, { attack: 0.12, edge: 0.4, gain: 0.6 }),
  ),
  anvil: sound('debris', 0.022, metal(note(31), 0.3), noise(700, 0.1, { gain: 1.5 })),
  hoof: sound('debris', 0.024, wood(note(12), 0.06), stone(note(0), 0.05, { gain: 0.5 })),
  glassHarp: sound('debris', 0.032, glass(note(12), 1, { attack: 0.045, flutter: 7 })),
  organ: sound(
    'debris',
    0.017,
    [-12, 0, 7, 12].flatMap((pitch) => tone(note(pitch), 6, { attack: 0.25, edge: 0.1 })),
  ),
  bell: sound('debris', 0.036, chime(note(0), 2.6), metal(note(12), 1.2, { gain: 0.5 })),
};

/** They are made ready in this order, so the bosses' come last. */
export const SOUNDS = {
  ...GOLEM_SOUNDS,
  ...MOVE_SOUNDS,
  ...BOT_SOUNDS,
  ...WORLD_SOUNDS,
  ...MENU_SOUNDS,
  ...SCORE_SOUNDS,
  ...PUZZLE_SOUNDS,
  ...OPPONENT_SOUNDS,
  ...GAMBIT_SOUNDS,
  ...BOSS_SCORE_SOUNDS,
  ...GIANT_SOUNDS,
};

export type SoundName = keyof typeof SOUNDS;
export type ScoreInstrument = keyof typeof SCORE_SOUNDS | keyof typeof BOSS_SCORE_SOUNDS;
