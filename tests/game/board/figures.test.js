import { shardShapes } from '../../../src/arena/shapes/shards';
import { figureCenter } from '../../../src/game/core/body-specs';
import { BUTTON } from '../../../src/game/core/command';
import {
  jumpToRound,
  placeBot,
  placeCoin,
  placePlayer,
  strike,
} from '../../../src/game/edits/staging';
import { statsFrom } from '../../../src/game/upgrades/upgrades';
import { UP, ZERO, add, copy, dot, flatDistance, normalize, vec3 } from '../../../src/math/vec3';
import {
  WALL,
  emptyCourt,
  emptyGame,
  golemOf,
  hitsOn,
  lookAt,
  newGame,
  ofType,
  play,
  playUntil,
  standFigure,
  stun,
  tick,
} from '../support/stage.js';

const NORTH = vec3(0, 0, -1);

test.each([
  ['pawn', 1, 'roller'],
  ['knight', 2, 'leaper'],
  ['bishop', 2, 'sniper'],
  ['rook', 3, 'framer'],
  ['queen', 4, 'warden'],
  ['king', 5, 'warden'],
])('a %s takes %d bolts, and leaves shards, its coin and a %s', (piece, bolts, bot) => {
  const game = emptyGame();
  const figure = standFigure(game, piece, 0, -7, 'power');
  const fire = { ...lookAt(game, figureCenter(figure)), buttons: BUTTON.bolt };
  const events = playUntil(game, () => figure.hp === 0, 3, fire);
  const { shards, coins, bots, score } = game.state;
  expect(hitsOn(events, figure)).toHaveLength(bolts);
  expect(shards).toHaveLength(shardShapes(piece).length);
  expect(coins).toMatchObject([{ coin: 'power' }]);
  expect(bots).toMatchObject([{ bot, mode: 'forming' }]);
  expect(score).toBe(25);
});

test('shards keep the momentum of the blow', () => {
  const game = emptyGame();
  strike(game, standFigure(game, 'rook', 8, 0), 100, NORTH);
  play(game, 0.2);
  const total = game.state.shards.reduce((sum, { motion }) => add(sum, motion.velocity), ZERO);
  expect(dot(normalize(total), NORTH)).toBeGreaterThan(0.8);
});

test('a figure or a bot that is killed twice in a tick dies once', () => {
  const game = emptyGame();
  for (const victim of [standFigure(game, 'pawn', 8, 0), placeBot(game, 'roller', vec3(-8))]) {
    strike(game, victim, 1000, NORTH);
    strike(game, victim, 1000, NORTH);
  }
  tick(game);
  expect(game.state.tally).toMatchObject({ figuresBroken: 1, botsKilled: 1 });
});

test('past the budget the oldest shards go', () => {
  const game = emptyGame({ tuning: { shards: { budget: 32 } } });
  for (const [index, piece] of ['pawn', 'rook', 'queen', 'king', 'king'].entries()) {
    strike(game, standFigure(game, piece, 3 * index, -8), 100, NORTH);
    expect(game.state.shards.length).toBeLessThanOrEqual(32);
  }
  const sources = game.state.shards.map(({ source }) => source);
  expect(sources).not.toContain('pawn');
  expect(sources.filter((source) => source === 'king')).toHaveLength(
    2 * shardShapes('king').length,
  );
});

test('the board holds 8 figures, then 4 more a round up to 32, each on its own square', () => {
  const game = newGame();
  const counts = [1, 2, 3, 7, 8].map((round) => {
    if (round > 1) jumpToRound(game, round);
    play(game, 2.5);
    return new Set(game.state.figures.map(({ position }) => `${position.x},${position.z}`)).size;
  });
  expect(counts).toEqual([8, 12, 16, 32, 32]);
  expect(game.state.figures.filter(({ forming }) => forming.left > 0)).toEqual([]);
});

test('round 1 shows all six pieces, and two red and green coins', () => {
  const { figures } = newGame().state;
  expect(new Set(figures.map(({ piece }) => piece)).size).toBe(6);
  expect(figures.filter(({ coin }) => coin === 'power')).toHaveLength(2);
});

test('a figure never forms inside the golem', () => {
  const game = newGame();
  const square = copy(game.state.figures[0].position);
  placePlayer(game, 0, square, 0);
  play(game, 3);
  expect(flatDistance(golemOf(game).motion.position, square)).toBeLessThan(0.01);
  expect(game.state.figures.filter(({ forming }) => forming.left === 0)).toHaveLength(8);
});

