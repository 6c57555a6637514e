import { MAX_RANGE, fly } from '../../src/input/free-camera';
import { length, vec3 } from '../../src/math/vec3';

function flown(thrust, { yaw = 0, pitch = 0, seconds = 1, frames = 1 } = {}) {
  const camera = { eye: vec3(), yaw, pitch };
  const whole = { advance: 0, strafe: 0, rise: 0, isFast: false, ...thrust };
  for (let frame = 0; frame < frames; frame++) fly(camera, whole, seconds / frames);
  return camera.eye;
}

test('the camera flies where it looks, but rises straight up', () => {
  const look = { yaw: Math.PI / 2, pitch: Math.PI / 4 };
  const ahead = flown({ advance: 1 }, look);
  expect(ahead.y).toBeGreaterThan(1);
  expect(ahead.x).toBeCloseTo(-ahead.y);
  const above = flown({ rise: 1 }, look);
  expect(above.y).toBeGreaterThan(1);
  expect(length(above)).toBeCloseTo(above.y);
});

test('it is as fast on a diagonal, and at any frame rate', () => {
  const diagonal = flown({ advance: 1, strafe: 1, rise: 1 }, { frames: 144 });
  expect(length(diagonal)).toBeCloseTo(length(flown({ advance: 1 }, { frames: 30 })));
});

test('it cannot be lost in the sky', () => {
  expect(flown({ rise: 1, isFast: true }, { seconds: 600 }).y).toBe(MAX_RANGE);
});
