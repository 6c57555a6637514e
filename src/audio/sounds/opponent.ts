// The sphere as a player of chess, and the slabs of its bosses.

import {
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

export const OPPONENT_SOUNDS = {
  // Like the two buttons of a chess clock.
  moveShown: captioned(
    'A piece will move',
    sound('warning', 0.09, run(wood, [14, 9], 0.21, 0.2), glass(note(21), 0.5, { gain: 0.3 })),
  ),
  moveBegan: captioned(
    'A piece slides',
    sound('news', 0.07, noise(330, 0.9, { toHz: 480, attack: 0.12, edge: 0.6, flutter: 43 })),
  ),
  moveEnded: sound('news', 0.11, wood(245, 0.1), stone(120, 0.18, { at: 0.06, gain: 0.8 })),
  captured: captioned(
    'Captured',
    sound('warning', 0.17, wood(760, 0.1, { gain: 1.5 }), run(metal, [-6, -13], 0.22, 0.9)),
  ),
  promoted: captioned(
    'A pawn promotes',
    sound('warning', 0.12, run(metal, [-6, 0, 6, 12, 18], 0.14, 0.8)),
  ),
  paidDouble: captioned(
    'Paid double',
    sound('news', 0.07, run(chime, [22, 27, 22, 27], 0.075, 0.3)),
  ),
  shieldShrugs: captioned(
    'Shield shrugs it off',
    frequent(sound('action', 0.05, glass(note(-2), 0.09), noise(700, 0.03, { gain: 0.5 }))),
  ),
  slabShed: frequent(
    sound('action', 0.09, noise(1500, 0.06, { gain: 1.5 }), scatter(stone, 280, 3, 0.22)),
  ),
  slabHurled: captioned(
    'Block hurled',
    sound(
      'warning',
      0.12,
      stone(140, 0.12),
      noise(240, 0.8, { toHz: 900, attack: 0.2, edge: 0.7, flutter: 10, gain: 1.6 }),
      tone(110, 0.5, { toHz: 220, attack: 0.1, edge: 0.6, gain: 0.4 }),
    ),
  ),
};
