// Each boss has a voice: the Rook is masonry and a horn, the Knight hooves and a whinny of glass, and
// the King bells.

import type { GiantPiece } from '../../game/view/names';
import {
  type Sound,
  captioned,
  chime,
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

export type GiantDeed =
  'Rises' | 'Warns' | 'Moves' | 'Lands' | 'Stunned' | 'Mends' | 'Rages' | 'Dies';

/** The wreckage that an entrance draws together. */
const GATHERING = noise(140, 3.4, { toHz: 1100, attack: 2.7, flutter: 13, gain: 0.6 });
const COLLAPSE = [...stone(70, 1.2, { gain: 1.5 }), ...scatter(stone, 110, 14, 2.4)];

function horn(pitch: number, at: number, seconds: number) {
  return [1, 1.5].flatMap((ratio) =>
    tone(ratio * note(pitch), seconds, { at, attack: 0.25 * seconds, edge: 0.8, gain: 1 / ratio }),
  );
}

function whinny(from: number, to: number, at: number, seconds: number) {
  return glass(note(from), seconds, { at, toHz: note(to), attack: 0.25 * seconds, flutter: 13 });
}

function hooves(...times: number[]) {
  return times.flatMap((at, index) => wood(index % 2 === 0 ? 400 : 300, 0.12, { at }));
}

function bell(pitch: number, at: number, seconds: number) {
  return [...metal(note(pitch), seconds, { at }), ...tone(note(pitch - 12), seconds, { at })];
}

export const GIANT_SOUNDS: Record<`${GiantPiece}${GiantDeed}`, Sound> = {
  rookRises: captioned(
    'The Rook rises',
    sound('warning', 0.18, GATHERING, horn(-24, 0, 1.6), horn(-23, 1.2, 1.4), horn(-24, 2.3, 2)),
  ),
  rookWarns: captioned(
    'Rook takes aim',
    sound('warning', 0.15, horn(-12, 0, 0.4), horn(-11, 0.36, 0.9)),
  ),
  rookMoves: captioned(
    'Rook charges',
    sound(
      'warning',
      0.17,
      noise(170, 1.7, { toHz: 380, attack: 0.3, flutter: 21, gain: 1.5 }),
      tone(48, 1.7, { toHz: 85, attack: 0.3, edge: 1, flutter: 21 }),
    ),
  ),
  rookLands: sound(
    'news',
    0.16,
    noise(1400, 0.35, { toHz: 200, edge: 0.7, flutter: 36 }),
    stone(90, 0.5, { at: 0.21 }),
  ),
  rookStunned: captioned(
    'Rook crashes',
    sound('news', 0.2, noise(1800, 0.5), metal(note(-19), 1.4), scatter(stone, 170, 9, 1)),
  ),
  rookMends: captioned(
    'Rook rebuilds',
    sound('news', 0.09, run(stone, [-7, -5, -2, 0, 3, 5], 0.17, 0.14)),
  ),
  rookRages: captioned(
    'Rook grows fiercer',
    sound('warning', 0.18, horn(-17, 0, 0.5), horn(-17, 0.3, 0.5), horn(-14, 0.6, 1.6)),
  ),
  rookDies: captioned(
    'The Rook falls',
    sound('warning', 0.21, COLLAPSE, horn(-12, 0.2, 1), horn(-18, 0.8, 1), horn(-24, 1.4, 2)),
  ),

  knightRises: captioned(
    'The Knight rises',
    sound(
      'warning',
      0.16,
      GATHERING,
      hooves(0, 0.14, 0.6, 0.74, 1.1, 1.22, 1.5, 1.6, 1.8, 1.9),
      whinny(26, 12, 2.2, 1.6),
    ),
  ),
  knightWarns: captioned(
    'Knight crouches',
    sound('warning', 0.14, hooves(0, 0.1), whinny(14, 26, 0.08, 0.7)),
  ),
  knightMoves: captioned(
    'Knight leaps',
    sound(
      'warning',
      0.14,
      stone(125, 0.2),
      noise(300, 1.3, { toHz: 3200, attack: 0.6, edge: 0.8 }),
      whinny(0, 19, 0.05, 1.2),
    ),
  ),
  knightLands: captioned(
    'Knight lands',
    sound('warning', 0.2, hooves(0, 0.11), stone(100, 0.3), stone(62, 0.8, { at: 0.11 })),
  ),
  knightStunned: captioned(
    'Knight topples',
    sound('news', 0.16, whinny(21, 2, 0, 0.8), stone(85, 0.6, { at: 0.45 })),
  ),
  knightMends: captioned(
    'Knight rebuilds',
    sound('news', 0.08, run(wood, [0, 7, 3, 10, 7, 15], 0.15, 0.18)),
  ),
  knightRages: captioned(
    'Knight grows fiercer',
    sound('warning', 0.14, whinny(24, 17, 0, 0.6), whinny(29, 14, 0.4, 1.3), hooves(0.9, 1.02)),
  ),
  knightDies: captioned(
    'The Knight falls',
    sound('warning', 0.2, COLLAPSE, whinny(27, -5, 0, 2.8), hooves(0.5, 0.75, 1.2, 1.9)),
  ),

  kingRises: captioned(
    'The King rises',
    sound('warning', 0.18, GATHERING, bell(-5, 0, 2), bell(-6, 1.1, 2), bell(-12, 2.3, 2.6)),
  ),
  kingWarns: captioned(
    'King will step',
    sound('warning', 0.13, bell(7, 0, 0.7), bell(8, 0.4, 0.9)),
  ),
  kingMoves: captioned(
    'King steps',
    sound(
      'warning',
      0.11,
      noise(190, 0.6, { attack: 0.3, edge: 0.6 }),
      scatter(metal, 620, 5, 0.4),
    ),
  ),
  kingLands: sound('news', 0.19, stone(80, 0.4), bell(-9, 0, 1.1)),
  kingStunned: captioned(
    'King is trapped',
    sound('news', 0.16, run(metal, [12, 6, 0], 0.12, 0.4), bell(-2, 0.4, 1.8)),
  ),
  kingMends: captioned(
    'King heals',
    sound(
      'warning',
      0.09,
      [0, 3, 8, 11].flatMap((pitch, i) => chime(note(pitch), 1, { at: 0.2 * i, attack: 0.25 })),
    ),
  ),
  kingRages: captioned(
    'King grows fiercer',
    sound('warning', 0.18, bell(0, 0, 1), bell(1, 0.25, 1), bell(0, 0.5, 1), bell(-6, 0.8, 2)),
  ),
  kingDies: captioned(
    'The King falls',
    sound(
      'warning',
      0.22,
      COLLAPSE,
      [12, 7, 3, 0, -5].flatMap((pitch, i) => bell(pitch, 0.3 * i, 1.2)),
      bell(-12, 1.7, 2.6),
    ),
  ),
};
