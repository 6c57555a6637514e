import { summon } from '../../../src/game/bots/summons';
import { strike } from '../../../src/game/edits/staging';
import { fillOrbit } from '../../../src/game/weapons/orbit';
import { DOWN, vec3 } from '../../../src/math/vec3';
import {
  dummy,
  fire,
  harmTo,
  hurt,
  kill,
  shotsIn,
  sturdy,
  testFamily,
  travelOf,
  volley,
} from '../support/gambits.js';
import { fling, play, standFigure, tick } from '../support/stage.js';

testFamily('pawn', {
  splinter: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = dummy(game, 0, -8);
        volley(game, 2, bot, 0.7);
        return { shards: game.state.shards.length, harm: harmTo(bot) };
      });
      expect([held.shards, plain.shards]).toEqual([8, 2]);
      expect(held.harm).toBeGreaterThan(1.3 * plain.harm);
    },
    price(compare) {
      const bots = compare((game) => {
        for (const bot of ['roller', 'framer']) summon(game, { bot });
        play(game, 0.2);
        return game.state.bots.map(({ bot }) => bot).join();
      });
      expect(bots).toEqual(['roller,framer,roller', 'roller,framer']);
    },
  },

  powderPawns: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = dummy(game, 2.2, -8);
        standFigure(game, 'pawn', 0, -8);
        fire(game, 'bolt', vec3(0, 0.8, -8), 1.6);
        return harmTo(bot);
      });
      expect(held).toBeGreaterThan(plain + 40);
    },
    price(compare) {
      const lost = compare((game, golem) => {
        standFigure(game, 'pawn', 0, -3);
        fire(game, 'bolt', vec3(0, 0.8, -3), 1.6);
        return harmTo(golem);
      });
      expect(lost).toEqual([1, 0]);
    },
  },

  shrapnel: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const next = dummy(game, 8, -9);
        kill(game, dummy(game, 0, -7), 0.8);
        return harmTo(next);
      });
      expect(held).toBeGreaterThan(plain + 40);
    },
    price(compare) {
      const [held, plain] = compare((game, golem) => {
        for (const x of [-4, 0, 4, 8]) strike(game, dummy(game, x, -8), 5000, DOWN);
        tick(game);
        const frames = game.state.frames.length;
        play(game, 1.5);
        return { frames, lost: harmTo(golem) };
      });
      expect(held).toEqual({ frames: 1, lost: 1 });
      expect(plain).toEqual({ frames: 0, lost: 0 });
    },
  },

  grindstone: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        fillOrbit(game, golem, vec3(), 6);
        const roller = sturdy(game, 0, -6);
        play(game, 2);
        return { harm: harmTo(roller), lost: harmTo(golem), orbit: golem.orbit.length };
      });
      expect(held.harm).toBeGreaterThanOrEqual(30);
      expect(held.orbit).toBeLessThan(plain.orbit);
      expect(held.lost).toBe(0);
      expect(plain.lost).toBeGreaterThan(0);
    },
    price(compare) {
      const lost = compare((game, golem) => {
        fillOrbit(game, golem, vec3());
        hurt(game);
        return harmTo(golem);
      });
      expect(lost).toEqual([1, 0]);
    },
  },

  chisel: {
    boon(compare) {
      const orbits = compare((game, golem) => {
        const bot = dummy(game, 0, -7);
        for (let shot = 0; shot < 3; shot++) fire(game, 'bolt', bot, 0.5);
        return golem.orbit.length;
      });
      expect(orbits).toEqual([3, 0]);
    },
    price(compare) {
      const [held, plain] = compare((game) => shotsIn(game, 'bolt', 5));
      expect(held / plain).toBeCloseTo(2 / 3, 1);
    },
  },

  caltrops: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        volley(game, 1, vec3(0, 0, -6), 1);
        const bot = fling(game, dummy(game, -3, -6), 7, 0, 0);
        play(game, 1.5);
        return { travel: travelOf(bot, -3, -6), harm: harmTo(bot) };
      });
      expect(held.travel).toBeLessThan(0.6 * plain.travel);
      expect(held.harm).toBeGreaterThan(plain.harm + 15);
    },
    price(compare) {
      const [held, plain] = compare((game, golem) => {
        volley(game, 1, vec3(0, 0, -4), 0.5);
        play(game, 1.4, { advance: 1 });
        return travelOf(golem);
      });
      expect(held).toBeLessThan(plain - 1.5);
    },
  },

  pawnStorm: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        fillOrbit(game, golem, vec3());
        const orbit = golem.orbit.length;
        const [framer, idler] = [sturdy(game, 0, -10, 'framer'), dummy(game, 6, 0)];
        play(game, 1.2);
        return { orbit, harms: [framer, idler].map(harmTo) };
      });
      expect(plain).toEqual({ orbit: 12, harms: [0, 0] });
      expect(held.orbit).toBe(18);
      expect(held.harms[0]).toBeGreaterThan(20);
      expect(held.harms[1]).toBe(0);
    },
  },
});
