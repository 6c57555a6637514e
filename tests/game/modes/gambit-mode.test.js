import { islandArena } from '../../../src/arena/catalog';
import { DESIGNED_ARENAS } from '../../../src/arena/designed/designed';
import { BUTTON, buttonsForChoice } from '../../../src/game/core/command';
import {
  clearProps,
  jumpToRound,
  placeBot,
  placePlayer,
  placeProp,
  strike,
} from '../../../src/game/edits/staging';
import { saveRound } from '../../../src/game/modes/saved-round';
import { UP, flatDistance, vec3 } from '../../../src/math/vec3';
import { clearBots, killSphere, quietRound } from '../support/gambit-stage.js';
import {
  golemOf,
  grab,
  lookAt,
  newGame,
  ofType,
  play,
  playUntil,
  standFigure,
  stun,
  throwAt,
  tick,
} from '../support/stage.js';

const ARENAS = [
  ...Object.entries(DESIGNED_ARENAS),
  ...[1, 2, 3].map((seed) => [`island ${seed}`, islandArena(seed).arena]),
];

describe('the opening', () => {
  test.each(ARENAS)(
    'on %s has a crate in reach, three pawns, and a roller within 5 s',
    (_, arena) => {
      const game = newGame({ mode: 'gambit', arena });
      const { state } = game;
      const view = { yaw: golemOf(game).yaw };
      play(game, 0.2, view);
      expect(game.entities.get(golemOf(game).grabbableId)).toMatchObject({ prop: 'crate' });
      const events = play(game, 4.8, view);
      expect(ofType(events, 'botAttacked')[0]).toMatchObject({ bot: 'roller' });
      expect(state.figures.filter(({ piece }) => piece === 'pawn').length).toBeGreaterThanOrEqual(
        3,
      );
    },
  );

  test('the first shield shrugs off shots, and one throw breaks it', () => {
    const game = newGame({
      mode: 'gambit',
      tuning: { gambit: { leastBots: 0 }, opponent: { moveSeconds: 60 } },
    });
    const { sphere } = game.state;
    clearBots(game);
    tick(game);
    const events = play(game, 5, {
      ...lookAt(game, sphere.position),
      buttons: BUTTON.bolt | BUTTON.orb,
    });
    expect(
      ofType(events, 'hit').filter(({ target }) => target === 'sphere').length,
    ).toBeGreaterThan(10);
    expect([sphere.shield, sphere.core]).toEqual([sphere.maxShield, sphere.maxCore]);
    grab(game);
    throwAt(game, sphere.position);
    play(game, 1.5);
    expect(sphere).toMatchObject({ shield: 0, isSealed: false, core: sphere.maxCore });
  });

  test('a golem that has nothing to throw at the sealed shield gets another crate, and only one', () => {
    const game = newGame({ mode: 'gambit', tuning: { gambit: { leastBots: 0 } } });
    clearBots(game);
    tick(game);
    clearProps(game);
    play(game, 4);
    expect(game.state.props).toHaveLength(1);
    placePlayer(game, 0, vec3(-7, 0, -3), Math.PI);
    play(game, 4, { yaw: Math.PI });
    expect(game.state.props).toHaveLength(1);
    expect(
      flatDistance(game.state.props[0].motion.position, golemOf(game).motion.position),
    ).toBeLessThan(4);
  });

  test('a golem that stands and fires at the sphere does not clear round 1', () => {
    const game = newGame({ mode: 'gambit' });
    tick(game);
    const fire = () => ({
      ...lookAt(game, game.state.sphere.position),
      buttons: BUTTON.bolt | BUTTON.orb,
    });
    playUntil(game, () => game.state.phase === 'over', 150, fire);
    expect(game.state).toMatchObject({ phase: 'over', round: { number: 1 } });
  });
});

test.each([
  [1, ['roller']],
  [2, ['framer', 'roller']],
  [7, ['framer', 'leaper', 'roller', 'sniper', 'warden']],
])('in round %d the pieces summon only %j', (round, kinds) => {
  const game = quietRound(round);
  const pieces = ['pawn', 'knight', 'bishop', 'rook', 'queen'];
  pieces.forEach((piece, index) =>
    strike(game, standFigure(game, piece, 2 * index - 5, -5), 100, UP),
  );
  expect([...new Set(game.state.botQueue.map(({ bot }) => bot))].sort()).toEqual(kinds);
});

