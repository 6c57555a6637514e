// The end of an attempt at a puzzle. A miss is soft and short, as it is heard again and again.

import { captioned, chime, glass, note, run, sound, wood } from './instruments';

export const PUZZLE_SOUNDS = {
  mate: captioned(
    'Mate',
    sound('warning', 0.13, wood(note(0), 0.08), run(chime, [0, 7, 12, 16], 0.07, 1.4)),
  ),
  secondMark: sound('news', 0.07, glass(note(19), 0.9, { at: 0.42 })),
  thirdMark: sound(
    'news',
    0.07,
    glass(note(24), 1.3, { at: 0.62 }),
    chime(note(28), 1, { at: 0.7 }),
  ),
  noMate: captioned('No mate', sound('news', 0.07, run(wood, [5, 0], 0.14, 0.12))),
};
