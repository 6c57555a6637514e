import fc from 'fast-check';
import { BUTTON, FULL_STICK } from '../../src/game/core/command';
import { createDevices } from '../../src/input/devices';
import { createPad } from '../../src/input/pad/pad';
import { createPadReader, withDeadZone } from '../../src/input/pad/pad-reading';
import { createRumbler } from '../../src/input/pad/rumble';
import { DEFAULT_PREFERENCES } from '../../src/input/preferences';
import { createPrompter } from '../../src/input/prompts';
import { createFakePad } from './fake-pad';

function plugIn(changes = {}, fake = createFakePad(), list = () => [null, fake]) {
  const preferences = { ...DEFAULT_PREFERENCES, ...changes };
  const devices = createDevices(() => preferences);
  const prompter = createPrompter(devices);
  const pad = createPad({ devices, prompter }, list);
  pad.poll();
  devices.setActive(true);
  return { fake, devices, prompter, pad };
}

test('the dead zone is round, keeps the direction, and never gives more than a full tilt', () => {
  const axis = fc.double({ min: -1, max: 1, noNaN: true });
  const rule = fc.property(axis, axis, (x, y) => {
    const [outX, outY] = withDeadZone(x, y, 0.2);
    const tilt = Math.hypot(outX, outY);
    expect(tilt > 0).toBe(Math.hypot(x, y) > 0.2);
    expect(tilt).toBeLessThan(1 + 1e-9);
    expect(outX * y).toBeCloseTo(outY * x);
  });
  fc.assert(rule, { seed: 1 });
});

test('a drifting stick does nothing, and half a tilt walks slowly', () => {
  const { fake, devices } = plugIn({ deadZone: 0.25 });
  const advanceAt = (y) => {
    fake.axes = [0, y, 0.2, 0.1];
    return devices.takeCommand().advance;
  };
  expect(advanceAt(-1)).toBe(FULL_STICK);
  expect(advanceAt(-0.6) / FULL_STICK).toBeCloseTo(0.5, 1);
  expect(advanceAt(-0.24)).toBe(0);
  expect(devices.look).toEqual({ yaw: 0, pitch: 0 });
});

test('the first gentle push of a stick already walks', () => {
  const { fake, devices } = plugIn();
  fake.axes[1] = -0.5;
  expect(devices.takeCommand().advance).toBeGreaterThan(0);
});

test('sensitivity scales a turn, and inversion mirrors it', () => {
  function turned(changes) {
    const { fake, devices } = plugIn(changes);
    fake.axes = [0, 0, 0.7, -0.7];
    devices.takeCommand();
    return devices.look;
  }
  const { yaw, pitch } = turned({});
  expect([Math.sign(yaw), Math.sign(pitch)]).toEqual([-1, 1]);
  expect(turned({ stickSensitivity: 2 }).yaw).toBeCloseTo(2 * yaw, 6);
  expect(turned({ invertY: true })).toEqual({ yaw, pitch: -pitch });
});

test('a tap between two ticks counts once, and a button held from a menu not at all', () => {
  const { fake, devices, pad } = plugIn();
  fake.set(0, true);
  pad.poll();
  fake.set(0, false);
  expect([devices.takeCommand().buttons, devices.takeCommand().buttons]).toEqual([BUTTON.jump, 0]);

  devices.setActive(false);
  fake.set(0, true);
  pad.poll();
  devices.setActive(true);
  expect(devices.takeCommand().buttons).toBe(0);
});

test('with toggle-fire a hand fires from one press to the next, and a pause stops it', () => {
  const { fake, devices } = plugIn();
  devices.setToggleFire(true);
  const fires = (isDown) => {
    fake.set(6, isDown);
    return devices.takeCommand().buttons === BUTTON.bolt;
  };
  expect([true, false, true, false, true].map(fires)).toEqual([true, true, false, false, true]);
  devices.setActive(true);
  expect(fires(false)).toBe(false);
});

test('aim assist leans to a near target, but not to a far one, nor while the hands rest', () => {
  function yawAfter(targetYaw, strafe, aimAssist = 0.5) {
    const { fake, devices } = plugIn({ aimAssist });
    devices.noteUse('pad');
    fake.axes[0] = strafe;
    for (let tick = 0; tick < 30; tick++) devices.takeCommand(() => [{ yaw: targetYaw, pitch: 0 }]);
    return devices.look.yaw;
  }
  expect(yawAfter(0.1, 1)).toBeGreaterThan(0.04);
  expect(yawAfter(0.1, 1)).toBeLessThan(0.1);
  expect([yawAfter(0.3, 1), yawAfter(0.1, 0), yawAfter(0.1, 1, 0)]).toEqual([0, 0, 0]);
});

test('on an unmapped pad, resting triggers and a hat are no sticks', () => {
  const fake = createFakePad({ mapping: '', axes: [0, 0, -1, 0, 0, -1, 1.29] });
  const read = createPadReader({ ...fake });
  expect(read(fake, 0.15).size).toBe(0);
  fake.axes = [0, 0, -1, 1, 0, 1, 1];
  expect([...read(fake, 0.15).keys()].sort()).toEqual(['Axis2+', 'Pad12', 'Pad14', 'Pad7']);
});

