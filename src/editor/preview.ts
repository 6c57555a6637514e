// Shows an arena as its first round would begin. Time passes for the picture, and nothing falls.

import { TICKS_PER_SECOND } from '../game/core/command';
import type { GameState } from '../game/core/state';
import { stoppedTimer } from '../game/core/timer';
import { createGame, freeGame } from '../game/game';
import { startOf } from '../game/puzzles/puzzle';
import type { Renderer } from '../render/view';
import type { Design } from './draft';
import { puzzleOf } from './puzzle-rules';

/** By then whatever fades in at the start of a round has done so. */
const SETTLED_TICKS = 5 * TICKS_PER_SECOND;

function openingState(design: Design): GameState {
  const puzzle = puzzleOf(design);
  const game = createGame(puzzle ? startOf(puzzle) : { seed: 1, arena: design.arena });
  freeGame(game);
  for (const figure of game.state.figures) figure.forming = stoppedTimer();
  return game.state;
}

/** The result gives the state to draw, and rebuilds it at most once a frame. */
export function createPreview(renderer: Renderer): (design: Design, seconds: number) => GameState {
  let shown: { design: Design; state: GameState } | undefined;
  let ticks = SETTLED_TICKS;
  renderer.reset();

  return (design, frameSeconds) => {
    if (shown?.design !== design) {
      if (shown?.design.arena !== design.arena) void renderer.setArena(design.arena);
      shown = { design, state: { ...openingState(design), tick: Math.floor(ticks) } };
    }
    const { state } = shown;
    ticks += frameSeconds * TICKS_PER_SECOND;
    while (state.tick < ticks) {
      state.tick++;
      renderer.observe(state, []);
    }
    return state;
  };
}
