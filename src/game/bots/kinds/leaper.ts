import { BOT_RADIUS } from '../../../arena/shapes/sizes';
import {
  UP,
  type Vec3,
  ZERO,
  addScaled,
  copy,
  distance,
  flatDistance,
  flatLength,
  limitLength,
  normalize,
  scale,
  subtract,
} from '../../../math/vec3';
import { setBodySpin } from '../../../physics/bodies';
import { maskOf } from '../../../physics/groups';
import { bodiesIn, castShape } from '../../../physics/queries';
import { ball } from '../../../physics/shapes';
import { dealBlow } from '../../combat/damage';
import { knock } from '../../combat/knocks';
import { TICK_SECONDS } from '../../core/command';
import type { BotDef, Game } from '../../core/context';
import { livingPlayers } from '../../core/entities';
import { addVelocity, setVelocity } from '../../core/motion';
import type { Bot, Player } from '../../core/state';
import { feetOf } from '../../golem/walker';
import { setting } from '../../tuning/setting';
import type { HasLeap, Leap } from '../../view/world-view';
import { WALLS, isInSight } from '../../world/surroundings';
import { recoverBot } from '../states';
import { face } from '../walking';
import { leapingShape, STOPS_A_LEAP, planLeap, planStomp, pointOnLeap, withinRange } from './leaps';

declare module '../../view/kinds' {
  interface BotKinds {
    leaper: typeof SETTINGS;
  }
}

const SETTINGS = {
  range: setting(10, 3, 16, 'm', 'Its longest leap.'),
  windupSeconds: setting(0.6, 0.1, 4, 's', 'How long it crouches first.'),
  leapSeconds: setting(1.2, 0.9, 3, 's', 'Time in the air.'),
  height: setting(4.5, 1, 6, 'm', 'The top of a leap.'),
  shockRadius: setting(3, 2, 8, 'm', 'Reach of the shock wave.'),
  reloadSeconds: setting(1.4, 0.1, 10, 's', 'Rest between leaps.'),
};

const TOP_SPEED = 24;
/** It stops walking this near to prey that it can leap at. */
const STAND_OFF = 5;
/** It stomps at prey within this share of its shock wave's reach. */
const STOMP_REACH = 0.8;
const LANDS_ON = STOPS_A_LEAP | maskOf('player', 'bot', 'held');
const LOOSE = maskOf('prop', 'shard');
/** Too slow for what the wave scatters to hurt. */
const SHOCK_SPEED = 4.5;
const SHOCK_IMPULSE = 150;

/** At prey in range, or else over a wall that stands between them. */
function leapAt(game: Game, bot: Bot, prey: Player): Leap | null {
  const { range, shockRadius } = game.tuning.leaper;
  const here = bot.motion.position;
  const goal = withinRange(here, prey.motion.position, range);
  const gap = flatDistance(here, prey.motion.position);
  const isWalledOff = !isInSight(game, here, goal, WALLS);
  if (gap > range && !isWalledOff) return null;
  const canStomp = gap < shockRadius * STOMP_REACH && !isWalledOff;
  return planLeap(game, bot, goal) ?? (canStomp ? planStomp(game, here) : null);
}

/** The wave runs over the floor, so a golem in the air or behind a wall is safe. */
function land(game: Game, bot: Bot, radius: number): void {
  const center = bot.motion.position;
  const floor = addScaled(center, UP, -bot.radius);
  const awayFrom = (point: Vec3) => normalize({ ...subtract(point, center), y: 0.5 });
  // Its legs take the fall, which would hurt any other ball.
  setVelocity(game, bot, ZERO);
  setBodySpin(game.physics, bot.id, ZERO);
  recoverBot(game, bot);
  game.events.push({ type: 'botLanded', id: bot.id, bot: bot.bot, position: copy(floor) });
  game.events.push({ type: 'shockWave', playerId: null, position: floor, radius });

  for (const id of bodiesIn(game.physics, ball(radius), floor, LOOSE)) {
    const body = game.entities.get(id);
    if (body?.kind !== 'prop' && body?.kind !== 'shard') continue;
    knock(game, id, awayFrom(body.motion.position), SHOCK_IMPULSE, SHOCK_SPEED);
  }
  for (const player of livingPlayers(game.state)) {
    const position = feetOf(player);
    if (!player.grounded || distance(position, floor) > radius) continue;
    if (!isInSight(game, center, player.motion.position, WALLS)) continue;
    const away = awayFrom(position);
    addVelocity(game, player, scale(away, SHOCK_SPEED));
    const blow = { position, normal: scale(away, -1), carry: ZERO, playerId: null };
    dealBlow(game, player.id, { cause: 'shockWave', damage: 1, ...blow });
  }
}

/** Marks a landing, jumps to it in an L over whatever is between, and sends out a shock wave. */
export const LEAPER: BotDef<HasLeap> = {
  settings: SETTINGS,
  summonedBy: ['knight'],
  firstRound: 4,
  radius: BOT_RADIUS,
  icon: 'M14 1l2.5 4C24 6 27 14 26 25h2v5H7v-5h2c0-4 5-6 6-10l-4 1-3 3-5-4 8-9zm-1 8l-2 2.5h3.5z',
  createState: () => ({ leap: null }),
  timing: ({ leaper }) => ({ ...leaper, attackSeconds: leaper.leapSeconds }),

  destination(game, bot, prey) {
    const here = bot.motion.position;
    const there = prey.motion.position;
    const isPlaced = flatDistance(here, there) < STAND_OFF && leapAt(game, bot, prey) !== null;
    return copy(isPlaced ? here : there);
  },

  canAttack: (game, bot, prey) => leapAt(game, bot, prey) !== null,

  aim(game, bot, prey) {
    // The mark follows the prey until take-off, and then holds.
    bot.leap = leapAt(game, bot, prey) ?? bot.leap;
    if (bot.leap) face(bot, subtract(bot.leap.corner, bot.leap.from));
  },

  attack(game, bot) {
    const { leap, motion, modeTimer } = bot;
    if (!leap) return recoverBot(game, bot);
    const progress = 1 - (modeTimer.left - 1) / modeTimer.total;
    const gap = subtract(pointOnLeap(leap, progress), motion.position);
    const travel = limitLength(gap, TOP_SPEED * TICK_SECONDS);
    const ahead = { shape: leapingShape(bot), from: motion.position, travel: scale(travel, 1.5) };
    const touchesDown = progress > 0.75 && castShape(game.physics, ahead, LANDS_ON) !== null;
    if (touchesDown || modeTimer.left <= 1) return land(game, bot, leap.shockRadius);
    setVelocity(game, bot, scale(travel, 1 / TICK_SECONDS));
    if (flatLength(travel) > 0.02) face(bot, travel);
  },

  forgetAttack(bot) {
    bot.leap = null;
  },
};
