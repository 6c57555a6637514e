import { COURT } from '../../../src/arena/court';
import { FRAME_HEIGHT, fireFrame } from '../../../src/game/bots/frame-shots';
import { BUTTON } from '../../../src/game/core/command';
import { placePlayer, placeProp } from '../../../src/game/edits/staging';
import { length, vec3 } from '../../../src/math/vec3';
import { massOf } from '../../../src/physics/bodies';
import {
  dummy,
  eventsOf,
  fire,
  gameWith,
  harmTo,
  holdProp,
  kill,
  peaksOf,
  press,
  sturdy,
  testFamily,
  throwProp,
  travelOf,
} from '../support/gambits.js';
import { WALL, golemOf, grab, ofType, play, playUntil, standFigure } from '../support/stage.js';

testFamily('rook', {
  strongback: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        const rock = holdProp(game, 'largeRock');
        play(game, 1, { strafe: 1 });
        const pace = length(golem.motion.velocity) / golem.stats.golem.topSpeed;
        return { height: rock.motion.position.y, pace };
      });
      expect(held.height).toBeGreaterThan(plain.height + 1);
      expect(held.pace).toBeCloseTo(1);

      const lifted = compare(
        (game, golem) => {
          grab(game, { yaw: -Math.PI / 2 });
          const block = game.entities.get(golem.heldId);
          return block?.kind === 'block' && block.motion.position.x < WALL.face - 1;
        },
        { arena: COURT, at: vec3(WALL.face - 2, 0, WALL.z) },
      );
      expect(lifted).toEqual([true, false]);
    },
    price(compare) {
      const [held, plain] = compare((game, golem) => {
        play(game, 1, { advance: 1 });
        return travelOf(golem);
      });
      expect(held / plain).toBeCloseTo(0.85, 1);
    },
  },

  batteringRam: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const [bot, crate] = [dummy(game, 1.5, -3), placeProp(game, 'crate', vec3(-1.5, 0, -3))];
        press(game, 'dash');
        play(game, 0.3);
        return {
          harm: harmTo(bot),
          travel: Math.min(travelOf(bot, 1.5, -3), travelOf(crate, -1.5, -3)),
        };
      });
      expect([held.harm, plain.harm]).toEqual([90, 0]);
      expect(held.travel).toBeGreaterThan(plain.travel + 4);
    },
    price(compare) {
      const [held, plain] = compare((game) => {
        const bot = dummy(game, 0, -8);
        fire(game, 'orb', bot, 0.8);
        return { mass: massOf(game.physics, bot.id), travel: travelOf(bot, 0, -8) };
      });
      expect(held.mass).toBeCloseTo(2 * plain.mass);
      expect(held.travel).toBeLessThan(0.7 * plain.travel);
    },
  },

  leadBolts: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = sturdy(game, 0, -12);
        fire(game, 'bolt', bot, 0.8);
        return { mode: bot.mode, gap: travelOf(bot) };
      });
      expect(held.mode).toBe('overturned');
      expect(plain.mode).not.toBe('overturned');
      expect(held.gap).toBeGreaterThan(plain.gap + 2);
    },
    price(compare) {
      const [held, plain] = compare((game, golem) => {
        play(game, 1, { buttons: BUTTON.bolt });
        return golem.motion.position.z;
      });
      expect(held).toBeGreaterThan(1);
      expect(plain).toBeCloseTo(0);
    },
  },

  deadWeight: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bot = dummy(game, 0, -9);
        const crate = throwProp(game, bot);
        play(game, 0.5);
        const harm = harmTo(bot);
        play(game, 2.1);
        return { harm, massAfter: massOf(game.physics, crate.id) };
      });
      expect(plain.harm).toBeGreaterThan(50);
      expect(held.harm).toBeGreaterThan(1.5 * plain.harm);
      expect(held.massAfter).toBeCloseTo(plain.massAfter);
    },
    price(compare) {
      const [held, plain] = compare(
        (game, golem) => peaksOf(game, [golem], 0.6, { buttons: BUTTON.jump })[0] - 1,
      );
      expect(held / plain).toBeCloseTo(0.75, 1);
    },
  },

  rampart: {
    boon(compare) {
      const [held, plain] = compare((game, golem) => {
        press(game, 'dash');
        play(game, 0.5);
        const upperRow = game.state.slabs.filter(({ motion }) => motion.position.y > 1).length;
        fireFrame(game, vec3(0, FRAME_HEIGHT, 6), 0, 12);
        play(game, 1.2);
        placePlayer(game, 0, vec3(0, 0, -1), 0);
        grab(game, { yaw: Math.PI });
        return { upperRow, lost: harmTo(golem), load: game.entities.get(golem.heldId)?.kind };
      });
      expect(held).toEqual({ upperRow: 3, lost: 0, load: 'slab' });
      expect(plain).toEqual({ upperRow: 0, lost: 1 });
    },
    price(compare) {
      const dashes = compare((game) => {
        for (let presses = 0; presses < 105; presses++) press(game, 'dash');
        return eventsOf(game, 'dashed').length;
      });
      expect(dashes).toEqual([2, 3]);
    },
  },

  quarry: {
    boon(compare) {
      const loads = compare((game, golem) => {
        kill(game, dummy(game, 0, -5), 1);
        play(game, 0.5, { advance: 1 });
        grab(game);
        return game.entities.get(golem.heldId)?.kind;
      });
      expect(loads).toEqual(['slab', undefined]);
    },
    price(compare) {
      const [held, plain] = compare(
        (game, golem) => {
          standFigure(game, 'rook', -5, -5);
          playUntil(game, () => eventsOf(game, 'moveBegan').length > 0, 8);
          play(game, 2);
          return eventsOf(game, 'golemHurt').map(({ cause }) => [cause, harmTo(golem)]);
        },
        { mode: 'gambit', at: vec3(14, 0, 14), tuning: { opponent: { moveSeconds: 2.5 } } },
      );
      expect([held, plain]).toEqual([[['impact', 1]], []]);
    },
  },

  earthquake: {
    boon(compare) {
      const [held, plain] = compare((game) => {
        const bystander = dummy(game, 3, -8);
        throwProp(game, dummy(game, 0, -9));
        play(game, 0.8);
        return { harm: harmTo(bystander), travel: travelOf(bystander, 3, -8) };
      });
      expect(held.harm).toBeGreaterThan(plain.harm + 40);
      expect(held.travel).toBeGreaterThan(plain.travel + 2);
    },
  },
});

test('Lead Bolts do not kick a golem that is in the air', () => {
  const game = gameWith(['leadBolts']);
  press(game, 'jump');
  play(game, 0.1);
  const events = play(game, 0.3, { buttons: BUTTON.bolt });
  expect(ofType(events, 'shot')).not.toEqual([]);
  expect(golemOf(game).motion.position.z).toBeCloseTo(0);
});
