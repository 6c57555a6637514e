import { BUTTON } from '../../src/game/core/command';
import { placeProp } from '../../src/game/edits/staging';
import { stepGame } from '../../src/game/game';
import { fillOrbit } from '../../src/game/weapons/orbit';
import { createDevices } from '../../src/input/devices';
import { DEFAULT_PREFERENCES } from '../../src/input/preferences';
import { vec3 } from '../../src/math/vec3';
import { emptyGame, golemOf, ofType } from '../game/support/stage';

/** A golem with a full orbit, before a crate. */
function steerWith(device) {
  const game = emptyGame();
  const golem = golemOf(game);
  placeProp(game, 'crate', vec3(0, 0.6, -2));
  fillOrbit(game, golem, vec3());
  const devices = createDevices(() => DEFAULT_PREFERENCES);
  const wish = { buttons: 0 };
  devices.add({ device, take: () => wish });
  devices.setActive(true);

  function hold(buttons, ticks) {
    wish.buttons = buttons;
    const step = () => [...stepGame(game, [devices.takeCommand(undefined, golem)])];
    return Array.from({ length: ticks }, step).flat();
  }
  const tapGrab = (ticksAfter = 30) => [...hold(BUTTON.grab, 1), ...hold(0, ticksAfter)];
  hold(0, 5);
  return { golem, devices, wish, hold, tapGrab };
}

const chargesOf = (events) => ofType(events, 'threw').map(({ charge }) => charge);

test.each([
  ['pad', true],
  ['touch', true],
  ['keyboard', false],
])('on %s a tap grabs, the next throws, and the third fires the volley: %p', (device, fires) => {
  const { golem, tapGrab } = steerWith(device);
  const events = [...tapGrab(), ...tapGrab(60)];
  expect(chargesOf(events)).toEqual([expect.closeTo(0, 1)]);
  expect(golem.orbit).toHaveLength(golem.stats.orbit.size);
  expect(ofType(tapGrab(), 'shardFired').length > 0).toBe(fires);
});

test('a press that found something to grab never turns into a volley', () => {
  const { golem, hold, devices } = steerWith('pad');
  hold(BUTTON.grab, 5);
  const slipped = { ...golem, heldId: null, grabbableId: null };
  expect(devices.takeCommand(undefined, slipped).buttons).toBe(BUTTON.grab);
});

test.each([
  ['a pause', (devices) => [false, true].forEach(devices.setActive)],
  ['a loss of focus', (devices) => devices.keepCharge()],
])('a charge outlasts %s, and the next press throws it', (_name, interrupt) => {
  const { devices, hold, tapGrab } = steerWith('keyboard');
  tapGrab();
  hold(BUTTON.grab, 10);
  interrupt(devices);
  expect(chargesOf(hold(0, 60))).toEqual([]);
  expect(chargesOf(tapGrab())).toEqual([1]);
});

test('a pause while only carrying starts no charge', () => {
  const { golem, devices, hold, tapGrab } = steerWith('keyboard');
  tapGrab();
  [false, true].forEach(devices.setActive);
  hold(0, 5);
  expect(golem).toMatchObject({ heldId: expect.any(Number), charge: 0 });
});

test('with the toggle, one tap grabs, one charges and one throws', () => {
  const { golem, devices, tapGrab } = steerWith('touch');
  devices.setToggleCharge(true);
  tapGrab();
  expect(golem.charge).toBe(0);
  expect(chargesOf(tapGrab(60))).toEqual([]);
  expect(chargesOf(tapGrab())).toEqual([1]);
});

test('while time is held a stick turns the view, and a tap waits for the next tick', () => {
  const { devices, wish } = steerWith('pad');
  Object.assign(wish, { buttons: BUTTON.jump, turn: { yaw: 0.1, pitch: 0 } });
  devices.lookAround();
  wish.buttons = 0;
  devices.lookAround();
  expect(devices.look.yaw).toBeCloseTo(0.2);
  expect([devices.takeCommand().buttons, devices.takeCommand().buttons]).toEqual([BUTTON.jump, 0]);
});