test('the sphere keeps a bot near the golem, which drops no coin, and stops when its core dies', () => {
  const game = quietRound(2, { tuning: { gambit: { leastBots: 1 }, coins: { dropChance: 1 } } });
  const { state } = game;
  const [bot] = state.bots;
  expect(flatDistance(bot.motion.position, golemOf(game).motion.position)).toBeLessThan(12);
  playUntil(game, () => bot.mode !== 'forming', 2);
  strike(game, bot, 1e4, UP);
  expect([state.bots, state.coins]).toEqual([[], []]);
  killSphere(game);
  expect(ofType(play(game, 4), 'botForming')).toEqual([]);
});

test('rounds 3, 6 and 9 are bosses, the King’s fall wins, and bosses then return with two traits', () => {
  const game = quietRound(1);
  const { state } = game;
  const seen = [];
  const wins = [];
  for (let round = 2; round <= 12; round++) {
    jumpToRound(game, round);
    seen.push(state.giant ? `${state.giant.piece} ${state.giant.traits.length}` : '');
    if (state.giant) play(game, 3.6);
    killSphere(game);
    const events = playUntil(
      game,
      () => state.round.stage === 'breather',
      1,
      () => clearBots(game) ?? {},
    );
    wins.push(...ofType(events, 'won').map(() => round));
  }
  expect(seen).toEqual(['', 'rook 0', '', '', 'knight 0', '', '', 'king 0', '', '', 'rook 2']);
  expect([wins, state.hasWon, state.phase]).toEqual([[9], true, 'playing']);
});

test('a saved round keeps the gambits and the win', () => {
  const game = quietRound(2);
  killSphere(game);
  playUntil(game, () => game.state.round.stage === 'draft', 5);
  const [card] = golemOf(game).offer;
  game.state.hasWon = true;
  tick(game, { buttons: buttonsForChoice(0) });
  const again = newGame({ mode: 'gambit', from: saveRound(game.state) });
  expect(again.state).toMatchObject({
    hasWon: true,
    round: { number: 3 },
    giant: { piece: 'rook' },
  });
  expect(golemOf(again).gambits).toEqual([card]);
  expect(golemOf(again).stats).toEqual(golemOf(game).stats);
});

describe('an elite', () => {
  const elite = (game, trait, x = 0, z = 0) => stun(placeBot(game, 'roller', vec3(x, 0, z), trait));

  test('that is heavy is knocked less far', () => {
    const [plain, heavy] = [undefined, 'heavy'].map((trait) => {
      const game = quietRound(2, { at: vec3(-1, 0, 6), tuning: { bots: { hp: 1000 } } });
      const bot = elite(game, trait);
      tick(game);
      play(game, 1, { ...lookAt(game, bot.motion.position), buttons: BUTTON.orb });
      return flatDistance(bot.motion.position, vec3());
    });
    expect(heavy).toBeLessThan(plain / 2);
  });

  test('of glass shrugs off shots, and leaves a burst', () => {
    const game = quietRound(2);
    const bot = elite(game, 'glass');
    strike(game, bot, 100, UP);
    expect(bot.maxHp - bot.hp).toBe(35);
    strike(game, bot, 1000, UP);
    expect(game.state.zones).toMatchObject([{ zone: 'bomb', isHostile: true }]);
  });

  test('that is magnetic draws props to itself', () => {
    const game = quietRound(2);
    const bot = elite(game, 'magnetic');
    const crate = placeProp(game, 'crate', vec3(5, 0, 0));
    play(game, 2);
    expect(flatDistance(crate.motion.position, bot.motion.position)).toBeLessThan(2.5);
  });

  test('that splits leaves two small bots, which wait for room and do not split again', () => {
    const game = quietRound(2, { tuning: { bots: { maxCount: 1 } } });
    const { state } = game;
    strike(game, elite(game, 'splitting'), 1000, UP);
    tick(game);
    expect([state.bots.length, state.botQueue.length]).toEqual([1, 1]);
    expect(state.bots[0].radius).toBeLessThan(0.55);
    play(game, 1.6);
    strike(game, state.bots[0], 1000, UP);
    expect(state.botQueue).toHaveLength(1);
  });
});
