import { hashGame } from '../../../src/game/core/hash';
import { applyEdit } from '../../../src/game/edits/edits';
import { strike } from '../../../src/game/edits/staging';
import { stepGame } from '../../../src/game/game';
import { saveRound } from '../../../src/game/modes/saved-round';
import { createPilot } from '../../../src/game/pilots/pilot';
import { DEFAULT_TUNING } from '../../../src/game/tuning/tuning';
import { DIFFICULTIES } from '../../../src/game/view/names';
import { vec3 } from '../../../src/math/vec3';
import { newGame } from '../support/stage';

function reachRoundTwo(game) {
  const { state } = game;
  state.players[0].hp = 4;
  state.players[0].upgrades.power = 2;
  for (let blow = 0; blow < 2; blow++) strike(game, state.sphere, 1e6, vec3(0, 0, -1));
  while (state.round.number === 1) stepGame(game, []);
  return saveRound(state);
}

function reverseKeys(_key, value) {
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isRecord ? Object.fromEntries(Object.entries(value).reverse()) : value;
}

test('a game starts from a saved round with all its facts', () => {
  const from = reachRoundTwo(newGame());
  expect(from).toMatchObject({ round: 2, score: 1000, history: [{ score: 1000, hp: 4 }] });
  const { state } = newGame({ from });
  expect({ ...saveRound(state), random: from.random }).toEqual(from);
  expect(state.players[0]).toMatchObject({ hp: 5, stats: { sphereDamage: 1.15 * 1.15 } });
  expect(state.sphere.maxCore).toBe(2830);
  expect(state.isPractice).toBe(false);
});

test('a saved round plays on alike, whatever the order of its keys', () => {
  const saved = reachRoundTwo(newGame());
  const hashes = [saved, JSON.parse(JSON.stringify(saved), reverseKeys)].map((from) => {
    const game = newGame({ from });
    const pilot = createPilot('expert', 1);
    for (let tick = 0; tick < 180; tick++) stepGame(game, [pilot.command(game)]);
    return hashGame(game);
  });
  expect(hashes[1]).toBe(hashes[0]);
});

test('a difficulty changes the tuning, and is no practice', () => {
  const games = DIFFICULTIES.map((difficulty) => newGame({ difficulty, tuning: DEFAULT_TUNING }));
  expect(games.map(({ state }) => state.players[0].hp)).toEqual([16, 12, 9]);
  expect(games.map(({ state }) => state.isPractice)).toEqual([false, false, false]);
  expect(games[1].tuning).toEqual(DEFAULT_TUNING);
});

test('tuning a hard run back to the normal values makes it practice', () => {
  const game = newGame({ difficulty: 'hard' });
  applyEdit(game, { type: 'retune', changes: DEFAULT_TUNING });
  expect(game.state.isPractice).toBe(true);
});

test('a round that is saved in its breather goes on with the next', () => {
  const game = newGame();
  for (let blow = 0; blow < 2; blow++) strike(game, game.state.sphere, 1e6, vec3(0, 0, -1));
  while (game.state.round.stage !== 'breather') stepGame(game, []);
  const { round, score } = newGame({ from: saveRound(game.state) }).state;
  expect([round.number, round.stage, score]).toEqual([2, 'fight', game.state.score]);
});
