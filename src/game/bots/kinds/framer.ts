import { BOT_RADIUS, FRAME } from '../../../arena/shapes/sizes';
import { forwardOf, rightOf, yawOf } from '../../../math/heading';
import { fromYaw } from '../../../math/quat';
import { UP, addScaled, copy, flatDistance, scale, subtract, vec3 } from '../../../math/vec3';
import { maskOf } from '../../../physics/groups';
import { castShape } from '../../../physics/queries';
import { box } from '../../../physics/shapes';
import type { BotDef, Game } from '../../core/context';
import type { Bot, Player } from '../../core/state';
import { setting } from '../../tuning/setting';
import { isInSight } from '../../world/surroundings';
import { leadPrey } from '../aiming';
import { FRAME_HEIGHT, fireFrame } from '../frame-shots';
import { haste } from '../states';
import { standStill } from '../walking';

declare module '../../view/kinds' {
  interface BotKinds {
    framer: typeof SETTINGS;
  }
}

const SETTINGS = {
  range: setting(15, 3, 40, 'm', 'It fires from this near.'),
  windupSeconds: setting(0.8, 0.1, 4, 's', 'How long it charges first.'),
  reloadSeconds: setting(1.6, 0.1, 10, 's', 'Rest between shots.'),
  frameSpeed: setting(12.5, 2, 120, 'm/s', 'Shot speed in round 1.'),
};

/** A frame cuts through the wall, so only these are worth walking round. */
const STOPS_A_FRAME = maskOf('ground', 'figure', 'post');
/** The share of its range that it closes to. */
const STAND_OFF = 0.6;
/** This near, it fires through any gap. */
const POINT_BLANK = 3;
const LOW_BAR = box(vec3(FRAME.side / 2, FRAME.thickness / 2, FRAME.thickness / 2));
const RECOIL_SECONDS = 0.35;

function frameSpeed(game: Game): number {
  return game.tuning.framer.frameSpeed * haste(game);
}

function hasShot(game: Game, bot: Bot, prey: Player, range: number): boolean {
  const here = bot.motion.position;
  const there = prey.motion.position;
  const gap = flatDistance(here, there);
  if (gap >= range || !isInSight(game, here, there, STOPS_A_FRAME)) return false;
  if (gap < POINT_BLANK) return true;
  // A frame is wide, and a post that the bot sees past may still catch it.
  const yaw = yawOf(subtract(there, here));
  const from = addScaled(here, UP, FRAME_HEIGHT - bot.radius - FRAME.side / 2);
  const travel = scale(forwardOf(yaw), gap - 1);
  const sweep = { shape: LOW_BAR, rotation: fromYaw(yaw), from, travel };
  return castShape(game.physics, sweep, STOPS_A_FRAME | maskOf('prop')) === null;
}

/** Keeps its distance, sidles, and fires hollow frames. */
export const FRAMER: BotDef = {
  settings: SETTINGS,
  summonedBy: ['rook'],
  firstRound: 2,
  radius: BOT_RADIUS,
  icon: 'M5 5h22v22H5zm4 4v14h14V9zm7 3l4 4-4 4-4-4z',
  timing: ({ framer }) => ({ ...framer, attackSeconds: RECOIL_SECONDS }),

  destination(game, bot, prey) {
    const here = bot.motion.position;
    const there = prey.motion.position;
    const isPlaced =
      hasShot(game, bot, prey, game.tuning.framer.range * STAND_OFF) &&
      isInSight(game, here, there);
    if (!isPlaced) return copy(there);
    const side = bot.modeTick % 2 === 0 ? 1 : -1;
    return addScaled(here, rightOf(yawOf(subtract(there, here))), 2 * side);
  },

  canAttack: (game, bot, prey) => hasShot(game, bot, prey, game.tuning.framer.range),

  aim: (game, bot, prey) => leadPrey(bot, prey, frameSpeed(game)),

  attack(game, bot, isFirstTick) {
    standStill(game, bot);
    if (!isFirstTick) return;
    const center = addScaled(bot.motion.position, UP, FRAME_HEIGHT - bot.radius);
    fireFrame(game, center, bot.facing, frameSpeed(game));
  },
};
