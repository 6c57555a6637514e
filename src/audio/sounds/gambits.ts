// Gambits, their marks and zones, and the draft.

import type { Family } from '../../game/view/gambit-view';
import type { MarkKind, ZoneKind } from '../../game/view/names';
import type { Layer } from '../synth';
import {
  type Sound,
  captioned,
  chime,
  frequent,
  glass,
  metal,
  noise,
  note,
  run,
  scatter,
  sound,
  stone,
  tone,
  wood,
} from './instruments';

function quiet(level: number, ...parts: Layer[][]): Sound {
  return frequent(sound('action', level, ...parts));
}

/**
 * The pawn is pebbles, the knight a hop, the bishop glass, the rook stone, the queen a shimmer and the
 * king a chain. A price is the same voice, lower, rougher and sinking.
 */
const FAMILY_SOUNDS: Record<`${Family}${'Boon' | 'Price'}`, Sound> = {
  pawnBoon: quiet(0.028, run(wood, [19, 19, 24], 0.05, 0.08)),
  pawnPrice: quiet(0.034, run(wood, [0, -1, -6], 0.06, 0.1)),
  knightBoon: quiet(0.028, wood(note(7), 0.07), chime(note(19), 0.2, { at: 0.11 })),
  knightPrice: quiet(0.034, wood(note(-5), 0.07), tone(note(-11), 0.2, { at: 0.11, edge: 0.5 })),
  bishopBoon: quiet(0.022, run(glass, [24, 31], 0.1, 0.22)),
  bishopPrice: quiet(0.03, glass(note(6), 0.3, { toHz: note(2), attack: 0.03, flutter: 30 })),
  rookBoon: quiet(0.04, stone(note(-5), 0.07), wood(note(0), 0.2, { at: 0.045 })),
  rookPrice: quiet(0.045, stone(note(-12), 0.08), stone(note(-18), 0.2, { at: 0.11, edge: 0.6 })),
  queenBoon: quiet(0.024, chime(note(15), 0.32, { attack: 0.11, flutter: 22 })),
  queenPrice: quiet(0.03, chime(note(-5), 0.32, { toHz: note(-12), attack: 0.11, flutter: 22 })),
  kingBoon: quiet(0.028, run(metal, [7, 12], 0.06, 0.24)),
  kingPrice: quiet(0.036, run(metal, [-6, -12], 0.1, 0.22)),
};

const MARK_SOUNDS: Record<`${MarkKind}Mark`, Sound> = {
  burningMark: quiet(0.035, noise(500, 0.45, { toHz: 1400, attack: 0.05, flutter: 47 })),
  frozenMark: quiet(0.04, scatter(glass, 2400, 5, 0.2), noise(6000, 0.2, { gain: 0.2 })),
  floatingMark: quiet(0.025, glass(note(12), 0.5, { toHz: note(24), attack: 0.22 })),
  heavyMark: quiet(0.05, tone(note(-12), 0.35, { toHz: note(-29), edge: 0.7, attack: 0.08 })),
  fusedMark: quiet(0.025, noise(5200, 0.55, { attack: 0.15, edge: 0.6, flutter: 31 })),
  glidingMark: quiet(0.025, noise(1900, 0.5, { toHz: 1500, attack: 0.12, edge: 1 })),
  chainedMark: quiet(0.035, scatter(metal, 950, 5, 0.3)),
  shackledMark: quiet(0.045, run(metal, [17, 10], 0.1, 0.14)),
  leashedMark: captioned(
    'You are leashed',
    sound('news', 0.07, scatter(metal, 480, 4, 0.2), stone(130, 0.2, { at: 0.24 })),
  ),
  circlingMark: quiet(0.035, noise(260, 0.6, { toHz: 520, attack: 0.25, edge: 0.9, flutter: 8 })),
  hostileMark: captioned(
    'Wreckage flies',
    frequent(sound('warning', 0.06, run(glass, [18, 17], 0.11, 0.3))),
  ),
};

