import { figureCenter } from '../../../src/game/core/body-specs';
import { BUTTON } from '../../../src/game/core/command';
import { placeBot, placeProp, strike } from '../../../src/game/edits/staging';
import { UP, flatDistance, vec3 } from '../../../src/math/vec3';
import {
  emptyGame,
  golemOf,
  grab,
  lookAt,
  ofType,
  play,
  standFigure,
  stun,
  throwAt,
  tick,
} from '../support/stage.js';

function uprooting(piece, at = vec3()) {
  const game = emptyGame({ at });
  const figure = standFigure(game, piece, at.x + 1, at.z - 3, 'jump');
  standFigure(game, 'pawn', 20, 0);
  tick(game);
  grab(game, lookAt(game, figureCenter(figure)));
  return { game, figure, state: game.state };
}

const killSphere = (game) => [1, 2].forEach(() => strike(game, game.state.sphere, 1e6, UP));

test('a figure is torn up whole, and pays nothing while it is held', () => {
  const { game, state } = uprooting('rook');
  play(game, 3, { advance: 1 });
  expect(state.uprooted).toMatchObject([{ id: golemOf(game).heldId, piece: 'rook' }]);
  expect([state.figures.length, state.shards, state.coins, state.bots]).toEqual([1, [], [], []]);
});

test('it shatters where it lands, and its coin and its summons follow', () => {
  const { game, state } = uprooting('rook');
  const spot = vec3(-4, 0, -12);
  throwAt(game, spot);
  const [broke, ...others] = ofType(play(game, 1), 'figureBroke');
  expect(others).toEqual([]);
  expect(flatDistance(broke.position, spot)).toBeLessThan(3);
  expect(state.coins).toMatchObject([{ coin: 'jump' }]);
  expect(flatDistance(state.coins[0].motion.position, broke.position)).toBeLessThan(0.01);
  expect([state.uprooted.length, state.bots.length, state.tally.figuresBroken]).toEqual([0, 1, 1]);
  expect(state.shards.filter(({ source }) => source === 'rook')).toHaveLength(13);
  expect(state.shards.every(({ motion }) => motion.position.y > 0)).toBe(true);
});

test('a king hurts a bot more than a pawn does', () => {
  const [pawn, king] = ['pawn', 'king'].map((piece) => {
    const { game } = uprooting(piece);
    const bot = Object.assign(stun(placeBot(game, 'roller', vec3(0, 0, -10))), { hp: 900 });
    tick(game);
    throwAt(game, bot.motion.position, 1.2);
    play(game, 0.7);
    return 900 - bot.hp;
  });
  expect(pawn).toBeGreaterThan(60);
  expect(king).toBeGreaterThan(1.2 * pawn);
});

test('the coin of one that is thrown over the edge stays where it stood', () => {
  const { game, state, figure } = uprooting('pawn', vec3(0, 0, 26));
  throwAt(game, vec3(0, 3, 60));
  play(game, 3);
  expect(state.uprooted).toEqual([]);
  expect(flatDistance(state.coins[0].motion.position, figure.position)).toBe(0);
});

test('only the figure under the crosshair is uprooted, and only within reach', () => {
  const game = emptyGame();
  const [near, far] = [standFigure(game, 'king', -2, -2), standFigure(game, 'king', 1, -7)];
  const crate = placeProp(game, 'crate', vec3(1, 0, -2));
  play(game, 0.1, lookAt(game, figureCenter(far)));
  expect(golemOf(game).grabbableId).toBe(crate.id);
  play(game, 0.1, lookAt(game, figureCenter(near)));
  expect(golemOf(game).grabbableId).toBe(near.id);
});

test('once the core is dead figures are locked, and one still held crumbles with the round', () => {
  const { game, state } = uprooting('pawn');
  const locked = standFigure(game, 'king', 1, -3);
  killSphere(game);
  play(game, 0.2);
  expect([state.round.stage, state.uprooted, state.coins, state.botQueue]).toEqual([
    'breather',
    [],
    [],
    [],
  ]);
  tick(game, { ...lookAt(game, figureCenter(locked)), buttons: BUTTON.grab });
  expect(golemOf(game).heldId).toBeNull();
});
