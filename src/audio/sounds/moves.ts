// Throwing, uprooting, the orbit and the volley.

import {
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

export const MOVE_SOUNDS = {
  grab: sound('action', 0.06, chime(note(0), 0.45, { toHz: note(12), attack: 0.16, flutter: 24 })),
  chargeBegan: sound(
    'action',
    0.045,
    stone(210, 0.07, { gain: 0.6 }),
    tone(note(-17), 0.7, { toHz: note(2), attack: 0.5, edge: 0.7, flutter: 17 }),
  ),
  chargeFull: sound('news', 0.06, wood(1900, 0.04), run(chime, [24, 31], 0.03, 0.3)),
  throw: sound(
    'action',
    0.1,
    noise(350, 0.35, { toHz: 2600, attack: 0.04 }),
    tone(440, 0.25, { toHz: 130 }),
  ),
  uprooted: sound(
    'news',
    0.14,
    noise(170, 0.42, { toHz: 900, attack: 0.24, flutter: 38, edge: 0.4 }),
    stone(310, 0.14, { at: 0.26 }),
    scatter(wood, 620, 6, 0.75),
  ),
  shardRose: sound(
    'news',
    0.022,
    tone(note(17), 0.2, { toHz: note(19), attack: 0.04, edge: 0.15 }),
  ),
  orbitReady: captioned('Orbit full', sound('news', 0.05, run(glass, [7, 12, 19, 26], 0.1, 0.8))),
  orbitSpent: captioned(
    'Orbit takes the hit',
    sound('news', 0.15, metal(560, 0.3), run(glass, [31, 26, 22, 19, 14], 0.08, 0.35)),
  ),
  shardFired: sound(
    'action',
    0.055,
    noise(5600, 0.13, { toHz: 1700, edge: 0.85 }),
    wood(680, 0.04),
  ),
  pierceShard: sound('action', 0.08, wood(430, 0.07), noise(3400, 0.24, { at: 0.03, flutter: 70 })),
  glanceShard: sound(
    'action',
    0.06,
    tone(3300, 0.4, { toHz: 1900, flutter: 42 }),
    wood(1200, 0.03),
  ),
  hookShard: sound('action', 0.045, noise(800, 0.32, { toHz: 3000, attack: 0.13, edge: 1 })),
  refill: captioned(
    'Orbit refilled',
    sound('news', 0.08, run(glass, [12, 14, 15, 17, 19, 22, 24, 27, 31], 0.04, 0.3)),
  ),
};
