import { botSpawn, prop } from '../../../src/arena/placing';
import { BUTTON, NO_COMMAND } from '../../../src/game/core/command';
import { usualTargets } from '../../../src/game/modes/puzzle/rules';
import {
  firstMoveOf,
  playAttempt,
  playOn,
  sealPuzzle,
  withAttempt,
} from '../../../src/game/puzzles/attempts';
import { actOut, aimAt, bolts, hurl, press, wait, walkTo } from '../../../src/game/puzzles/script';
import { arenaOf, black, spawn, white } from '../../../src/game/puzzles/shipped/design';
import { loadPhysics } from '../../../src/physics/engine';

const PAWN = black('pawn', 0, -4);
const SHOOT_PAWN = [aimAt(0, 1, -4), ...bolts(1)];
const MISS = [aimAt(30, 9, -30), ...bolts(1)];

function draftOf({ things = [PAWN], moves = { bolt: 2 }, ...rules } = {}) {
  const floor = [
    ['stone', -8, -8, 8, 8],
    ['wall', -7, -4, -6, -3],
  ];
  const arena = arenaOf({ name: 'Test', floor, things: [spawn(0, 5), ...things] });
  const all = { throw: 0, bolt: 0, orb: 0, volley: 0, dash: 0, ...moves };
  const usual = { targets: usualTargets(arena), par: 1, condition: 'brisk', footwork: 'free' };
  return { name: 'Test', idea: '', arena, rules: { ...usual, moves: all, ...rules }, tuning: {} };
}

const resultOf = (draft, steps) => playAttempt(draft, actOut(draft, steps));

function stateAfter(draft, commands) {
  return withAttempt(draft, (attempt) => {
    Array.from(playOn(attempt, commands));
    return attempt.game.state;
  });
}

beforeAll(loadPhysics);

test('a move over par costs the second mark', () => {
  expect(resultOf(draftOf(), SHOOT_PAWN).marks).toEqual({ solved: true, par: true, extra: true });
  expect(resultOf(draftOf(), [...MISS, ...SHOOT_PAWN]).marks).toMatchObject({
    solved: true,
    par: false,
  });
});

test('with the moves spent and all at rest it has failed, and a further shot is not fired', () => {
  const result = resultOf(draftOf(), [...MISS, ...MISS, ...SHOOT_PAWN]);
  expect(result).toMatchObject({ outcome: 'failed', movesUsed: 2, marks: { solved: false } });
});

test('a golem that falls to its end has failed', () => {
  const draft = { ...draftOf(), tuning: { golem: { hp: 1 } } };
  const walk = Array(300).fill({ ...NO_COMMAND, advance: -100 });
  expect(playAttempt(draft, walk).outcome).toBe('failed');
});

test('a held button makes one move, and one that is not allowed makes none', () => {
  const buttons = BUTTON.bolt | BUTTON.orb | BUTTON.dash;
  const { puzzle, players } = stateAfter(draftOf(), Array(90).fill({ ...NO_COMMAND, buttons }));
  expect(puzzle.left).toEqual({ throw: 0, bolt: 1, orb: 0, volley: 0, dash: 0 });
  expect(players[0].motion.position.z).toBeCloseTo(5);
});

test('a thing in reach is offered only while a throw is left', () => {
  const things = [PAWN, prop('crate', 0, 3)];
  const isOffered = (moves) =>
    stateAfter(draftOf({ things, moves }), [NO_COMMAND]).players[0].grabbableId !== null;
  expect([{ throw: 1 }, { volley: 1 }].map(isOffered)).toEqual([true, false]);
});

test('a volley with an empty orbit is not counted', () => {
  const draft = draftOf({ moves: { volley: 1 } });
  const commands = Array(10).fill({ ...NO_COMMAND, buttons: BUTTON.volley });
  expect(playAttempt(draft, commands)).toMatchObject({ outcome: 'open', movesUsed: 0 });
});

test.each([
  ['free', true, true],
  ['noJumping', true, false],
  ['rooted', false, false],
])('footwork %s: walks %s, jumps %s', (footwork, walks, jumps) => {
  const commands = Array(15).fill({ ...NO_COMMAND, advance: 100, buttons: BUTTON.jump });
  const heights = withAttempt(draftOf({ footwork }), (attempt) =>
    Array.from(playOn(attempt, commands), () => ({ ...attempt.golem.motion.position })),
  );
  expect([heights.at(-1).z < 4.9, heights.some(({ y }) => y > 1.5)]).toEqual([walks, jumps]);
});

