import { gridFromText } from '../../../src/arena/grid';
import { FLIP_X, FLIP_Z, TRANSPOSE, uphillOf } from '../../../src/arena/orientation';
import { PROPS } from '../../../src/arena/props';
import { RAMP } from '../../../src/arena/ramps';
import { GOLEM } from '../../../src/arena/shapes/sizes';
import { jumpToRound, strike } from '../../../src/game/edits/staging';
import { addProp } from '../../../src/game/world/props';
import { yawOf } from '../../../src/math/heading';
import { UP, distance, vec3 } from '../../../src/math/vec3';
import { PLAIN, emptyGame, fling, golemOf, newGame, play } from '../support/stage.js';

/** `letterAt` is asked for the x and z of each cell's lowest corner. */
function painted(letterAt, orientation = 0, side = 60) {
  const lines = Array.from({ length: side }, (_, line) => line - side / 2);
  const grid = gridFromText(lines.map((z) => lines.map((x) => letterAt(x, z) || '-').join('')));
  return { ...PLAIN, ...grid, orientations: grid.tiles.map(() => orientation) };
}

/** Plays, and returns the greatest value of `measure` in any tick. */
function highest(game, seconds, measure, intent = {}) {
  let most = -Infinity;
  play(game, seconds, () => {
    most = Math.max(most, measure());
    return intent;
  });
  return most;
}

describe('a ramp', () => {
  const square = (x, z) => x >= -3 && x < 3 && z >= -3 && z < 3 && '^';

  test.each([0, FLIP_Z, TRANSPOSE, TRANSPOSE | FLIP_X])(
    'with orientation %i is walked up from its foot, and is a wall from behind',
    (orientation) => {
      const { x, z } = uphillOf(orientation);
      const climbed = (way) => {
        const at = vec3(-5 * x * way, 0, -5 * z * way);
        const game = emptyGame({ arena: painted(square, orientation), at });
        const intent = { advance: 0.5, yaw: yawOf(vec3(x * way, 0, z * way)) };
        play(game, 2.1, intent);
        return golemOf(game).motion.position.y - GOLEM.halfHeight;
      };
      expect(climbed(1)).toBeCloseTo(RAMP.rise * RAMP.steps, 1);
      expect(climbed(-1)).toBeCloseTo(0, 1);
    },
  );

  test('lets the golem stand still on its slope', () => {
    const game = emptyGame({ arena: painted(square), at: vec3(0, 0.8, 1.5) });
    play(game, 1);
    const before = { ...golemOf(game).motion.position };
    play(game, 2);
    expect(distance(golemOf(game).motion.position, before)).toBeLessThan(0.03);
  });

  test('launches a rolling ball well over its own height', () => {
    const game = emptyGame({ arena: painted((x, z) => z === 0 && '^'), at: vec3(9, 0, 9) });
    const ball = fling(game, addProp(game, 'ball', vec3(0, 0, 3)), 0, 0, -18);
    const top = highest(game, 1, () => ball.motion.position.y - PROPS.ball.shape.radius);
    expect(top).toBeGreaterThan(2 * RAMP.rise);
    expect(ball.motion.position.z).toBeLessThan(-5);
  });
});

test('a lone fence cell stops a ball', () => {
  const arena = painted((x, z) => x === 0 && z === 0 && '+');
  const game = emptyGame({ arena, at: vec3(9, 0, 9) });
  const ball = fling(game, addProp(game, 'ball', vec3(0.5, 0, 3)), 0, 0, -8);
  play(game, 1);
  expect(ball.motion.position.z).toBeGreaterThan(1);
});

test('a crate bounces higher on planks than on stone', () => {
  const rebound = (letter) => {
    const game = emptyGame({ arena: painted(() => letter), at: vec3(9, 0, 9) });
    const crate = addProp(game, 'crate', vec3(0, 1.5, 0));
    return highest(game, 1, () => crate.motion.velocity.y);
  };
  expect(rebound('=')).toBeGreaterThan(rebound('-') + 0.5);
});

describe('nothing hops on the seams of a floor that is riddled with holes:', () => {
  // Only a lane along z is whole, and the holes beside it cut it into many slabs.
  const riddled = (x, z) => (x < -2 || x > 1) && (z % 2 === 0 || Math.abs(x) > 6 + (z & 2)) && '.';
  const arena = painted(riddled, 0, 128);

  test.each(['ball', 'crate'])('a %s', (prop) => {
    const game = emptyGame({ arena, at: vec3(0, 0, 62) });
    const body = addProp(game, prop, vec3(0, 0, 58));
    play(game, 0.5);
    const rest = body.motion.position.y;
    const top = highest(game, 5, () => {
      fling(game, body, 0, body.motion.velocity.y, -12);
      return body.motion.position.y;
    });
    expect(body.motion.position.z).toBeLessThan(10);
    expect(top - rest).toBeLessThan(0.02);
  });

  test('the golem', () => {
    const game = emptyGame({ arena, at: vec3(0, 0, 62) });
    const { motion } = golemOf(game);
    const top = highest(game, 5, () => motion.position.y, { advance: 1 });
    expect(motion.position.z).toBeLessThan(62 - 33);
    expect(top - GOLEM.halfHeight).toBeLessThan(0.02);
  });
});

test("an arena's own figure stands in every round, once, besides those of the board", () => {
  const plan = { piece: 'queen', side: 'black', coin: 'jump', position: vec3(15, 0, 3) };
  const placements = [...PLAIN.placements, { kind: 'figure', ...plan }];
  const game = newGame({ arena: { ...PLAIN, placements } });
  const own = () => game.state.figures.filter(({ position }) => position.x === 15);
  expect(own()).toMatchObject([plan]);
  expect(game.state.figures).toHaveLength(game.tuning.figures.firstCount + 1);

  jumpToRound(game, 2);
  expect(own()).toHaveLength(1);
  play(game, 4);
  strike(game, own()[0], 1e6, UP);
  expect(own()).toEqual([]);
  jumpToRound(game, 3);
  expect(own()).toMatchObject([plan]);
});
