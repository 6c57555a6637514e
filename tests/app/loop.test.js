import { createManualClock, createRealClock } from '../../src/app/loop/clock';
import { startLoop } from '../../src/app/loop/loop';
import { tickSession } from '../../src/app/runs/session';
import { reportState } from '../../src/game/core/report';
import { loadPhysics } from '../../src/physics/engine';
import { openSession } from './open-session';
import { reportAfter } from './pilot-run';

beforeAll(loadPhysics);

function watchLoop(clock, tick = () => undefined) {
  const seen = { ticks: 0, blends: [], crashes: [] };
  startLoop(clock, {
    tick() {
      seen.ticks++;
      tick();
    },
    draw: (blend) => seen.blends.push(blend),
    onCrash: (error) => seen.crashes.push(error),
  });
  return seen;
}

test.each([30, 60, 144])('%i frames a second give the hash of plain stepping', (rate) => {
  const seconds = 10;
  const clock = createManualClock();
  const session = openSession({ seed: 5, pilot: 'expert' });
  watchLoop(clock, () => tickSession(session));
  for (let frame = 0; frame < seconds * rate; frame++) clock.advance(1 / rate);

  const expected = reportAfter({ seed: 5, pilot: 'expert', ticks: seconds * 60 });
  expect(reportState(session.run.game)).toEqual(expected);
});

test('frames between two ticks are blended', () => {
  const clock = createManualClock();
  const seen = watchLoop(clock);
  for (let frame = 0; frame < 5; frame++) clock.advance(1 / 240);
  expect(seen.ticks).toBe(2);
  expect(seen.blends).toEqual([0.25, 0.5, 0.75, 1, 0.25]);
});

test('a hand-stepped frame runs exactly its ticks, and draws the last one once', () => {
  for (const ticks of [0, 1, 7, 49, 36_001]) {
    const clock = createManualClock();
    const seen = watchLoop(clock);
    clock.advance(ticks * (1 / 60));
    expect(seen).toMatchObject({ ticks, blends: [expect.closeTo(1)] });
  }
});

test('after a minute without frames the real clock catches up six ticks at most', () => {
  let sendFrame;
  globalThis.requestAnimationFrame = (callback) => (sendFrame = callback);
  const seen = watchLoop(createRealClock());
  sendFrame(1000);
  sendFrame(61_000);
  delete globalThis.requestAnimationFrame;
  expect(seen.ticks).toBe(6);
});

test('a crash stops the loop and is reported once', () => {
  const clock = createManualClock();
  const fault = new Error('fault');
  const seen = watchLoop(clock, () => {
    throw fault;
  });
  clock.advance(1);
  clock.advance(1);
  expect(seen).toEqual({ ticks: 1, blends: [], crashes: [fault] });
});

test.each([
  [144, 60, 60],
  [60, 30, 30],
  [60, 60, 60],
  [60, 120, 60],
  [144, null, 144],
])('at %i Hz a cap of %p draws %i frames a second, and loses no tick', (hertz, cap, drawn) => {
  let sendFrame;
  globalThis.requestAnimationFrame = (callback) => (sendFrame = callback);
  const seen = watchLoop(createRealClock(() => cap));
  for (let frame = 0; frame <= hertz * 10; frame++) {
    const jitterMs = (frame % 3) * 0.4;
    sendFrame(1000 + (frame * 1000) / hertz + jitterMs);
  }
  delete globalThis.requestAnimationFrame;
  expect(seen.blends.length / 10).toBeCloseTo(drawn, 0);
  expect(seen.ticks / 10).toBeCloseTo(60, 0);
});

test('slow motion plays fewer ticks, and still draws every frame', () => {
  const clock = createManualClock();
  const steps = { speed: () => 0.25, tick: jest.fn(), draw: jest.fn(), onCrash: jest.fn() };
  startLoop(clock, steps);
  for (let frame = 0; frame < 60; frame++) clock.advance(1 / 60);
  expect(steps.tick).toHaveBeenCalledTimes(15);
  expect(steps.draw).toHaveBeenCalledTimes(60);
});
