import fc from 'fast-check';
import { BUTTON } from '../../../src/game/core/command';
import { applyEdit } from '../../../src/game/edits/edits';
import { placeBot, placeProp } from '../../../src/game/edits/staging';
import { aimRig } from '../../../src/game/view/aim-rig';
import { clearanceProbe } from '../../../src/game/weapons/aim';
import {
  addScaled,
  copy,
  distance,
  flatLength,
  length,
  lerp,
  subtract,
  vec3,
} from '../../../src/math/vec3';
import { maskOf } from '../../../src/physics/groups';
import { castLine } from '../../../src/physics/queries';
import {
  emptyGame,
  golemOf,
  grab,
  lookAt,
  ofType,
  play,
  playUntil,
  standFigure,
  stun,
  throwAt,
  tick,
} from '../support/stage.js';

const HOLD = { buttons: BUTTON.grab };
const LIFTABLE = ['crate', 'ball', 'plank', 'mediumRock', 'smallRock'];

function holding(prop, options) {
  const game = emptyGame(options);
  const body = placeProp(game, prop, vec3(0, 0, -2.5));
  grab(game);
  expect(golemOf(game).heldId).toBe(body.id);
  return { game, body, golem: golemOf(game) };
}

function leavingSpeed(prop, chargeSeconds) {
  const { game, body } = holding(prop);
  throwAt(game, vec3(1, 0, -6), chargeSeconds);
  return length(body.motion.velocity);
}

test.each([
  ['ball', 28],
  ['crate', 26],
  ['mediumRock', 24],
])('a charged %s leaves at %d m/s', (prop, speed) => {
  expect(Math.abs(leavingSpeed(prop, 0.8) - speed)).toBeLessThan(0.5);
});

test('a tap is a weaker throw, and the charge is full after 0.6 s', () => {
  const speeds = [1 / 60, 0.3, 0.6, 2].map((seconds) => leavingSpeed('crate', seconds));
  expect(speeds[0]).toBeLessThan(0.7 * speeds[2]);
  expect(speeds[1]).toBeGreaterThan(speeds[0] + 3);
  expect(speeds[3]).toBeCloseTo(speeds[2], 1);
});

test('the press that grabbed never charges, and its release throws nothing', () => {
  const game = emptyGame();
  const crate = placeProp(game, 'crate', vec3(0, 0, -2.5));
  tick(game);
  const events = [...play(game, 1.5, HOLD), ...play(game, 0.5)];
  expect(events.map(({ type }) => type)).toEqual(['grabbed']);
  expect(golemOf(game)).toMatchObject({ heldId: crate.id, charge: 0, arc: null });
});

test('a throw waits for the release, and says once that it began and that it is full', () => {
  const { game } = holding('crate');
  expect(play(game, 3, HOLD).map(({ type }) => type)).toEqual(['chargeBegan', 'chargeFull']);
  expect(ofType(tick(game), 'threw')).toMatchObject([{ mass: 25, charge: 1 }]);
  expect(golemOf(game)).toMatchObject({ heldId: null, load: 0, charge: 0, arc: null });
});

test('thrown at a bot, a heavier crate leaves slower, hurts more and knocks further', () => {
  const results = [10, 25, 45, 80].map((crateMass) => {
    const tuning = { props: { crateMass }, bots: { hp: 1000 } };
    const { game, body } = holding('crate', { tuning });
    const bot = stun(placeBot(game, 'roller', vec3(0, 0, -8)));
    tick(game);
    throwAt(game, bot.motion.position, 1.2);
    const speed = length(body.motion.velocity);
    play(game, 0.7);
    return { slowness: -speed, damage: 1000 - bot.hp, knock: -8 - bot.motion.position.z };
  });
  for (const measure of ['slowness', 'damage', 'knock']) {
    const values = results.map((result) => result[measure]);
    expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
  }
});

