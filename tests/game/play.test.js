import fc from 'fast-check';
import { placeBot, strike } from '../../src/game/edits/staging';
import { stepGame } from '../../src/game/game';
import { feetOf } from '../../src/game/golem/walker';
import { createPilot } from '../../src/game/pilots/pilot';
import { findEscapes } from '../../src/game/world/escapes';
import { wrapAngle } from '../../src/math/trig';
import { UP, add, vec3 } from '../../src/math/vec3';
import { PLAIN, emptyGame, golemOf, newGame, nonFiniteKeys, ofType } from './support/stage.js';

// Whole runs. `npm run balance` plays many more, and to the end.

/** Calls `watch` with the events of each tick. */
function letPlay(game, name, seconds, watch = () => {}) {
  const pilot = createPilot(name, game.state.seed);
  const lastTick = game.state.tick + seconds * 60;
  while (game.state.phase === 'playing' && game.state.tick < lastTick) {
    watch(stepGame(game, [pilot.command(game)]));
  }
}

/** Returns a watcher that adds a line to `faults` for each rule that a tick breaks. */
function referee(game, faults) {
  const { state, tuning } = game;
  let figureIds = new Set(state.figures.map(({ id }) => id));
  let newestCoinId = 0;
  return (events) => {
    const check = (holds, rule) => holds || faults.push(`tick ${state.tick}: ${rule}`);
    const { bots, botQueue, tally } = state;
    const about = bots.length + botQueue.length;
    check(bots.length <= 6, 'more than six bots');
    check(state.shards.length <= tuning.shards.budget, 'shards over budget');
    check(tally.figuresBroken === tally.botsKilled + about, 'a summons was lost');
    check(state.round.stage !== 'breather' || about === 0, 'a round ended with bots about');
    check(findEscapes(game).length === 0, 'a body escaped');
    if (state.tick % 60 === 0) check(nonFiniteKeys(state).length === 0, 'a number is not finite');

    const standing = new Set(state.figures.map(({ id }) => id));
    const broken = [...figureIds].filter((id) => !standing.has(id)).length;
    const newCoins = state.coins.filter(({ id }) => id > newestCoinId);
    const isNewRound = ofType(events, 'roundStarted').length > 0;
    check(newCoins.length <= broken + ofType(events, 'botKilled').length, 'a coin from nowhere');
    check(isNewRound || standing.size === figureIds.size - broken, 'a figure came back');
    newestCoinId = newCoins.at(-1)?.id ?? newestCoinId;
    figureIds = standing;
  };
}

test('random play breaks no rule, and leaves a round that can be ended', () => {
  const reached = { queue: 0, shards: 0 };
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const tuning = {
      golem: { hp: 40, graceSeconds: 3 },
      figures: { firstCount: 20 },
      bots: { hp: 40 },
      shards: { budget: 48 },
    };
    const game = newGame({ seed, tuning });
    const { state } = game;
    const faults = [];
    const watch = referee(game, faults);
    letPlay(game, 'random', 3, watch);
    for (const figure of state.figures.slice(0, 8)) strike(game, figure, 100, UP);
    letPlay(game, 'random', 20, (events) => {
      watch(events);
      reached.queue = Math.max(reached.queue, state.botQueue.length);
      reached.shards = Math.max(reached.shards, state.shards.length);
    });

    strike(game, state.sphere, 1e6, UP);
    strike(game, state.sphere, 1e6, UP);
    const expert = createPilot('expert', seed);
    while (state.round.number === 1 && state.tick < 90 * 60) {
      watch(stepGame(game, [expert.command(game)]));
    }
    expect(faults).toEqual([]);
    expect(state.round.number).toBe(2);
  });
  fc.assert(property, { seed: 1, numRuns: 3, endOnFailure: true });
  expect(reached.queue).toBeGreaterThan(0);
  expect(reached.shards).toBe(48);
});

test('the idle pilot dies in round 1', () => {
  const game = newGame();
  letPlay(game, 'idle', 150);
  expect(game.state).toMatchObject({ phase: 'over', round: { number: 1 } });
});

test('the expert uses every move, turns smoothly, and clears round 1', () => {
  // It dashes only from an attack that it cannot walk away from, which not every run has.
  const game = newGame({ seed: 3 });
  const golem = golemOf(game);
  const types = new Set();
  let lastYaw = golem.yaw;
  let sharpestTurn = 0;
  letPlay(game, 'expert', 90, (events) => {
    events.forEach(({ type }) => types.add(type));
    sharpestTurn = Math.max(sharpestTurn, Math.abs(wrapAngle(golem.yaw - lastYaw)));
    lastYaw = golem.yaw;
  });
  const moves = [
    'coinTaken',
    'jumped',
    'dashed',
    'grabbed',
    'threw',
    'shardFired',
    'botKilled',
    'roundCleared',
  ];
  expect([...types]).toEqual(expect.arrayContaining(moves));
  expect(sharpestTurn).toBeLessThan(0.11);
});

test('the expert outlasts the novice under the same rings', () => {
  const hpLeft = (name) => {
    const tuning = {
      figures: { firstCount: 0 },
      sphere: { core: 1e5 },
      rings: { firstRoundDelay: 1, interval: 2 },
    };
    const game = newGame({ arena: PLAIN, tuning });
    letPlay(game, name, 60);
    return golemOf(game).hp;
  };
  expect(hpLeft('expert')).toBeGreaterThan(hpLeft('novice') + 3);
});

test.each([
  ['expert', 12],
  ['novice', 27],
])('the %s needs %d ticks to react to a new bot', (name, ticks) => {
  const games = [emptyGame(), emptyGame()];
  const pilots = games.map(() => createPilot(name, 1));
  const agree = () => {
    const commands = games.map((game, index) => pilots[index].command(game));
    games.forEach((game, index) => stepGame(game, [commands[index]]));
    return JSON.stringify(commands[0]) === JSON.stringify(commands[1]);
  };
  for (let i = 0; i < 60; i++) agree();
  placeBot(games[1], 'roller', add(feetOf(golemOf(games[1])), vec3(0, 0, 9)));
  expect(Array.from({ length: 40 }, agree).indexOf(false)).toBe(ticks);
});
