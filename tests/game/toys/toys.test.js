import fc from 'fast-check';
import { GATE, GIBBET, pointOnToy } from '../../../src/arena/toys';
import { BUTTON } from '../../../src/game/core/command';
import { removeEntity } from '../../../src/game/core/entities';
import { hashGame } from '../../../src/game/core/hash';
import { teleport } from '../../../src/game/core/motion';
import { jumpToRound, placeBot, placePlayer, placeProp } from '../../../src/game/edits/staging';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { retune } from '../../../src/game/tuning/retune';
import { fireOrb } from '../../../src/game/weapons/orbs';
import { forwardOf, rightOf } from '../../../src/math/heading';
import { fromYaw, invert, rotate } from '../../../src/math/quat';
import { addScaled, copy, distance, scale, vec3 } from '../../../src/math/vec3';
import { listJoints } from '../../../src/physics/joints';
import * as stage from '../support/stage';

const { PLAIN, emptyGame, fling, golemOf, lookAt, ofType, play, playUntil, stun } = stage;

/** A plain with one toy at its centre. `toy` is the part to shoot at. */
function playground(kind, { yaw = 0, tuning } = {}) {
  const placed = { kind, position: vec3(), yaw, travel: 7, glow: 'amber' };
  const arena = { ...PLAIN, placements: [...PLAIN.placements, placed] };
  arena.placements[0] = { kind: 'spawn', position: vec3(20, 0, 0), yaw: 0 };
  const stand = kind === 'hangingLamp' ? vec3(7, 0, -GIBBET.reach) : vec3(0, 0, 7);
  const game = emptyGame({ arena, at: pointOnToy(placed, stand), tuning });
  const toy = game.state.toys.at(-1);
  const offset = () => rotate(invert(fromYaw(yaw)), toy.motion.position);
  return { game, toy, offset, rest: copy(toy.motion.position) };
}

function blast(game, toy, yaw) {
  const from = addScaled(toy.motion.position, forwardOf(yaw), -1.9);
  fireOrb(game, golemOf(game).id, from, scale(forwardOf(yaw), 26));
}

function shoot(game, toy, button = BUTTON.bolt) {
  const view = lookAt(game, toy.motion.position);
  return [...stage.tick(game, view), ...stage.tick(game, { ...view, buttons: button })];
}

/** The least and the most that `measure` gives over a second and a half. */
function rangeOf(game, measure) {
  const values = Array.from({ length: 90 }, () => stage.tick(game) && measure());
  return [Math.min(...values), Math.max(...values)];
}

function widestJoint(game) {
  const joints = listJoints(game.physics);
  return Math.max(...joints.map((joint) => distance(joint.holderAnchor, joint.bodyAnchor)));
}

function atAnyYaw(check) {
  const yaw = fc.integer({ min: -31, max: 31 }).map((tenths) => tenths / 10);
  fc.assert(fc.property(yaw, check), { seed: 4, numRuns: 3, endOnFailure: true });
}

describe('under a blast', () => {
  test('a wrecking ball swings high, and its chain stays in one piece', () => {
    atAnyYaw((yaw) => {
      const { game, toy } = playground('wreckingBall', { yaw });
      blast(game, toy, yaw);
      let highest = 0;
      const [, gap] = rangeOf(game, () => {
        highest = Math.max(highest, toy.motion.position.y);
        return widestJoint(game);
      });
      expect(highest).toBeGreaterThan(3);
      expect(gap).toBeLessThan(0.08);
    });
  });

  test.each([1, -1])('a gate opens to its limit on side %d, and its motor shuts it', (side) => {
    atAnyYaw((yaw) => {
      const { game, toy, offset } = playground('gate', { yaw });
      const opening = () => side * Math.atan2(-offset().z, offset().x + GATE.leafHalfSize.x);
      blast(game, toy, side > 0 ? yaw : yaw + Math.PI);
      const [, widest] = rangeOf(game, opening);
      expect(widest).toBeCloseTo(game.tuning.gate.swing, 1);
      play(game, 4);
      expect(opening()).toBeCloseTo(0, 1);
      expect(widestJoint(game)).toBeLessThan(0.01);
    });
  });

  test('a ram runs to the end of its rails and no further, and comes back', () => {
    atAnyYaw((yaw) => {
      const { game, toy, offset, rest } = playground('ram', { yaw });
      blast(game, toy, yaw + 0.3);
      let astray = 0;
      const [least, most] = rangeOf(game, () => {
        astray = Math.max(astray, Math.hypot(offset().x, offset().y - rest.y));
        return -offset().z;
      });
      expect(least).toBeGreaterThan(-0.05);
      expect(most).toBeCloseTo(7, 1);
      expect(astray).toBeLessThan(0.02);
      play(game, 7);
      expect(distance(toy.motion.position, rest)).toBeLessThan(0.1);
    });
  });

  test('a bumper lashes out to its reach, and springs back', () => {
    atAnyYaw((yaw) => {
      const { game, toy, rest } = playground('bumper', { tuning: { bumper: { reach: 1 } } });
      blast(game, toy, yaw);
      const [, most] = rangeOf(game, () => distance(toy.motion.position, rest));
      expect(most).toBeCloseTo(1, 1);
      play(game, 3);
      expect(distance(toy.motion.position, rest)).toBeLessThan(0.05);
    });
  });
});

