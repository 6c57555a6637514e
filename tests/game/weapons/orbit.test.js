import fc from 'fast-check';
import * as v from 'valibot';
import { dealBlow } from '../../../src/game/combat/damage';
import { BUTTON } from '../../../src/game/core/command';
import { countShards } from '../../../src/game/core/entities';
import { createRunReporter } from '../../../src/game/core/run-report';
import {
  jumpToRound,
  placeBot,
  placeCoin,
  placePlayer,
  placeProp,
} from '../../../src/game/edits/staging';
import { saveRound } from '../../../src/game/modes/saved-round';
import { SAVED_ROUND_SCHEMA } from '../../../src/game/modes/saved-round-schema';
import { statsFrom } from '../../../src/game/upgrades/upgrades';
import { addToOrbit } from '../../../src/game/weapons/orbit';
import { findEscapes } from '../../../src/game/world/escapes';
import { shatter } from '../../../src/game/world/shards';
import { NO_ROTATION } from '../../../src/math/quat';
import { UP, ZERO, vec3 } from '../../../src/math/vec3';
import {
  WALL,
  emptyCourt,
  emptyGame,
  fling,
  golemOf,
  grab,
  lookAt,
  newGame,
  ofType,
  play,
  standFigure,
  stun,
  tick,
} from '../support/stage.js';

function heap(game, x, z, source = 'rook') {
  shatter(game, { source, stuff: 'white', rotation: NO_ROTATION, position: vec3(x, 0, z) }, ZERO);
}

function arm(game, source = 'pawn', count = 12) {
  for (let index = 0; index < count; index++) {
    addToOrbit(game, golemOf(game), { source, index: index % 9, stuff: 'white' }, ZERO);
  }
  return game;
}

function fireAt(game, point, seconds = 1.5) {
  tick(game);
  const view = lookAt(game, point);
  return [...tick(game, { ...view, buttons: BUTTON.volley }), ...play(game, seconds, view)];
}

const dummy = (game, x, z) =>
  Object.assign(stun(placeBot(game, 'roller', vec3(x, 0, z))), { hp: 5000, maxHp: 5000 });

function hurt(game, cause = 'ring') {
  golemOf(game).grace.left = 0;
  return dealBlow(game, golemOf(game).id, {
    cause,
    damage: 2,
    position: ZERO,
    normal: UP,
    carry: ZERO,
    playerId: null,
  });
}

describe('the orbit', () => {
  test('takes up resting shards nearby, two a second, up to twelve, and they lose their bodies', () => {
    const game = emptyGame({ tuning: { shards: { burstSpeed: 0.5 } } });
    for (const [x, z] of [
      [2, 0],
      [-2, 0],
      [15, 0],
    ])
      heap(game, x, z);
    play(game, 2);
    expect(ofType(play(game, 2), 'shardRose')).toHaveLength(4);
    play(game, 5);
    expect([golemOf(game).orbit.length, game.state.shards.length]).toEqual([12, 27]);
    expect([...game.physics.bodies.values()].filter(({ group }) => group === 'shard')).toHaveLength(
      27,
    );
    expect(game.state.shards.filter(({ motion }) => motion.position.x > 8)).toHaveLength(13);
  });

  test('takes none through a wall, and loose shards cannot be grabbed', () => {
    const game = emptyCourt({
      at: vec3(WALL.face - 0.6, 0, WALL.z),
      tuning: { shards: { burstSpeed: 0 } },
    });
    heap(game, WALL.back + 1, WALL.z, 'pawn');
    play(game, 3);
    expect(golemOf(game).orbit).toEqual([]);
    placePlayer(game, 0, vec3(WALL.back + 1, 0, WALL.z + 3), 0);
    grab(game);
    expect(golemOf(game).heldId).toBeNull();
    expect(golemOf(game).orbit).not.toEqual([]);
  });

  test('counts against the budget of shards, and outlasts those that lie about', () => {
    const game = arm(emptyGame());
    for (let index = 0; index < 25; index++) {
      heap(game, 2 * index - 25, -15);
      expect(countShards(game.state)).toBeLessThanOrEqual(256);
    }
    expect([golemOf(game).orbit.length, game.state.shards.length]).toEqual([12, 244]);
  });

  test('takes one hit a round when it is full, and is spent', () => {
    const game = arm(emptyGame(), 'pawn', 11);
    expect(hurt(game)).toBe(2);
    arm(game, 'pawn', 1);
    expect([hurt(game, 'fall'), hurt(game), golemOf(game).orbit]).toEqual([2, 0, []]);
    expect(ofType(tick(game), 'orbitSpent')).toHaveLength(1);
    expect(hurt(arm(game))).toBe(2);
    jumpToRound(game, 2);
    expect(hurt(game)).toBe(0);
  });

  test('is kept in a saved round, and a save without one opens', () => {
    const saved = v.parse(SAVED_ROUND_SCHEMA, saveRound(arm(newGame(), 'knight', 5).state));
    expect(golemOf(newGame({ from: saved })).orbit.map(({ source }) => source)).toEqual(
      Array(5).fill('knight'),
    );
    saved.players[0].orbit[0].index = 40;
    expect(() => v.parse(SAVED_ROUND_SCHEMA, saved)).toThrow('no such shard');
    delete saved.players[0].orbit;
    expect(golemOf(newGame({ from: v.parse(SAVED_ROUND_SCHEMA, saved) })).orbit).toEqual([]);
  });
});

