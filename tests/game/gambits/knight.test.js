import { BUTTON, TICKS_PER_SECOND } from '../../../src/game/core/command';
import { placePlayer, placeProp } from '../../../src/game/edits/staging';
import { vec3 } from '../../../src/math/vec3';
import {
  dashLength,
  dummy,
  eventsOf,
  fire,
  harmTo,
  holdProp,
  hurt,
  peaksOf,
  press,
  sturdy,
  testFamily,
  travelOf,
} from '../support/gambits.js';
import { play, playUntil } from '../support/stage.js';

testFamily('knight', {
  stomp: {
    boon(compare) {
      const dropFrom = (height) =>
        compare((game) => {
          const bots = [dummy(game, 2.5, 0), dummy(game, -6, 0)];
          placePlayer(game, 0, vec3(0, height, 0), 0);
          playUntil(game, () => eventsOf(game, 'landed').length > 0, 2);
          const harms = bots.map(harmTo);
          play(game, 0.5);
          return { harms, travel: travelOf(bots[0], 2.5, 0) };
        });
      const [[low], [high, plain]] = [dropFrom(1.3), dropFrom(6)];
      expect(plain.harms).toEqual([0, 0]);
      expect(low.travel).toBeGreaterThan(plain.travel + 2);
      expect(high.harms[0]).toBeGreaterThan(1.8 * low.harms[0]);
      expect([low.harms[1], high.harms[1] > 0]).toEqual([0, true]);
    },
    price(compare) {
      const lost = compare((game, golem) => {
        const leaper = sturdy(game, 0, -7, 'leaper');
        playUntil(game, () => leaper.mode === 'attacking', 2);
        placePlayer(game, 0, vec3(leaper.leap.to.x, 0, leaper.leap.to.z + 4), 0);
        play(game, 2.4);
        return harmTo(golem);
      });
      expect(lost).toEqual([1, 0]);
    },
  },

  secondWind: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        const peaks = [1, 2, 3].flatMap(() => {
          press(game, 'jump');
          return peaksOf(game, [golem], 0.3);
        });
        return Math.max(...peaks) - 1;
      });
      expect(held / plain).toBeCloseTo(2, 0);
    },
    price(compare) {
      const lost = compare(
        (game, golem) => {
          play(game, 7);
          return harmTo(golem);
        },
        { tuning: { rings: { firstRoundDelay: 1 } } },
      );
      expect(lost).toEqual([2, 1]);
    },
  },

  uppercut: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = sturdy(game, 0, -8);
        fire(game, 'orb', bot, 1.7);
        return bot.motion.position.y;
      });
      expect(held).toBeGreaterThan(2.2);
      expect(plain).toBeLessThan(1);
    },
    price(compare) {
      const [held, plain] = compare((game, golem) => {
        fire(game, 'orb', vec3(0, 0, -3), 0);
        return peaksOf(game, [golem], 1)[0];
      });
      expect(held).toBeGreaterThan(plain + 1.5);
    },
  },

  clayPigeon: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = dummy(game, 0, -8);
        fire(game, 'bolt', bot, 0.7);
        const height = bot.motion.position.y;
        fire(game, 'bolt', bot, 0.5);
        return { height, harm: harmTo(bot) };
      });
      expect(held.height).toBeGreaterThan(plain.height + 1.5);
      expect(held.harm).toBeGreaterThan(plain.harm + 50);
    },
    price(compare) {
      const [held, plain] = compare((game) => {
        game.state.isInvulnerable = true;
        sturdy(game, 0, -7, 'leaper');
        playUntil(game, () => eventsOf(game, 'botLanded').length === 2, 8);
        return game.state.tick / TICKS_PER_SECOND;
      });
      expect(held).toBeLessThan(plain - 1);
    },
  },

  meteor: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        const bot = dummy(game, 2, -2);
        press(game, 'jump');
        play(game, 0.35);
        press(game, 'dash');
        play(game, 0.15);
        const hasLanded = golem.grounded;
        play(game, 0.5);
        return { hasLanded, harm: harmTo(bot), blasts: eventsOf(game, 'blast').length };
      });
      expect(plain).toEqual({ hasLanded: false, harm: 0, blasts: 0 });
      expect(held).toMatchObject({ hasLanded: true, blasts: 1 });
      expect(held.harm).toBeGreaterThan(30);
    },
    price(compare) {
      const [held, plain] = compare(dashLength);
      expect(held).toBeCloseTo(0);
      expect(plain).toBeGreaterThan(3);
    },
  },

  thermal: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        const bodies = [dummy(game, 1.8, 0), placeProp(game, 'crate', vec3(-1.8, 0, 0))];
        press(game, 'jump');
        return { peaks: peaksOf(game, bodies, 2.5), lost: harmTo(golem) };
      });
      expect(Math.min(...held.peaks)).toBeGreaterThan(4);
      expect(Math.max(...plain.peaks)).toBeLessThan(1);
      expect(held.lost).toBe(0);
    },
    price(compare) {
      const [held, plain] = compare((game, golem) => {
        holdProp(game);
        hurt(game);
        return { peak: peaksOf(game, [golem], 0.6)[0], isHolding: golem.heldId !== null };
      });
      expect(held.peak).toBeGreaterThan(plain.peak + 1);
      expect([held.isHolding, plain.isHolding]).toEqual([false, true]);
    },
  },

  pegasus: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        const bot = dummy(game, 2.5, 0);
        const [peak] = peaksOf(game, [bot], 0.9, { buttons: BUTTON.jump });
        return { peak, isAloft: !golem.grounded };
      });
      expect([held.isAloft, plain.isAloft]).toEqual([true, false]);
      expect(held.peak).toBeGreaterThan(plain.peak + 1.5);
    },
  },
});
