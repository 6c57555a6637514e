// What the golem does, and what befalls it.

import { COIN_LOOKS } from '../../game/view/coin-looks';
import type { CoinKind } from '../../game/view/kinds';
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
  type Sound,
} from './instruments';

const COIN_SOUNDS = Object.entries(COIN_LOOKS).map(([coin, { tune }]) => {
  const { on, notes, gap, seconds, level } = tune;
  return [`${coin}Coin`, sound('news', level, run({ glass, chime }[on], notes, gap, seconds))];
});

export const GOLEM_SOUNDS = {
  bolt: sound('action', 0.05, glass(1320, 0.16, { toHz: 560 }), noise(4200, 0.04, { gain: 0.3 })),
  orb: sound(
    'action',
    0.1,
    tone(150, 0.45, { toHz: 420, edge: 0.5, attack: 0.02 }),
    noise(700, 0.3, { gain: 0.6 }),
  ),
  jump: sound('action', 0.05, stone(170, 0.09), noise(500, 0.3, { toHz: 1700, attack: 0.07 })),
  land: sound('action', 0.1, stone(105, 0.26), stone(150, 0.12, { at: 0.05, gain: 0.5 })),
  dash: sound('action', 0.08, noise(3200, 0.5, { toHz: 400, attack: 0.06, edge: 0.5 })),
  plainStep: sound('debris', 0.028, stone(190, 0.09)),
  iceStep: sound('debris', 0.018, glass(2100, 0.1), noise(5200, 0.16, { attack: 0.02 })),
  grassStep: sound('debris', 0.016, noise(2400, 0.2, { attack: 0.035, flutter: 55 })),
  planksStep: sound('debris', 0.035, wood(215, 0.17)),
  padStep: sound('debris', 0.03, tone(560, 0.12, { toHz: 760, edge: 0.3 })),
  hurt: sound(
    'warning',
    0.2,
    stone(120, 0.2, { gain: 0.6 }),
    run(metal, [13, 7], 0.13, 0.5),
    tone(note(-5), 0.55, { toHz: note(-11), edge: 0.9 }),
    scatter(stone, 420, 4, 0.25),
  ),
  fell: sound(
    'warning',
    0.12,
    tone(900, 1, { toHz: 110, attack: 0.1, edge: 0.2 }),
    noise(1500, 0.9, { toHz: 250, attack: 0.2 }),
  ),
  heartbeat: captioned(
    'Heartbeat: low health',
    sound(
      'news',
      0.07,
      tone(72, 0.25, { edge: 0.5, attack: 0.015 }),
      tone(62, 0.3, { at: 0.2, edge: 0.5, attack: 0.015, gain: 0.7 }),
    ),
  ),
  golemDown: captioned(
    'A golem is down',
    sound('news', 0.1, run(metal, [7, 3, -5], 0.16, 0.8), scatter(stone, 200, 5, 0.4)),
  ),
  golemRose: captioned(
    'A golem stands up',
    sound('news', 0.08, run(chime, [-5, 0, 7, 12, 19], 0.07, 0.9)),
  ),
  golemLeft: captioned('A golem leaves', sound('news', 0.06, run(glass, [12, 7, 0], 0.12, 0.6))),
  ...(Object.fromEntries(COIN_SOUNDS) as Record<`${CoinKind}Coin`, Sound>),
};
