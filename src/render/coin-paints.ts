// What the coins' definitions mean to painters and shaders.

import type { CoinColor, CoinLook } from '../game/view/coin-look';
import { COIN_LOOKS } from '../game/view/coin-looks';
import { keysOf, mapValues } from '../math/records';
import { PALETTE, type Rgb } from './palette';

/** The gains make them look equally bright. */
const COLORS: Record<CoinColor, { color: Rgb; gain: number }> = {
  blue: { color: PALETTE.blue, gain: 1.3 },
  red: { color: PALETTE.ember, gain: 1.2 },
  green: { color: PALETTE.leaf, gain: 0.8 },
  yellow: { color: PALETTE.yellow, gain: 0.8 },
  violet: { color: PALETTE.violet, gain: 1.2 },
};

/** `symbol` is the number by which shaders know the coin. */
export const COIN_PAINTS = mapValues(COIN_LOOKS, ({ colors: [left, right = left] }, coin) => ({
  color: COLORS[right].color,
  secondColor: COLORS[left].color,
  symbol: keysOf(COIN_LOOKS).indexOf(coin),
}));

function bySymbol(signature: string, expressionOf: (look: CoinLook) => string): string {
  const returns = Object.values(COIN_LOOKS).map(
    (look, symbol, { length }) =>
      `${symbol < length - 1 ? `if (symbol < ${symbol}.5) ` : ''}return ${expressionOf(look)};`,
  );
  return `${signature}(vec2 point, float symbol) {\n${returns.join('\n')}\n}`;
}

function glslColor(name: CoinColor): string {
  const { color, gain } = COLORS[name];
  return `vec3(${color.join(', ')}) * ${gain}`;
}

/** Shaders get these functions by including "coins". */
export const COINS_CHUNK = [
  '#include "chunks/coin-shapes"',
  bySymbol('float coinOutline', ({ outline }) => `${outline}Outline(point)`),
  bySymbol('float coinRadius', ({ outline }) => `${outline}Radius(abs(point))`),
  bySymbol('float coinEmblem', ({ emblem }) => `${emblem}Emblem(point)`),
  bySymbol('vec3 coinColor', ({ colors: [left, right] }) =>
    right ? `coinHalves(point, ${glslColor(left)}, ${glslColor(right)})` : glslColor(left),
  ),
].join('\n');
