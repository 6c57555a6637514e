import { MAX_FRAME_SECONDS } from '../../src/app/live/clock';
import { createAutoResolution } from '../../src/app/settings/auto-resolution';

/** A machine whose frames cost by the pixel, and wait for a display of this rate. */
function machine(nativeMs, hertz = 60) {
  return (scale) => Math.ceil(((nativeMs * scale * scale) / 1000) * hertz) / hertz;
}

/** The scale of every frame. */
function play(auto, frameSeconds, seconds) {
  const scales = [];
  for (let now = 0; now < seconds;) {
    const frame = frameSeconds(auto.scale());
    scales.push(auto.scale());
    auto.noteFrame(Math.min(frame, MAX_FRAME_SECONDS));
    now += frame;
  }
  return scales;
}

test('a fast machine stays at native resolution, even through a hitch every two seconds', () => {
  let frame = 0;
  const scales = play(createAutoResolution(60), () => (++frame % 120 === 0 ? 0.5 : 1 / 60), 60);
  expect(Math.min(...scales)).toBe(1);
});

test.each([20, 30, 60, 120])('a machine that needs %i ms is smooth within seconds', (nativeMs) => {
  const auto = createAutoResolution(60);
  const scales = play(auto, machine(nativeMs), 8);
  expect(machine(nativeMs)(Math.min(...scales))).toBeCloseTo(1 / 60);
});

test('at the edge of what a machine can do, the resolution seldom changes', () => {
  const auto = createAutoResolution(60);
  play(auto, machine(30), 120);
  const scales = play(auto, machine(30), 240);
  const changes = scales.filter((scale, frame) => frame > 0 && scale !== scales[frame - 1]);
  expect(changes.length).toBeLessThanOrEqual(4);
  expect(scales.filter((scale) => scale === 0.7).length / scales.length).toBeGreaterThan(0.98);
});

test('the resolution returns when the load has passed', () => {
  const auto = createAutoResolution(60);
  play(auto, machine(60), 10);
  expect(auto.scale()).toBeLessThan(0.7);
  play(auto, machine(10), 40);
  expect(auto.scale()).toBe(1);
});

test('a 30 Hz display gets its pixels back, since fewer did not help', () => {
  const auto = createAutoResolution(60);
  play(auto, machine(5, 30), 10);
  expect(Math.min(...play(auto, machine(5, 30), 60))).toBe(1);
});

test('a machine too slow to measure stays at the lowest resolution', () => {
  const auto = createAutoResolution(60);
  play(auto, machine(2000), 60);
  expect(Math.max(...play(auto, machine(2000), 60))).toBe(0.35);
});
