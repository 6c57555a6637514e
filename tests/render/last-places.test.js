import { vec3 } from '../../src/math/vec3';
import {
  figurePositionAt,
  notePlaces,
  spherePositionAt,
  stanceAt,
} from '../../src/render/effect-state/last-places';

function stateAt(tick, x, yaw = 0) {
  return {
    tick,
    sphere: { position: vec3(x, 2, 0) },
    giant: { base: vec3(x, 0, 0), yaw, tilt: 0 },
    pieceMove: { figureId: 7 },
    figures: [
      { id: 7, position: vec3(x, 0, 1) },
      { id: 8, position: vec3(x, 0, 2) },
    ],
  };
}

function halfwayBetween(before, state) {
  const lastPlaces = [];
  for (const each of [before, state]) notePlaces(lastPlaces, each);
  return { state, blend: 0.5, effectState: { lastPlaces } };
}

test('the core, a boss and the moving figure are drawn between two ticks', () => {
  const moment = halfwayBetween(stateAt(1, 0), stateAt(2, 0.5));
  const [moving, standing] = moment.state.figures;

  expect(spherePositionAt(moment).x).toBe(0.25);
  expect(stanceAt(moment, moment.state.giant).base.x).toBe(0.25);
  expect(figurePositionAt(moment, moving).x).toBe(0.25);
  expect(figurePositionAt(moment, standing).x).toBe(0.5);
});

test('a boss turns the short way round', () => {
  const moment = halfwayBetween(stateAt(1, 0, 3.1), stateAt(2, 0, -3.1));

  expect(stanceAt(moment, moment.state.giant).yaw).toBeCloseTo(Math.PI);
});

test('nothing glides across a jump in place or in time', () => {
  expect(spherePositionAt(halfwayBetween(stateAt(1, 0), stateAt(2, 9))).x).toBe(9);
  expect(spherePositionAt(halfwayBetween(stateAt(1, 0), stateAt(40, 0.5))).x).toBe(0.5);
});
