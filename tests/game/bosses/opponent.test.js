import { gridFromText } from '../../../src/arena/grid';
import { squareAt } from '../../../src/game/board/squares';
import { legalMoves } from '../../../src/game/bosses/opponent/legal-moves';
import { showMove } from '../../../src/game/bosses/opponent/moves';
import {
  jumpToRound,
  placeBot,
  placeFigure,
  placeProp,
  strike,
} from '../../../src/game/edits/staging';
import { findEscapes } from '../../../src/game/world/escapes';
import { UP, flatDistance, vec3 } from '../../../src/math/vec3';
import { killSphere, quietRound } from '../support/gambit-stage.js';
import {
  PLAIN,
  golemOf,
  hitsOn,
  ofType,
  play,
  playUntil,
  standFigure,
  stun,
  tick,
} from '../support/stage.js';

const FAR = vec3(-20, 0, 20);

describe('the legal moves', () => {
  const among = (blocked = [], golems = []) => ({
    isBlocked: (square) => blocked.includes(square.join()),
    hasGolem: (square) => golems.includes(square.join()),
  });

  test.each([
    ['rook', 14],
    ['bishop', 13],
    ['queen', 27],
    ['knight', 8],
    ['king', 8],
    ['pawn', 1],
  ])('of a %s in the middle of an empty board are %d', (piece, count) => {
    expect(legalMoves(piece, 'white', [3, 3], among())).toHaveLength(count);
  });

  test('end before a figure and on a golem, but a knight jumps', () => {
    const position = among(['0,2', '1,1'], ['2,0']);
    expect(legalMoves('rook', 'white', [0, 0], position).sort()).toEqual([
      [0, 1],
      [1, 0],
      [2, 0],
    ]);
    expect(legalMoves('knight', 'white', [0, 0], position)).toHaveLength(2);
  });

  test('of a pawn go ahead, two from home, and capture only on a diagonal', () => {
    expect(legalMoves('pawn', 'black', [4, 1], among())).toEqual([
      [4, 2],
      [4, 3],
    ]);
    expect(legalMoves('pawn', 'white', [4, 4], among([], ['4,3', '5,3']))).toEqual([[5, 3]]);
  });
});

test('about every 5 s one move is shown for a second, and then made', () => {
  const game = quietRound(2, { at: FAR });
  const queen = standFigure(game, 'queen', 1, 1);
  const times = { moveShown: [], moveBegan: [] };
  for (let ticks = 0; ticks < 21 * 60; ticks++) {
    for (const { type, position } of tick(game)) {
      times[type]?.push(game.state.tick / 60);
      if (type === 'moveEnded') expect(queen.position).toEqual(position);
    }
  }
  expect(times.moveShown).toHaveLength(4);
  times.moveShown.forEach((seconds, index) => {
    expect(Math.abs(seconds - 5 * (index + 1))).toBeLessThan(0.3);
    expect(times.moveBegan[index] - seconds).toBeCloseTo(1);
  });
});

test('a piece captures a golem that stands still, for 1 HP, and misses one that steps off', () => {
  const [still, moving] = [{}, { strafe: 1 }].map((intent) => {
    const game = quietRound(2, { at: vec3(1, 0, 5) });
    standFigure(game, 'rook', 1, -5);
    playUntil(game, () => game.state.pieceMove, 6);
    return hitsOn(play(game, 3, intent), golemOf(game));
  });
  expect(still).toMatchObject([{ cause: 'capture', damage: 1 }]);
  expect(moving).toEqual([]);
});

test('a sliding piece shoves what is in its way, and bowls a bot over', () => {
  const game = quietRound(2, { at: FAR });
  const crate = placeProp(game, 'crate', vec3(1.2, 0, -1));
  const bot = placeBot(game, 'framer', vec3(0.9, 0, 2));
  Object.assign(bot, { mode: 'recovering', modeTimer: { left: 600, total: 600 } });
  showMove(game, standFigure(game, 'rook', 1, -5), [4, 6]);
  playUntil(game, () => !game.state.pieceMove, 4);
  expect(flatDistance(crate.motion.position, vec3(1.2, 0, -1))).toBeGreaterThan(1);
  expect(bot.mode).toBe('overturned');
});

