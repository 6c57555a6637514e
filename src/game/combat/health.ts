// The full health of each thing follows from the tuning, the round and the party.

import type { PieceKind } from '../../arena/shapes/sizes';
import { clamp, wholePower } from '../../math/scalar';
import type { Game } from '../core/context';
import type { Bot, GameState } from '../core/state';
import type { Tuning } from '../tuning/tuning-schema';
import { presentPlayers } from '../view/party';

const HITS_TO_BREAK: Record<PieceKind, number> = {
  pawn: 1,
  knight: 2,
  bishop: 2,
  rook: 3,
  queen: 4,
  king: 5,
};

/** Past 2^53 a number cannot lose a few points, and a hit would do nothing. */
const MOST_HEALTH = 1e15;

export function figureHealth({ bolt }: Tuning, piece: PieceKind): number {
  return Math.round(bolt.damage) * HITS_TO_BREAK[piece];
}

export function botHealth(
  { state, content }: Game,
  { bots }: Tuning,
  bot: Pick<Bot, 'elite' | 'share'>,
): number {
  const usual = bots.hp * wholePower(bots.hpGrowth, state.round.number - 1);
  const share = bot.share * (bot.elite ? content.elites[bot.elite].health : 1);
  return clamp(Math.round(usual * share), 1, MOST_HEALTH);
}

export function sphereHealth(tuning: Tuning, state: GameState, pool: 'shield' | 'core'): number {
  const { sphere, party } = tuning;
  const friends = Math.max(0, presentPlayers(state).length - 1);
  const solo =
    sphere[pool] * state.sphere.shares[pool] * wholePower(sphere.growth, state.round.number - 1);
  const full = 10 * Math.round((solo * (1 + party.sphereShare * friends)) / 10);
  return clamp(full, pool === 'core' ? 10 : 0, MOST_HEALTH);
}

/** Both pools keep their share. */
export function fitSphereToParty({ state, tuning }: Game): void {
  const { sphere } = state;
  const maxCore = sphereHealth(tuning, state, 'core');
  const maxShield = sphereHealth(tuning, state, 'shield');
  sphere.core = sameShare(sphere.core, sphere.maxCore, maxCore);
  sphere.shield = sameShare(sphere.shield, sphere.maxShield, maxShield);
  sphere.maxCore = maxCore;
  sphere.maxShield = maxShield;
}

/** Each thing keeps its share of its health, and none dies or revives. */
export function retuneHealth(game: Game, before: Tuning): void {
  const { state, tuning } = game;
  const refit = (thing: { hp: number; maxHp: number }, fullHealth: (of: Tuning) => number) => {
    const maxHp = fullHealth(tuning);
    if (maxHp === fullHealth(before)) return;
    thing.hp = sameShare(thing.hp, thing.maxHp, maxHp);
    thing.maxHp = maxHp;
  };
  for (const player of state.players) refit(player, ({ golem }) => golem.hp);
  for (const bot of state.bots) refit(bot, (of) => botHealth(game, of, bot));
  for (const figure of state.figures) refit(figure, (of) => figureHealth(of, figure.piece));
  for (const block of state.blocks) refit(block, ({ wall }) => wall.blockHp);
  for (const slab of state.slabs) refit(slab, ({ giants }) => giants.slabHp);

  const { sphere } = state;
  const core = { hp: sphere.core, maxHp: sphere.maxCore };
  const shield = { hp: sphere.shield, maxHp: sphere.maxShield };
  refit(core, (of) => sphereHealth(of, state, 'core'));
  refit(shield, (of) => sphereHealth(of, state, 'shield'));
  sphere.core = core.hp;
  sphere.maxCore = core.maxHp;
  sphere.shield = core.hp > 0 ? shield.hp : 0;
  sphere.maxShield = shield.maxHp;
}

function sameShare(hp: number, oldMax: number, newMax: number): number {
  if (oldMax === 0) return newMax;
  if (hp === 0) return 0;
  return Math.min(newMax, Math.max(1, Math.round((hp * newMax) / oldMax)));
}
