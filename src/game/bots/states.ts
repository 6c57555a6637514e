import { copy } from '../../math/vec3';
import { TICK_SECONDS } from '../core/command';
import type { BotDef, Game } from '../core/context';
import type { Bot } from '../core/state';
import { stoppedTimer, timerFor } from '../core/timer';
import type { BotKind } from '../view/kinds';
import type { BotMode } from '../view/names';

export function defOf({ content }: Game, { bot }: { bot: BotKind }): BotDef {
  return content.bots[bot];
}

/** Without `seconds`, the mode lasts until something ends it. */
export function enterMode(game: Game, bot: Bot, mode: BotMode, seconds?: number): void {
  if (bot.mode !== mode) bot.modeTick = game.state.tick;
  if (mode !== 'attacking') defOf(game, bot).forgetAttack?.(bot);
  bot.mode = mode;
  bot.modeTimer = seconds === undefined ? stoppedTimer() : timerFor(seconds);
}

export function announceBot(
  { events }: Game,
  { id, bot, motion }: Bot,
  type: 'botForming' | 'botFormed' | 'botWindup' | 'botAttacked',
): void {
  events.push({ type, id, bot, position: copy(motion.position) });
}

export function overturnBot(game: Game, bot: Bot): void {
  enterMode(game, bot, 'overturned', game.tuning.bots.overturnSeconds);
}

export function recoverBot(game: Game, bot: Bot): void {
  enterMode(game, bot, 'recovering', game.tuning.bots.recoverSeconds);
}

export function isRamming(game: Game, bot: Bot): boolean {
  return bot.mode === 'attacking' && 'ram' in defOf(game, bot);
}

export function endRam(game: Game, bot: Bot): void {
  if (isRamming(game, bot)) recoverBot(game, bot);
}

/** 1 at first. It grows with the rounds, and by the second once the core is dead. */
export function fierceness({ state, tuning: { bots } }: Game): number {
  const { round, sphere, tick } = state;
  const stalledSeconds = round.stage === 'sweep' ? (tick - sphere.coreDeadTick) * TICK_SECONDS : 0;
  const added = bots.roundFierceness * (round.number - 1) + bots.sweepFierceness * stalledSeconds;
  return Math.min(bots.maxFierceness, 1 + added);
}

/** Fierceness for what moves. It grows more gently, so that attacks can still be dodged. */
export function haste(game: Game): number {
  return Math.sqrt(fierceness(game));
}