test('the arc ends within 0.3 m of where an unhindered throw lands', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const throws = fc.record({
    prop: fc.constantFrom(...LIFTABLE, 'king'),
    yaw: between(1.6, 4.6),
    pitch: between(-0.5, 0.7),
    chargeSeconds: fc.constantFrom(0.45, 0.8),
    linearDamping: fc.constantFrom(0, 0.3),
  });
  const misses = fc.sample(throws, { seed: 5, numRuns: 30 }).map((plan) => {
    const { prop, yaw, pitch, chargeSeconds, linearDamping } = plan;
    const game = emptyGame({
      at: vec3(0, 0, -20),
      tuning: { world: { linearDamping }, grab: { throwSpeed: 20 } },
    });
    if (prop === 'king') standFigure(game, 'king', 1, -23);
    else placeProp(game, prop, vec3(0, 0, -22.5));
    grab(game);
    const body = game.entities.get(golemOf(game).heldId);
    const view = { yaw: Math.PI + (yaw - Math.PI) / 2, pitch };
    play(game, 1, view);
    play(game, chargeSeconds, { ...view, ...HOLD });
    const { to, target } = golemOf(game).arc;
    expect(target).toBe('ground');
    // The touch comes between two ticks, so the last free move is carried on.
    let nearest = Infinity;
    let last = copy(body.motion.velocity);
    tick(game, view);
    playUntil(
      game,
      () => {
        const { position, velocity } = body.motion;
        if (nearest < Infinity && velocity.y > last.y) return true;
        last = copy(velocity);
        const next = addScaled(position, velocity, 1 / 60);
        for (let share = 0; share <= 1; share += 0.1) {
          nearest = Math.min(nearest, distance(lerp(position, next, share), to));
        }
        return false;
      },
      5,
      view,
    );
    return Math.max(nearest, distance(body.motion.previousPosition, to) - 0.4);
  });
  expect(Math.max(...misses)).toBeLessThan(0.3);
});

test('the arc ends at a bot that is in its way', () => {
  const { game, golem } = holding('crate');
  const bot = stun(placeBot(game, 'roller', vec3(0, 0, -9)));
  tick(game);
  play(game, 0.8, { ...lookAt(game, bot.motion.position), ...HOLD });
  expect(golem.arc.target).toBe('bot');
  expect(distance(golem.arc.to, bot.motion.position)).toBeLessThan(1.5);
});

test.each(LIFTABLE)('a carried %s rides over the shoulder, clear of the crosshair', (prop) => {
  const { game, body, golem } = holding(prop);
  for (const pitch of [-1.2, -0.6, 0, 0.6, 1.2]) {
    play(game, 0.5, { strafe: Math.sign(pitch), yaw: pitch, pitch });
    const { eye, direction } = aimRig(
      golem.motion.position,
      golem.yaw,
      golem.pitch,
      clearanceProbe(game),
    );
    expect(castLine(game.physics, eye, addScaled(eye, direction, 30), maskOf('held'))).toBeNull();
    expect(body.motion.position.y - golem.motion.position.y).toBeGreaterThan(1);
  }
});

test('charging brings the load in front', () => {
  const { game, body, golem } = holding('crate');
  play(game, 1, { strafe: 1, ...HOLD });
  const offset = subtract(body.motion.position, golem.motion.position);
  expect(distance(offset, vec3(0, 0.3, -2.1))).toBeLessThan(0.3);
});

test('a heavier load slows the walk more', () => {
  const speeds = [25, 75].map((crateMass) => {
    const { game, golem } = holding('crate', { tuning: { props: { crateMass } } });
    play(game, 1, { advance: -1 });
    return flatLength(golem.motion.velocity);
  });
  expect(speeds[0]).toBeLessThan(6.5);
  expect(speeds[1]).toBeLessThan(speeds[0] - 0.8);
});

test('a tap at its own feet passes the golem, and the thing is solid again afterwards', () => {
  const { game, body, golem } = holding('crate');
  throwAt(game, vec3(1, 0, -1.5), 1 / 60);
  const events = play(game, 0.5);
  expect(ofType(events, 'impact').filter(({ ids }) => ids.includes(golem.id))).toEqual([]);
  expect(game.physics.bodies.get(body.id).group).toBe('prop');
});

test('a load that is taken away leaves no charge or burden behind', () => {
  const { game, body, golem } = holding('crate');
  play(game, 0.3, HOLD);
  applyEdit(game, { type: 'remove', id: body.id });
  tick(game, HOLD);
  expect(golem).toMatchObject({ heldId: null, load: 0, charge: 0, arc: null });
});
