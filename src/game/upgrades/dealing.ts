// Which coins figures hold and bots drop.

import { chance, pickWeighted } from '../../math/random';
import { keysOf } from '../../math/records';
import type { Game } from '../core/context';
import type { Launch } from '../core/launch';
import type { CoinKind } from '../view/kinds';
import type { Figure } from '../view/world-view';

export function isRationed({ content }: Game, coin: CoinKind): boolean {
  return !content.upgrades[coin].share;
}

function rationedCoin(game: Game): CoinKind {
  return keysOf(game.content.upgrades).find((coin) => isRationed(game, coin)) ?? commonCoin(game);
}

function commonCoin({ state, tuning, content: { upgrades } }: Game): CoinKind {
  return pickWeighted(
    state.random,
    keysOf(upgrades),
    (coin) => upgrades[coin].share?.(tuning) ?? 0,
  );
}

/** The rationed coin multiplies, so its number is fixed or it would outgrow the sphere. */
export function dealCoins(
  game: Game,
  count: number,
  dealt: readonly Figure[],
  hasRation = true,
): CoinKind[] {
  const round = game.state.round.number;
  // At 1.5 this deals 2, 1, 2, 1, so that no run is luckier than another.
  const dealtBy = (number: number) => Math.ceil(game.tuning.figures.powerCoins * number);
  const standing = dealt.filter(({ coin }) => isRationed(game, coin)).length;
  const ration = dealtBy(round) - dealtBy(round - 1) - standing;
  return Array.from({ length: count }, (_, index) =>
    hasRation && index < ration ? rationedCoin(game) : commonCoin(game),
  );
}

/** `launch` is how the thing that made the kill was set going. */
export function randomDrop(game: Game, launch?: Launch | null): CoinKind | null {
  const { random } = game.state;
  const { throwPowerChance, volleyPowerChance, dropChance, dropPowerShare } = game.tuning.coins;
  if (launch?.by === 'throw' && chance(random, throwPowerChance)) return rationedCoin(game);
  if (launch?.by === 'volley' && chance(random, volleyPowerChance)) return rationedCoin(game);
  if (!chance(random, dropChance)) return null;
  return chance(random, dropPowerShare) ? rationedCoin(game) : commonCoin(game);
}
