// The great sphere as itself: it hangs still, and sends shock rings and eruptions.

import type { BossDef } from '../../core/context';
import { setting } from '../../tuning/setting';
import { hurtSphere, openShield, updateShield } from '../core';
import { scheduleEruption, stepEruptions } from './eruptions';
import { scheduleFirstRing, sendRings, spreadRings } from './rings';

declare module '../../view/kinds' {
  interface BossKinds {
    sphere: typeof SETTINGS;
  }
}

const SETTINGS = {
  shield: setting(2400, 0, 100000, 'HP', 'Shield in round 1.'),
  core: setting(1950, 10, 100000, 'HP', 'Core in round 1.'),
  growth: setting(1.45, 1, 2, 'x', 'Multiplies shield and core each round.'),
  openingImpulse: setting(200, 10, 3000, 'N·s', 'An impact this heavy opens the shield.'),
  openSeconds: setting(3, 0.5, 15, 's', 'How long the shield stays open.'),
  boardClearShare: setting(1 / 6, 0, 1, 'x', 'The core’s share lost when all figures break.'),
};

export const SPHERE: BossDef = {
  settings: SETTINGS,

  enter(game) {
    scheduleFirstRing(game);
    scheduleEruption(game);
  },

  beforePhysics: updateShield,

  afterPhysics(game) {
    spreadRings(game);
    stepEruptions(game);
  },

  endTick: (game) => sendRings(game),

  hurt: hurtSphere,

  onImpact(game, { impulse }) {
    if (impulse >= game.tuning.sphere.openingImpulse) openShield(game);
  },
};