test('clearing the board strikes the core through the shield for a sixth, whatever the coins', () => {
  const game = emptyGame();
  const { sphere } = game.state;
  placeCoin(game, 'power', golemOf(game).motion.position);
  const pawns = [standFigure(game, 'pawn', 8, 0), standFigure(game, 'pawn', -8, 0)];
  const cores = pawns.map((pawn) => {
    strike(game, pawn, 10, NORTH);
    tick(game);
    return sphere.core;
  });
  expect(cores).toEqual([sphere.maxCore, Math.round((sphere.maxCore * 5) / 6)]);
  expect(sphere.shield).toBe(sphere.maxShield);
});

describe('a coin', () => {
  test('is taken once by a golem that dashes through it', () => {
    const game = emptyGame({ tuning: { golem: { dashSpeed: 40 }, coins: { pickUpRadius: 0.5 } } });
    placeCoin(game, 'rate', vec3(0.45, 1, -3));
    expect(ofType(play(game, 1, { buttons: BUTTON.dash }), 'coinTaken')).toHaveLength(1);
  });

  test('is never taken through the wall', () => {
    const tuning = { coins: { pickUpRadius: 3 } };
    const game = emptyCourt({ at: vec3(WALL.face - 0.5, 0, WALL.z), tuning });
    placeCoin(game, 'rate', vec3(WALL.back + 0.3, 1, WALL.z));
    placeCoin(game, 'jump', vec3(WALL.face - 2.3, 1, WALL.z));
    expect(ofType(play(game, 0.5), 'coinTaken')).toMatchObject([{ coin: 'jump' }]);
  });

  test('drifts up until only a jump reaches it, and then vanishes', () => {
    const game = emptyGame();
    placeCoin(game, 'rate', vec3(5, 1, 0));
    placeCoin(game, 'rate', vec3(-5, 1, 0));
    play(game, 8);
    placePlayer(game, 0, vec3(5, 0, 0), 0);
    expect(ofType(play(game, 0.2), 'coinTaken')).toHaveLength(0);
    expect(ofType(play(game, 1, { buttons: BUTTON.jump }), 'coinTaken')).toHaveLength(1);
    play(game, 9);
    expect(game.state.coins).toEqual([]);
  });

  test('gives its boost, up to the cap', () => {
    const few = statsFrom(emptyGame(), { rate: 2, power: 2, jump: 2 });
    expect([few.fireRate, few.sphereDamage, few.golem.jumpHeight].map((x) => x.toFixed(4))).toEqual(
      ['1.1600', '1.3225', '1.7000'],
    );
    const many = statsFrom(emptyGame(), { rate: 99, power: 0, jump: 99 });
    expect(many).toMatchObject({
      fireRate: 2.5,
      throwDamage: 2.5,
      sphereDamage: 1,
      golem: { jumpHeight: 3.5 },
    });
  });

  test('that is red and green adds damage to the sphere only', () => {
    const game = emptyGame();
    const bot = stun(placeBot(game, 'roller', vec3(6, 0, -6)));
    for (let i = 0; i < 5; i++) placeCoin(game, 'power', golemOf(game).motion.position);
    tick(game);
    const damageAt = (point) => {
      const events = play(game, 0.8, { ...lookAt(game, point), buttons: BUTTON.bolt });
      return ofType(events, 'hit').at(-1).damage;
    };
    expect(damageAt(bot.motion.position)).toBe(10);
    expect(damageAt(game.state.sphere.position)).toBe(20);
  });
});

describe('the wall', () => {
  const stackOf = (game) =>
    game.state.blocks.filter(({ motion }) => Math.abs(motion.position.z - WALL.z) < 0.4);

  test('drops the blocks above one that breaks, also once they sleep', () => {
    const game = emptyCourt({ tuning: { shards: { lifeSeconds: 2 } } });
    const top = stackOf(game).at(-1);
    for (const height of [2.1, 1.5]) {
      strike(game, stackOf(game)[0], 1000, vec3(1));
      play(game, 5);
      expect(top.motion.position.y).toBeLessThan(height + 0.05);
    }
  });

  test('is rebuilt for the next round, except where the golem stands', () => {
    const game = emptyCourt();
    const whole = game.state.blocks.length;
    for (const block of [...game.state.blocks]) strike(game, block, 1000, UP);
    placePlayer(game, 0, vec3(WALL.face + 0.5, 0, WALL.z), 0);
    tick(game);
    jumpToRound(game, 2);
    expect(stackOf(game)).toEqual([]);
    expect(game.state.blocks.length).toBeGreaterThanOrEqual(whole - 10);
  });
});
