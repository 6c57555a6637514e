import { ZERO, addScaled, copy } from '../../math/vec3';
import type { Blow } from '../combat/blow';
import { awardPoints, isPhysicsKill, killStyleOf, raiseCombo, weaponOf } from '../combat/score';
import type { Game } from '../core/context';
import { removeEntity } from '../core/entities';
import type { Bot } from '../core/state';
import { dropCoin } from '../upgrades/coins';
import { randomDrop } from '../upgrades/dealing';
import { shatter } from '../world/shards';
import { hasDome, strikeDome } from './domes';
import { defOf } from './states';

export function hurtBot(game: Game, bot: Bot, blow: Blow): number {
  const ram = bot.mode === 'attacking' ? defOf(game, bot).ram?.(game.tuning) : undefined;
  const damage = Math.round(blow.damage * (ram?.armour ?? 1) * frailtyOf(game, bot, blow));
  if (blow.cause === 'impact' && hasDome(bot)) strikeDome(game, bot, blow.position, damage);
  bot.hp = Math.max(0, bot.hp - damage);
  bot.hitTick = game.state.tick;
  if (bot.hp === 0) killBot(game, bot, blow);
  return damage;
}

function frailtyOf({ state, content, tuning }: Game, bot: Bot, blow: Blow): number {
  if (bot.allyOf !== null) return blow.playerId === null ? 1 : tuning.allies.frailty;
  const marks = state.marks.filter(({ bodyId }) => bodyId === bot.id);
  const facts = [
    ...marks.map(({ mark }) => content.marks[mark]),
    bot.elite && content.elites[bot.elite],
  ];
  return facts.reduce((factor, fact) => factor * (fact?.frailty?.(blow) ?? 1), 1);
}

/** It falls apart with nobody's hand in it. */
export function dismissBot(game: Game, bot: Bot): void {
  killBot(game, bot, { cause: 'impact', carry: ZERO, playerId: null });
}

export function ringOutBot(game: Game, bot: Bot): void {
  const { launch } = bot;
  killBot(game, bot, { cause: 'fall', carry: ZERO, playerId: launch?.playerId ?? null, launch });
}

function killBot(
  game: Game,
  bot: Bot,
  blow: Pick<Blow, 'cause' | 'carry' | 'playerId' | 'launch' | 'traits'>,
): void {
  const { cause, carry, playerId, launch } = blow;
  const { state } = game;
  const { position, rotation, velocity } = bot.motion;
  bot.hp = 0;
  removeEntity(game, bot);
  const shardVelocity = addScaled(carry, velocity, 0.5);
  shatter(game, { source: 'bot', stuff: bot.bot, position, rotation }, shardVelocity);
  if (state.phase === 'over' || bot.allyOf !== null) return;

  const style = killStyleOf(cause, launch);
  const points = awardPoints(game, 'bot', style);
  if (isPhysicsKill(style)) raiseCombo(game);
  state.tally.botsKilled++;
  state.tally.kills[style]++;
  const credit = {
    style,
    weapon: weaponOf(cause, launch),
    playerId,
    links: launch?.links ?? 0,
    points,
  };
  game.events.push({
    type: 'botKilled',
    id: bot.id,
    bot: bot.bot,
    cause,
    ...credit,
    launch,
    traits: blow.traits,
    position: copy(position),
  });
  const coin = cause === 'fall' || bot.isUnpaid ? null : randomDrop(game, launch);
  if (coin) dropCoin(game, coin, position);
  if (bot.elite) game.content.elites[bot.elite].onBreak?.(game, position, bot.bot);
}
