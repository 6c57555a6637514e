import { tileUnder } from '../../../arena/grid';
import { BOT_RADIUS } from '../../../arena/shapes/sizes';
import { forwardOf, yawOf } from '../../../math/heading';
import { TURN } from '../../../math/trig';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  addScaled,
  copy,
  distance,
  normalize,
  subtract,
} from '../../../math/vec3';
import type { BotDef, Game } from '../../core/context';
import type { Player } from '../../core/state';
import { setting } from '../../tuning/setting';
import type { HasBeams } from '../../view/world-view';
import { isInSight } from '../../world/surroundings';
import { BEAM_COVER, clearBeams, fireBeams, lockAim, muzzleOf, noBeams, traceBeam } from '../beams';
import { face, standStill } from '../walking';

declare module '../../view/kinds' {
  interface BotKinds {
    sniper: typeof SETTINGS;
  }
}

const SETTINGS = {
  range: setting(24, 4, 60, 'm', 'It fires from this near.'),
  windupSeconds: setting(1.5, 0.1, 5, 's', 'How long it shows its beam.'),
  lockSeconds: setting(0.45, 0.05, 2, 's', 'The beam holds still this long before the shot.'),
  damage: setting(1, 1, 12, 'count', 'HP that a shot costs the golem.'),
  reloadSeconds: setting(2, 0.1, 10, 's', 'Rest between shots.'),
};

/** Above the centres of the bot and the golem. The line clears a fence, but not a held crate. */
const EYE_HEIGHT = 0.5;
const CHEST_HEIGHT = 0.4;
const RECOIL_SECONDS = 0.35;
/** It backs away from prey that is nearer than this share of its range. */
const STAND_OFF = 0.45;
const STRIDE = 2.5;
/** The beam runs on past a golem at the end of the sniper's range. */
const OVERSHOOT = 1.5;

function chestOf(prey: Player): Vec3 {
  return addScaled(prey.motion.position, UP, CHEST_HEIGHT);
}

function hasLine(game: Game, center: ReadonlyVec3, prey: Player): boolean {
  const eye = addScaled(center, UP, EYE_HEIGHT);
  const isNear = distance(eye, chestOf(prey)) < game.tuning.sniper.range;
  return isNear && isInSight(game, eye, chestOf(prey), BEAM_COVER);
}

/** Walks until it has a clear line, follows its prey with a beam, holds that still, and fires. */
export const SNIPER: BotDef<HasBeams> = {
  settings: SETTINGS,
  summonedBy: ['bishop'],
  firstRound: 5,
  radius: BOT_RADIUS,
  icon: 'M16 0l2.5 3L17 5.5l2 2-5 7 2.5 2 4.7-6.5C24 14 25 18 21 22h3v3h-5l7 6H6l7-6H8v-3h3C5 16 10 10 15 5.5L13.5 3z',
  createState: noBeams,
  threatRange: ({ sniper }) => sniper.range,
  timing: ({ sniper }) => ({ ...sniper, attackSeconds: RECOIL_SECONDS }),

  destination(game, bot, prey) {
    const here = bot.motion.position;
    const there = prey.motion.position;
    if (!hasLine(game, here, prey)) return copy(there);
    // Between shots it slips along a diagonal, as long as that keeps the line.
    const isCrowded = distance(here, there) < game.tuning.sniper.range * STAND_OFF;
    const slant = (isCrowded ? 3 / 8 : 1 / 8) * TURN * (bot.modeTick % 2 === 0 ? 1 : -1);
    const spots = [slant, -slant].map((turn) =>
      addScaled(here, forwardOf(yawOf(subtract(there, here)) + turn), STRIDE),
    );
    const isVantage = (spot: Vec3) =>
      tileUnder(game.arena, spot) !== 'void' &&
      isInSight(game, here, spot) &&
      hasLine(game, spot, prey);
    return spots.find(isVantage) ?? copy(here);
  },

  canAttack: (game, bot, prey) => hasLine(game, bot.motion.position, prey),

  aim(game, bot, prey) {
    const { range, lockSeconds } = game.tuning.sniper;
    const eye = muzzleOf(bot, EYE_HEIGHT);
    const locked = lockAim(bot, lockSeconds);
    const direction = locked ?? normalize(subtract(chestOf(prey), eye));
    face(bot, direction);
    bot.beams = [traceBeam(game, eye, direction, range * OVERSHOOT)];
  },

  attack(game, bot, isFirstTick) {
    standStill(game, bot);
    if (isFirstTick) fireBeams(game, bot, 'beam', game.tuning.sniper.damage);
  },

  forgetAttack: clearBeams,
};
