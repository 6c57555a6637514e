import { creditLaunch } from '../../../src/game/combat/credit';
import { dealBlow } from '../../../src/game/combat/damage';
import { placeBot, placeProp } from '../../../src/game/edits/staging';
import { stepGame } from '../../../src/game/game';
import { EXPERT } from '../../../src/game/pilots/skill';
import { skilledPilot } from '../../../src/game/pilots/skilled-pilot';
import { statsFrom } from '../../../src/game/upgrades/upgrades';
import { createRandom } from '../../../src/math/random';
import { UP, ZERO, vec3 } from '../../../src/math/vec3';
import { emptyGame, fling, golemOf, newGame, play, stun } from '../support/stage.js';

const DUEL_TICKS = 720;

function damageToSphere(throws) {
  const game = newGame({ tuning: { figures: { firstCount: 0 } } });
  const command = skilledPilot({ ...EXPERT, throws, firesOrbit: false }, createRandom(1, 1), 0);
  while (game.state.tick < DUEL_TICKS) stepGame(game, [command(game)]);
  const { shield, maxShield, core, maxCore } = game.state.sphere;
  return maxShield - shield + (maxCore - core);
}

test('an expert that throws wears the sphere down faster than one that only shoots', () => {
  expect(damageToSphere(true)).toBeGreaterThan(1.25 * damageToSphere(false));
});

/** Returns the damage that a crate does, which flies at a bot as if sent by the deed `by`. */
function crateDamage(by, blueCoins) {
  const game = emptyGame({ at: vec3(0, 0, 20), tuning: { bots: { hp: 1000 } } });
  const golem = golemOf(game);
  golem.stats = statsFrom(game, { rate: blueCoins, power: 0, jump: 0 });
  const bot = stun(placeBot(game, 'roller', vec3(0, 0, -3)));
  const crate = fling(game, placeProp(game, 'crate', vec3(0, 0.2, 0)), 0, 0, -20);
  creditLaunch(game, crate, golem.id, by);
  play(game, 0.25);
  return bot.maxHp - bot.hp;
}

test('blue coins add to the damage of a throw, and not to that of a blasted crate', () => {
  expect(crateDamage('throw', 10) / crateDamage('throw', 0)).toBeCloseTo(1.8, 1);
  expect(crateDamage('blast', 10) / crateDamage('blast', 0)).toBe(1);
});

test('bots that a throw or a volley kills drop far more red and green coins than others', () => {
  function powerCoinsOf(by) {
    const game = emptyGame({ tuning: { shards: { budget: 32 } } });
    const playerId = golemOf(game).id;
    const launch = { playerId, by, links: 0, tick: 0 };
    const blow = { cause: 'impact', damage: 1000, position: ZERO, normal: UP, carry: ZERO };
    for (let kill = 0; kill < 200; kill++) {
      dealBlow(game, placeBot(game, 'roller', vec3(9)).id, { ...blow, playerId, launch });
    }
    return game.state.coins.filter(({ coin }) => coin === 'power').length;
  }
  expect(powerCoinsOf('throw')).toBeGreaterThan(50);
  expect(powerCoinsOf('volley')).toBeGreaterThan(22);
  expect(powerCoinsOf('blast')).toBeLessThan(15);
});
