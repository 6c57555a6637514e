import { COURT } from '../../src/arena/court';
import { PLAIN_FEEL } from '../../src/game/view/feel';
import { forwardOf } from '../../src/math/heading';
import { addScaled, distance, vec3 } from '../../src/math/vec3';
import { cameraPose } from '../../src/render/camera';
import { createEffectState, remember } from '../../src/render/effect-state/effect-state';
import { newGame } from '../game/support/stage';

const [YAW, PITCH, FOV] = [0.7, -0.2, 58];
let state;
let golem;

beforeEach(() => {
  ({ state } = newGame());
  [golem] = state.players;
});

function poseAfter(events, { feel, isMotionReduced, charge = 0, room = Infinity } = {}) {
  const shown = { ...state, players: [{ ...golem, charge }] };
  const effectState = createEffectState(COURT);
  for (let tick = 0; tick < 40; tick++) remember(effectState, shown, []);
  remember(effectState, shown, events);
  const probe = (_from, _way, most) => Math.min(most, room);
  const view = {
    state: shown,
    blend: 0,
    viewpoint: { kind: 'follow', playerIndex: 0, yaw: YAW, pitch: PITCH, probe },
    comfort: { isMotionReduced },
    feel: { ...PLAIN_FEEL, ...feel },
  };
  return cameraPose(view, COURT, effectState, 1, FOV);
}

function impact(impulse, throwerId = golem.id) {
  const position = addScaled(golem.motion.position, vec3(1, 0, 0), 8);
  return [{ type: 'impact', impulse, throwerId, position }];
}

const movedBy = (events, options) =>
  distance(poseAfter(events, options).eye, poseAfter([], options).eye);

test('a heavier impact kicks harder, and one’s own throw hardest', () => {
  expect(movedBy(impact(100))).toBe(0);
  expect(movedBy(impact(300))).toBeGreaterThan(0);
  expect(movedBy(impact(900))).toBeGreaterThan(2 * movedBy(impact(300)));
  expect(movedBy(impact(900, null))).toBeGreaterThan(0);
  expect(movedBy(impact(900, null))).toBeLessThan(movedBy(impact(900)) / 2);
});

test('a kick keeps the eye on the line of sight, and behind the shoulder', () => {
  const [calm, kicked] = [poseAfter([]), poseAfter(impact(900))];
  const ahead = addScaled(calm.eye, forwardOf(YAW, PITCH), distance(calm.eye, kicked.eye));
  expect(distance(ahead, kicked.eye)).toBeCloseTo(0);
  expect(kicked).toMatchObject({ yaw: YAW, pitch: PITCH });
  expect(movedBy(impact(900), { feel: { cameraDistance: 0.1 } })).toBeCloseTo(0.1);
});

test('a wall at the golem’s back does not pull the camera in', () => {
  expect(distance(poseAfter([], { room: 2 }).eye, poseAfter([]).eye)).toBeCloseTo(0);
});

test('reduced motion stops the kick and the zoom of a charge', () => {
  expect(poseAfter(impact(900), { isMotionReduced: true, charge: 1 })).toEqual(poseAfter([]));
});

test('the camera follows each tuning value of its feel', () => {
  const farther = poseAfter([], { feel: { cameraDistance: PLAIN_FEEL.cameraDistance + 2 } });
  expect(distance(farther.eye, poseAfter([]).eye)).toBeCloseTo(2);
  expect(poseAfter([], { charge: 1, feel: { chargeZoom: 10 } }).fovDegrees).toBeCloseTo(FOV - 10);
  expect(movedBy(impact(900), { feel: { kick: 2 } })).toBeCloseTo(2 * movedBy(impact(900)));
  const blast = [{ type: 'blast', position: golem.motion.position, radius: 3 }];
  expect(movedBy(blast)).toBeGreaterThan(0);
  expect(movedBy(blast, { feel: { shake: 0.5 } })).toBeCloseTo(movedBy(blast) / 2);
});
