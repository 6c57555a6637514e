// A bot that fights for a golem. Whatever its kind, it does so by hurling itself at the enemy.

import { copy, distance, flatDistance } from '../../math/vec3';
import { creditLaunch } from '../combat/credit';
import type { Game } from '../core/context';
import { playerWithId } from '../core/entities';
import { setVelocity } from '../core/motion';
import type { Bot, Player } from '../core/state';
import { isRunning, timerFor } from '../core/timer';
import { setting } from '../tuning/setting';
import { leadFoe } from '../weapons/shard-tricks';
import { dismissBot } from './deaths';
import { nextFoe, placeOf, type Foe } from './foes';
import { announceBot, defOf, enterMode } from './states';
import { face, followRoute, hasFooting, planRoute } from './walking';

declare module '../view/kinds' {
  interface SettingGroups {
    allies: typeof ALLY_SETTINGS;
  }
}

export const ALLY_SETTINGS = {
  most: setting(2, 1, 5, 'count', 'The most bots that fight for the golems at once.'),
  range: setting(11, 2, 30, 'm', 'An ally hurls itself from this near.'),
  speed: setting(22, 5, 50, 'm/s', 'How fast it flies.'),
  reloadSeconds: setting(2.2, 0.5, 10, 's', 'From one attack to the next.'),
  frailty: setting(0.15, 0, 1, 'x', 'Multiplies golems’ damage to an ally.'),
};

const PLAN_TICKS = 15;
const SIGHT = 40;
/** With no foe, it keeps this near to its golem. */
const FOLLOW_DISTANCE = 5;
const FLIGHT_SECONDS = 0.9;

/** The oldest ally makes room, or allies could fill every place of the enemy's. */
export function turnBot(game: Game, bot: Bot, owner: Player): void {
  const others = game.state.bots.filter((other) => other.allyOf !== null && other !== bot);
  for (const old of others.slice(0, Math.max(0, others.length + 1 - game.tuning.allies.most)))
    dismissBot(game, old);
  Object.assign(bot, { allyOf: owner.id, hp: bot.maxHp, isGuard: false, elite: null });
  defOf(game, bot).onTurned?.(bot);
  game.events.push({ type: 'botTurned', position: copy(bot.motion.position) });
}

export function steerAlly(game: Game, bot: Bot): void {
  const { state, tuning } = game;
  const { position } = bot.motion;
  const owner = playerWithId(game, bot.allyOf);
  if (owner && (state.tick + bot.id) % PLAN_TICKS === 0) {
    const foe = nextFoe(game, position, SIGHT);
    const isNear = foe && flatDistance(placeOf(foe), position) < tuning.allies.range;
    if (isNear && !isRunning(bot.reload) && hasFooting(game, bot))
      return hurlSelf(game, bot, foe, owner);
    const isByOwner = distance(owner.motion.position, position) < FOLLOW_DISTANCE;
    const idle = isByOwner || isNear ? position : owner.motion.position;
    planRoute(game, bot, foe && !isNear ? placeOf(foe) : idle);
  }
  followRoute(game, bot);
}

function hurlSelf(game: Game, bot: Bot, foe: Foe, owner: Player): void {
  const { allies, world } = game.tuning;
  const flight = { speed: allies.speed, gravity: world.gravity, damping: world.linearDamping };
  const velocity = leadFoe(bot.motion.position, foe, flight);
  face(bot, velocity);
  setVelocity(game, bot, velocity);
  // It is no throw to the gambits, but harms as one does.
  creditLaunch(game, bot, owner.id, 'throw');
  enterMode(game, bot, 'overturned', FLIGHT_SECONDS);
  bot.reload = timerFor(allies.reloadSeconds);
  announceBot(game, bot, 'botAttacked');
}

/** Allies die with the core, so that they never keep a round from ending. */
export function dismissAllies(game: Game): void {
  if (game.state.sphere.core > 0) return;
  for (const bot of game.state.bots.filter(({ allyOf }) => allyOf !== null)) dismissBot(game, bot);
}
