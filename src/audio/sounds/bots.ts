// Each bot has a voice: the roller grinds, the framer hums in fifths, the leaper is a spring, the
// sniper sings like a wet glass, and the warden tolls. A wind-up rises; an attack falls.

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

const FORMING = noise(600, 1.5, { toHz: 3600, attack: 1.1, edge: 0.8, gain: 0.2 });
const BURST = [...stone(130, 0.4), ...scatter(metal, 700, 5, 0.4)];

export const BOT_SOUNDS = {
  rollerForms: captioned(
    'Roller forms',
    sound('news', 0.06, FORMING, run(stone, [-12, -12, -12, -12], 0.13, 0.2)),
  ),
  rollerWindup: captioned(
    'Roller revs',
    sound(
      'warning',
      0.13,
      tone(70, 0.95, { toHz: 230, attack: 0.55, edge: 1, flutter: 26 }),
      noise(400, 0.95, { toHz: 1300, attack: 0.55, flutter: 26 }),
      stone(260, 0.1),
    ),
  ),
  rollerAttack: captioned(
    'Roller rams',
    sound(
      'warning',
      0.13,
      noise(520, 1.3, { toHz: 160, flutter: 17 }),
      tone(190, 1, { toHz: 80, edge: 0.9, flutter: 17, gain: 0.6 }),
    ),
  ),
  rollerDies: sound('news', 0.15, BURST, tone(210, 0.8, { toHz: 50, edge: 1, flutter: 20 })),

  framerForms: captioned(
    'Framer forms',
    sound('news', 0.06, FORMING, run(metal, [0, 7, 0], 0.2, 0.5)),
  ),
  framerWindup: captioned(
    'Framer charges',
    sound(
      'warning',
      0.11,
      [0, 7, 12, 19].flatMap((pitch, index) =>
        tone(note(pitch - 5), 0.4, { at: index * 0.18, attack: 0.05, edge: 0.7 }),
      ),
    ),
  ),
  framerAttack: captioned(
    'Frame flies',
    sound(
      'warning',
      0.12,
      tone(note(7), 1.1, { toHz: note(0), edge: 0.7, flutter: 9 }),
      tone(note(14), 1.1, { toHz: note(7), flutter: 9 }),
    ),
  ),
  framerDies: sound('news', 0.15, BURST, run(metal, [14, 7, 0], 0.12, 0.6)),

  leaperForms: captioned(
    'Leaper forms',
    sound('news', 0.06, FORMING, run(wood, [12, 12, 19], 0.11, 0.25)),
  ),
  leaperWindup: captioned(
    'Leaper crouches',
    sound('warning', 0.11, run(wood, [7, 10, 12, 15, 17, 19, 22, 24], 0.07, 0.12)),
  ),
  leaperAttack: captioned(
    'Leaper jumps',
    sound('warning', 0.12, tone(240, 0.8, { toHz: 1900, edge: 0.3, flutter: 32 })),
  ),
  leaperDies: sound('news', 0.15, BURST, tone(1300, 0.7, { toHz: 250, flutter: 32, gain: 1.4 })),

  sniperForms: captioned(
    'Sniper forms',
    sound('news', 0.045, FORMING, glass(note(24), 1.2, { attack: 0.2, flutter: 6 })),
  ),
  sniperWindup: captioned(
    'Sniper aims',
    sound(
      'warning',
      0.075,
      glass(1760, 0.15, { gain: 0.7 }),
      tone(1050, 1.7, { toHz: 2300, attack: 1.3, flutter: 12 }),
      tone(1057, 1.7, { toHz: 2330, attack: 0.5, gain: 0.4 }),
    ),
  ),
  sniperAttack: captioned(
    'Sniper fires',
    sound('warning', 0.13, tone(3400, 0.35, { toHz: 500, edge: 0.4 }), noise(5000, 0.15)),
  ),
  sniperDies: sound('news', 0.14, BURST, glass(2100, 1.1, { toHz: 1000, gain: 1.3 })),

  wardenForms: captioned(
    'Warden forms',
    sound('news', 0.08, FORMING, metal(note(-17), 2.2, { attack: 0.6 })),
  ),
  wardenWindup: captioned(
    'Warden tolls',
    sound('warning', 0.13, run(metal, [-12, -9, -6], 0.38, 1.1)),
  ),
  wardenAttack: captioned(
    'Warden fires',
    sound(
      'warning',
      0.14,
      metal(note(-6), 1, { toHz: note(-12), edge: 0.6, attack: 0.08 }),
      noise(2400, 0.5, { toHz: 600, flutter: 40 }),
    ),
  ),
  wardenDies: sound('news', 0.16, BURST, metal(note(-12), 2.2, { toHz: note(-17), gain: 1.3 })),

  beamEnd: sound('action', 0.05, noise(3400, 0.4, { flutter: 70, edge: 0.6 })),
  frameEnd: sound('action', 0.04, chime(note(7), 0.3, { toHz: note(-5) })),
  shockWave: captioned(
    'Shock wave',
    sound('warning', 0.19, stone(75, 0.7), noise(250, 0.8, { toHz: 1500, attack: 0.1, gain: 0.6 })),
  ),
  domeStruck: sound('action', 0.05, glass(note(10), 0.45, { flutter: 19 })),
  domeBroke: captioned(
    'Dome shatters',
    sound('news', 0.13, glass(note(10), 0.9, { toHz: note(3) }), scatter(glass, 1300, 14, 0.7)),
  ),
};
