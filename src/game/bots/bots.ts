// The state machine that all bots share:
// forming -> hunting -> windup -> attacking -> recovering -> hunting, and from any mode with a
// body, a hard blow leads to overturned -> recovering.

import { yawOf, forwardOf } from '../../math/heading';
import { addScaled, subtract, type Vec3 } from '../../math/vec3';
import { creditLaunch } from '../combat/credit';
import type { Game } from '../core/context';
import type { Bot, Player } from '../core/state';
import { countDown, isRunning, timerFor } from '../core/timer';
import { steerAlly } from './allies';
import { choosePrey } from './prey';
import { announceBot, defOf, enterMode, fierceness, haste, isRamming, recoverBot } from './states';
import { finishForming } from './summons';
import {
  escapeIfStuck,
  followRoute,
  forgetRoute,
  hasFooting,
  noteHeadway,
  planRoute,
  standStill,
} from './walking';

/** Bots take turns to think, which spreads the cost of finding paths. */
export const THINK_TICKS = 12;

const GUARD = { distance: 4.2, spread: 0.35 };

export function steerBots(game: Game): void {
  for (const bot of game.state.bots) {
    bot.previousFacing = bot.facing;
    countDown(bot.reload);
    defOf(game, bot).onTick?.(game, bot);
    if (bot.elite && bot.mode !== 'forming')
      game.content.elites[bot.elite].onTick?.(game, bot.motion.position, 1);
    const hasEnded = countDown(bot.modeTimer);
    const prey = choosePrey(game, bot);
    switch (bot.mode) {
      case 'forming':
        if (hasEnded) finishForming(game, bot);
        break;
      case 'hunting':
        if (bot.allyOf !== null) steerAlly(game, bot);
        else if (prey) hunt(game, bot, prey);
        else standStill(game, bot);
        break;
      case 'windup':
        if (hasEnded) startAttack(game, bot, prey);
        else windUp(game, bot, prey);
        break;
      case 'attacking':
        if (hasEnded) recoverBot(game, bot);
        else defOf(game, bot).attack(game, bot, false);
        break;
      case 'recovering':
        standStill(game, bot);
        if (hasEnded) resumeHunt(game, bot);
        break;
      case 'overturned':
        if (hasEnded) recoverBot(game, bot);
        break;
    }
  }
}

function hunt(game: Game, bot: Bot, prey: Player): void {
  const def = defOf(game, bot);
  if ((game.state.tick + bot.id) % THINK_TICKS === 0) {
    const isReady = !isRunning(bot.reload) && hasFooting(game, bot);
    if (isReady && def.canAttack(game, bot, prey)) {
      enterMode(game, bot, 'windup', def.timing(game.tuning).windupSeconds / haste(game));
      announceBot(game, bot, 'botWindup');
      def.aim(game, bot, prey);
      return;
    }
    planRoute(game, bot, guardPost(game, bot, prey) ?? def.destination(game, bot, prey));
  }
  followRoute(game, bot);
  escapeIfStuck(game, bot);
}

/** Between the boss and the golem, side by side with the other guards. */
function guardPost({ state }: Game, bot: Bot, prey: Player): Vec3 | undefined {
  if (!bot.isGuard || !state.giant || state.sphere.core === 0) return undefined;
  const place = state.bots.filter(({ isGuard }) => isGuard).indexOf(bot);
  const yaw =
    yawOf(subtract(prey.motion.position, state.giant.base)) +
    (place % 2 === 0 ? 1 : -1) * GUARD.spread;
  return addScaled(state.giant.base, forwardOf(yaw), GUARD.distance);
}

function windUp(game: Game, bot: Bot, prey: Player | undefined): void {
  standStill(game, bot);
  if (prey) defOf(game, bot).aim(game, bot, prey);
}

function startAttack(game: Game, bot: Bot, prey: Player | undefined): void {
  const def = defOf(game, bot);
  const { attackSeconds, reloadSeconds } = def.timing(game.tuning);
  enterMode(game, bot, 'attacking', attackSeconds);
  const busySeconds = attackSeconds + game.tuning.bots.recoverSeconds;
  bot.reload = timerFor(busySeconds + reloadSeconds / fierceness(game));
  if (prey && isRamming(game, bot)) creditLaunch(game, bot, prey.id, 'dodge');
  announceBot(game, bot, 'botAttacked');
  def.attack(game, bot, true);
}

function resumeHunt(game: Game, bot: Bot): void {
  enterMode(game, bot, 'hunting');
  forgetRoute(bot);
  noteHeadway(game, bot);
}
