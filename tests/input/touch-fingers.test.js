import fc from 'fast-check';
import { BUTTON } from '../../src/game/core/command';
import {
  STICK_PIXELS,
  createFingers,
  land,
  lift,
  slide,
  takeTouchIntent,
} from '../../src/input/touch/touch-fingers';

const START = { x: 100, y: 300 };

function fingerOn(grip) {
  const fingers = createFingers();
  land(fingers, 1, grip, START);
  return fingers;
}

test('the move stick ignores a tremble, and is analog beyond it', () => {
  const fingers = fingerOn('move');
  const advances = [3, STICK_PIXELS / 2, STICK_PIXELS].map((pixels) => {
    slide(fingers, 1, { x: START.x, y: START.y - pixels });
    return takeTouchIntent(fingers).advance;
  });
  expect(advances).toEqual([-0, expect.closeTo(0.43, 1), 1]);
});

test('a stick follows a thumb that overshoots', () => {
  const fingers = fingerOn('move');
  slide(fingers, 1, { x: 400, y: START.y });
  slide(fingers, 1, { x: 400 - 2 * STICK_PIXELS, y: START.y });
  expect(takeTouchIntent(fingers).strafe).toBeCloseTo(-1);
});

test('no path of a thumb tilts a stick past full', () => {
  const spot = fc.record({ x: fc.nat(900), y: fc.nat(900) });
  const staysInCircle = fc.property(fc.array(spot), (path) => {
    const fingers = fingerOn('move');
    for (const to of path) slide(fingers, 1, to);
    const { strafe, advance } = takeTouchIntent(fingers);
    expect(Math.hypot(strafe, advance)).toBeLessThan(1.0001);
  });
  fc.assert(staysInCircle, { seed: 1 });
});

test('a tap between two ticks counts for exactly one', () => {
  const fingers = fingerOn('jump');
  lift(fingers, 1);
  expect(takeTouchIntent(fingers).buttons).toBe(BUTTON.jump);
  expect(takeTouchIntent(fingers).buttons).toBe(0);
});

test('a thumb that fires also aims, and one that jumps does not', () => {
  const to = { x: START.x + 5, y: START.y };
  expect(slide(fingerOn('bolt'), 1, to)).toEqual({ x: 5, y: 0 });
  expect(slide(fingerOn('jump'), 1, to)).toBeNull();
});

test('only the aim stick fires what is set for it', () => {
  expect(takeTouchIntent(fingerOn('aim'), BUTTON.bolt).buttons).toBe(BUTTON.bolt);
  expect(takeTouchIntent(fingerOn('move'), BUTTON.bolt).buttons).toBe(0);
});