/** The last five can cost a golem HP. */
const ZONE_SOUNDS: Record<`${ZoneKind}Zone`, Sound> = {
  iceZone: quiet(0.025, glass(note(31), 0.3, { toHz: note(36), attack: 0.07, flutter: 45 })),
  spikesZone: quiet(0.04, scatter(wood, 1400, 6, 0.28)),
  whirlwindZone: quiet(0.05, noise(350, 1.1, { toHz: 2400, attack: 0.45, edge: 0.7, flutter: 9 })),
  wellZone: captioned(
    'Well pulls',
    sound('news', 0.06, chime(note(7), 1, { toHz: note(-17), attack: 0.25, flutter: 6 })),
  ),
  stasisZone: quiet(0.04, glass(note(14), 0.9, { attack: 0.4 }), glass(note(7), 0.2)),
  fireZone: captioned(
    'Fire kindles',
    sound(
      'warning',
      0.08,
      noise(220, 0.9, { toHz: 1100, attack: 0.3, flutter: 23 }),
      scatter(wood, 2000, 6, 0.6),
    ),
  ),
  bombZone: captioned(
    'Bomb ticks',
    sound(
      'warning',
      0.09,
      [0, 0.26, 0.46, 0.62, 0.74, 0.83].flatMap((at) => glass(note(25), 0.1, { at })),
    ),
  ),
  tremorZone: captioned(
    'Ground trembles',
    sound(
      'warning',
      0.12,
      run(stone, [-13, -12, -11, -10, -9, -8], 0.13, 0.16),
      tone(58, 0.9, { attack: 0.6, edge: 0.8, flutter: 15, gain: 0.6 }),
    ),
  ),
  rayZone: captioned(
    'Ray aims',
    sound('warning', 0.07, glass(note(18), 0.95, { toHz: note(30), attack: 0.7, flutter: 20 })),
  ),
  targetZone: captioned(
    'Something will land',
    sound('warning', 0.06, tone(2100, 1.3, { toHz: 750, attack: 0.8 })),
  ),
};

export const GAMBIT_SOUNDS = {
  ...FAMILY_SOUNDS,
  ...MARK_SOUNDS,
  ...ZONE_SOUNDS,
  loadStruck: sound('action', 0.1, wood(175, 0.16), metal(880, 0.18, { gain: 0.7 })),
  // It rings and falls away, where the enemy's rumbles and rises.
  ownShockWave: sound(
    'action',
    0.12,
    stone(130, 0.2),
    glass(note(19), 0.7, { toHz: note(-5), attack: 0.05, flutter: 18, gain: 0.7 }),
    noise(3000, 0.45, { toHz: 700, gain: 0.5 }),
  ),
  allyJoins: captioned(
    'An ally joins',
    sound('news', 0.07, metal(note(-5), 0.2), run(chime, [3, 10, 15], 0.12, 0.6)),
  ),
  allyAttacks: quiet(0.04, run(chime, [10, 15], 0.07, 0.25)),

  draftOpened: sound('news', 0.06, run(glass, [10, 15, 19], 0.24, 1.2)),
  gambitTaken: sound('news', 0.1, wood(note(-5), 0.14), run(chime, [0, 12, 19, 26], 0.09, 1.1)),
  featEarned: sound('news', 0.1, metal(note(0), 0.3), run(glass, [12, 19, 24, 28, 31], 0.07, 1.3)),
  gambitDeclined: sound('news', 0.06, run(wood, [10, 3], 0.2, 0.4)),
  // It comes together with `gambitTaken`, and so swells after it.
  familyPromoted: sound(
    'news',
    0.11,
    noise(1500, 0.7, { toHz: 6000, attack: 0.5, edge: 0.8, gain: 0.2 }),
    [12, 16, 19, 24, 28].flatMap((pitch, i) => chime(note(pitch), 1.6, { at: 0.5 + 0.08 * i })),
  ),
  // It goes on from `roundCleared`, and ends in D major.
  won: captioned(
    'Victory',
    sound(
      'warning',
      0.17,
      [
        { at: 0.9, seconds: 1.2, chord: [-16, 0, 3, 8] },
        { at: 1.45, seconds: 1.2, chord: [-14, 2, 5, 10] },
        { at: 2, seconds: 3, chord: [-12, 4, 7, 12] },
      ].flatMap(({ at, seconds, chord }) =>
        chord.flatMap((pitch) => chime(note(pitch), seconds, { at })),
      ),
      [19, 24, 28, 31].flatMap((pitch, i) =>
        glass(note(pitch), 1, { at: 2.3 + 0.12 * i, gain: 0.5 }),
      ),
    ),
  ),
};
