import { REST_TICKS, createHitStop } from '../../src/app/loop/hit-stop';
import { listenToRuns, tickSession } from '../../src/app/runs/session';
import { reportState } from '../../src/game/core/report';
import { PLAIN_FEEL } from '../../src/game/view/feel';
import { loadPhysics } from '../../src/physics/engine';
import { openSession } from './open-session';
import { reportAfter } from './pilot-run';

beforeAll(loadPhysics);

const SOLO = {
  can: { hold: true },
  phase: 'playing',
  playerIndex: 0,
  game: { tuning: { feel: PLAIN_FEEL }, state: { players: [{ id: 1 }] } },
};
const HEAVY = { type: 'impact', ids: [5, 6], damages: [0, 0], impulse: 2000, throwerId: 1 };

function heldMs(
  impact,
  run = SOLO,
  hitStop = createHitStop(
    () => true,
    () => PLAIN_FEEL,
  ),
) {
  hitStop.observe(run, [impact]);
  let ticks = 0;
  while (hitStop.skipsTick()) ticks++;
  return (ticks * 1000) / 60;
}

test('the stop grows with the impulse, and stays within its tuned lengths', () => {
  const { lightImpulse, shortStop, longStop } = PLAIN_FEEL;
  const [light, heavy] = [heldMs({ ...HEAVY, impulse: lightImpulse }), heldMs(HEAVY)];
  expect(light).toBeGreaterThanOrEqual(shortStop);
  expect(heavy).toBeGreaterThan(light);
  expect(heavy).toBeLessThanOrEqual(longStop);
  expect(heldMs({ ...HEAVY, impulse: lightImpulse - 1 })).toBe(0);
});

test('it comes for a blow that hurts the golem, and not for a landing or another’s crash', () => {
  const accident = { ...HEAVY, throwerId: null };
  expect(heldMs({ ...accident, ids: [5, 1], damages: [0, 1] })).toBeGreaterThan(0);
  expect([heldMs({ ...accident, ids: [5, 1] }), heldMs(accident)]).toEqual([0, 0]);
});

test('it never comes in a shared run, behind the title, or when it is not wanted', () => {
  expect(heldMs(HEAVY, { ...SOLO, can: { hold: false } })).toBe(0);
  expect(heldMs(HEAVY, { ...SOLO, phase: 'title' })).toBe(0);
  expect(
    heldMs(
      HEAVY,
      SOLO,
      createHitStop(
        () => false,
        () => PLAIN_FEEL,
      ),
    ),
  ).toBe(0);
});

test('impacts in a row do not stutter', () => {
  const hitStop = createHitStop(
    () => true,
    () => PLAIN_FEEL,
  );
  const stops = Array.from({ length: 2 * REST_TICKS }, () => heldMs(HEAVY, SOLO, hitStop));
  expect(stops.flatMap((ms, tick) => (ms > 0 ? tick : []))).toEqual([0, REST_TICKS]);
});

test('it changes no hash', () => {
  const run = { seed: 5, pilot: 'expert', ticks: 1500 };
  const session = openSession(run);
  const hitStop = createHitStop(
    () => true,
    () => PLAIN_FEEL,
  );
  listenToRuns(session, { onTick: hitStop.observe });
  let skipped = 0;
  while (session.run.game.state.tick < run.ticks) {
    if (hitStop.skipsTick()) skipped++;
    else tickSession(session);
  }
  expect(skipped).toBeGreaterThan(0);
  expect(reportState(session.run.game)).toEqual(reportAfter(run));
});
