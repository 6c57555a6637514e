import { islandArena } from '../../../src/arena/catalog';
import { DESIGNED_ARENAS } from '../../../src/arena/designed/designed';
import { GIANT } from '../../../src/arena/shapes/sizes';
import { isOnBoard, squareAt } from '../../../src/game/board/squares';
import { dealBlow } from '../../../src/game/combat/damage';
import { creditLaunch } from '../../../src/game/combat/credit';
import { teleport } from '../../../src/game/core/motion';
import { hashGame } from '../../../src/game/core/hash';
import { jumpToRound, placePlayer, placeProp, strike } from '../../../src/game/edits/staging';
import { stepGame } from '../../../src/game/game';
import { createPilot } from '../../../src/game/pilots/pilot';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { retune } from '../../../src/game/tuning/retune';
import { findEscapes } from '../../../src/game/world/escapes';
import { forwardOf } from '../../../src/math/heading';
import { UP, ZERO, addScaled, copy, flatDistance, vec3 } from '../../../src/math/vec3';
import { killSphere, quietRound } from '../support/gambit-stage.js';
import {
  fling,
  golemOf,
  grab,
  hitsOn,
  keep,
  newGame,
  nonFiniteKeys,
  ofType,
  play,
  playUntil,
  standFigure,
  throwAt,
  tick,
} from '../support/stage.js';

const ROUNDS = { rook: 3, knight: 6, king: 9 };
const PIECES = Object.keys(ROUNDS);

/** It has risen, and rests. */
function risen(piece, options) {
  const game = quietRound(ROUNDS[piece], options);
  const { state } = game;
  playUntil(game, () => state.giant.act === 'resting', 4);
  return { game, state, giant: state.giant, sphere: state.sphere };
}

const until = (game, act, seconds = 8) =>
  playUntil(game, () => game.state.giant.act === act, seconds);
const worn = ({ slabs }) => slabs.filter(({ slot }) => slot !== null);
const loose = ({ slabs }) => slabs.filter(({ slot }) => slot === null);

function blow(game, target, cause, damage) {
  return dealBlow(game, target.id, {
    cause,
    damage,
    position: ZERO,
    normal: UP,
    carry: ZERO,
    playerId: null,
  });
}

