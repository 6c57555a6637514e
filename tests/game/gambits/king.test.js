import { jumpToRound, placeProp } from '../../../src/game/edits/staging';
import { distance, vec3 } from '../../../src/math/vec3';
import { listJoints } from '../../../src/physics/joints';
import {
  dashLength,
  dummy,
  eventsOf,
  fire,
  harmTo,
  holdProp,
  hurt,
  sturdy,
  testFamily,
  throwProp,
  travelOf,
  volley,
} from '../support/gambits.js';
import { fling, grab, play, playUntil, standFigure, throwAt } from '../support/stage.js';

testFamily('king', {
  flail: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        const crate = throwProp(game, vec3(0, 0, -12));
        play(game, 3);
        return { isCaught: golem.heldId === crate.id, lost: harmTo(golem) };
      });
      expect(held).toEqual({ isCaught: true, lost: 0 });
      expect(plain).toEqual({ isCaught: false, lost: 0 });
    },
    price(compare) {
      const turnedAway = compare((game, golem) => {
        throwProp(game, vec3(0, 0, -12));
        play(game, 3, { yaw: Math.PI });
        return harmTo(golem);
      });
      const handsFull = compare((game, golem) => {
        throwProp(game, vec3(0, 0, -12));
        play(game, 0.3);
        holdProp(game);
        play(game, 2);
        return harmTo(golem);
      });
      expect({ turnedAway, handsFull }).toEqual({ turnedAway: [1, 0], handsFull: [1, 0] });
    },
  },

  turncoat: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        dummy(game, 0, -2.5);
        grab(game);
        throwAt(game, vec3(0, 0, -5), 0.1);
        const foe = dummy(game, 12, -8);
        play(game, 7);
        return { harm: harmTo(foe), lost: harmTo(golem) };
      });
      expect(held.harm).toBeGreaterThan(plain.harm + 50);
      expect(held.lost).toBe(0);
    },
    price(compare) {
      const bots = compare((game) => {
        jumpToRound(game, 2);
        play(game, 0.2);
        return game.state.bots.map(({ bot }) => bot);
      });
      expect(bots).toEqual([['warden'], []]);
    },
  },

  shackles: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const [bot, other] = [dummy(game, 0, -8), dummy(game, 6, -8)];
        fire(game, 'bolt', bot, 1);
        const harm = harmTo(other);
        fling(game, other, 10, 0, 0);
        play(game, 1);
        const gap = distance(bot.motion.position, other.motion.position);
        game.state.isInvulnerable = true;
        play(game, 4.5);
        return { harm, gap, ropesAfter: listJoints(game.physics).length };
      });
      expect(held.harm).toBeGreaterThan(plain.harm + 20);
      expect(held.gap).toBeLessThan(3.2);
      expect(plain.gap).toBeGreaterThan(8);
      expect(held.ropesAfter).toBe(0);
    },
    price(compare) {
      const [held, plain] = compare((game, golem) => {
        hurt(game);
        return [1.9, 1].map((seconds) => {
          play(game, seconds, { advance: 1 });
          return travelOf(golem);
        });
      });
      expect(held[0]).toBeLessThan(3);
      expect(held[1]).toBeGreaterThan(6);
      expect(plain[0]).toBeGreaterThan(10);
    },
  },

  royalSummons: {
    boon(compare) {
      const inHand = compare((game, golem) => {
        const bot = sturdy(game, 0, -10);
        grab(game);
        return golem.heldId === bot.id && travelOf(bot) < 2;
      });
      expect(inHand).toEqual([true, false]);
    },
    price(compare) {
      const bots = compare((game) => {
        standFigure(game, 'pawn', 0, -3);
        fire(game, 'grab', vec3(0, 0.8, -3), 0.6);
        throwAt(game, vec3(0, 0, -9));
        play(game, 1);
        return game.state.bots.length;
      });
      expect(bots).toEqual([2, 1]);
    },
  },

  escort: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        play(game, 1, { advance: 1 });
        play(game, 1);
        const { x, z } = golem.motion.position;
        const radii = game.state.slabs.map((slab) => Math.round(travelOf(slab, x, z)));
        const bot = dummy(game, x + 2.9, z);
        play(game, 1.5);
        return { radii, harm: harmTo(bot), lost: harmTo(golem) };
      });
      expect(plain).toEqual({ radii: [], harm: 0, lost: 0 });
      expect(held).toMatchObject({ radii: [3], lost: 0 });
      expect(held.harm).toBeGreaterThan(25);
    },
    price(compare) {
      const [held, plain] = compare(dashLength);
      expect(held).toBeLessThan(0.5);
      expect(plain).toBeGreaterThan(3);
    },
  },

  muster: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const places = [
          ['crate', 3],
          ['ball', -3],
          ['largeRock', 6],
        ];
        const props = places.map(([kind, x]) => placeProp(game, kind, vec3(x, 0, 0)));
        const bot = dummy(game, 0, -10);
        volley(game, 1, bot, 0.8);
        return { harm: harmTo(bot), flown: props.map(({ motion }) => motion.position.z < -5) };
      });
      expect(held.flown).toEqual([true, true, false]);
      expect(plain.flown).toEqual([false, false, false]);
      expect(held.harm).toBeGreaterThan(plain.harm + 30);
    },
    price(compare) {
      const [held, plain] = compare(
        (game) => {
          standFigure(game, 'king', -5, -5);
          const [first, second] = [1, 2].map((count) => {
            playUntil(game, () => eventsOf(game, 'moveShown').length === count, 8);
            return game.state.tick;
          });
          return second - first;
        },
        { mode: 'gambit', at: vec3(14, 0, 14) },
      );
      expect(held / plain).toBeCloseTo(0.5, 1);
    },
  },

  coronation: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bots = [-9, 0, 9].map((x) => dummy(game, x, -12));
        bots.push(sturdy(game, 0, -4));
        play(game, 1.5);
        return { allies: bots.map(({ allyOf }) => allyOf !== null), harm: harmTo(bots[1]) };
      });
      expect(held.allies).toEqual([false, false, false, true]);
      expect(held.harm).toBeGreaterThan(plain.harm + 50);
    },
  },
});
