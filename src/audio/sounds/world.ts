// Things that are struck or break, the sphere, the hazards, and the turns of a run.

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

export const WORLD_SOUNDS = {
  stoneImpact: sound('action', 0.16, stone(160, 0.22), noise(2200, 0.03)),
  woodImpact: sound('action', 0.15, wood(310, 0.2), noise(1100, 0.06)),
  metalImpact: sound('action', 0.13, metal(390, 0.7), noise(3000, 0.03)),
  glassImpact: sound('action', 0.1, glass(1600, 0.7)),
  shardImpact: sound('debris', 0.06, wood(1500, 0.09), noise(3600, 0.04)),
  turfImpact: sound('debris', 0.09, noise(260, 0.2, { attack: 0.012 })),
  // The overtones carry it on speakers that are too small for the note.
  thud: sound(
    'news',
    0.2,
    tone(66, 0.5, { toHz: 38, edge: 0.35 }),
    noise(210, 0.12, { gain: 0.5 }),
  ),

  boltOnStone: sound('debris', 0.035, noise(1900, 0.08, { edge: 0.5 })),
  boltOnFigure: sound('action', 0.08, wood(900, 0.15), noise(2800, 0.04)),
  boltOnBot: sound('action', 0.08, metal(740, 0.22)),
  shieldHit: sound('action', 0.045, glass(note(19), 0.5)),
  coreHit: sound('action', 0.075, chime(note(-5), 0.45, { edge: 0.3 })),

  blast: sound('news', 0.2, tone(120, 0.8, { toHz: 32, edge: 0.4 }), noise(1300, 1, { toHz: 90 })),
  figureBroke: sound(
    'news',
    0.15,
    stone(240, 0.25),
    noise(3000, 0.25),
    scatter(glass, 1000, 10, 0.55),
  ),
  blockBroke: sound('action', 0.11, noise(700, 0.4, { flutter: 33 }), scatter(stone, 200, 5, 0.35)),
  rockSplit: sound(
    'news',
    0.17,
    noise(2600, 0.07, { gain: 2 }),
    stone(85, 0.6),
    scatter(stone, 130, 8, 0.8),
  ),
  jointBroke: captioned(
    'Lamp falls',
    sound('news', 0.09, metal(1250, 0.5), scatter(metal, 1500, 4, 0.25)),
  ),
  shardDissolved: sound('debris', 0.007, glass(note(36), 0.4, { attack: 0.06 })),
  padBounced: sound('action', 0.09, tone(140, 0.5, { toHz: 700, edge: 0.2, flutter: 14 })),
  fieldEntered: sound('action', 0.035, noise(500, 0.7, { toHz: 1500, attack: 0.2, edge: 0.9 })),
  fieldLeft: sound('action', 0.025, noise(1300, 0.5, { toHz: 400, attack: 0.08, edge: 0.9 })),

  ringWarned: captioned(
    'Ring builds',
    sound(
      'warning',
      0.12,
      [0, 0.33, 0.66].flatMap((at) => chime(note(6), 0.4, { at, edge: 0.3 })),
      tone(note(-24), 1.15, { toHz: note(-12), attack: 0.95, edge: 0.6 }),
    ),
  ),
  ringFired: captioned(
    'Ring spreads',
    sound(
      'warning',
      0.16,
      tone(note(-12), 1.6, { toHz: note(-24), edge: 0.6, flutter: 7 }),
      noise(900, 1.6, { attack: 0.3, edge: 0.7, gain: 0.5 }),
    ),
  ),
  eruptionWarned: captioned(
    'Squares rumble',
    sound(
      'warning',
      0.12,
      run(glass, [12, 13], 0.14, 0.4),
      noise(130, 2, { toHz: 520, attack: 1.5, flutter: 11, gain: 1.6 }),
    ),
  ),
  erupted: captioned(
    'Squares erupt',
    sound(
      'warning',
      0.19,
      stone(95, 0.4),
      noise(500, 1.2, { toHz: 4500, attack: 0.04, gain: 1.4 }),
    ),
  ),
  wellWarned: captioned(
    'Well winds up',
    sound(
      'warning',
      0.1,
      noise(300, 1.7, { toHz: 2000, attack: 1.3, edge: 1, flutter: 5 }),
      tone(200, 1.7, { toHz: 800, attack: 0.7, flutter: 5 }),
    ),
  ),
  wellFlung: captioned(
    'Well bursts',
    sound(
      'warning',
      0.18,
      tone(800, 0.6, { toHz: 45, edge: 0.5 }),
      noise(4000, 0.9, { toHz: 500 }),
    ),
  ),

  shieldOpened: captioned(
    'Shield opens',
    sound('news', 0.11, glass(note(7), 1.4, { toHz: note(19), flutter: 10 }), stone(140, 0.2)),
  ),
  shieldBroke: captioned(
    'Shield shatters',
    sound(
      'news',
      0.16,
      noise(4500, 0.7),
      run(glass, [24, 19, 15, 12], 0.06, 1.2),
      scatter(glass, 1500, 20, 1.2),
    ),
  ),
  coreDied: captioned(
    'Core bursts',
    sound(
      'warning',
      0.22,
      tone(110, 2.2, { toHz: 28, edge: 0.5, gain: 2 }),
      noise(2500, 2.4, { toHz: 100, gain: 1.5 }),
      run(chime, [-12, -5, 0], 0.01, 2.8),
      scatter(glass, 1100, 18, 1.8),
    ),
  ),
  boardCleared: captioned(
    'Board cleared',
    sound('news', 0.12, run(chime, [0, 3, 7, 10, 12, 15, 19, 24], 0.055, 1)),
  ),
  roundStarted: sound(
    'warning',
    0.11,
    chime(note(-12), 2.4),
    chime(note(-5), 2, { at: 0.35 }),
    noise(900, 1.4, { toHz: 4000, attack: 0.9, edge: 0.8, gain: 0.12 }),
  ),
  roundCleared: sound('warning', 0.12, run(chime, [3, 7, 10, 15, 19], 0.16, 2)),
  gameOver: sound(
    'warning',
    0.14,
    run(chime, [7, 3, 2, -12], 0.42, 2.2),
    scatter(stone, 110, 7, 0.9),
  ),
};
