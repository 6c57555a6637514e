// The Knight leaps in an L, and its landing throws all that is loose into the air. A throw topples it as it lands.

import { GIANT, KNIGHT_HEAD_TURN } from '../../../arena/shapes/sizes';
import { fromYaw, rotate } from '../../../math/quat';
import { between } from '../../../math/random';
import { mix, smoothstep } from '../../../math/scalar';
import { TURN } from '../../../math/trig';
import { addScaled, atHeight, copy, flatDistance, UP, vec3, type Vec3 } from '../../../math/vec3';
import { centerOfSquare, shifted, squareAt } from '../../board/squares';
import { KNIGHT_JUMPS } from '../../board/steps';
import { overturnBot } from '../../bots/states';
import { isThrown } from '../../combat/credit';
import { awayFrom } from '../../combat/knocks';
import { setVelocity } from '../../core/motion';
import { ticksIn } from '../../core/timer';
import { addMark } from '../../gambits/marks';
import { setting } from '../../tuning/setting';
import { looseAround } from '../../world/nearby';
import { canStandOn, paceOf, squaresAround, strikeSquares, stun } from './acts';
import { shedAround } from './armour';
import { giantBoss } from './giant';
import { TRUNK_SLOTS, slotAt } from './giant-def';

declare module '../../view/kinds' {
  interface BossKinds {
    knight: typeof SETTINGS;
  }
}

const SETTINGS = {
  health: setting(3.1, 0.1, 20, 'x', 'Its core, as a multiple of the sphere’s.'),
  warningSeconds: setting(0.6, 0.2, 5, 's', 'How long it crouches.'),
  leapSeconds: setting(1.3, 0.6, 4, 's', 'Time in the air, in its first phase.'),
  height: setting(6, 3.5, 12, 'm', 'The top of its leap.'),
  tossRange: setting(13, 2, 30, 'm', 'How far its landing throws loose things up.'),
  tossSpeed: setting(9, 2, 20, 'm/s', 'How fast its landing tosses things up.'),
  toppleSeconds: setting(0.8, 0.1, 3, 's', 'For so long after it lands, a throw topples it.'),
};

const HANG_SECONDS = 1.6;
/** In the last of its leap a throw topples it too, as it touches down. */
const DESCENT = 0.3;
const SIDEWAYS = TURN / 4;
/** A pair of slabs for each row, from the neck to the muzzle: forward, up, aside, and its droop in radians. */
const HEAD = [
  [-0.9, 3.9, 0.56, 0],
  [0.16, 3.9, 0.56, 0],
  [-0.95, 4.76, 0.52, 0],
  [0.11, 4.76, 0.52, 0],
  [-0.65, 5.62, 0.48, 0],
  [0.41, 5.62, 0.48, 0],
  [0.1, 6.35, 0.36, 0],
  [1.3, 5.5, 0.42, 0.65],
  [2.15, 4.85, 0.3, 0.75],
] as const;

export const KNIGHT = giantBoss({
  piece: 'knight',
  settings: SETTINGS,
  slots: [
    ...TRUNK_SLOTS,
    ...HEAD.flatMap(([forward, y, aside, droop]) =>
      [-aside, aside].map((x) => {
        const spot = rotate(fromYaw(KNIGHT_HEAD_TURN), vec3(x, y, -forward));
        return slotAt(spot.x, y, spot.z, KNIGHT_HEAD_TURN + SIDEWAYS, -droop);
      }),
    ),
  ],
  movesIn: (phase) => phase,

  plan(game, giant, prey) {
    const { arena } = game;
    const from = squareAt(arena, giant.base);
    const gapTo = (point: Vec3) => flatDistance(point, prey.motion.position);
    const [target] = KNIGHT_JUMPS.map((jump) => shifted(from, jump))
      .filter((square) => canStandOn(game, square))
      .map((square) => centerOfSquare(arena, square))
      .sort((a, b) => gapTo(a) - gapTo(b));
    // With no room for an L it stamps on the spot.
    giant.target = target ?? copy(giant.base);
    giant.squares = squaresAround(game, giant.target);
    return game.tuning.knight.warningSeconds;
  },

  moveSeconds: (game, giant) => game.tuning.knight.leapSeconds / Math.sqrt(paceOf(game, giant)),

  move(game, giant, progress) {
    const { from, target } = giant;
    const isLongAcross = Math.abs(target.x - from.x) > Math.abs(target.z - from.z);
    const [long, short] = [smoothstep(0.12, 0.6, progress), smoothstep(0.45, 0.85, progress)];
    const height = 4 * game.tuning.knight.height * progress * (1 - progress);
    giant.base = vec3(
      mix(from.x, target.x, isLongAcross ? long : short),
      height,
      mix(from.z, target.z, isLongAcross ? short : long),
    );
  },

  arrive(game, giant) {
    const { state, tuning } = game;
    const { tossRange, tossSpeed } = tuning.knight;
    strikeSquares(game, giant);
    shedAround(game, giant, addScaled(giant.from, UP, GIANT.height), 1);
    for (const body of looseAround(game, giant.base, tossRange)) {
      if ((body.kind === 'toy' && body.isJoined) || isThrown(body.launch)) continue;
      const rise = tossSpeed * between(state.random, 0.85, 1.1);
      setVelocity(game, body, atHeight(awayFrom(giant.base, body.motion.position), rise));
      if (body.kind === 'bot') overturnBot(game, body);
      if (body.kind === 'shard') continue;
      addMark(game, 'floating', body, HANG_SECONDS);
      addMark(game, 'hostile', body, 2 * HANG_SECONDS);
    }
  },

  onStruck(game, giant) {
    const isDescending = giant.act === 'moving' && giant.timer.left < DESCENT * giant.timer.total;
    const hasLanded =
      game.state.tick - giant.arrivalTick < ticksIn(game.tuning.knight.toppleSeconds);
    giant.isToppling ||= giant.act !== 'stunned' && (isDescending || hasLanded);
  },

  onTick(game, giant) {
    if (!giant.isToppling || giant.act === 'moving') return;
    giant.isToppling = false;
    stun(game, giant, giant.base);
  },
});