test.each([
  ['quick', {}, [wait(4), ...SHOOT_PAWN]],
  ['brisk', {}, [wait(10), ...SHOOT_PAWN]],
  ['still', {}, [walkTo(1, 4), ...SHOOT_PAWN]],
  ['spare', { things: [PAWN, white('pawn', 4, 0)] }, [aimAt(4, 1, 0), ...bolts(1), ...SHOOT_PAWN]],
  ['tidy', { moves: { bolt: 4 } }, [aimAt(-6.5, 1.5, -3), ...bolts(3), ...SHOOT_PAWN]],
])('the extra mark "%s" is earned by a plain shot, and can be lost', (condition, rules, steps) => {
  const draft = draftOf({ condition, ...rules });
  expect(resultOf(draft, SHOOT_PAWN).marks.extra).toBe(true);
  expect(resultOf(draft, steps).marks).toMatchObject({ solved: true, extra: false });
});

test('"together" is lost by a pause between two targets, and "airborne" on the ground', () => {
  const things = [PAWN, black('pawn', 1.2, -4)];
  const second = [aimAt(1.2, 1, -4), ...bolts(1)];
  const extraOf = (condition, pause) =>
    resultOf(draftOf({ things, condition }), [...SHOOT_PAWN, wait(pause), ...second]).marks;
  expect([extraOf('together', 0), extraOf('together', 1), extraOf('airborne', 0)]).toMatchObject([
    { extra: true },
    { solved: true, extra: false },
    { solved: true, extra: false },
  ]);
});

test('"ringOut" needs a bot to go over the edge', () => {
  const marksOf = (z, tuning) => {
    const draft = draftOf({ things: [botSpawn(0, z)], moves: { orb: 1 }, condition: 'ringOut' });
    return resultOf({ ...draft, tuning }, [aimAt(0, 0.7, z), press('orb')]).marks;
  };
  expect([marksOf(-7, {}), marksOf(0, { bots: { hp: 20 } })]).toMatchObject([
    { extra: true },
    { solved: true, extra: false },
  ]);
});

test('a broken figure gives no coin and summons no bot, and a target bot stays where it is', () => {
  const draft = draftOf({ things: [PAWN, botSpawn(4, 2)] });
  const { coins, bots, botQueue, puzzle } = stateAfter(
    draft,
    actOut(draft, SHOOT_PAWN).slice(0, 240),
  );
  expect(puzzle.targets.map(({ isDown }) => isDown)).toEqual([true, false]);
  expect([coins.length, botQueue.length, bots.length]).toEqual([0, 0, 1]);
  expect(bots[0].motion.position.x).toBeCloseTo(4, 1);
});

test('a target that is torn up stands until it breaks', () => {
  const draft = draftOf({ things: [black('pawn', 0, 2)], moves: { throw: 1 } });
  const grab = [aimAt(0, 1, 2), press('grab')];
  const held = stateAfter(draft, actOut(draft, grab).slice(0, 120));
  expect([held.uprooted.length, held.puzzle.outcome]).toEqual([1, 'open']);
  expect(resultOf(draft, [...grab, aimAt(0, 0, -5), hurl]).outcome).toBe('solved');
});

test('only a solution seals a puzzle, and its hint tells what to take, where to stand and aim', () => {
  const draft = draftOf({ things: [PAWN, prop('crate', 2, 2)], moves: { throw: 1 } });
  expect(() => sealPuzzle(draft, [NO_COMMAND])).toThrow('Solve the puzzle');
  const steps = [aimAt(2, 0.5, 2), press('grab'), walkTo(-1, 4), aimAt(0, 1, -4), hurl];
  const near = (x, z) => ({ x: expect.closeTo(x, 0), z: expect.closeTo(z, 0) });
  expect(firstMoveOf(sealPuzzle(draft, actOut(draft, steps)))).toMatchObject({
    move: 'throw',
    charge: 1,
    takenFrom: near(2, 2),
    feet: near(-1, 4),
    aimPoint: near(0, -3.7),
  });
});
