// What the coins' definitions mean to painters and shaders.

import type { CoinColor, CoinLook } from '../game/view/coin-look';
import { COIN_LOOKS } from '../game/view/coin-looks';
import type { CoinKind } from '../game/view/kinds';
import type { WorldView } from '../game/view/world-view';
import { keysOf, mapValues } from '../math/records';
import { PALETTE, type Rgb, rgb } from './palette';

type FaceColor = CoinColor | 'ice';

/** The names are those of functions in shaders/chunks/coin-shapes.glsl. */
interface Face {
  outline: CoinLook['outline'] | 'burst';
  emblem: CoinLook['emblem'] | 'shards';
  colors: readonly [FaceColor, FaceColor?];
}

/** By symbol. The last is that of any coin that refills the orbit. */
const FACES: Face[] = [
  ...Object.values(COIN_LOOKS),
  { outline: 'burst', emblem: 'shards', colors: ['ice'] },
];

/** The gains make them look equally bright. */
const COLORS: Record<FaceColor, { color: Rgb; gain: number }> = {
  blue: { color: PALETTE.blue, gain: 1.3 },
  red: { color: PALETTE.ember, gain: 1.2 },
  green: { color: PALETTE.leaf, gain: 0.8 },
  yellow: { color: PALETTE.yellow, gain: 0.8 },
  violet: { color: PALETTE.violet, gain: 1.2 },
  ice: { color: rgb(0xb4efff), gain: 0.6 },
};

/** `symbol` is the number by which shaders know the coin. */
export const COIN_PAINTS = mapValues(COIN_LOOKS, ({ colors: [left, right = left] }, coin) => ({
  color: COLORS[right].color,
  secondColor: COLORS[left].color,
  symbol: keysOf(COIN_LOOKS).indexOf(coin),
}));

const REFILL_PAINT = { color: COLORS.ice.color, symbol: FACES.length - 1 };

interface Onlooker {
  state: WorldView;
  followedIndex: number | null;
}

/** Whether the followed golem would get shards for it. */
export function isRefill({ state, followedIndex }: Onlooker, coin: CoinKind): boolean {
  return state.players[followedIndex ?? 0]?.stats.capped[coin] === true;
}

export function coinPaintIn(frame: Onlooker, coin: CoinKind): { color: Rgb; symbol: number } {
  return isRefill(frame, coin) ? REFILL_PAINT : COIN_PAINTS[coin];
}

function bySymbol(signature: string, expressionOf: (look: Face) => string): string {
  const returns = FACES.map(
    (look, symbol, { length }) =>
      `${symbol < length - 1 ? `if (symbol < ${symbol}.5) ` : ''}return ${expressionOf(look)};`,
  );
  return `${signature}(vec2 point, float symbol) {\n${returns.join('\n')}\n}`;
}

function glslColor(name: FaceColor): string {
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
