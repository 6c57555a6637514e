// How each shipped puzzle takes to an unsteady hand, to mashing, to waiting and to the plain approach.

import { playAttempt } from '../../src/game/puzzles/attempts';
import { SHIPPED_PUZZLES, shippedPuzzle } from '../../src/game/puzzles/shipped/table';
import { table } from '../table.js';
import { isSolvedByWaiting, isSolvedDirectly, randomShare, unsteadyShare } from './trials.js';

const LEAST_UNSTEADY = 0.5;
const MOST_RANDOM = 0.1;
const HEADS = ['Puzzle', 'Marks', 'Unsteady hand', 'Random moves', 'Waiting', 'Straight at it'];

const percent = (share) => `${Math.round(share * 100)}%`;
const inWords = (isSolved) => (isSolved ? 'solves it' : 'no');

export function measurePuzzles({ count, first }) {
  const rows = SHIPPED_PUZZLES.map(({ id }) => {
    const puzzle = shippedPuzzle(id);
    const marks = Object.values(playAttempt(puzzle, puzzle.solution).marks).filter(Boolean).length;
    const [hand, random] = [unsteadyShare, randomShare].map((share) => share(puzzle, count, first));
    const cheap = [isSolvedByWaiting(puzzle), isSolvedDirectly(puzzle)];
    return {
      cells: [id, String(marks), percent(hand), percent(random), ...cheap.map(inWords)],
      isMet:
        marks === 3 && hand >= LEAST_UNSTEADY && random <= MOST_RANDOM && !cheap.includes(true),
    };
  });
  console.log(`${count} tries of each kind, from seed ${first}`);
  console.log(
    table(
      HEADS,
      rows.map(({ cells }) => cells),
    ),
  );
  return rows.every(({ isMet }) => isMet);
}
