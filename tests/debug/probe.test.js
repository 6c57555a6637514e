import { castProbe } from '../../src/debug/probe/probe';
import { placeProp } from '../../src/game/edits/staging';
import { vec3 } from '../../src/math/vec3';
import { emptyGame, tick } from '../game/support/stage';

test('a ray gives the point, normal and distance, and a shape meets what the ray passes', () => {
  const game = emptyGame();
  const crate = placeProp(game, 'crate', vec3(5, 0, -4));
  tick(game);
  const cast = (kind, x) =>
    castProbe(game, {
      kind,
      radius: 0.3,
      origin: vec3(x, 0.5, 0),
      direction: vec3(0, 0, -1),
      isFromGolem: false,
    });
  const near = (value) => expect.closeTo(value, 2);
  const face = { id: crate.id, point: { z: near(-3.55) }, normal: { z: near(1) } };

  expect(cast('ray', 5)).toMatchObject({ ...face, distance: near(3.55) });
  expect(cast('ball', 5)).toMatchObject({ ...face, distance: near(3.25) });
  expect(cast('ray', 5.6)?.id).not.toBe(crate.id);
  expect(cast('box', 5.6)).toMatchObject({ ...face, distance: near(3.25) });
});
