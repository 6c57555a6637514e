import { COIN_KINDS } from '../../src/game/upgrades/coin-kinds';
import { GAMBIT_LOOKS } from '../../src/game/view/gambit-looks';
import { distance, vec3 } from '../../src/math/vec3';
import { poseGolem } from '../../src/render/actors/golem-pose';
import { pointOnArc } from '../../src/render/actors/throw-arc';
import { COIN_PAINTS, coinPaintIn } from '../../src/render/coin-paints';
import { burdenOf, standingGait } from '../../src/render/effect-state/golem-gait';
import { GOLEM_GROWTHS } from '../../src/render/models/golem-growths';
import { PLAIN_OUTFIT } from '../../src/game/view/outfits';
import { golemModel } from '../../src/render/models/golem';
import { liveryOf } from '../../src/render/models/golem-livery';

const NO_COINS = Object.fromEntries(COIN_KINDS.map((coin) => [coin, 0]));
const runAt = (round, coins, gambits = [], lacks = {}) => ({
  round,
  player: { upgrades: { ...NO_COINS, ...coins }, gambits, stats: { lacks } },
});

function pose(weights) {
  const still = { recoilLeft: 0, recoilRight: 0, flinch: 0, hurl: 0, heave: 0, seconds: 0 };
  const stance = { ...standingGait().now, ...still, feet: vec3(), facing: 0, ...weights };
  return poseGolem(stance, runAt(1));
}

test('the drawn arc is the flight under gravity through its three points', () => {
  const flight = (t) => vec3(1 + 20 * t, 2 + 6 * t - 9 * t * t, -3 * t);
  const arc = { from: flight(0), middle: flight(0.4), to: flight(0.8) };
  for (const share of [0, 0.2, 0.5, 0.9, 1])
    expect(distance(pointOnArc(arc, share), flight(0.8 * share))).toBeCloseTo(0);
});

test('a coin looks like a refill only to a golem whose kind is capped', () => {
  const players = [{ stats: { capped: {} } }, { stats: { capped: { rate: true } } }];
  const symbolFor = (followedIndex, coin) =>
    coinPaintIn({ state: { players }, followedIndex }, coin).symbol;
  expect(symbolFor(0, 'rate')).toBe(COIN_PAINTS.rate.symbol);
  expect(symbolFor(1, 'jump')).toBe(COIN_PAINTS.jump.symbol);
  expect(COIN_KINDS.map((coin) => COIN_PAINTS[coin].symbol)).not.toContain(symbolFor(1, 'rate'));
});

test('the golem raises its left hand to a load, and sinks lower under a heavier one', () => {
  const carrying = (mass) => pose({ carry: 1, burden: burdenOf(mass) });
  const hipHeight = (mass) => carrying(mass).joints[0].position.y;
  expect(carrying(25).leftHand.y).toBeGreaterThan(2);
  expect(pose({}).leftHand.y).toBeLessThan(1);
  expect(hipHeight(75)).toBeLessThan(hipHeight(12) - 0.02);
});

test('the golem starts bare, and gains parts with rounds and with each kind of coin', () => {
  const partsIn = (run) => GOLEM_GROWTHS.filter((growth) => growth.size(run) > 0).length;
  expect(partsIn(runAt(1))).toBe(0);
  expect(partsIn(runAt(5))).toBeGreaterThan(partsIn(runAt(2)));
  expect(partsIn(runAt(10))).toBeGreaterThan(partsIn(runAt(5)));
  for (const coin of COIN_KINDS) expect(partsIn(runAt(1, { [coin]: 1 }))).toBeGreaterThan(0);
});

test('each family grows a part of its own, and its promotion a second', () => {
  const partsWith = (...held) =>
    GOLEM_GROWTHS.filter(({ size }) => size(runAt(1, {}, ...held)) > 0);
  for (const { id, price } of GAMBIT_LOOKS.values())
    expect(partsWith([id])).toHaveLength(price ? 1 : 2);
  expect(partsWith([...GAMBIT_LOOKS.keys()])).toHaveLength(12);
  expect(partsWith([], { orb: true }).map(({ on }) => on)).toEqual(['rightForearm']);
});

test('the pose has a joint for each group of the model', () => {
  expect(pose({}).joints).toHaveLength(
    new Set(golemModel(liveryOf(PLAIN_OUTFIT, null)).map(({ group }) => group)).size,
  );
});
