import { BUTTON } from '../../../src/game/core/command';
import { placeCoin, placePlayer, placeProp } from '../../../src/game/edits/staging';
import { feetOf } from '../../../src/game/golem/walker';
import { EYE_CLEARANCE, aimRig } from '../../../src/game/view/aim-rig';
import { clearanceProbe } from '../../../src/game/weapons/aim';
import { TURN } from '../../../src/math/trig';
import { ZERO, flatDistance, flatLength, vec3 } from '../../../src/math/vec3';
import {
  WALL,
  emptyCourt,
  emptyGame,
  fling,
  golemOf,
  ofType,
  play,
  playUntil,
  standFigure,
  tick,
} from '../support/stage.js';

const STICKS = [-1, 0, 1]
  .flatMap((strafe) => [-1, 0, 1].map((advance) => ({ strafe, advance })))
  .filter(({ strafe, advance }) => strafe || advance);

const speedOf = (game) => flatLength(golemOf(game).motion.velocity);

function jumpHeight(game) {
  const heights = Array.from({ length: 90 }, () => {
    tick(game, { buttons: BUTTON.jump });
    return feetOf(golemOf(game)).y;
  });
  return Math.max(...heights);
}

test.each(STICKS)('top speed is 7 m/s after 0.3 s with stick %j', (stick) => {
  const game = emptyGame();
  play(game, 0.25, stick);
  expect(speedOf(game)).toBeLessThan(6.5);
  play(game, 0.05, stick);
  expect(speedOf(game)).toBeCloseTo(7, 2);
  play(game, 1, stick);
  expect(speedOf(game)).toBeCloseTo(7, 2);
});

test('half a stick gives half the speed', () => {
  const game = emptyGame();
  play(game, 1, { advance: 0.5 });
  expect(speedOf(game)).toBeCloseTo(3.5, 1);
});

test('stopping takes the same time in every direction, and ends at exactly zero', () => {
  const stopTicks = STICKS.map((stick) => {
    const game = emptyGame();
    play(game, 1, stick);
    const start = game.state.tick;
    playUntil(game, () => speedOf(game) === 0, 2);
    const ticks = game.state.tick - start;
    const { x, z } = golemOf(game).motion.position;
    play(game, 1);
    expect(speedOf(game)).toBe(0);
    expect(flatDistance(golemOf(game).motion.position, { x, z })).toBeLessThan(1e-5);
    return ticks;
  });
  expect(new Set(stopTicks).size).toBe(1);
  expect(stopTicks[0]).toBeLessThan(20);
});

test('forward is -z and right is +x at yaw 0', () => {
  const game = emptyGame();
  play(game, 0.5, { advance: 1, strafe: 1 });
  expect(golemOf(game).motion.position.x).toBeGreaterThan(1);
  expect(golemOf(game).motion.position.z).toBeLessThan(-1);
});

test('the golem never stalls, in 16 headings or along the wall', () => {
  const game = emptyCourt();
  const slowestWalk = (start, yaw) => {
    placePlayer(game, 0, start, yaw);
    play(game, 0.6, { advance: 1, yaw });
    const speeds = Array.from({ length: 20 }, () => {
      tick(game, { advance: 1, yaw });
      return speedOf(game);
    });
    return Math.min(...speeds);
  };
  for (let heading = 0; heading < 16; heading++) {
    expect(slowestWalk(ZERO, (heading * TURN) / 16)).toBeGreaterThan(6.95);
  }
  expect(slowestWalk(vec3(WALL.face - 0.5, 0, 12), -0.3)).toBeGreaterThan(6.3);
});

test('the body turns after the view by the shortest arc', () => {
  const game = emptyGame();
  placePlayer(game, 0, ZERO, 2.8);
  tick(game, { yaw: -2.8 });
  expect(golemOf(game).facing).toBeGreaterThan(2.8);
  play(game, 0.2, { yaw: -2.8 });
  expect(golemOf(game).facing).toBeCloseTo(-2.8, 3);
});

test('a jump is 1.3 m high, and a yellow coin adds 0.2 m', () => {
  const game = emptyGame();
  expect(jumpHeight(game)).toBeCloseTo(1.3, 1);
  placeCoin(game, 'jump', golemOf(game).motion.position);
  tick(game);
  expect(jumpHeight(game)).toBeCloseTo(1.5, 1);
});

test.each([
  [4, 1],
  [14, 0],
])('%d ticks after walking off an edge, a press gives %d jumps', (ticks, jumps) => {
  const game = emptyGame({ at: vec3(28, 0, 0) });
  playUntil(game, () => !golemOf(game).grounded, 2, { strafe: 1 });
  play(game, ticks / 60, { strafe: 1 });
  expect(ofType(tick(game, { buttons: BUTTON.jump }), 'jumped')).toHaveLength(jumps);
});

test.each([
  [0.4, 1],
  [1.25, 0],
])('a press %d m above the floor gives %d jumps on landing', (height, jumps) => {
  const game = emptyGame();
  const { motion } = golemOf(game);
  tick(game, { buttons: BUTTON.jump });
  playUntil(game, () => motion.velocity.y < 0 && feetOf(golemOf(game)).y < height, 2);
  const events = play(game, 1, { buttons: BUTTON.jump });
  expect(ofType(events, 'jumped')).toHaveLength(jumps);
});

test('a dash can be used once in 1.5 s', () => {
  const game = emptyGame();
  const mash = () => ({ buttons: game.state.tick % 2 ? BUTTON.dash : 0 });
  expect(ofType(play(game, 1.45, mash), 'dashed')).toHaveLength(1);
  expect(golemOf(game).motion.position.z).toBeLessThan(-4);
  expect(ofType(play(game, 0.15, mash), 'dashed')).toHaveLength(1);
});

test('the golem shoves a light crate easily and a heavy one slowly', () => {
  const shove = (crateMass) => {
    const game = emptyGame({ tuning: { props: { crateMass } } });
    const crate = placeProp(game, 'crate', vec3(0, 0, -1));
    play(game, 1, { advance: 1 });
    return -1 - crate.motion.position.z;
  };
  expect(shove(120)).toBeGreaterThan(0.2);
  expect(shove(10)).toBeGreaterThan(3 * shove(120));
});

test('the golem slides further on ice', () => {
  const slide = (at) => {
    const game = emptyCourt({ at });
    fling(game, golemOf(game), 0, 0, 6);
    play(game, 1.5);
    return golemOf(game).motion.position.z - at.z;
  };
  expect(slide(vec3(-17, 0, 4))).toBeGreaterThan(3 * slide(ZERO));
});

test('a fall costs 1 HP and ends on free ground', () => {
  const game = emptyGame({ at: vec3(29, 0, 0) });
  const blocker = standFigure(game, 'king', 0, 0);
  const golem = golemOf(game);
  playUntil(game, () => golem.hp < 12, 4, { strafe: 1 });
  play(game, 0.5);
  expect(golem).toMatchObject({ hp: 11, grounded: true });
  expect(flatDistance(golem.motion.position, blocker.position)).toBeGreaterThan(1);
  expect(flatLength(golem.motion.position)).toBeLessThan(4);
});

test('the camera stops short of a wall behind the golem', () => {
  const game = emptyCourt({ at: vec3(WALL.face - 1, 0, WALL.z) });
  const { eye } = aimRig(golemOf(game).motion.position, Math.PI / 2, 0.2, clearanceProbe(game));
  expect(eye.x).toBeGreaterThan(WALL.face - 1);
  expect(eye.x).toBeLessThanOrEqual(WALL.face - EYE_CLEARANCE);
});
