import { measureTrial } from '../../src/game/range/measuring';
import { RANGE_SCENES } from '../../src/game/range/scenes';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { loadPhysics } from '../../src/physics/engine';

beforeAll(loadPhysics);

const { Throwing, Jumping } = RANGE_SCENES;
const figuresOf = (scene, name, tuning = {}) =>
  measureTrial(
    scene.trials.find((trial) => trial.name === name),
    tuning,
  ).figures;

test('thrown at a bot, a heavier thing leaves slower, hurts more and knocks further', () => {
  const thrown = ['Ball', 'Crate', 'Medium rock', 'Heavy crate'].map((name) =>
    figuresOf(Throwing, name),
  );
  const rises = (figure) =>
    thrown.slice(1).map((it, index) => Math.sign(it[figure] - thrown[index][figure]));
  expect(
    ['mass', 'speed', 'damage', 'knockBack'].map((figure) => [figure, ...rises(figure)]),
  ).toEqual([
    ['mass', 1, 1, 1],
    ['speed', -1, -1, -1],
    ['damage', 1, 1, 1],
    ['knockBack', 1, 1, 1],
  ]);
});

test.each(Object.entries(RANGE_SCENES))(
  'every launch of %s flies, lands and repeats exactly',
  (_name, { trials, hasTargets }) => {
    for (const trial of trials) {
      const measurement = measureTrial(trial, {});
      const { flightSeconds, impulse, knockBack } = measurement.figures;
      expect([trial.name, flightSeconds > 0.1, impulse > 50, knockBack > 1]).toEqual([
        trial.name,
        true,
        true,
        hasTargets,
      ]);
      expect(measureTrial(trial, { feel: { shake: 3 } })).toEqual(measurement);
    }
  },
);

test('the figures are those that the tuning promises', () => {
  const { grab, golem, world } = DEFAULT_TUNING;
  const weightless = figuresOf(Throwing, 'Heavy crate', { grab: { weight: 0 } });
  expect(weightless.speed).toBeCloseTo(grab.throwSpeed, 0);
  const { flightSeconds } = figuresOf(Jumping, 'Standing');
  expect(flightSeconds).toBeCloseTo(2 * Math.sqrt((2 * golem.jumpHeight) / world.gravity), 1);
});

test('a thing out of reach gives no figures', () => {
  expect(figuresOf(Throwing, 'Crate', { grab: { reach: 1 } })).toEqual({});
});
