import { teleport } from '../../../src/game/core/motion';
import { placeCoin, placePlayer, placeProp, strike } from '../../../src/game/edits/staging';
import { DOWN, distance, length, vec3 } from '../../../src/math/vec3';
import {
  dummy,
  eventsOf,
  fire,
  harmTo,
  hurt,
  kill,
  shotsIn,
  sturdy,
  testFamily,
  throwProp,
  travelOf,
} from '../support/gambits.js';
import { play } from '../support/stage.js';

testFamily('queen', {
  undertow: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bodies = [dummy(game, 4, -10), placeProp(game, 'crate', vec3(-4, 0, -10))];
        fire(game, 'orb', vec3(0, 0, -10), 2);
        return bodies.map((body) => travelOf(body, 0, -10));
      });
      expect(Math.max(...held)).toBeLessThan(2.2);
      expect(Math.min(...plain)).toBeGreaterThan(3.5);
    },
    price(compare) {
      const pulled = (intent) =>
        compare((game, golem) => {
          fire(game, 'orb', vec3(0, 0, -4.5), 0.3);
          play(game, 1, intent);
          return -golem.motion.position.z;
        });
      const [held, plain] = pulled({});
      expect(held).toBeGreaterThan(plain + 2);
      // It can still walk out.
      expect(pulled({ advance: -1 })[0]).toBeLessThan(-2);
    },
  },

  shortFuse: {
    boon(compare) {
      // A rock breaks in the very impact that sets it off.
      for (const kind of ['crate', 'mediumRock']) {
        const [held, plain] = compare((game) => {
          const bystander = dummy(game, 2.5, -8);
          throwProp(game, dummy(game, 0, -9), kind);
          play(game, 1);
          return { harm: harmTo(bystander), blasts: eventsOf(game, 'blast').length };
        });
        expect([held.blasts, plain.blasts]).toEqual([1, 0]);
        expect(held.harm).toBeGreaterThan(plain.harm + 30);
      }
    },
    price(compare) {
      expect(compare((game) => shotsIn(game, 'orb', 0.5))).toEqual([0, 1]);
    },
  },

  wildfire: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const lit = dummy(game, 0, -8);
        fire(game, 'orb', lit, 0.4);
        const { hp } = lit;
        teleport(game, lit, vec3(10, lit.radius, -8));
        const [near, far] = [dummy(game, 12, -8), dummy(game, 16, -8)];
        play(game, 1.6);
        return [hp - lit.hp, harmTo(near), harmTo(far)].map((harm) => harm >= 18);
      });
      expect(held).toEqual([true, true, false]);
      expect(plain).toEqual([false, false, false]);
    },
    price(compare) {
      const lost = compare((game, golem) => {
        const bot = dummy(game, 0, -8);
        fire(game, 'orb', bot, 0.4);
        teleport(game, bot, vec3(0, bot.radius, -8));
        kill(game, bot, 0.3);
        placePlayer(game, 0, vec3(0, 0, -8), 0);
        play(game, 1);
        return harmTo(golem);
      });
      expect(lost).toEqual([1, 0]);
    },
  },

  cluster: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        fire(game, 'orb', vec3(0, 0, -10), 2.5);
        return eventsOf(game, 'blast').map(({ position }) => position);
      });
      expect([held.length, plain.length]).toEqual([4, 1]);
      for (const place of held.slice(1)) expect(distance(place, held[0])).toBeGreaterThan(3);
    },
    price(compare) {
      const [held, plain] = compare((game) => {
        const shots = shotsIn(game, 'orb', 0.1);
        const speed = length(game.state.orbs[0].motion.velocity);
        return { speed, shots: shots + shotsIn(game, 'orb', 4) };
      });
      expect([held.shots, plain.shots]).toEqual([2, 4]);
      expect(held.speed).toBeLessThan(0.8 * plain.speed);
    },
  },

  royalDecree: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = dummy(game, 3, 0);
        hurt(game);
        play(game, 0.8);
        return { harm: harmTo(bot), gap: travelOf(bot) };
      });
      expect(held.harm).toBeGreaterThan(plain.harm + 60);
      expect(held.gap).toBeGreaterThan(plain.gap + 3);
    },
    price(compare) {
      const lost = compare((game, golem) => {
        strike(game, dummy(game, 0, -2.2), 5000, DOWN);
        play(game, 1.5);
        return harmTo(golem);
      });
      expect(lost).toEqual([1, 0]);
    },
  },

  stasis: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        const bot = sturdy(game, 0, -5);
        placeCoin(game, 'rate', vec3(0, 1, 0));
        play(game, 2);
        return { height: bot.motion.position.y, lost: harmTo(golem) };
      });
      expect(held.height).toBeGreaterThan(1.7);
      expect(held.lost).toBe(0);
      expect(plain.lost).toBeGreaterThan(0);
    },
    price(compare) {
      const [held, plain] = compare(
        (game) => {
          const coin = placeCoin(game, 'rate', vec3(8, 0, 0));
          play(game, 0.9);
          const height = coin.motion.position.y;
          play(game, 0.3);
          return { height, coins: game.state.coins.length };
        },
        { tuning: { coins: { lifeSeconds: 2 } } },
      );
      expect(held.height).toBeCloseTo(2 * plain.height);
      expect([held.coins, plain.coins]).toEqual([0, 1]);
    },
  },

  chainReaction: {
    boon(compare) {
      const left = compare((game) => {
        const bots = [0, 2.5, 5].map((x) => Object.assign(dummy(game, x, -8), { hp: 25 }));
        kill(game, bots[0], 0.3);
        return game.state.bots.length;
      });
      expect(left).toEqual([0, 2]);
    },
  },
});