describe.each(PIECES)('the %s', (piece) => {
  test('rises unharmed, in armour of real bodies, and its round has no rings or moves', () => {
    const game = quietRound(ROUNDS[piece], {
      tuning: { opponent: { ringSlowness: 0.5, moveSeconds: 1 } },
    });
    const { state } = game;
    standFigure(game, 'rook', -7, -7);
    expect(blow(game, state.sphere, 'impact', 500)).toBe(0);
    until(game, 'resting');
    expect(worn(state).length).toBeGreaterThan(35);
    expect(worn(state).every(({ id }) => game.physics.bodies.get(id).rigid.isKinematic())).toBe(
      true,
    );
    const types = play(game, 8).map(({ type }) => type);
    expect(types).toEqual(expect.arrayContaining(['giantWarned', 'giantMoved', 'giantLanded']));
    expect(
      types.filter((type) => ['ringWarned', 'moveShown', 'wellWarned'].includes(type)),
    ).toEqual([]);
  });

  test('loses armour to a throw, and that can be thrown back', () => {
    const { game, state, giant, sphere } = risen(piece, {
      tuning: { giants: { restSeconds: 10 } },
    });
    const stand = addScaled(giant.base, forwardOf(Math.PI), 7);
    placePlayer(game, 0, stand, 0);
    placeProp(game, 'crate', addScaled(stand, forwardOf(0), 2));
    grab(game);
    throwAt(game, sphere.position);
    play(game, 1.5);
    const afterCrate = sphere.core;
    expect(afterCrate).toBeLessThan(sphere.maxCore);
    const [slab] = loose(state);
    teleport(game, slab, addScaled(addScaled(stand, UP, 0.5), forwardOf(0), 1.6));
    grab(game);
    expect(golemOf(game).heldId).toBe(slab.id);
    throwAt(game, sphere.position);
    play(game, 1);
    expect(sphere.core).toBeLessThan(afterCrate);
  });

  test('has three phases, bursts as it dies, and leaves the sphere whole for the next round', () => {
    const { game, state, giant, sphere } = risen(piece);
    const phases = [0.3, 0.1, 0.3].map((share) => {
      blow(game, sphere, 'impact', share * sphere.maxCore);
      tick(game);
      return giant.phase;
    });
    expect(phases).toEqual([1, 2, 3]);
    killSphere(game);
    expect(ofType(play(game, 0.5), 'giantDied')).toHaveLength(1);
    expect([worn(state).length, loose(state).length > 30]).toEqual([0, true]);
    jumpToRound(game, 4);
    tick(game);
    expect(state).toMatchObject({
      giant: null,
      slabs: [],
      sphere: { position: vec3(0, 8, -25), radius: 2.2 },
    });
    expect(game.physics.bodies.get(sphere.id).rigid.isFixed()).toBe(true);
  });

  test('lobs its blocks at a golem that keeps off the board, onto a marked spot', () => {
    const { game, state } = risen(piece, { at: vec3(-18, 0, 12) });
    playUntil(game, () => state.zones.length > 0, 5);
    expect(flatDistance(state.zones[0].position, golemOf(game).motion.position)).toBeLessThan(0.5);
    expect(hitsOn(play(game, 2), golemOf(game))).toMatchObject([{ cause: 'boss', damage: 1 }]);
  });

  test('hurts a golem that stays in its way, but never traps it or leaves the board', () => {
    const { game, giant } = risen(piece, {
      at: vec3(3, 0, 3),
      tuning: { golem: { hp: 40 }, king: { guards: 0 } },
    });
    const golem = golemOf(game);
    const causes = new Set();
    for (let ticks = 0; ticks < 20 * 60; ticks++) {
      const offset = vec3(
        giant.target.x - golem.motion.position.x,
        0,
        giant.target.z - golem.motion.position.z,
      );
      for (const { cause } of hitsOn(tick(game, { strafe: offset.x, advance: -offset.z }), golem))
        causes.add(cause);
      const { position } = golem.motion;
      const isInside =
        flatDistance(position, giant.base) < GIANT.radius - 0.6 &&
        position.y < GIANT.height &&
        giant.base.y < 2;
      expect([isInside, position.y > 0.5, isOnBoard(squareAt(game.arena, giant.base), 1)]).toEqual([
        false,
        true,
        true,
      ]);
    }
    expect(causes).toContain('boss');
  });
});

test('shards dissolve sooner in a boss’s round than in another', () => {
  const [withBoss, without] = [3, 2].map((round) => {
    const game = quietRound(round, { at: vec3(-25, 0, 25), tuning: { shards: { budget: 64 } } });
    for (let index = 0; index < 6; index++) {
      strike(game, standFigure(game, 'queen', 12 + 3 * index, 15), 1000, UP);
    }
    play(game, 1.5);
    return game.state.shards.length;
  });
  expect(withBoss).toBeLessThanOrEqual(32);
  expect(without).toBeGreaterThan(50);
});

test('new tuning reaches the armour that a boss already wears', () => {
  const { game, state } = risen('rook');
  retune(game, { giants: { slabHp: 500 } });
  expect(new Set(worn(state).map(({ hp }) => hp))).toEqual(new Set([500]));
});

test('a boss rises far from the golem that is there, whoever is away', () => {
  const game = quietRound(2, { at: vec3(-5, 0, -5), playerCount: 2 });
  placePlayer(game, 1, vec3(3, 0, 3), 0);
  game.state.players[1].isAway = true;
  jumpToRound(game, 3);
  expect(game.state.giant.base).toMatchObject({ x: 3, z: 3 });
});

test('a stunned boss takes double, and shots half', () => {
  const { game, giant, sphere } = risen('rook');
  const damages = [blow(game, sphere, 'impact', 100), blow(game, sphere, 'bolt', 100)];
  giant.act = 'stunned';
  expect([...damages, blow(game, sphere, 'impact', 100)]).toEqual([100, 50, 200]);
});

test('the Rook charges along a line that it shows, and crashes into a figure there', () => {
  const { game, state, giant } = risen('rook');
  until(game, 'warning');
  const { base, target, squares } = giant;
  expect(base.x === target.x || base.z === target.z).toBe(true);
  standFigure(game, 'rook', squares.at(-1).x, squares.at(-1).z);
  const events = until(game, 'stunned', 4);
  expect(ofType(events, 'figureBroke')).toHaveLength(1);
  expect([giant.act, loose(state).length >= 4]).toEqual(['stunned', true]);
});

