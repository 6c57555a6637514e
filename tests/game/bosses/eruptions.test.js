import { isOnSquares } from '../../../src/game/board/squares';
import { announceEruption } from '../../../src/game/bosses/sphere/eruptions';
import { BUTTON } from '../../../src/game/core/command';
import { hashGame } from '../../../src/game/core/hash';
import {
  clearFigures,
  jumpToRound,
  placeBot,
  placeProp,
  strike,
} from '../../../src/game/edits/staging';
import { stepGame } from '../../../src/game/game';
import { createPilot } from '../../../src/game/pilots/pilot';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { UP, vec3 } from '../../../src/math/vec3';
import { emptyGame, golemOf, hitsOn, keep, ofType, play, playUntil } from '../support/stage.js';

const AT = vec3(1, 0, 1);

function warned(pattern, options) {
  const game = emptyGame({ at: AT, ...options });
  announceEruption(game, pattern, golemOf(game));
  return game;
}

const untilErupted = (game, intent) => playUntil(game, () => !game.state.chess.eruption, 3, intent);

test('the sphere learns a pattern in round 4 and every second round after, and shows it first', () => {
  const eruptions = { restSeconds: 1, warningSeconds: 0.3 };
  const game = emptyGame({ tuning: { eruptions } });
  game.state.isInvulnerable = true;
  const lessons = [3, 4, 5, 6, 8, 10].map((round) => {
    jumpToRound(game, round);
    clearFigures(game);
    const [first] = ofType(play(game, 1.1), 'eruptionWarned');
    return first && [first.pattern, first.isNew];
  });
  expect(lessons).toEqual([
    undefined,
    ['rook', true],
    ['rook', false],
    ['bishop', true],
    ['knight', true],
    ['queen', true],
  ]);
});

test.each([
  ['rook', 28, (a, b) => a * b === 0],
  ['bishop', 28, (a, b) => a === b],
  ['knight', 8, (a, b) => a * b === 2],
  ['queen', 56, (a, b) => a * b === 0 || a === b],
])('a %s lights its %d moves, and one is the golem’s square', (pattern, count, isLegal) => {
  const [stand, ...moves] = warned(pattern).state.chess.eruption.squares;
  const legal = moves.filter(({ x, z }) =>
    isLegal(Math.abs(x - stand.x) / 2, Math.abs(z - stand.z) / 2),
  );
  expect(new Set(legal.map(({ x, z }) => `${x} ${z}`)).size).toBe(count);
  expect(moves).toHaveLength(count);
  expect(moves).toContainEqual(AT);
});

test('an eruption throws what stands on its squares, after the warning, and nothing else', () => {
  const game = warned('knight');
  const golem = golemOf(game);
  const [stand, ...moves] = game.state.chess.eruption.squares;
  const [lit, other] = moves.filter((square) => !isOnSquares([AT], square));
  const crate = placeProp(game, 'crate', lit);
  const spared = placeProp(game, 'crate', vec3(stand.x + 2, 0, stand.z));
  expect(hitsOn(play(game, 1.75), golem)).toEqual([]);
  const bot = placeBot(game, 'framer', other);
  expect(hitsOn(play(game, 0.6), golem)).toMatchObject([{ cause: 'eruption', damage: 1 }]);
  for (const { motion } of [golem, crate, bot]) expect(motion.position.y).toBeGreaterThan(3);
  expect(bot.mode).toBe('overturned');
  expect(spared.motion.position.y).toBeLessThan(0.5);
});

test('a jump is no escape', () => {
  const game = warned('rook');
  play(game, 1.45);
  untilErupted(game, { buttons: BUTTON.jump });
  expect(golemOf(game).hp).toBe(11);
});

test('lit squares go out when the core dies', () => {
  const game = warned('rook');
  for (let i = 0; i < 2; i++) strike(game, game.state.sphere, 1e6, UP);
  expect(ofType(play(game, 2.5), 'erupted')).toEqual([]);
});

test('a game that is saved during a warning erupts alike', () => {
  const game = warned('queen');
  placeProp(game, 'crate', game.state.chess.eruption.squares[0]);
  play(game, 1);
  const restored = keep(restoreGame(saveGame(game)));
  for (const each of [game, restored]) expect(ofType(play(each, 1.5), 'erupted')).toHaveLength(1);
  expect(hashGame(restored)).toBe(hashGame(game));
});

test.each(['rook', 'bishop', 'knight', 'queen'])(
  'the expert steps out of a %s’s way',
  (pattern) => {
    for (const seed of [1, 2, 3]) {
      const game = emptyGame({ seed, at: vec3(seed, 0, -8) });
      const pilot = createPilot('expert', seed);
      announceEruption(game, pattern, golemOf(game));
      while (game.state.chess.eruption) stepGame(game, [pilot.command(game)]);
      expect(golemOf(game).hp).toBe(12);
    }
  },
);