describe('an unmapped pad', () => {
  /** Its object is live, as in Firefox. `move` plays a tick for each value, and gives the last. */
  function plugInUnmapped(axes) {
    const { fake, devices } = plugIn({}, createFakePad({ mapping: '', axes }));
    function move(axis, ...values) {
      const ticks = values.map((value) => {
        fake.axes = fake.axes.with(axis, value);
        const { yaw, pitch } = devices.look;
        const { buttons } = devices.takeCommand();
        return { buttons, turns: devices.look.yaw !== yaw || devices.look.pitch !== pitch };
      });
      return ticks.at(-1);
    }
    return move;
  }
  const held = (value, ticks) => Array(ticks).fill(value);
  const STILL = { buttons: 0, turns: false };
  const TURNING = { buttons: 0, turns: true };

  test('fires by its triggers although its object is live', () => {
    const move = plugInUnmapped([0, 0, -1, 0, 0, -1]);
    expect(move(2, 1).buttons).toBe(BUTTON.bolt);
    expect(move(2, -1)).toEqual(STILL);
    expect(move(5, 1).buttons).toBe(BUTTON.orb);
  });

  test.each([
    ['from its rest', [-0.9, 0, 1, 0.2, -1]],
    ['from half way', [0.05, 0.7, 1, -0.3, -1]],
    ['all at once', [1, -1]],
    ['only at rest', [-1]],
    ['only on its way back', [-0.05, -0.6, ...held(-1, 600)]],
  ])('has a trigger that reads 0 until it is first seen %s', (_, firstPull) => {
    const move = plugInUnmapped([0, 0, 0, 0, 0, 0]);
    expect(move(2, ...firstPull, -1)).toEqual(STILL);
    expect(move(2, 1)).toEqual({ buttons: BUTTON.bolt, turns: false });
    expect(move(2, -1)).toEqual(STILL);
    expect(move(3, 0.3, 0.9)).toEqual(TURNING);
  });

  test('throws orbs by the right trigger, also if that is the first to be pulled', () => {
    const move = plugInUnmapped([0, 0, 0, 0, 0, 0]);
    expect(move(5, 1, -1, 1).buttons).toBe(BUTTON.orb);
    move(2, 1, -1);
    expect(move(5, -1, 1).buttons).toBe(BUTTON.orb);
  });

  test('keeps a trigger that has long rested for a trigger while it is held half way', () => {
    const move = plugInUnmapped([0, 0, 0, 0, 0, 0]);
    expect(move(2, 1, ...held(-1, 600), ...held(0.05, 120), -1)).toEqual(STILL);
  });

  test('keeps a stick that is held at its end for a stick', () => {
    const move = plugInUnmapped([0, 0, 0, 0, 0, 0]);
    expect(move(2, -0.3, -0.8, ...held(-1, 240))).toEqual(TURNING);
    expect(move(2, ...held(0.02, 60))).toEqual(STILL);
    expect(move(2, 1, ...held(-1, 240))).toEqual(TURNING);
    expect(plugInUnmapped([0, 0, 0, 0])(2, ...held(-1, 900))).toEqual(TURNING);
  });

  test('gets back a stick that was taken for a trigger, once it is let go', () => {
    const move = plugInUnmapped([0, 0, 0, 0, 0, 0]);
    expect(move(2, 1, -1, ...held(0.02, 60))).toEqual(STILL);
    expect(move(2, -1)).toEqual(TURNING);
  });

  test('has a hat that reads 0 until it is first pressed', () => {
    expect(plugInUnmapped([0, 0, 0, 0, 0])(2, -1, 1.29, 1.29)).toEqual(STILL);
  });
});

test('where asking for pads throws, the other devices play on', () => {
  const { devices, pad } = plugIn({}, null, () => {
    throw new Error('Disallowed by permissions policy.');
  });
  devices.add({ device: 'keyboard', take: () => ({ advance: 1 }) });
  expect(pad.status()).toBe('blocked');
  expect(devices.takeCommand().advance).toBe(FULL_STICK);
});

test('prompts follow the pad once it is pressed, and know its make', () => {
  const { fake, pad, prompter } = plugIn({}, createFakePad({ id: 'DualSense (Vendor: 054c)' }));
  expect(prompter.current().controls.jump).toBe('Space');
  fake.set(2, true);
  pad.poll();
  expect(prompter.current()).toMatchObject({ padStyle: 'playstation', controls: { jump: 'Pad0' } });
});

test('a wound rumbles hardest, and no lighter rumble cuts it short', () => {
  const rumbleOf = createRumbler();
  const golem = (hp) => ({ id: 1, hp });
  const dash = [{ type: 'dashed', playerId: 1 }];
  expect(rumbleOf(1, golem(12), [])).toBeNull();
  expect(rumbleOf(2, golem(11), dash).strong).toBe(1);
  expect(rumbleOf(3, golem(11), dash)).toBeNull();
  expect(rumbleOf(60, golem(11), dash).weak).toBeGreaterThan(0);
});

test('a heavier throw and a harder impact rumble more, and a friend’s not at all', () => {
  const felt = (event) => createRumbler()(1, { id: 1, hp: 9 }, [event])?.strong ?? 0;
  const threw = (mass) => felt({ type: 'threw', playerId: 1, mass, charge: 1 });
  const struck = (impulse, throwerId = 1) => felt({ type: 'impact', throwerId, impulse });
  expect(threw(75)).toBeGreaterThan(threw(25));
  expect(struck(900)).toBeGreaterThan(struck(300));
  expect([struck(50), struck(900, 2)]).toEqual([0, 0]);
});

test.each(['shockWave', 'blast', 'botKilled'])('a %s that no golem caused rumbles too', (type) => {
  const position = { x: 0, y: 0, z: 0 };
  const golem = { id: 1, hp: 9, motion: { position } };
  const felt = (playerId) => createRumbler()(1, golem, [{ type, playerId, position }]);
  expect(felt(null)?.strong).toBeGreaterThan(0);
  expect(felt(null)).toEqual(felt(1));
});
