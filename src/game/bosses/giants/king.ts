// The King steps one square at a time behind its guards, and mends itself. With every way out blocked by wreckage, it is mated.

import { GIANT } from '../../../arena/shapes/sizes';
import { pick } from '../../../math/random';
import { smoothstep } from '../../../math/scalar';
import { TURN } from '../../../math/trig';
import {
  UP,
  ZERO,
  addScaled,
  copy,
  flatDistance,
  lerp,
  normalize,
  subtract,
  type Vec3,
} from '../../../math/vec3';
import { centerOfSquare, shifted, squareAt } from '../../board/squares';
import { KING_STEPS } from '../../board/steps';
import { summon } from '../../bots/summons';
import { dealBlow } from '../../combat/damage';
import { awayFrom, knock } from '../../combat/knocks';
import type { Game } from '../../core/context';
import type { Giant } from '../../core/state';
import { knownBots } from '../../modes/gambit/reinforcements';
import { setting } from '../../tuning/setting';
import { looseAround } from '../../world/nearby';
import { announce, canStandOn, squaresAround, strikeSquares, stun } from './acts';
import { gatherArmour } from './armour';
import { giantBoss } from './giant';
import { TRUNK_SLOTS, ringOfSlots, slotAt } from './giant-def';

declare module '../../view/kinds' {
  interface BossKinds {
    king: typeof SETTINGS;
  }
}

const SETTINGS = {
  health: setting(3.3, 0.1, 20, 'x', 'Its core, as a multiple of the sphere’s.'),
  warningSeconds: setting(1, 0.2, 5, 's', 'How long its step is shown.'),
  stepSeconds: setting(0.5, 0.2, 3, 's', 'Length of a step.'),
  guards: setting(1, 0, 4, 'count', 'Its guards in the first phase. Each phase adds one.'),
  mendSteps: setting(3, 1, 20, 'count', 'It mends itself and calls guards every so many steps.'),
  mendShare: setting(0.002, 0, 0.1, 'x', 'The share of its core that each block mends.'),
  mateShare: setting(0.15, 0, 1, 'x', 'The share of its core that a checkmate takes.'),
};

const ON_END = TURN / 4;
const SLOTS = [
  ...TRUNK_SLOTS,
  ...ringOfSlots(5, 0.85, 3.9),
  // The crown, and its cross.
  ...ringOfSlots(7, 1.25, 4.7, 0, 0.4),
  slotAt(0, 5.6, 0, 0, ON_END),
  ...[-0.6, 0.6].map((x) => slotAt(x, 6.55, 0)),
  slotAt(0, 7.5, 0, 0, ON_END),
];
/** A way out is blocked by wreckage that lies within `radius` of a point this far along it. */
const WAY_OUT = { distance: GIANT.radius + 1.2, radius: 1.6, height: 1.6 };
const LOOK_TICKS = 10;
const MENDED_SLABS = 3;
const SWEEP = { range: 6, impulse: 500, topSpeed: 7 };

/** The centres of the squares that it can step to. */
function exitsOf(game: Game, { base }: Giant): Vec3[] {
  const { state, arena } = game;
  const wreckage = [
    ...looseAround(game, base, WAY_OUT.distance + WAY_OUT.radius + 1)
      .filter(
        ({ kind, motion }) =>
          kind !== 'shard' && kind !== 'bot' && motion.position.y < WAY_OUT.height,
      )
      .map(({ motion }) => motion.position),
    ...state.figures.map(({ position }) => position),
  ];
  return KING_STEPS.map((step) => shifted(squareAt(arena, base), step))
    .filter((square) => canStandOn(game, square))
    .map((square) => centerOfSquare(arena, square))
    .filter((exit) => {
      const ahead = addScaled(base, normalize(subtract(exit, base)), WAY_OUT.distance);
      return wreckage.every((position) => flatDistance(position, ahead) > WAY_OUT.radius);
    });
}

function mate(game: Game, giant: Giant): void {
  const { sphere } = game.state;
  const damage = sphere.maxCore * game.tuning.king.mateShare;
  giant.isMated = true;
  dealBlow(game, sphere.id, {
    cause: 'boardClear',
    damage,
    position: sphere.position,
    normal: UP,
    carry: ZERO,
    playerId: null,
  });
  stun(game, giant, giant.base);
}

function mend(game: Game, giant: Giant): void {
  const { state, tuning } = game;
  const { sphere } = state;
  const mended = gatherArmour(game, giant, SLOTS, MENDED_SLABS, 1.2, true);
  sphere.core = Math.min(
    sphere.maxCore,
    sphere.core + Math.round(mended * tuning.king.mendShare * sphere.maxCore),
  );
  if (mended > 0) announce(game, giant, 'giantMended');
  const guards = [...state.bots, ...state.botQueue].filter(({ isGuard }) => isGuard).length;
  for (let missing = tuning.king.guards + giant.phase - 1 - guards; missing > 0; missing--) {
    summon(game, { bot: pick(state.random, knownBots(game)), isGuard: true, isUnpaid: true });
  }
}

export const KING = giantBoss({
  piece: 'king',
  settings: SETTINGS,
  slots: SLOTS,
  movesIn: (phase) => Math.min(2, phase),

  plan(game, giant, prey) {
    const gapTo = (exit: Vec3) => flatDistance(exit, prey.motion.position);
    giant.exits = exitsOf(game, giant);
    const [exit] = giant.exits.toSorted((a, b) => gapTo(a) - gapTo(b));
    // Once it has got up from a mate, it stamps its way free, or one would follow another.
    if (!exit && !giant.isMated) {
      mate(game, giant);
      return null;
    }
    giant.target = copy(exit ?? giant.base);
    giant.squares = squaresAround(game, giant.target);
    return game.tuning.king.warningSeconds;
  },

  moveSeconds: (game) => game.tuning.king.stepSeconds,

  move(_, giant, progress) {
    giant.base = lerp(giant.from, giant.target, smoothstep(0, 1, progress));
  },

  arrive(game, giant) {
    strikeSquares(game, giant);
    if ((giant.movesMade - 1) % game.tuning.king.mendSteps === 0) mend(game, giant);
    if (!giant.isMated) return;
    giant.isMated = false;
    for (const { id, motion } of looseAround(game, giant.base, SWEEP.range)) {
      knock(game, id, awayFrom(giant.base, motion.position, 0.6), SWEEP.impulse, SWEEP.topSpeed);
    }
  },

  onTick(game, giant) {
    if (giant.act !== 'moving' && game.state.tick % LOOK_TICKS === 0)
      giant.exits = exitsOf(game, giant);
  },
});
