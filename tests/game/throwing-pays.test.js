import { stepGame } from '../../src/game/game';
import { EXPERT } from '../../src/game/pilots/skill';
import { skilledPilot } from '../../src/game/pilots/skilled-pilot';
import { createRandom } from '../../src/math/random';
import { newGame } from './support/stage.js';

const DUEL_TICKS = 720;

function damageToSphere(throws) {
  const game = newGame({ tuning: { figures: { firstCount: 0 } } });
  const command = skilledPilot({ ...EXPERT, throws }, createRandom(1, 1), 0);
  while (game.state.tick < DUEL_TICKS) stepGame(game, [command(game)]);
  const { shield, maxShield, core, maxCore } = game.state.sphere;
  return maxShield - shield + (maxCore - core);
}

test('an expert that throws wears the sphere down faster than one that only shoots', () => {
  expect(damageToSphere(true)).toBeGreaterThan(1.25 * damageToSphere(false));
});
