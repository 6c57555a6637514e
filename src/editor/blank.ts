import type { Arena, Tile } from '../arena/arena';
import { vec3 } from '../math/vec3';
import { BOARD_REACH } from './picking';
import { puzzleFrom } from './puzzle-rules';

const COLUMNS = 32;
const ROWS = 28;

function tileOf(index: number): Tile {
  const across = Math.abs((index % COLUMNS) + 0.5 - COLUMNS / 2);
  const down = Math.abs(Math.floor(index / COLUMNS) + 0.5 - ROWS / 2);
  return Math.max(across, down) < BOARD_REACH ? 'board' : 'stone';
}

/** A bare floor with just what a run needs, so that it can be played at once. */
export const BLANK_ARENA: Arena = {
  name: 'My arena',
  columns: COLUMNS,
  rows: ROWS,
  tiles: Array.from({ length: COLUMNS * ROWS }, (_, index) => tileOf(index)),
  placements: [
    { kind: 'spawn', position: vec3(0, 0, 10), yaw: 0 },
    { kind: 'board', position: vec3() },
    { kind: 'sphere', position: vec3(0, 5.2, -11) },
    ...[-12, 12].map((x) => ({ kind: 'botSpawn' as const, position: vec3(x, 0, 0) })),
    ...[-9, 9].flatMap((x) =>
      [-9, 9].map((z) => ({
        kind: 'lamp' as const,
        position: vec3(x, 0, z),
        glow: 'amber' as const,
      })),
    ),
  ],
};

const PUZZLE_SIDE = 18;

/** A golem, a crate and a pawn: enough to be solved at once. */
export const BLANK_PUZZLE = puzzleFrom({
  name: 'My puzzle',
  columns: PUZZLE_SIDE,
  rows: PUZZLE_SIDE,
  tiles: Array.from({ length: PUZZLE_SIDE ** 2 }, () => 'stone'),
  placements: [
    { kind: 'spawn', position: vec3(0, 0, 6), yaw: 0 },
    { kind: 'prop', position: vec3(2, 0, 3.5), yaw: 0, prop: 'crate' },
    { kind: 'figure', position: vec3(1, 0, -4), piece: 'pawn', side: 'black', coin: 'rate' },
    ...[-7, 7].map((x) => ({
      kind: 'lamp' as const,
      position: vec3(x, 0, -7),
      glow: 'amber' as const,
    })),
  ],
});
