import { placementsOf } from '../../../src/arena/arena';
import { summonBot } from '../../../src/game/bots/summons';
import { BUTTON } from '../../../src/game/core/command';
import { applyEdit } from '../../../src/game/edits/edits';
import { placeBot, placePlayer, placeProp, strike } from '../../../src/game/edits/staging';
import { UP, flatLength, vec3 } from '../../../src/math/vec3';
import {
  PLAIN,
  emptyCourt,
  emptyGame,
  golemOf,
  hitsOn,
  newGame,
  ofType,
  play,
  playUntil,
  standFigure,
  tick,
} from '../support/stage.js';

function killSphere(game) {
  strike(game, game.state.sphere, 1e9, UP);
  strike(game, game.state.sphere, 1e9, UP);
}

test('the shield goes before the core', () => {
  const game = emptyGame();
  const { sphere } = game.state;
  strike(game, sphere, sphere.maxShield, UP);
  expect(sphere).toMatchObject({ shield: 0, core: sphere.maxCore });
  strike(game, sphere, 10, UP);
  expect(sphere.core).toBe(sphere.maxCore - 10);
});

test('a round ends only when the core is dead and no bot is alive, forming or queued', () => {
  const game = emptyGame({ tuning: { bots: { maxCount: 1 } } });
  summonBot(game, 'rook');
  summonBot(game, 'rook');
  killSphere(game);
  for (let i = 0; i < 2; i++) {
    expect(ofType(play(game, 2), 'roundCleared')).toEqual([]);
    strike(game, game.state.bots[0], 1000, UP);
  }
  expect(ofType(tick(game), 'roundCleared')).toEqual([{ type: 'roundCleared', round: 1 }]);
  expect(game.state.score).toBe(1200);
});

test('figures lock once the core is dead', () => {
  const game = emptyGame();
  const pawn = standFigure(game, 'pawn', 8, 0);
  killSphere(game);
  strike(game, pawn, 1000, UP);
  expect(game.state.figures).toMatchObject([{ hp: pawn.maxHp }]);
});

test.each([
  [5, 6],
  [12, 12],
])('a cleared round takes %d HP to %d', (before, after) => {
  const game = emptyGame();
  golemOf(game).hp = before;
  killSphere(game);
  tick(game);
  expect(golemOf(game).hp).toBe(after);
});

test('after 3 s come a stronger sphere, fresh props and new figures', () => {
  const game = emptyCourt({ at: vec3(0, 0, 10) });
  const { state } = game;
  const { maxShield, maxCore } = state.sphere;
  killSphere(game);
  play(game, 2.95);
  expect(state.round).toMatchObject({ number: 1, stage: 'breather' });
  play(game, 0.1);
  expect(state.round).toMatchObject({ number: 2, stage: 'fight' });
  expect(state.sphere.shield / maxShield).toBeCloseTo(1.45, 1);
  expect(state.sphere.core / maxCore).toBeCloseTo(1.45, 1);
  expect(state.props).toHaveLength(placementsOf(game.arena, 'prop').length);
  expect(state.figures).toHaveLength(12);
});

test('rings start after 45 s in round 1, each one announced, and quicken', () => {
  const game = newGame({ arena: PLAIN, tuning: { golem: { hp: 40 } } });
  const ticksOf = { ringWarned: [], ringFired: [] };
  while (ticksOf.ringFired.length < 6) {
    for (const { type } of tick(game)) ticksOf[type]?.push(game.state.tick);
  }
  const { ringWarned, ringFired } = ticksOf;
  expect(ringWarned[0]).toBe(45 * 60);
  expect(ringFired).toEqual(ringWarned.map((warned) => warned + 60));
  expect(ringFired[5] - ringFired[4]).toBeLessThan(ringFired[1] - ringFired[0]);
});

describe('a ring', () => {
  const tuning = { rings: { firstRoundDelay: 1, interval: 60 } };

  test.each([
    ['on the floor', vec3(0, 0, 0)],
    ['right under the sphere', vec3(0, 0, -25)],
    ['in the far corner', vec3(29, 0, 29)],
    ['on a crate', vec3(5, 0.9, 0)],
  ])('hurts a golem that stands %s', (_, at) => {
    const game = emptyGame({ at, tuning });
    placeProp(game, 'crate', vec3(5, 0, 0));
    placePlayer(game, 0, at, 0);
    expect(hitsOn(play(game, 10), golemOf(game))).toMatchObject([{ cause: 'ring', damage: 1 }]);
  });

  test.each([
    ['hurts a golem that has barely left the top of a crate', 0.02, 11],
    ['passes under a golem that jumps high off a crate', 0.35, 12],
  ])('%s', (_, secondsEarly, hp) => {
    const game = emptyGame({ tuning });
    placeProp(game, 'crate', vec3(0, 0, 0));
    placePlayer(game, 0, vec3(0, 0.9, 0), 0);
    playUntil(game, () => game.state.rings[0]?.radius > 24.8 - 10 * secondsEarly, 6);
    play(game, 2, { buttons: BUTTON.jump });
    expect(golemOf(game).hp).toBe(hp);
  });

  test('hurts a golem that sits on top of the sphere', () => {
    const game = emptyGame({ at: vec3(0, 11, -25), tuning });
    expect(hitsOn(play(game, 2.2), golemOf(game))).toMatchObject([{ cause: 'ring', damage: 1 }]);
    expect(golemOf(game).motion.position.y).toBeGreaterThan(11);
  });

  test('passes under a golem that jumps', () => {
    const game = emptyGame({ tuning });
    playUntil(game, () => game.state.rings[0]?.radius > 21.5, 6);
    play(game, 2, { buttons: BUTTON.jump });
    expect(game.state.rings[0].radius).toBeGreaterThan(30);
    expect(golemOf(game).hp).toBe(12);
  });
});

test('at 0 HP the run is over: commands are ignored and the score stands, but the world moves', () => {
  const game = emptyGame();
  strike(game, golemOf(game), 12, UP);
  const crate = placeProp(game, 'crate', vec3(5, 3, 0));
  placeBot(game, 'roller', vec3(40, 0, 0));
  const events = play(game, 2, { advance: 1, buttons: BUTTON.bolt });
  expect(ofType(events, 'gameOver')).toHaveLength(1);
  expect(ofType(events, 'shot')).toEqual([]);
  expect(game.state).toMatchObject({ phase: 'over', score: 0, tally: { fatalCause: 'bolt' } });
  expect(flatLength(golemOf(game).motion.position)).toBe(0);
  expect(crate.motion.position.y).toBeLessThan(0.5);
});

test('with two players the run lasts until both are down', () => {
  const game = newGame({ playerCount: 2 });
  const phases = game.state.players.map((player) => {
    strike(game, player, 12, UP);
    return game.state.phase;
  });
  expect(phases).toEqual(['playing', 'over']);
});

test('in round 99 a hit still takes its points off the sphere and off a bot', () => {
  const game = emptyGame({ tuning: { bots: { hpGrowth: 1.5 } } });
  applyEdit(game, { type: 'jumpToRound', round: 99 });
  const { sphere } = game.state;
  const bot = placeBot(game, 'framer', vec3(20, 0, 0));
  for (const target of [sphere, bot]) strike(game, target, 11, UP);
  expect([sphere.maxShield - sphere.shield, bot.maxHp - bot.hp]).toEqual([11, 11]);
});
