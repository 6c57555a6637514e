import { FRAME_HEIGHT, fireFrame } from '../../../src/game/bots/frame-shots';
import { BUTTON } from '../../../src/game/core/command';
import { teleport } from '../../../src/game/core/motion';
import { placePlayer, placeProp } from '../../../src/game/edits/staging';
import { distance, length, vec3 } from '../../../src/math/vec3';
import {
  dashLength,
  dummy,
  eventsOf,
  fire,
  gameWith,
  harmTo,
  holdProp,
  press,
  shotsIn,
  sturdy,
  testFamily,
  throwProp,
} from '../support/gambits.js';
import { fling, ofType, play, playUntil, throwAt } from '../support/stage.js';

testFamily('bishop', {
  ricochet: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bots = [dummy(game, 0, -8), dummy(game, 3, -14), dummy(game, 9, -14)];
        fire(game, 'bolt', bots[0], 0.7);
        return bots.map(harmTo);
      });
      expect(held).toEqual([10, 10, 0]);
      expect(plain).toEqual([10, 0, 0]);
    },
    price(compare) {
      const lost = compare((game, golem) => {
        const sniper = sturdy(game, 0, -15, 'sniper');
        playUntil(game, () => sniper.isAimLocked, 3);
        placePlayer(game, 0, vec3(3, 0, 0), 0);
        play(game, 2.5);
        return harmTo(golem);
      });
      expect(lost).toEqual([1, 0]);
    },
  },

  blackIce: {
    boon(compare) {
      const modes = compare((game) => {
        press(game, 'dash');
        placePlayer(game, 0, vec3(0, 0, -20), 0);
        const bot = sturdy(game, 0, 4);
        play(game, 1.6);
        return bot.mode;
      });
      expect(modes).toEqual(['overturned', 'hunting']);
    },
    price(compare) {
      const [held, plain] = compare(dashLength);
      expect(held).toBeGreaterThan(plain + 1.5);
    },
  },

  coldSnap: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = sturdy(game, 0, -8);
        fire(game, 'orb', bot, 2.3);
        const { mode, hp } = bot;
        teleport(game, bot, vec3(0, bot.radius, -8));
        fling(game, placeProp(game, 'crate', vec3(-2, 0.25, -8)), 20, 0, 0);
        play(game, 0.15);
        return { mode, harm: hp - bot.hp };
      });
      expect([held.mode, plain.mode]).toEqual(['overturned', 'recovering']);
      expect(plain.harm).toBeGreaterThan(30);
      expect(held.harm).toBeGreaterThan(2 * plain.harm);
    },
    price(compare) {
      expect(compare((game) => shotsIn(game, 'orb', 7))).toEqual([4, 6]);
    },
  },

  curlingStone: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = dummy(game, 9, -14);
        throwProp(game, vec3(0, 0, -6));
        play(game, 1.5);
        return harmTo(bot);
      });
      expect(held).toBeGreaterThan(40);
      expect(plain).toBe(0);
    },
    price(compare) {
      const [held, plain] = compare((game, golem) => {
        const roller = sturdy(game, 0, -7);
        playUntil(game, () => roller.mode === 'attacking', 2);
        placePlayer(game, 0, vec3(2, 0, 0), 0);
        play(game, 1);
        return harmTo(golem);
      });
      expect(held).toBeGreaterThan(0);
      expect(plain).toBe(0);
    },
  },

  mirror: {
    boon(compare) {
      const block = (attack) =>
        compare((game, golem) => {
          holdProp(game);
          play(game, 0.5, { buttons: BUTTON.grab });
          attack(game);
          const events = play(game, 1.9, { buttons: BUTTON.grab });
          const bolts = ofType(events, 'hit').filter(
            ({ cause, target }) => cause === 'bolt' && target === 'bot',
          );
          return { bolts: bolts.length, lost: harmTo(golem) };
        });
      const frame = (game) => {
        dummy(game, 5, -10);
        fireFrame(game, vec3(0, FRAME_HEIGHT, -7), Math.PI, 12);
      };
      const [beam, ram] = ['sniper', 'roller'].map((kind) => (game) => sturdy(game, 0, -7.5, kind));
      for (const [held, plain] of [frame, beam, ram].map(block)) {
        expect(held.bolts).toBeGreaterThanOrEqual(3);
        expect([plain.bolts, held.lost]).toEqual([0, 0]);
      }
    },
    price(compare) {
      const [held, plain] = compare((game) => {
        const crate = holdProp(game);
        throwAt(game, vec3(0, 2, -15), 0.6);
        return { speed: length(crate.motion.velocity), charge: eventsOf(game, 'threw')[0].charge };
      });
      expect(held.charge).toBeCloseTo(plain.charge / 2);
      expect(held.speed).toBeLessThan(plain.speed - 3);
    },
  },

  bankShot: {
    boon(compare) {
      // Beside the first, and right behind it.
      for (const [x, z] of [
        [8, -10],
        [1, -17],
      ]) {
        const [held, plain] = compare((game) => {
          const next = dummy(game, x, z);
          fire(game, 'orb', dummy(game, 0, -8), 1);
          return { harm: harmTo(next), blasts: eventsOf(game, 'blast').length };
        });
        expect([held.blasts, plain.blasts]).toEqual([2, 1]);
        expect(held.harm).toBeGreaterThan(plain.harm + 20);
      }
    },
    price(compare) {
      const frames = compare((game) => {
        const framer = sturdy(game, 0, -10, 'framer');
        playUntil(game, () => framer.mode === 'attacking', 2);
        play(game, 0.3);
        return new Set(game.state.frames.map(({ motion }) => Math.round(motion.position.x))).size;
      });
      expect(frames).toEqual([3, 1]);
    },
  },

  prism: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bots = [
          dummy(game, 0, -8),
          dummy(game, 6, -8),
          dummy(game, -5, -9),
          dummy(game, 1, -15),
        ];
        fire(game, 'bolt', bots[0], 0.6);
        return bots.map(harmTo);
      });
      expect(held).toEqual([10, 10, 10, 10]);
      expect(plain).toEqual([10, 0, 0, 0]);
    },
  },
});

test('a ricochet leaves a streak from the bot that it struck to the next', () => {
  const game = gameWith(['ricochet']);
  const [first, second] = [dummy(game, 0, -8), dummy(game, 3, -14)];
  fire(game, 'bolt', first, 0.7);
  const [{ from, position }, ...others] = eventsOf(game, 'streak');
  expect(others).toEqual([]);
  expect(distance(from, first.motion.position)).toBeLessThan(2);
  expect(distance(position, second.motion.position)).toBeLessThan(1);
});
