import { ticksUntilRing } from '../../src/render/effects/ring-dial';

const CENTER = { x: 0, y: 0, z: 0 };
const SPOT = { x: 12, y: 1, z: 0 };

function world(radii, warningTicks = 0) {
  return {
    rings: radii.map((radius) => ({ center: CENTER, radius, previousRadius: radius - 0.25 })),
    sphere: { position: CENTER, ringWarning: { left: warningTicks, total: 60 } },
  };
}

test('the dial counts down to the nearest ring that has yet to pass, at its own speed', () => {
  expect(ticksUntilRing(world([15, 9, 2]), SPOT)).toBe(12);
});

test('a ring that is only announced counts with its warning and its way', () => {
  expect(ticksUntilRing(world([15], 30), SPOT)).toBe(30 + 48);
});

test('a ring that has passed shows no dial', () => {
  expect(ticksUntilRing(world([15]), SPOT)).toBe(Infinity);
});

test('the dial counts to a ring that waits to follow another', () => {
  expect(ticksUntilRing(world([13, -2]), SPOT)).toBe(56);
});