describe('as a weapon', () => {
  test.each([
    ['wreckingBall', vec3(0, 0, -1.9), BUTTON.orb],
    ['gate', vec3(0.4, 0, -1.2), BUTTON.bolt],
    ['ram', vec3(0, 0, -4), BUTTON.bolt],
    ['bumper', vec3(0, 0, -1.7), BUTTON.bolt],
    ['hangingLamp', vec3(-1, 0, -GIBBET.reach), BUTTON.bolt],
  ])(
    'a %s that is shot hurts the bot in its way, to the shooter’s credit',
    (kind, spot, button) => {
      const { game, toy } = playground(kind);
      const bot = stun(placeBot(game, 'roller', spot));
      play(game, 0.1);
      shoot(game, toy, button);
      const events = play(game, 1.5);
      const impact = ofType(events, 'impact').find(
        ({ ids }) => ids.includes(toy.id) && ids.includes(bot.id),
      );
      expect(impact.damages[impact.ids.indexOf(bot.id)]).toBeGreaterThan(game.tuning.bolt.damage);
      expect(toy.launch.playerId).toBe(golemOf(game).id);
    },
  );

  test('a dash sends a ram down its rails', () => {
    const { game, toy } = playground('ram');
    placePlayer(game, 0, vec3(0, 0, 3), 0);
    play(game, 1, { buttons: BUTTON.dash });
    expect(toy.motion.position.z).toBeLessThan(-3);
  });

  test('a bumper sends a crate back faster than it came', () => {
    const { game } = playground('bumper');
    const crate = fling(game, placeProp(game, 'crate', scale(rightOf(0), 1.5)), -8, 0, 0);
    const [, fastest] = rangeOf(game, () => crate.motion.velocity.x);
    expect(fastest).toBeGreaterThan(12);
  });
});

describe('a hanging lamp', () => {
  test('holds its own weight, and falls once gravity makes that too much', () => {
    const { game, toy, rest } = playground('hangingLamp');
    expect(ofType(play(game, 3), 'jointBroke')).toHaveLength(0);
    expect(distance(toy.motion.position, rest)).toBeLessThan(0.01);
    const { mass, breakForce } = game.tuning.lantern;
    retune(game, { world: { gravity: (0.9 * breakForce) / mass } });
    expect(ofType(play(game, 1), 'jointBroke')).toHaveLength(0);
    retune(game, { world: { gravity: (1.1 * breakForce) / mass } });
    expect(ofType(play(game, 2), 'jointBroke')).toHaveLength(1);
    expect(toy.motion.position.y).toBeLessThan(0.5);
  });

  test('is torn down by a crate that lands on it', () => {
    const { game, rest } = playground('hangingLamp');
    placeProp(game, 'crate', { ...rest, y: rest.y + 1 });
    expect(ofType(play(game, 1), 'jointBroke')).toHaveLength(1);
  });

  test('can be picked up once it has fallen, and hangs again in the next round', () => {
    const { game, toy, rest } = playground('hangingLamp');
    shoot(game, toy);
    play(game, 2);
    teleport(game, toy, vec3(7, 0.5, -4));
    play(game, 0.1);
    play(game, 0.2, { buttons: BUTTON.grab });
    expect(golemOf(game).heldId).toBe(toy.id);
    play(game, 0.2);
    play(game, 0.2, { buttons: BUTTON.grab });
    play(game, 0.1);
    jumpToRound(game, 2);
    play(game, 1);
    expect(game.state.toys).toHaveLength(1);
    expect(distance(game.state.toys[0].motion.position, rest)).toBeLessThan(0.01);
  });
});

test('a link that is removed from a sleeping chain drops the ball, until the next round', () => {
  const { game, toy } = playground('wreckingBall');
  play(game, 3);
  const link = game.state.toys[1];
  removeEntity(game, link);
  removeEntity(game, link);
  retune(game, { wreckingBall: { mass: 100 } });
  play(game, 1.5);
  expect(listJoints(game.physics)).toHaveLength(3);
  expect(toy.motion.position.y).toBeLessThan(0.85);
  jumpToRound(game, 2);
  expect(listJoints(game.physics)).toHaveLength(5);
});

test('a new tuning acts on a gate that stands already', () => {
  const { game, toy, offset } = playground('gate');
  retune(game, { gate: { swing: 0.5 } });
  blast(game, toy, 0);
  const [, widest] = rangeOf(game, () => Math.atan2(-offset().z, offset().x + GATE.leafHalfSize.x));
  expect(widest).toBeCloseTo(0.5, 1);
});

test('a bot pushes its way through the Court’s gate', () => {
  const game = stage.emptyCourt({ at: vec3(3, 0, -4.5) });
  const bot = placeBot(game, 'roller', vec3(16.5, 0, -4.5));
  playUntil(game, () => bot.motion.position.x < 11, 4);
  expect(bot.motion.position.x).toBeLessThan(11);
  expect(bot.motion.position.z).toBeLessThan(0);
});

test('a game that is saved with every toy in mid-swing runs on to the same hash', () => {
  const game = stage.emptyCourt({ at: vec3(0, 0, 10) });
  for (const toy of game.state.toys) blast(game, toy, Math.PI / 2);
  play(game, 0.25);
  const restored = stage.keep(restoreGame(saveGame(game)));
  for (const each of [game, restored]) {
    play(each, 0.5);
    retune(each, { gate: { torque: 900 } });
    jumpToRound(each, 2);
    play(each, 0.5);
  }
  expect(hashGame(restored)).toBe(hashGame(game));
  expect(listJoints(restored.physics)).toEqual(listJoints(game.physics));
});
