// Plays a received puzzle's solution in the background. It may be three minutes long.

import { freeGame } from '../../game/game';
import { newsOfSolution, openAttempt, playOn } from '../../game/puzzles/attempts';
import type { Puzzle } from '../../game/puzzles/puzzle';

const SLICE_MS = 4;
const PAUSE_MS = 8;

/** The result gives what there is to tell the player, once that is known. */
export function checkSolution(puzzle: Puzzle, onKnown: () => void, signal: AbortSignal) {
  const attempt = openAttempt(puzzle);
  const ticks = playOn(attempt, puzzle.solution);
  let news: string | null = null;

  function playSlice(): void {
    if (signal.aborted) return freeGame(attempt.game);
    const end = performance.now() + SLICE_MS;
    while (!ticks.next().done) {
      if (performance.now() > end) return void setTimeout(playSlice, PAUSE_MS);
    }
    freeGame(attempt.game);
    news = newsOfSolution(puzzle, attempt.puzzle.outcome === 'solved');
    onKnown();
  }
  setTimeout(playSlice, PAUSE_MS);
  return () => news;
}