describe('a volley', () => {
  test('fires the whole orbit as real bodies, and the report counts its kill', () => {
    const game = arm(emptyGame());
    const bot = stun(placeBot(game, 'framer', vec3(2, 0, -9)));
    const events = fireAt(game, bot.motion.position, 1);
    expect(ofType(events, 'shardFired')).toHaveLength(12);
    expect(game.state.shards.filter(({ source }) => source === 'pawn')).toHaveLength(12);
    const reporter = createRunReporter();
    reporter.noteTick(game.state, events);
    expect(reporter.report().kills).toMatchObject({ volley: 1, throw: 0, other: 0 });
  });

  test('leads a bot that crosses the crosshair', () => {
    const game = arm(emptyGame({ tuning: { world: { friction: 0 } } }), 'pawn', 2);
    const bot = fling(game, dummy(game, 0, -14), 5, 0, 0);
    fireAt(game, bot.motion.position, 0.8);
    expect(bot.hp).toBeLessThan(5000 - 30);
  });

  test('passes the golem’s own load', () => {
    const game = emptyGame();
    const crate = placeProp(game, 'crate', vec3(0, 0, -2));
    grab(game);
    play(arm(game), 0.6, { buttons: BUTTON.grab });
    const events = play(game, 0.6, { buttons: BUTTON.grab | BUTTON.volley });
    expect(ofType(events, 'shardFired')).toHaveLength(12);
    expect(ofType(events, 'impact').filter(({ ids }) => ids.includes(crate.id))).toEqual([]);
  });

  test('never passes through a wall, however near and whatever its shards', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const shots = fc.record({
      gap: fc.constantFrom(0.51, 0.8, 1.3, 4),
      yaw: between(-2.2, -0.9),
      pitch: between(-0.8, -0.2),
      source: fc.constantFrom('pawn', 'rook', 'bishop'),
      hasBot: fc.boolean(),
    });
    for (const { gap, yaw, pitch, source, hasBot } of fc.sample(shots, { seed: 3, numRuns: 24 })) {
      const tuning = { wall: { blockHp: 1000 }, volley: { damage: 0 } };
      const game = arm(emptyCourt({ at: vec3(WALL.face - gap, 0, WALL.z), tuning }), source);
      if (hasBot && gap === 4) dummy(game, WALL.face - 0.72, WALL.z);
      let fired = 0;
      for (let ticks = 0; ticks < 40; ticks++) {
        fired += ofType(tick(game, { yaw, pitch, buttons: BUTTON.volley }), 'shardFired').length;
        expect(findEscapes(game)).toEqual([]);
        const flying = game.state.shards.filter(
          ({ motion }) => motion.position.y < 1.5 && Math.abs(motion.position.z - WALL.z) < 1,
        );
        expect(flying.filter(({ motion }) => motion.position.x > WALL.face)).toEqual([]);
      }
      expect(fired).toBe(12);
    }
  });

  /** Fires three shards at a first bot, and gives the damage to a second. */
  function damageBeyond(source, x, z) {
    const game = arm(emptyGame({ tuning: { bots: { mass: 300 } } }), source, 3);
    const [first, second] = [dummy(game, 0, -6), dummy(game, x, z)];
    fireAt(game, first.motion.position);
    expect(first.hp).toBeLessThan(5000);
    return 5000 - second.hp;
  }

  test('a rook’s shards pierce', () => {
    expect(damageBeyond('rook', 0, -8.2)).toBeGreaterThan(30);
    expect(damageBeyond('pawn', 0, -8.2)).toBeLessThan(5);
  });

  test('a bishop’s shards glance on to the next foe', () => {
    expect(damageBeyond('bishop', 7, -3)).toBeGreaterThan(30);
    expect(damageBeyond('pawn', 7, -3)).toBeLessThan(5);
  });

  test('a knight’s shards hook round cover', () => {
    const [knight, pawn] = ['knight', 'pawn'].map((source) => {
      const game = arm(emptyGame(), source, 3);
      for (const x of [-0.6, 0.5, 1.6]) standFigure(game, 'king', x, -8).hp = 5000;
      const bot = dummy(game, 0.5, -12);
      fireAt(game, bot.motion.position);
      return 5000 - bot.hp;
    });
    expect(knight).toBeGreaterThan(25);
    expect(pawn).toBe(0);
  });
});

describe('a coin whose kind is capped', () => {
  function capped() {
    const game = emptyGame();
    const golem = golemOf(game);
    golem.upgrades.rate = 30;
    golem.stats = statsFrom(game, golem.upgrades);
    const take = (coin) => {
      placeCoin(game, coin, golem.motion.position);
      return ofType(tick(game), 'coinTaken')[0];
    };
    return { game, golem, take };
  }

  test('refills the orbit and clears the cooldowns, and gives no other coin and no HP', () => {
    const { game, golem, take } = capped();
    golem.hp = 5;
    tick(game, { buttons: BUTTON.orb | BUTTON.dash, pitch: 1 });
    expect(take('rate')).toMatchObject({ isRefill: true, isWasted: false });
    expect(golem).toMatchObject({ hp: 5, upgrades: { rate: 30, power: 0 } });
    expect([golem.orbit.length, golem.cooldowns.orb.left, golem.cooldowns.dash.left]).toEqual([
      12, 0, 0,
    ]);
  });

  test('is reported as wasted only if there was nothing to give, and other kinds work as ever', () => {
    const { golem, take } = capped();
    expect(golem.stats.capped).toEqual({ rate: true, power: false, jump: false });
    expect([take('rate').isWasted, take('rate').isWasted]).toEqual([false, true]);
    expect(take('jump')).toMatchObject({ isRefill: false, isWasted: false });
  });
});