/** Walls run along the board's east and south edges. */
const CORNERED = {
  ...PLAIN,
  ...gridFromText(
    Array.from({ length: 60 }, (_, row) =>
      Array.from({ length: 60 }, (_, column) =>
        (column === 38 && row > 30 && row <= 38) || (row === 38 && column > 30 && column <= 38)
          ? 'W'
          : '-',
      ).join(''),
    ),
  ),
};

describe.each([
  ['rook', [7, -1]],
  ['bishop', [1, 1]],
  ['knight', [5, 3]],
])('a %s that moves into a corner', (piece, [x, z]) => {
  test.each(['golem', 'bot', 'crate', 'plank'])(
    'presses no %s into the walls or the floor',
    (victim) => {
      const corner = vec3(7.2, 0, 7.2);
      const game = quietRound(2, {
        arena: CORNERED,
        at: victim === 'golem' ? corner : FAR,
        tuning: { wall: { blockHp: 1000 }, bots: { hp: 1000 } },
      });
      const place = {
        golem: () => golemOf(game),
        bot: () => stun(placeBot(game, 'roller', corner)),
      }[victim];
      const body = place?.() ?? placeProp(game, victim, vec3(6.7, 0, 7.2));
      const figure = standFigure(game, piece, x, z);
      tick(game);
      showMove(game, figure, [7, 7]);
      for (let ticks = 0; ticks < 240; ticks++) {
        tick(game);
        expect(findEscapes(game)).toEqual([]);
      }
      expect(squareAt(game.arena, figure.position)).toEqual([7, 7]);
      expect(body.motion.position.y).toBeGreaterThan(0);
      expect(
        flatDistance(body.motion.position, figure.position) > 0.6 || body.motion.position.y > 1.8,
      ).toBe(true);
    },
  );
});

test('a pawn that crosses the board promotes to an elite, and pays no coin', () => {
  const game = quietRound(2, { at: FAR });
  placeFigure(game, { piece: 'pawn', side: 'white', coin: 'power', position: vec3(1, 0, -5) });
  expect(ofType(play(game, 7.5), 'promoted')).toHaveLength(1);
  const { figures, coins, bots } = game.state;
  expect([figures, coins, bots.length]).toEqual([[], [], 1]);
  expect(bots[0].elite).not.toBeNull();
});

test('a piece that is broken in mid-move pays double', () => {
  const [standing, moving] = [false, true].map((isMoving) => {
    const game = quietRound(2, { at: FAR });
    const rook = standFigure(game, 'rook', 1, -5);
    if (isMoving) showMove(game, rook, [4, 7]);
    play(game, 1.3);
    strike(game, rook, 100, UP);
    tick(game);
    return [game.state.coins.length, game.state.score, game.state.pieceMove];
  });
  expect([standing, moving]).toEqual([
    [1, 25, null],
    [2, 50, null],
  ]);
});

test('the opponent stops when the core dies', () => {
  const game = quietRound(2, { at: vec3(1, 0, 5) });
  standFigure(game, 'rook', 1, -5);
  stun(placeBot(game, 'roller', FAR));
  playUntil(game, () => game.state.pieceMove, 6);
  killSphere(game);
  expect(ofType(play(game, 8), 'moveBegan')).toEqual([]);
});

test('a jump to another round puts a knight that is in the air back on its square', () => {
  const game = quietRound(2, { at: FAR });
  const knight = standFigure(game, 'knight', 1, 1);
  showMove(game, knight, squareAt(game.arena, vec3(3, 0, 5)));
  playUntil(game, () => knight.position.y > 2, 3);
  expect(knight.position.y).toBeGreaterThan(2);
  jumpToRound(game, 4);
  play(game, 1);
  expect(knight.position).toEqual(vec3(1, 0, 1));
});
