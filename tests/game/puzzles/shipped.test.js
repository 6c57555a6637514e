// `npm run bench -- puzzles` makes the same trials, many more times.

import {
  isSolvedByWaiting,
  isSolvedDirectly,
  randomShare,
  unsteadyShare,
} from '../../../bench/puzzles/trials.js';
import { PLACEMENT_KINDS } from '../../../src/arena/file/properties';
import { groundAt } from '../../../src/arena/ground';
import { tileUnder } from '../../../src/arena/grid';
import { TILES } from '../../../src/arena/tiles';
import { moversOf } from '../../../src/game/core/motion';
import { findPuzzleProblems } from '../../../src/game/modes/puzzle/problems';
import { firstMoveOf, playOn, withAttempt } from '../../../src/game/puzzles/attempts';
import { formatPuzzleFile, parsePuzzleFile } from '../../../src/game/puzzles/puzzle-file';
import { SHIPPED_PUZZLES, shippedPuzzle } from '../../../src/game/puzzles/shipped/table';
import pinned from '../../../src/game/puzzles/shipped/tuning.json';
import { TOY_SHAPES } from '../../../src/game/toys/plans';
import { SETTINGS } from '../../../src/game/tuning/tuning';
import { SHARD_TRICKS } from '../../../src/game/view/names';
import { MOVES } from '../../../src/game/view/puzzle-view';
import { yawOf } from '../../../src/math/heading';
import { mapValues } from '../../../src/math/records';
import { wrapAngle } from '../../../src/math/trig';
import { length, subtract } from '../../../src/math/vec3';
import { loadPhysics } from '../../../src/physics/engine';

const IDS = SHIPPED_PUZZLES.map(({ id }) => id);
/** In m/s, and in metres over the floor. */
const MOVING = 2;
const TOUCHING = 1.1;
/** In radians, from the middle of the first view. */
const IN_VIEW = 0.5;

const puzzles = {};
const plays = {};

/** What the solution sets in motion or makes use of, in the order of first use, and how it ends. */
function play(puzzle) {
  return withAttempt(puzzle, (attempt) => {
    const { state, arena } = attempt.game;
    const used = new Set();
    for (const events of playOn(attempt, puzzle.solution)) {
      for (const { part, motion } of moversOf(state)) {
        if (length(motion.velocity) < MOVING) continue;
        const { position } = motion;
        if (part) used.add(part);
        const isLow = position.y - groundAt(arena, position)?.height < TOUCHING;
        if (isLow) used.add(TILES[tileUnder(arena, position)].surface);
      }
      for (const { type, trick, field, kinds } of events) {
        if (type === 'shardTurned') used.add(trick);
        if (type === 'fieldEntered') used.add(state.fields[field].preset ?? 'wind');
        if (type === 'impact' && kinds.includes('bot')) used.add('bot');
      }
      if (attempt.golem.orbit.some(({ source }) => source === 'pawn')) used.add('plainShard');
    }
    const { marks, targets, left, allowed } = attempt.puzzle;
    const moves = MOVES.filter((move) => left[move] < allowed[move]);
    return { used: [...moves, ...used], marks, targets };
  });
}

beforeAll(async () => {
  await loadPhysics();
  for (const id of IDS) {
    puzzles[id] = parsePuzzleFile(formatPuzzleFile(shippedPuzzle(id)));
    plays[id] = play(puzzles[id]);
  }
});

test('there are 16, each with a name and an idea of its own', () => {
  const countOf = (member) => new Set(SHIPPED_PUZZLES.map((puzzle) => puzzle[member])).size;
  expect(['id', 'name', 'idea'].map(countOf)).toEqual([16, 16, 16]);
});

describe.each(IDS)('%s', (id) => {
  test('its file has no problem, a hint, and a solution that earns all three marks', () => {
    expect(findPuzzleProblems(puzzles[id].arena, puzzles[id].rules)).toEqual([]);
    expect(plays[id].marks).toEqual({ solved: true, par: true, extra: true });
    expect(plays[id].used).toContain(firstMoveOf(puzzles[id]).move);
  });

  test('the golem starts facing its targets', () => {
    const offsets = withAttempt(puzzles[id], ({ golem, puzzle }) =>
      puzzle.targets.map(({ position }) =>
        wrapAngle(yawOf(subtract(position, golem.motion.position)) - golem.yaw),
      ),
    );
    expect(Math.min(...offsets.map(Math.abs))).toBeLessThan(IN_VIEW);
    expect(Math.max(...offsets.map(Math.abs))).toBeLessThan(1.5 * IN_VIEW);
  });

  test('an unsteady hand repeats the solution at least half of the time', () => {
    expect(unsteadyShare(puzzles[id], 4)).toBeGreaterThanOrEqual(0.5);
  });

  test('neither waiting nor going straight at the targets solves it', () => {
    expect([isSolvedByWaiting(puzzles[id]), isSolvedDirectly(puzzles[id])]).toEqual([false, false]);
  });
});

test('random moves seldom solve one', () => {
  const shares = IDS.map((id, index) => randomShare(puzzles[id], 2, 2 * index));
  expect(shares.reduce((sum, share) => sum + share) / IDS.length).toBeLessThan(0.1);
});

test('between them the solutions use every move, toy, field, surface and kind of shard', () => {
  const used = new Set(IDS.flatMap((id) => plays[id].used));
  const wanted = [
    ...MOVES,
    ...Object.keys(TOY_SHAPES),
    ...PLACEMENT_KINDS.field.properties.effect.choices,
    'wind',
    ...Object.values(TILES).map(({ surface }) => surface),
    ...SHARD_TRICKS,
    'plainShard',
  ];
  expect(wanted.filter((name) => !used.has(name))).toEqual([]);
});

test('the first takes under ten seconds, and the last is a chain of five causes', () => {
  expect(puzzles[IDS[0]].solution.length).toBeLessThan(600);
  const chain = ['ram', 'wreckingBall', 'bot', 'updraft', 'wind'];
  expect(plays[IDS.at(-1)].used.filter((name) => chain.includes(name))).toEqual(chain);
});

test('no default of the tuning has a say in a puzzle', () => {
  for (const id of IDS) {
    const tuning = mapValues(SETTINGS, (settings, group) =>
      mapValues(settings, ({ value, min, max }, name) => {
        const isPinned = name in (pinned.tuning[group] ?? {});
        return isPinned ? puzzles[id].tuning[group][name] : value === max ? min : max;
      }),
    );
    expect({ id, ...play({ ...puzzles[id], tuning }) }).toEqual({ id, ...plays[id] });
  }
});
