import { PRESETS, canvasSize, pictureSize } from '../../src/render/settings';
import { createAutoQuality } from '../../src/settings/graphics/auto-quality';
import {
  DEFAULT_CHOICES,
  MAX_FRAME_SECONDS,
  graphicsOf,
  withChange,
} from '../../src/settings/graphics/choices';

const FULL_HD = { width: 1920, height: 1080 };
const ULTRA_HD = { width: 3840, height: 2160 };
const PHONE = { width: 1170, height: 2532 };

const area = ({ width, height }) => width * height;

/** A machine whose frames cost by the pixel, and wait for a display of this rate. */
function machine(fullHdMs, hertz = 60) {
  return ({ pixels }) => Math.ceil(((fullHdMs * pixels) / area(FULL_HD) / 1000) * hertz) / hertz;
}

/** `play` returns the settings of every frame, with the `pixels` of its picture. */
function startAuto(display = FULL_HD, choices = DEFAULT_CHOICES) {
  const auto = createAutoQuality(60, () => area(display));
  function drawn() {
    const settings = graphicsOf(choices, auto.level());
    return { ...settings, pixels: area(pictureSize(settings, canvasSize(settings, display))) };
  }
  function play(frameSeconds, seconds) {
    const frames = [];
    for (let now = 0; now < seconds;) {
      frames.push(drawn());
      const frame = frameSeconds(drawn());
      auto.noteFrame(Math.min(frame, MAX_FRAME_SECONDS));
      now += frame;
    }
    return frames;
  }
  return { drawn, play };
}

const scalesOf = (frames) => frames.map(({ resolution }) => resolution);

test('a fast machine stays at native resolution, even through a hitch every two seconds', () => {
  let frame = 0;
  const frames = startAuto().play(() => (++frame % 120 === 0 ? 0.5 : 1 / 60), 60);
  expect(Math.min(...scalesOf(frames))).toBe(1);
});

test.each([20, 30, 60, 120])('a machine that needs %i ms is smooth within seconds', (fullHdMs) => {
  const seconds = startAuto().play(machine(fullHdMs), 8).map(machine(fullHdMs));
  expect(Math.min(...seconds)).toBeCloseTo(1 / 60);
});

test('at the edge of what a machine can do, the resolution seldom changes', () => {
  const { play } = startAuto();
  play(machine(30), 120);
  const scales = scalesOf(play(machine(30), 240));
  const changes = scales.filter((scale, frame) => frame > 0 && scale !== scales[frame - 1]);
  expect(changes.length).toBeLessThanOrEqual(4);
  expect(scales.filter((scale) => scale === 0.7).length / scales.length).toBeGreaterThan(0.98);
});

test('the resolution and the effects return when the load has passed', () => {
  const { play, drawn } = startAuto();
  play(machine(60), 10);
  expect(drawn().resolution).toBeLessThan(0.7);
  play(machine(10), 40);
  expect(drawn()).toMatchObject(PRESETS.medium);
});

test('a 30 Hz display gets its pixels back, since fewer did not help', () => {
  const { play } = startAuto();
  play(machine(5, 30), 10);
  expect(Math.min(...scalesOf(play(machine(5, 30), 60)))).toBe(1);
});

test("a machine too slow to measure stays at the lowest resolution, with Low's effects", () => {
  const { play, drawn } = startAuto();
  play(machine(2000), 60);
  expect(Math.max(...scalesOf(play(machine(2000), 60)))).toBe(0.35);
  expect(drawn()).toMatchObject({ ...PRESETS.low, resolution: 0.35 });
});

test('a machine that is slow at shadows, whatever the resolution, becomes smooth', () => {
  const frameSeconds = ({ shadows }) => (shadows === 'medium' ? 1 / 30 : 1 / 60);
  const { play } = startAuto();
  play(frameSeconds, 60);
  expect(play(frameSeconds, 60).length).toBeGreaterThan(60 * 58);
});

test('an effect that a person has changed stays as they set it', () => {
  const { play, drawn } = startAuto(FULL_HD, withChange(DEFAULT_CHOICES, { shadows: 'high' }));
  play(machine(2000), 60);
  expect(drawn()).toMatchObject({ shadows: 'high', reflections: 'off' });
});

test.each([PHONE, ULTRA_HD])(
  'a display of $width x $height starts near 2 megapixels',
  (display) => {
    expect(startAuto(display).drawn().pixels / 1e6).toBeCloseTo(2.07, 1);
  },
);

test('a fast machine works its way up to all the pixels of a large display', () => {
  const { play, drawn } = startAuto(ULTRA_HD);
  play(machine(2), 30);
  expect(drawn().pixels).toBe(area(ULTRA_HD));
});

test('after a long smooth time, the first slow second already saves pixels', () => {
  const { play, drawn } = startAuto();
  play(machine(2), 60);
  play(machine(20), 2.1);
  expect(drawn().pixels).toBeLessThan(area(FULL_HD));
});

test('a named preset has all the pixels of the display', () => {
  const { drawn } = startAuto(ULTRA_HD, { ...DEFAULT_CHOICES, preset: 'medium' });
  expect(drawn().pixels).toBe(area(ULTRA_HD));
});