test('the Knight leaps in an L, and its landing throws loose things into the air', () => {
  const { game, giant } = risen('knight');
  const from = copy(giant.base);
  until(game, 'moving');
  const crate = placeProp(game, 'crate', vec3(giant.target.x + 6, 0, giant.target.z));
  until(game, 'resting');
  expect([Math.abs(giant.base.x - from.x), Math.abs(giant.base.z - from.z)].sort()).toEqual([2, 4]);
  play(game, 1.2);
  expect(crate.motion.position.y).toBeGreaterThan(1.5);
});

test.each([
  [0.1, 'stunned'],
  [1.2, 'resting'],
])('a throw %d s after the Knight lands leaves it %s', (seconds, act) => {
  const { game, giant } = risen('knight', { tuning: { giants: { restSeconds: 6 } } });
  until(game, 'moving');
  until(game, 'resting');
  play(game, seconds);
  const crate = fling(
    game,
    placeProp(game, 'crate', addScaled(giant.base, vec3(0, 1.5, -4), 1)),
    0,
    0,
    24,
  );
  creditLaunch(game, crate, golemOf(game).id, 'throw');
  play(game, 0.3);
  expect(giant.act).toBe(act);
});

test('the King steps one square, calls guards, and mends itself', () => {
  const { game, state, giant, sphere } = risen('king');
  const from = copy(giant.base);
  for (const slab of worn(state).slice(-3)) blow(game, slab, 'impact', 130);
  const [count, core] = [worn(state).length, sphere.core];
  playUntil(game, () => giant.movesMade === 1, 6);
  tick(game);
  expect(Math.max(Math.abs(giant.base.x - from.x), Math.abs(giant.base.z - from.z))).toBe(2);
  expect(state.bots).toMatchObject([{ isGuard: true }]);
  expect([worn(state).length > count, sphere.core > core]).toEqual([true, true]);
});

test.each([
  [8, true],
  [5, false],
])('with wreckage on %d of its squares, the King is mated: %s', (count, isMated) => {
  const { game, giant, sphere } = risen('king');
  for (let way = 0; way < count; way++)
    placeProp(game, 'crate', addScaled(giant.base, forwardOf((way * Math.PI) / 4), 3.2));
  playUntil(game, () => giant.act !== 'resting', 4);
  expect([giant.act === 'stunned', giant.exits.length === 0]).toEqual([isMated, isMated]);
  expect(sphere.core / sphere.maxCore).toBeCloseTo(isMated ? 0.85 : 1);
  // It then sweeps the wreckage away, and is not mated again by the same.
  expect(ofType(play(game, 9), 'giantStunned')).toEqual([]);
});

test.each([
  ['rook', 'garden', DESIGNED_ARENAS.garden],
  ['knight', 'isles', DESIGNED_ARENAS.isles],
  ['king', 'an island', islandArena(4).arena],
])(
  'the expert beats the %s on %s, nothing escapes, and a restored game agrees',
  (piece, _, arena) => {
    const game = newGame({
      mode: 'gambit',
      arena,
      tuning: { [piece]: { health: piece === 'rook' ? 0.5 : 0.1 }, gambit: { healthGrowth: 0.75 } },
    });
    const { state } = game;
    const pilot = createPilot('expert', 1);
    state.isInvulnerable = true;
    jumpToRound(game, ROUNDS[piece]);
    let twin;
    while (state.round.stage !== 'breather' && state.tick < 90 * 60) {
      if (state.tick === 400) twin = keep(restoreGame(saveGame(game)));
      const commands = [pilot.command(game)];
      stepGame(game, commands);
      if (twin && state.tick <= 600) stepGame(twin, commands);
      if (state.tick === 600) expect(hashGame(twin)).toBe(hashGame(game));
      expect(findEscapes(game)).toEqual([]);
    }
    expect([state.round.stage, state.tick > 600, nonFiniteKeys(state)]).toEqual([
      'breather',
      true,
      [],
    ]);
  },
);
