// What a blow does to a giant.

import type { Blow } from '../../combat/blow';
import type { Game } from '../../core/context';
import type { Slab } from '../../core/state';
import { hurtSphere } from '../core';
import { shedAround } from './armour';

export function hurtCore(game: Game, blow: Blow): number {
  const { state, tuning, content } = game;
  const { giant } = state;
  if (!giant || giant.act === 'rising') return 0;
  const { shotShare, stunnedFrailty } = tuning.giants;
  const factors = [
    blow.cause === 'bolt' || blow.cause === 'blast' ? shotShare : 1,
    giant.act === 'stunned' ? stunnedFrailty : 1,
    ...giant.traits
      .map((trait) => content.elites[trait])
      .map(({ frailty, health }) => Math.sqrt((frailty?.(blow) ?? 1) / health)),
  ];
  return hurtSphere(game, {
    ...blow,
    damage: factors.reduce((damage, factor) => damage * factor, blow.damage),
  });
}

/** A blast reaches the core by itself, so only other blows are passed on. */
export function hurtArmour(game: Game, slab: Slab, blow: Blow): number {
  const { state, tuning } = game;
  const { giant } = state;
  if (!giant || slab.slot === null || giant.act === 'rising') return 0;
  const { armourShare, slabHp } = tuning.giants;
  slab.hp = Math.max(0, slab.hp - Math.round(blow.damage));
  slab.hitTick = state.tick;
  if (slab.hp === 0)
    shedAround(game, giant, slab.motion.position, blow.damage > 2 * slabHp ? 2 : 1);
  return blow.cause === 'blast'
    ? 0
    : hurtCore(game, { ...blow, damage: blow.damage * armourShare });
}
