import { COURT } from '../../../src/arena/court';
import { cellCenter, cellsWhere, gridFromText } from '../../../src/arena/grid';
import { SPHERE_RADIUS } from '../../../src/arena/shapes/sizes';
import { toysOf } from '../../../src/arena/toys';
import { figureCenter } from '../../../src/game/core/body-specs';
import { BUTTON } from '../../../src/game/core/command';
import { placeProp } from '../../../src/game/edits/staging';
import { EYE_CLEARANCE, aimRig } from '../../../src/game/view/aim-rig';
import { clearanceProbe } from '../../../src/game/weapons/aim';
import { TURN } from '../../../src/math/trig';
import { add, distance, flatDistance, vec3 } from '../../../src/math/vec3';
import { maskOf } from '../../../src/physics/groups';
import { bodiesIn } from '../../../src/physics/queries';
import { ball } from '../../../src/physics/shapes';
import {
  PLAIN,
  emptyCourt,
  emptyGame,
  golemOf,
  hitsOn,
  lookAt,
  ofType,
  play,
  playUntil,
  standFigure,
  tick,
} from '../support/stage';

const LONG = { ...PLAIN, ...gridFromText(new Array(128).fill('-'.repeat(60))) };
const START = vec3(10, 0, 60);

/** Fires once with the crosshair on the figure, and tells whether it was struck. */
function strikes(game, weapon, figure) {
  // Queries see the figure only after a step.
  tick(game);
  const view = lookAt(game, figureCenter(figure));
  if (weapon === 'grab') {
    placeProp(game, 'crate', add(START, vec3(-0.9, 0, -0.9)));
    play(game, 0.1, view);
    tick(game, { ...view, buttons: BUTTON.grab });
    play(game, 0.6, view);
    expect(golemOf(game).heldId).not.toBeNull();
    play(game, 0.8, { ...view, buttons: BUTTON.grab });
  }
  const events = [...tick(game, { ...view, buttons: BUTTON[weapon] })];
  expect(golemOf(game).aimTarget).toBe('figure');
  events.push(...playUntil(game, () => figure.hp < figure.maxHp, 6, view));
  const touches = ofType(events, 'impact').filter(({ ids }) => ids.includes(figure.id));
  return hitsOn(events, figure).length + touches.length > 0;
}

describe.each(['bolt', 'orb', 'grab'])('the %s', (weapon) => {
  // A figure in reach would be uprooted, and a throw is only so fast.
  const ranges = weapon === 'grab' ? [4.8, 6, 25, 30] : [1.2, 1.6, 2, 3, 6, 25, 45, 80, 115];

  test.each(ranges)('hits the pawn under the crosshair at %d m', (range) => {
    const game = emptyGame({ arena: LONG, at: START });
    expect(strikes(game, weapon, standFigure(game, 'pawn', START.x + 0.8, START.z - range))).toBe(
      true,
    );
  });

  test('hits it in thick air too', () => {
    const game = emptyGame({ arena: LONG, at: START, tuning: { world: { linearDamping: 0.8 } } });
    expect(
      strikes(
        game,
        weapon,
        standFigure(game, 'pawn', START.x, START.z - (weapon === 'grab' ? 14 : 25)),
      ),
    ).toBe(true);
  });
});

test.each(['bolt', 'orb'])(
  'a %s passes a pawn that stands before the hand and not the crosshair',
  (hand) => {
    const game = emptyGame({ arena: LONG, at: START });
    const side = hand === 'bolt' ? -0.5 : 0.5;
    const bystander = standFigure(game, 'pawn', START.x + side, START.z - 2);
    expect(strikes(game, hand, standFigure(game, 'king', START.x + 1, START.z - 15))).toBe(true);
    expect(bystander.hp).toBe(bystander.maxHp);
  },
);

test('a bolt at the sky leaves from the hand, whatever stands far off in its way', () => {
  const game = emptyGame({ arena: LONG, at: START });
  standFigure(game, 'king', START.x - 0.3, START.z - 12);
  tick(game);
  const [shot] = ofType(tick(game, { buttons: BUTTON.bolt }), 'shot');
  expect(golemOf(game).aimTarget).toBeNull();
  expect(shot.position.x).toBeLessThan(START.x);
});

describe('the camera', () => {
  /** From each cell near `center`, in many directions. */
  function* eyesAround(game, center, reach) {
    const probe = clearanceProbe(game);
    for (const { column, row } of cellsWhere(COURT, () => true)) {
      const golem = { ...cellCenter(COURT, column, row), y: 1 };
      const isFree = bodiesIn(game.physics, ball(0.5), golem, maskOf('post', 'prop')).length === 0;
      if (!isFree || flatDistance(golem, center) > reach) continue;
      for (let turn = 0; turn < 8; turn++) {
        for (const pitch of [-0.6, -0.3, 0])
          yield aimRig(golem, (TURN * turn) / 8, pitch, probe).eye;
      }
    }
  }

  test('stays out of the sphere', () => {
    const game = emptyCourt();
    const { position } = game.state.sphere;
    const gaps = [...eyesAround(game, position, 8)].map((eye) => distance(eye, position));
    expect(Math.min(...gaps)).toBeGreaterThan(SPHERE_RADIUS.shield + 0.9 * EYE_CLEARANCE);
  });

  test('stays out of the gantry and its chain', () => {
    const game = emptyCourt();
    const { position } = toysOf(COURT).find(({ kind }) => kind === 'wreckingBall');
    const lens = ball(0.9 * EYE_CLEARANCE);
    const eyes = [...eyesAround(game, position, 7)];
    const isInside = (eye) => bodiesIn(game.physics, lens, eye, maskOf('post', 'prop')).length > 0;
    expect(eyes.length).toBeGreaterThan(1000);
    expect(eyes.filter(isInside)).toEqual([]);
  });
});
