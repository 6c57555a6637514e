// The sphere in Gambit mode: it plays the board, keeps bots about, and sends a ring now and then.

import type { Blow } from '../../combat/blow';
import type { BossDef, Game } from '../../core/context';
import { timerFor } from '../../core/timer';
import { reinforce } from '../../modes/gambit/reinforcements';
import { setting } from '../../tuning/setting';
import { hurtSphere, updateShield } from '../core';
import { scheduleFirstRing, sendRings, spreadRings } from '../sphere/rings';
import { SPHERE } from '../sphere/sphere-boss';
import { playBoard } from './moves';

declare module '../../view/kinds' {
  interface BossKinds {
    opponent: typeof SETTINGS;
  }
}

const SETTINGS = {
  moveSeconds: setting(5, 1, 60, 's', 'From one of the sphere’s moves to the next.'),
  warningSeconds: setting(1, 0.2, 5, 's', 'How long a move is shown.'),
  pieceSpeed: setting(9, 2, 15, 'm/s', 'How fast a piece slides.'),
  ringSlowness: setting(2, 0.5, 20, 'x', 'Multiplies the time between rings, against Classic.'),
};

/** Nothing but a throw harms a sealed shield, and that breaks it. */
function hurt(game: Game, blow: Blow): number {
  const { sphere } = game.state;
  if (!sphere.isSealed || blow.cause === 'boardClear') return hurtSphere(game, blow);
  if (blow.cause !== 'impact' || blow.launch?.by !== 'throw') return 0;
  sphere.isSealed = false;
  return hurtSphere(game, { ...blow, damage: sphere.shield, playerId: null });
}

export const OPPONENT: BossDef = {
  settings: SETTINGS,
  keepsSummoning: true,

  enter(game) {
    const { state, tuning } = game;
    scheduleFirstRing(game, tuning.opponent.ringSlowness);
    state.opponent.move = timerFor(tuning.opponent.moveSeconds);
  },

  beforePhysics(game) {
    updateShield(game);
    playBoard(game);
  },

  afterPhysics: spreadRings,

  endTick(game) {
    sendRings(game, game.tuning.opponent.ringSlowness);
    reinforce(game);
  },

  hurt,

  onImpact(game, impact) {
    if (!game.state.sphere.isSealed) SPHERE.onImpact?.(game, impact);
  },
};
