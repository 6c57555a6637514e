import { hasFloorBetween } from '../../../arena/navigation/obstacles';
import { BOT_RADIUS } from '../../../arena/shapes/sizes';
import { forwardOf, rightOf } from '../../../math/heading';
import { type ReadonlyVec3, copy, dot, flatDistance, scale } from '../../../math/vec3';
import { setBodySpin } from '../../../physics/bodies';
import type { BotDef, Game } from '../../core/context';
import { steer } from '../../core/motion';
import { setting } from '../../tuning/setting';
import { isInSight } from '../../world/surroundings';
import { leadPrey } from '../aiming';
import { haste } from '../states';

declare module '../../view/kinds' {
  interface BotKinds {
    roller: typeof SETTINGS;
  }
}

const SETTINGS = {
  range: setting(8, 2, 30, 'm', 'It rams from this near.'),
  windupSeconds: setting(0.75, 0.1, 4, 's', 'How long it curls up first.'),
  ramSpeed: setting(13, 4, 40, 'm/s', 'Ramming speed in round 1.'),
  ramForce: setting(2600, 200, 20000, 'N', 'The push that starts a ram.'),
  ramSeconds: setting(0.95, 0.2, 4, 's', 'Length of a ram.'),
  reloadSeconds: setting(0.8, 0.1, 10, 's', 'Rest between rams.'),
  armour: setting(0.35, 0, 1, 'x', 'The share of damage that it takes while it rams.'),
};

/** It stops walking this near to its prey, to leave itself a run-up. */
const RUN_UP = 3.5;

function ramSpeed(game: Game): number {
  return game.tuning.roller.ramSpeed * haste(game);
}

function hasLane(game: Game, from: ReadonlyVec3, to: ReadonlyVec3): boolean {
  return isInSight(game, from, to) && hasFloorBetween(game.arena, from, to);
}

/** Curls up and rams in a straight line. The damage is that of any impact. */
export const ROLLER: BotDef = {
  settings: SETTINGS,
  summonedBy: ['pawn'],
  firstRound: 1,
  radius: BOT_RADIUS,
  icon: 'M16 4a11 11 0 110 22 11 11 0 010-22zM9 11l7 3 7-3-2 6-5 2-5-2zM5 19l2 4-3 7H1zM27 19l-2 4 3 7h3z',
  ram: ({ roller }) => roller,
  timing: ({ roller }) => ({ ...roller, attackSeconds: roller.ramSeconds }),

  destination(game, bot, prey) {
    const here = bot.motion.position;
    const there = prey.motion.position;
    const isNear = flatDistance(here, there) < RUN_UP && hasLane(game, here, there);
    return copy(isNear ? here : there);
  },

  canAttack(game, bot, prey) {
    const here = bot.motion.position;
    const there = prey.motion.position;
    return flatDistance(here, there) < game.tuning.roller.range && hasLane(game, here, there);
  },

  aim: (game, bot, prey) => leadPrey(bot, prey, ramSpeed(game)),

  attack(game, bot) {
    const { roller, bots } = game.tuning;
    const ahead = forwardOf(bot.facing);
    steer(game, bot, scale(ahead, ramSpeed(game)), roller.ramForce / bots.mass);
    const spin = dot(bot.motion.velocity, ahead) / bot.radius;
    setBodySpin(game.physics, bot.id, scale(rightOf(bot.facing), -spin));
  },
};
