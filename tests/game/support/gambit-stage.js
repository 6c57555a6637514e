// Sets Gambit mode up for a test.

import { removeEntity } from '../../../src/game/core/entities';
import {
  clearFigures,
  clearProps,
  jumpToRound,
  placePlayer,
  strike,
} from '../../../src/game/edits/staging';
import { UP, vec3 } from '../../../src/math/vec3';
import { PLAIN, newGame, play } from './stage.js';

/** The round has begun on a bare board, the sphere summons nothing, and the golem stands `at`. */
export function quietRound(
  round,
  { at = vec3(-7, 0, 7), arena = PLAIN, tuning = {}, ...options } = {},
) {
  const quiet = {
    ...tuning,
    gambit: { leastBots: 0, addedBots: 0, ...tuning.gambit },
    opponent: { ringSlowness: 20, ...tuning.opponent },
    giants: { figures: 0, ...tuning.giants },
  };
  const game = newGame({ mode: 'gambit', arena, tuning: quiet, ...options });
  clearBots(game);
  jumpToRound(game, round);
  clearFigures(game);
  clearProps(game);
  placePlayer(game, 0, at, 0);
  play(game, 0.1);
  return game;
}

export function clearBots(game) {
  game.state.botQueue.length = 0;
  for (const bot of [...game.state.bots]) removeEntity(game, bot);
}

export function killSphere(game) {
  game.state.sphere.isSealed = false;
  for (let pool = 0; pool < 2; pool++) strike(game, game.state.sphere, 1e9, UP);
}
