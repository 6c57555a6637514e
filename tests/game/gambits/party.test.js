import { summon } from '../../../src/game/bots/summons';
import { jumpToRound, placePlayer, strike } from '../../../src/game/edits/staging';
import { giveGambit } from '../../../src/game/gambits/draft';
import { leaveParty } from '../../../src/game/golem/party';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { DOWN, vec3 } from '../../../src/math/vec3';
import { dummy, eventsOf, fire, gameWith, harmTo, sturdy, travelOf } from '../support/gambits.js';
import { keep, play, playUntil, standFigure, tick } from '../support/stage.js';

/** Two golems, 16 m apart. Those at the indexes `holders` hold the gambit. */
function party(id, holders, options) {
  const game = gameWith([], { playerCount: 2, ...options });
  const golems = game.state.players;
  golems.forEach((_, index) => placePlayer(game, index, vec3(16 * index, 0, 14), 0));
  for (const index of holders) giveGambit(game, golems[index], id);
  return { game, golems };
}

describe('a price that arms the enemy applies once, however many hold it', () => {
  test('rollers come in pairs', () => {
    const { game } = party('splinter', [0, 1]);
    summon(game, { bot: 'roller' });
    play(game, 0.1);
    expect(game.state.bots).toHaveLength(2);
  });

  test('one warden joins a round, also in a game that was saved as the round began', () => {
    const { game } = party('turncoat', [0, 1]);
    jumpToRound(game, 2);
    for (const each of [game, keep(restoreGame(saveGame(game)))]) {
      play(each, 0.1);
      expect(each.state.bots).toHaveLength(1);
    }
  });

  test('a dying bot leaves one bomb', () => {
    const { game } = party('royalDecree', [0, 1]);
    strike(game, dummy(game, 0, 0), 5000, DOWN);
    tick(game);
    expect(game.state.zones).toHaveLength(1);
  });

  test('every third bot fires a frame, whoever is nearest to each', () => {
    const { game } = party('shrapnel', [0, 1]);
    const frames = [0, 16, 0, 16].map((x) => {
      strike(game, dummy(game, x, 0), 5000, DOWN);
      tick(game);
      return game.state.frames.length;
    });
    expect(frames).toEqual([0, 0, 1, 1]);
  });
});

describe('a price that is aimed finds the right golem', () => {
  test.each([
    ['the nearer holder', [0, 1], [0, 1]],
    ['a holder, and not a nearer friend', [0], [1, 0]],
  ])('a dying bot fires at %s', (_, holders, lost) => {
    const { game, golems } = party('shrapnel', holders);
    for (const x of [11, 13, 15]) strike(game, dummy(game, x, 4), 5000, DOWN);
    play(game, 2.5);
    expect(golems.map(harmTo)).toEqual(lost);
  });

  test('a beam comes again at the golem that it missed', () => {
    const { game, golems } = party('ricochet', [0, 1]);
    const sniper = sturdy(game, 20, 0, 'sniper');
    playUntil(game, () => sniper.isAimLocked, 3);
    placePlayer(game, 1, vec3(19, 0, 14), 0);
    play(game, 2);
    expect(golems.map(harmTo)).toEqual([0, 1]);
  });

  test('a block falls on a holder that stands', () => {
    const { game, golems } = party('quarry', [0, 1], { mode: 'gambit' });
    golems[0].hp = 0;
    standFigure(game, 'king', -5, -5);
    playUntil(game, () => eventsOf(game, 'moveBegan').length > 0, 8);
    expect(game.state.slabs.map(({ motion }) => Math.round(motion.position.x))).toEqual([16]);
  });

  test('a well pulls its holder, and not a friend', () => {
    const { game, golems } = party('undertow', [0]);
    placePlayer(game, 1, vec3(4, 0, 10), 0);
    fire(game, 'orb', vec3(0, 0, 10), 1.3);
    expect(travelOf(golems[0], 0, 14)).toBeGreaterThan(2);
    expect(travelOf(golems[1], 4, 10)).toBeLessThan(0.1);
  });
});

test('a golem that leaves takes its price and its swinging block’s chain with it', () => {
  const { game, golems } = party('escort', [1]);
  giveGambit(game, golems[1], 'splinter');
  play(game, 0.5);
  expect(game.state.marks).toHaveLength(1);
  leaveParty(game, 1);
  summon(game, { bot: 'roller' });
  play(game, 0.1);
  expect([game.state.marks.length, game.state.bots.length]).toEqual([0, 1]);
});
